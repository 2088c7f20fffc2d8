//! The choice between the two oracles.

use super::policy::Policy;
use super::{Bundle, CallCounts, Greedy, Oracle, SolveError, UnitFlow};
use crate::network::{Scenario, SessionId};
use crate::say;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// How an algorithm finds the flow that it routes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum OracleKind {
    /// The cheapest flow, by linear programming. The paper's theorems assume it.
    #[default]
    Exact,
    /// A cheap flow, built receiver by receiver. It is far quicker on well-connected
    /// networks. Results stay feasible and bounds certified, but the theorems'
    /// ratios are not promised.
    Greedy,
}

impl OracleKind {
    /// The word that commands and links use for it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Greedy => "greedy",
        }
    }

    /// The kind that `word` names.
    pub fn named(word: &str) -> Result<Self, String> {
        let found = [Self::Exact, Self::Greedy]
            .into_iter()
            .find(|kind| kind.name() == word);
        found.ok_or_else(|| say!(oracle_unknown, word = word).to_string())
    }
}

/// A unit flow f and the logarithm of its cost L.
#[derive(Clone, Debug)]
pub struct PricedFlow {
    pub flow: Rc<UnitFlow>,
    pub ln_cost: f64,
}

/// An oracle of any kind. Prices are logarithms, −∞ for a free link.
#[derive(Debug)]
pub enum AnyOracle {
    Exact(Box<Oracle>),
    Greedy(Box<Greedy>),
    /// For many sessions with one source and one receiver each. It is exact.
    Bundle(Bundle),
}

impl AnyOracle {
    /// The oracle for requests of `size`, unless no flow can carry that much.
    pub fn new(
        kind: OracleKind,
        scenario: &Scenario,
        session: SessionId,
        size: f64,
        policy: Policy,
    ) -> Option<Self> {
        Some(match kind {
            OracleKind::Exact => {
                Self::Exact(Oracle::with_policy(scenario, session, size, policy)?.into())
            }
            OracleKind::Greedy => Self::Greedy(Greedy::new(scenario, session, size)?.into()),
        })
    }

    /// The flow to route.
    pub fn answer(&mut self, ln_prices: &[f64]) -> Result<PricedFlow, SolveError> {
        match self {
            Self::Exact(oracle) => oracle.cheapest(ln_prices),
            Self::Greedy(oracle) => Ok(oracle.cheap(ln_prices)),
            Self::Bundle(bundle) => Ok(bundle.answer(ln_prices)),
        }
    }

    /// A quick bound on the least cost, from above.
    pub fn ln_cost_at_most(&mut self, ln_prices: &[f64]) -> f64 {
        match self {
            Self::Exact(oracle) => oracle.ln_cost_at_most(ln_prices),
            Self::Greedy(oracle) => oracle.ln_cost_at_most(ln_prices),
            Self::Bundle(bundle) => bundle.latest().ln_cost(ln_prices),
        }
    }

    /// A cost that no flow is below.
    pub fn ln_cost_at_least(&mut self, ln_prices: &[f64]) -> Result<f64, SolveError> {
        match self {
            Self::Exact(oracle) => Ok(oracle.cheapest(ln_prices)?.ln_cost),
            Self::Greedy(oracle) => Ok(oracle.ln_cost_at_least(ln_prices)),
            Self::Bundle(bundle) => Ok(bundle.answer(ln_prices).ln_cost),
        }
    }

    /// How the exact oracle's answers were found.
    pub fn counts(&self) -> Option<CallCounts> {
        match self {
            Self::Exact(oracle) => Some(oracle.counts()),
            Self::Greedy(_) | Self::Bundle(_) => None,
        }
    }
}
