//! Where a packing gets its flows from.

use super::SolveError;
use crate::network::{Scenario, SessionId};
use crate::oracle::{Greedy, Oracle, UnitFlow};
use crate::say;
use std::rc::Rc;

/// The exact oracle alone is quick enough for this many links, and its flows are minimal…
const SMALL: usize = 64;
/// …and for this many in a backbone, which has fewer than so many links a node.
const SMALL_BACKBONE: usize = 256;
const BACKBONE_DEGREE: usize = 4;

/// A cheap flow, and a cost that no flow is below.
pub type Priced = (Rc<UnitFlow>, f64);

/// How hard a [`Pricing`] is asked to try.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    /// Any cheap flow; the bound may be 0.
    Heuristic,
    /// The same, with a bound that is quick to prove.
    HeuristicWithBound,
    Exact,
}

/// Answers a packing's link prices with flows.
pub trait Pricing {
    fn price(
        &mut self,
        session: SessionId,
        prices: &[f64],
        method: Method,
    ) -> Result<Priced, SolveError>;

    /// Whether anything less than [`Method::Exact`] saves time.
    fn guesses(&self) -> bool {
        false
    }
}

/// When the greedy oracle goes before the exact one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Strategy {
    /// On every network that is not small.
    Quick,
    /// Only once the exact oracle has turned out slow. The flows and bounds on the way
    /// decide packet plans and the FPTAS's scale, and so the steps that links point to.
    Steady,
}

/// Coded flows, by both oracles. Each is made when it is first needed.
pub struct Coded {
    scenario: Rc<Scenario>,
    sizes: Vec<f64>,
    exact: Vec<Option<Oracle>>,
    greedy: Vec<Option<Greedy>>,
    guesses: bool,
}

impl Coded {
    /// For requests of these `sizes`, none above its session's min cuts.
    pub fn new(scenario: &Rc<Scenario>, sizes: Vec<f64>, strategy: Strategy) -> Self {
        let links = scenario.links.len();
        let is_backbone = links < BACKBONE_DEGREE * scenario.nodes.len();
        let is_small = links <= if is_backbone { SMALL_BACKBONE } else { SMALL };
        Self {
            scenario: scenario.clone(),
            exact: sizes.iter().map(|_| None).collect(),
            greedy: sizes.iter().map(|_| None).collect(),
            guesses: strategy == Strategy::Quick && !is_small,
            sizes,
        }
    }
}

impl Pricing for Coded {
    fn price(
        &mut self,
        session: SessionId,
        prices: &[f64],
        method: Method,
    ) -> Result<Priced, SolveError> {
        let ln_prices: Vec<_> = prices.iter().map(|&price| libm::log(price)).collect();
        let (scenario, size) = (&self.scenario, self.sizes[session.0]);
        if method == Method::Exact || !self.guesses {
            let oracle = made(&mut self.exact[session.0], || {
                Oracle::new(scenario, session, size)
            })?;
            let answer = oracle.cheapest(&ln_prices)?;
            self.guesses |= oracle.is_laborious();
            return Ok((answer.flow, libm::exp(answer.ln_cost)));
        }
        let oracle = made(&mut self.greedy[session.0], || {
            Greedy::new(scenario, session, size)
        })?;
        let flow = oracle.cheap(&ln_prices).flow;
        let ln_least =
            (method == Method::HeuristicWithBound).then(|| oracle.ln_cost_at_least(&ln_prices));
        Ok((flow, ln_least.map_or(0.0, libm::exp)))
    }

    fn guesses(&self) -> bool {
        self.guesses
    }
}

fn made<T>(slot: &mut Option<T>, make: impl FnOnce() -> Option<T>) -> Result<&mut T, SolveError> {
    if slot.is_none() {
        *slot = make();
    }
    slot.as_mut()
        .ok_or_else(|| SolveError::Numerical(say!(error_check_min_cut)))
}
