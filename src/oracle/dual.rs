//! An optimal solution of the oracle's dual, in the form of the program that found it.

use super::polytope::{Cut, Polytope};
use crate::network::{MaxFlow, NodeId};

#[derive(Debug)]
pub enum Dual {
    /// The cut form's: the cuts whose dual value is positive, with that value.
    Cuts(Vec<(Cut, f64)>),
    /// The flow form's: each receiver's multiplier on each link.
    Receivers(Vec<Vec<f64>>),
}

impl Dual {
    /// Each receiver's multiplier on each link. Any receiver behind a cut could
    /// take its dual value, so all of them do, in equal parts.
    pub fn multipliers(self, polytope: &Polytope) -> Vec<Vec<f64>> {
        let cuts = match self {
            Self::Cuts(cuts) => cuts,
            Self::Receivers(multipliers) => return multipliers,
        };
        let ends = polytope.ends.iter();
        let ends = ends.map(|&(from, to)| (NodeId(from), NodeId(to)));
        let mut max_flow = MaxFlow::over(polytope.entering.len(), ends);
        let mut multipliers = vec![vec![0.0; polytope.ends.len()]; polytope.receivers.len()];
        for (cut, dual) in cuts {
            let mut open: Vec<_> = polytope.bounds.iter().map(|most| most.ceil()).collect();
            cut.iter().for_each(|&link| open[link] = 0.0);
            let source = NodeId(polytope.source);
            let mut is_behind = |node| max_flow.run(&open, source, NodeId(node), 1.0) == 0.0;
            let receivers = polytope.receivers.iter().zip(&mut multipliers);
            let behind: Vec<_> = receivers.filter(|pair| is_behind(*pair.0)).collect();
            let part = dual / behind.len() as f64;
            for (_, own) in behind {
                cut.iter().for_each(|&link| own[link] += part);
            }
        }
        multipliers
    }
}
