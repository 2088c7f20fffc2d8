//! An order of the nodes in which each link joins two near places.

use crate::oracle::Polytope;

/// Each node's place, in the reverse Cuthill-McKee order.
///
/// The source, whose potential is 0, comes after all the others. A node on no
/// usable link has no place, and its entry means nothing.
#[derive(Debug)]
pub struct Numbering {
    pub places: Box<[usize]>,
    /// For each place but the source's, the first place among it and its neighbours.
    pub firsts: Vec<usize>,
}

impl Numbering {
    pub fn new(polytope: &Polytope) -> Self {
        // The node that a search finds last is at the network's rim.
        let rim = |node| breadth_first(polytope, node).pop().unwrap_or(node);
        let mut order = breadth_first(polytope, rim(rim(polytope.source)));
        order.retain(|&node| node != polytope.source);
        order.reverse();
        let mut places: Box<[_]> = vec![order.len(); polytope.entering.len()].into();
        for (place, &node) in order.iter().enumerate() {
            places[node] = place;
        }
        let first = |&node: &usize| {
            let near = neighbours(polytope, node).map(|other| places[other]);
            near.fold(places[node], usize::min)
        };
        Self {
            firsts: order.iter().map(first).collect(),
            places,
        }
    }
}

fn neighbours(polytope: &Polytope, node: usize) -> impl Iterator<Item = usize> {
    let tails = polytope.entering[node].iter();
    let heads = polytope.leaving[node].iter();
    (tails.map(|&link| polytope.ends[link].0)).chain(heads.map(|&link| polytope.ends[link].1))
}

fn breadth_first(polytope: &Polytope, start: usize) -> Vec<usize> {
    let mut seen = vec![false; polytope.entering.len()];
    seen[start] = true;
    let (mut order, mut next) = (vec![start], 0);
    while let Some(&node) = order.get(next) {
        let near = neighbours(polytope, node);
        order.extend(near.filter(|&other| !std::mem::replace(&mut seen[other], true)));
        next += 1;
    }
    order
}
