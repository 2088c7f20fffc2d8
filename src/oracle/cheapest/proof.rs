//! Why a flow is cheapest: a split of the prices under which no receiver has a cheaper way.

use super::{Call, Split};
use crate::network::{MaxFlow, NodeId};
use crate::oracle::interior::Interior;
use crate::oracle::large_lp::work_limit;
use crate::oracle::polytope::{Cut, Polytope};
use crate::oracle::tolerance::CEILING;
use crate::oracle::warm_lp::WarmLp;
use crate::oracle::{MinCost, SolveError, UnitFlow};
use serde::{Deserialize, Serialize};

/// A split, with the least that each receiver can pay under it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    pub split: Split,
    pub bills: Vec<f64>,
}

impl Proof {
    /// The proof for `best`, the cheapest flow of `call`.
    ///
    /// A link's price is split as the receivers pay for it in the LP's dual.
    /// The bills are then found by shortest paths, so they hold whatever the LP did.
    pub fn new(call: &Call, best: &UnitFlow) -> Result<Self, SolveError> {
        let split = Split::in_proportion(&call.prices, &multipliers(call, best)?);
        let bills = split.bills(&call.solve_subproblems(&split, &mut MinCost::new(&call.polytope)));
        Ok(Self { split, bills })
    }

    /// A cost that no flow is below.
    pub fn lower_bound(&self) -> f64 {
        self.bills.iter().sum()
    }
}

/// What each receiver pays for each link, in units of the cost of `best`.
fn multipliers(call: &Call, best: &UnitFlow) -> Result<Vec<Vec<f64>>, SolveError> {
    let (polytope, cost) = (&call.polytope, call.cost(best));
    if cost == 0.0 {
        return Ok(by_receiver(polytope, Vec::new()));
    }
    // A link far dearer than the whole flow would drown the others' digits.
    let ceiling = CEILING * best.dearest(&call.prices).max(cost);
    let prices = call.prices.iter().map(|price| price.min(ceiling) / cost);
    let prices: Vec<_> = prices.collect();
    let (mut program, interior) = (WarmLp::new(polytope), Interior::new(polytope));
    program.work_limit = work_limit(interior.as_ref(), 1);
    let solved = program.solve(polytope, &prices, Vec::new(), f64::INFINITY);
    match (solved, interior) {
        (Ok(_), _) => Ok(by_receiver(polytope, program.duals())),
        (Err(_), Some(method)) => Ok(method.solve(polytope, &prices, f64::INFINITY).multipliers),
        (Err(error), None) => Err(error),
    }
}

/// In the cut form it is cuts that pay for the links that cross them.
/// Any receiver behind a cut could pay for it, so all of them do, in equal parts.
fn by_receiver(polytope: &Polytope, duals: Vec<(Cut, f64)>) -> Vec<Vec<f64>> {
    let ends = polytope.ends.iter();
    let ends = ends.map(|&(from, to)| (NodeId(from), NodeId(to)));
    let mut max_flow = MaxFlow::over(polytope.entering.len(), ends);
    let mut multipliers = vec![vec![0.0; polytope.ends.len()]; polytope.receivers.len()];
    for (cut, dual) in duals {
        let mut open: Vec<_> = polytope.bounds.iter().map(|most| most.ceil()).collect();
        cut.iter().for_each(|&link| open[link] = 0.0);
        let source = NodeId(polytope.source);
        let mut is_behind = |node| max_flow.run(&open, source, NodeId(node), 1.0) == 0.0;
        let receivers = polytope.receivers.iter().zip(&mut multipliers);
        let behind: Vec<_> = receivers.filter(|pair| is_behind(*pair.0)).collect();
        let part = dual / behind.len() as f64;
        for (_, multipliers) in behind {
            cut.iter().for_each(|&link| multipliers[link] += part);
        }
    }
    multipliers
}
