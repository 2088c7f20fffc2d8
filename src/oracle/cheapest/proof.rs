//! Why a flow is cheapest: a split of the prices under which no receiver has a cheaper way.

use super::{Call, Split};
use crate::network::{MaxFlow, NodeId};
use crate::oracle::polytope::Cut;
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
    /// In the dual of the cut LP, cuts pay for the links that cross them. Each cut
    /// is some receiver's, and a link's price is split as the receivers' cuts pay for it.
    /// The bills are then found by shortest paths, so they hold whatever the LP did.
    pub fn new(call: &Call, best: &UnitFlow) -> Result<Self, SolveError> {
        let polytope = &call.polytope;
        let links = call.prices.len();
        let ends = polytope.ends.iter();
        let ends = ends.map(|&(from, to)| (NodeId(from), NodeId(to)));
        let mut max_flow = MaxFlow::over(polytope.entering.len(), ends);
        let mut claims = vec![vec![0.0; links]; polytope.receivers.len()];
        for (cut, payment) in payments(call, best)? {
            let mut open: Vec<_> = polytope.bounds.iter().map(|most| most.ceil()).collect();
            cut.iter().for_each(|&link| open[link] = 0.0);
            let source = NodeId(polytope.source);
            let mut is_behind = |node| max_flow.run(&open, source, NodeId(node), 1.0) == 0.0;
            let receivers = polytope.receivers.iter().zip(&mut claims);
            let behind: Vec<_> = receivers.filter(|pair| is_behind(*pair.0)).collect();
            // Any receiver behind the cut could pay, so all of them do, in equal parts.
            let part = payment / behind.len() as f64;
            for (_, claims) in behind {
                cut.iter().for_each(|&link| claims[link] += part);
            }
        }
        let split = Split::in_proportion(&call.prices, &claims);
        let bills = split.bills(&call.shop(&split, &mut MinCost::new(polytope)));
        Ok(Self { split, bills })
    }

    /// A cost that no flow is below.
    pub fn lower_bound(&self) -> f64 {
        self.bills.iter().sum()
    }
}

/// The cuts that pay, and how much, in units of the cost of `best`.
fn payments(call: &Call, best: &UnitFlow) -> Result<Vec<(Cut, f64)>, SolveError> {
    let cost = call.cost(best);
    if cost == 0.0 {
        return Ok(Vec::new());
    }
    // A link far dearer than the whole flow would drown the others' digits.
    let ceiling = CEILING * best.dearest(&call.prices).max(cost);
    let prices = call.prices.iter().map(|price| price.min(ceiling) / cost);
    let mut program = WarmLp::new(&call.polytope);
    program.solve(
        &call.polytope,
        &Vec::from_iter(prices),
        Vec::new(),
        f64::INFINITY,
    )?;
    Ok(program.payments())
}
