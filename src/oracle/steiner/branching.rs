//! How a subproblem is split in two: a node is on the tree, or it is not.

use crate::network::LinkId;
use crate::oracle::{Polytope, UnitFlow};

/// How finely two nodes' distances from a whole share are told apart.
const GRADES: f64 = 100.0;

/// Of the nodes that a tree may leave out: the one that `shares` enter by nearest to a half,
/// then the one with most links in `tree`, and then with most that are `open`.
pub fn branching_node(
    polytope: &Polytope,
    shares: &UnitFlow,
    tree: &UnitFlow,
    open: &[f64],
) -> Option<usize> {
    let mut is_optional: Vec<_> = polytope.entering.iter().map(|it| !it.is_empty()).collect();
    for &node in &polytope.receivers {
        is_optional[node] = false;
    }
    let merit = |&node: &usize| {
        let (entering, leaving) = (&polytope.entering[node], &polytope.leaving[node]);
        let share: f64 = entering.iter().map(|&it| shares.share(LinkId(it))).sum();
        let links = || entering.iter().chain(leaving);
        (
            (GRADES * (share - share.round()).abs()).round() as usize,
            links().filter(|&&it| tree.share(LinkId(it)) > 0.0).count(),
            links().filter(|&&it| open[it] > 0.0).count(),
            links().count(),
        )
    };
    let optional = (0..is_optional.len()).filter(|&node| is_optional[node]);
    optional.max_by_key(merit)
}

/// A subproblem's polytope in little room, while it waits.
#[derive(Clone)]
pub struct Stored {
    is_usable: Vec<bool>,
    receivers: Vec<usize>,
}

impl Stored {
    pub fn new(polytope: &Polytope) -> Self {
        Self {
            is_usable: polytope.bounds.iter().map(|&most| most > 0.0).collect(),
            receivers: polytope.receivers.to_vec(),
        }
    }

    /// With `node` as a receiver, and without it.
    pub fn split(self, polytope: &Polytope, node: usize) -> [Self; 2] {
        let (mut with, mut without) = (self.clone(), self);
        with.receivers.push(node);
        for &link in polytope.entering[node]
            .iter()
            .chain(&polytope.leaving[node])
        {
            without.is_usable[link] = false;
        }
        [with, without]
    }

    pub fn restore(self, root: &Polytope) -> Polytope {
        Polytope {
            receivers: self.receivers.into(),
            ..root.face(|link| self.is_usable[link])
        }
    }
}
