//! Lower bounds on a tree's cost, and the links that they rule out.

use super::paths::distances;
use crate::oracle::Polytope;
use crate::oracle::polytope::Cut;
use crate::oracle::warm_lp::WarmLp;

/// A solution of the cut LP's dual: no tree costs less than `bound` plus the reduced costs of its links.
pub struct Dual {
    pub bound: f64,
    pub reduced_costs: Vec<f64>,
}

impl Dual {
    /// The links that a tree under `cutoff` could use. A tree with a link also
    /// has a path to it from the source, and one from it to a receiver.
    pub fn reduce(&self, polytope: &Polytope, cutoff: f64) -> Polytope {
        let costs = &self.reduced_costs;
        let before = distances(polytope, costs, &[polytope.source]);
        let after = distances(&polytope.reversed(), costs, &polytope.receivers);
        polytope.face(|link| {
            let (from, to) = polytope.ends[link];
            self.bound + before[from] + costs[link] + after[to] < cutoff
        })
    }
}

/// The cut LP, as far as it got. Its optimum is the cheapest coded flow, which is often a tree.
pub struct Relaxation {
    pub dual: Dual,
    pub shares: Vec<f64>,
    pub work: f64,
}

impl Relaxation {
    /// Starts from the `cuts`, and stops at the optimum, at `cutoff`, or at the `work_limit`.
    /// None if the receivers' entries alone reach `cutoff`.
    pub fn new(
        polytope: &Polytope,
        prices: &[f64],
        cuts: Vec<Cut>,
        cutoff: f64,
        work_limit: f64,
        watch: &mut dyn FnMut(f64),
    ) -> Option<Self> {
        let (mut rest, entries) = without_entries(polytope, prices);
        // The program's tolerances suit an optimum near 1.
        let scale = Some(cutoff - entries).filter(|&scale| scale > 0.0)?;
        rest.iter_mut().for_each(|price| *price /= scale);
        let mut program = WarmLp::within(polytope, work_limit);
        let solved = program.solve_watched(polytope, &rest, cuts, 1.0, watch);
        let (duals, mut reduced_costs) = (program.duals(), Vec::new());
        let duals = duals.iter().map(|(cut, dual)| (cut, *dual));
        let dual = Dual {
            bound: entries + scale * polytope.bound(&rest, duals, &mut reduced_costs),
            reduced_costs: reduced_costs
                .iter()
                .map(|cost| scale * cost.max(0.0))
                .collect(),
        };
        Some(Self {
            dual,
            shares: solved.ok().flatten().unwrap_or_else(|| program.shares()),
            work: program.work(),
        })
    }
}

/// A tree enters each receiver once, so the cheapest entry can be paid beforehand.
/// Returns what is left of each price, and the entries' sum.
fn without_entries(polytope: &Polytope, prices: &[f64]) -> (Vec<f64>, f64) {
    let (mut rest, mut entries) = (vec![0.0; prices.len()], 0.0);
    for &link in &polytope.usable {
        rest[link] = prices[link];
    }
    for &receiver in &polytope.receivers {
        let links = &polytope.entering[receiver];
        // It is infinite for a receiver that no link enters.
        let entry = links
            .iter()
            .fold(f64::INFINITY, |min, &it| min.min(prices[it]));
        links.iter().for_each(|&link| rest[link] -= entry);
        entries += entry;
    }
    (rest, entries)
}
