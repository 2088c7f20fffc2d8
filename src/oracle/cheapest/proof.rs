//! Why a flow is cheapest: a split of the prices under which no receiver has a cheaper way.

use super::{Call, Split};
use crate::oracle::{MinCost, SolveError, UnitFlow};
use serde::{Deserialize, Serialize};

/// A split, with the least that each receiver can pay under it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    pub split: Split,
    pub bills: Vec<f64>,
}

impl Proof {
    /// A cost that no flow is below.
    pub fn lower_bound(&self) -> f64 {
        self.bills.iter().sum()
    }
}

impl Call {
    /// The exact oracle's flow, and its proof.
    ///
    /// A link's price is split as the receivers' multipliers are in the oracle's dual.
    /// The bills are then found by shortest paths, so they hold whatever the LP did.
    pub fn proved(&self) -> Result<(UnitFlow, Proof), SolveError> {
        let (flow, dual) = self.oracle().cheapest_with_dual(&self.prices)?;
        let split = Split::in_proportion(&self.prices, &dual.multipliers(&self.polytope));
        let flows = self.solve_subproblems(&split, &mut MinCost::new(&self.polytope));
        let bills = split.bills(&flows);
        Ok((flow, Proof { split, bills }))
    }
}
