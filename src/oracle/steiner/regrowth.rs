//! Local search: a piece of a tree is cut out, and grown again at shaken prices.

use super::paths::grow;
use crate::oracle::{Polytope, UnitFlow};
use crate::random::Random;

/// A piece reaches past up to this many receivers or branchings from its middle.
const REACH: usize = 5;
/// A price is raised by up to this share of itself.
const SHAKE: f64 = 0.4;

/// A tree that is like `tree` but for one piece, which `random` chooses.
pub fn regrow(
    polytope: &Polytope,
    prices: &[f64],
    tree: &UnitFlow,
    random: &mut Random,
) -> Option<UnitFlow> {
    let shake = SHAKE * random.unit();
    let mut shaken = vec![0.0; prices.len()];
    for &link in &polytope.usable {
        shaken[link] = prices[link] * (1.0 + shake * random.unit());
    }
    let middle = polytope.ends[random.pick(tree.shares()).0.0].1;
    for link in outside(polytope, tree, middle, random.below(REACH)) {
        shaken[link] = 0.0;
        // A branch that is cut off may be entered anywhere, if its links run both ways at one price.
        let (from, to) = polytope.ends[link];
        for &back in &polytope.leaving[to] {
            if polytope.ends[back].1 == from && prices[back] <= prices[link] {
                shaken[back] = 0.0;
            }
        }
    }
    grow(polytope, &shaken, &polytope.receivers)
}

/// The links of `tree` that have more than `reach` receivers or branchings between them and `middle`.
fn outside(polytope: &Polytope, tree: &UnitFlow, middle: usize, reach: usize) -> Vec<usize> {
    let mut touching = vec![Vec::new(); polytope.leaving.len()];
    for &(link, _) in tree.shares() {
        let (from, to) = polytope.ends[link.0];
        touching[from].push((link.0, to));
        touching[to].push((link.0, from));
    }
    let mut is_key: Vec<_> = touching.iter().map(|links| links.len() > 2).collect();
    for &node in polytope.receivers.iter().chain([&polytope.source]) {
        is_key[node] = true;
    }
    let (mut links, mut pending) = (Vec::new(), vec![(middle, middle, 0)]);
    while let Some((node, parent, passed)) = pending.pop() {
        for &(link, next) in touching[node].iter().filter(|it| it.1 != parent) {
            links.extend((passed > reach).then_some(link));
            pending.push((next, node, passed + usize::from(is_key[next])));
        }
    }
    links
}
