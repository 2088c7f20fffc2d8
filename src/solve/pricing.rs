//! Where a packing gets its flows from.

use super::{Commodity, SolveError};
use crate::network::Scenario;
use crate::oracle::policy::Policy;
use crate::oracle::{CallCounts, Greedy, Oracle, UnitFlow};
use crate::say;
use std::rc::Rc;

/// A cheap flow, and a cost that no flow is below.
pub type Priced = (Rc<UnitFlow>, f64);

/// How a [`Pricing`] is to find its flow.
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
        commodity: &Commodity,
        prices: &[f64],
        method: Method,
    ) -> Result<Priced, SolveError>;

    /// Whether it has any method but [`Method::Exact`].
    fn has_heuristic(&self) -> bool {
        false
    }

    /// How each exact oracle found its answers.
    fn counts(&self) -> Vec<CallCounts> {
        Vec::new()
    }
}

/// Coded flows, by both oracles. Each is made when it is first needed.
pub struct Coded {
    scenario: Rc<Scenario>,
    sizes: Vec<f64>,
    exact: Vec<Option<Oracle>>,
    greedy: Vec<Option<Greedy>>,
    policy: Policy,
}

impl Coded {
    /// For each commodity's rate in `sizes`, which it can send on its own.
    pub fn new(scenario: &Rc<Scenario>, sizes: Vec<f64>, policy: Policy) -> Self {
        Self {
            scenario: scenario.clone(),
            exact: sizes.iter().map(|_| None).collect(),
            greedy: sizes.iter().map(|_| None).collect(),
            policy,
            sizes,
        }
    }
}

impl Pricing for Coded {
    fn price(
        &mut self,
        commodity: &Commodity,
        prices: &[f64],
        method: Method,
    ) -> Result<Priced, SolveError> {
        let (scenario, size) = (&self.scenario, self.sizes[commodity.place]);
        if commodity.is_bundle {
            return Ok(unicasts(scenario, commodity, size, prices));
        }
        let session = commodity.session();
        let ln_prices: Vec<_> = prices.iter().map(|&price| libm::log(price)).collect();
        if method == Method::Exact || !self.has_heuristic() {
            let oracle = made(&mut self.exact[commodity.place], || {
                Oracle::with_policy(scenario, session, size, self.policy)
            })?;
            let answer = oracle.cheapest(&ln_prices)?;
            return Ok((answer.flow, libm::exp(answer.ln_cost)));
        }
        let oracle = made(&mut self.greedy[commodity.place], || {
            Greedy::new(scenario, session, size)
        })?;
        let flow = oracle.cheap(&ln_prices).flow;
        let ln_least =
            (method == Method::HeuristicWithBound).then(|| oracle.ln_cost_at_least(&ln_prices));
        Ok((flow, ln_least.map_or(0.0, libm::exp)))
    }

    fn has_heuristic(&self) -> bool {
        self.scenario.links.len() > self.policy.exact_pricing_links
    }

    fn counts(&self) -> Vec<CallCounts> {
        self.exact.iter().flatten().map(Oracle::counts).collect()
    }
}

/// A bundle's cheapest flow for a rate of `size`.
pub fn unicasts(scenario: &Rc<Scenario>, bundle: &Commodity, size: f64, prices: &[f64]) -> Priced {
    let flow = bundle.unicasts(scenario, size).cheapest(prices);
    let cost = flow.cost(prices);
    (Rc::new(flow), cost)
}

fn made<T>(slot: &mut Option<T>, make: impl FnOnce() -> Option<T>) -> Result<&mut T, SolveError> {
    if slot.is_none() {
        *slot = make();
    }
    slot.as_mut()
        .ok_or_else(|| SolveError::Numerical(say!(error_check_min_cut)))
}
