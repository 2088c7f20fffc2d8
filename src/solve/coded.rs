//! The exact optimum λ* with network coding.

use super::master::Goal;
use super::pricing::{Coded, Pricing};
use super::{Packing, RowGeneration, SolveError};
use crate::network::Scenario;
use crate::oracle::policy::Policy;
use std::rc::Rc;

/// The largest λ, with flows that carry it.
pub fn optimum(scenario: &Rc<Scenario>) -> Result<Packing, SolveError> {
    coded_search(scenario).finish(&mut |_| ())
}

/// The search for [`optimum`], to be run a round at a time.
pub fn coded_search(scenario: &Rc<Scenario>) -> RowGeneration {
    coded_search_with(scenario, Policy::default())
}

/// The same with other thresholds between the solver's methods.
pub fn coded_search_with(scenario: &Rc<Scenario>, policy: Policy) -> RowGeneration {
    let ceiling = min_cut_bound(scenario);
    // Taking turns, every session gets this multiple of its demand. An optimal
    // flow carries at least as much, so it lies in the polytope for that size,
    // whose bounds keep thin links from swamping the master's rows.
    let floor = ceiling / scenario.sessions.len() as f64;
    let sizes = scenario
        .sessions
        .iter()
        .map(|session| floor * session.demand);
    concurrent_search(
        scenario,
        ceiling,
        Box::new(Coded::new(scenario, sizes.collect(), policy)),
    )
}

/// No λ exceeds a receiver's min cut over its demand.
fn min_cut_bound(scenario: &Scenario) -> f64 {
    let bounds = scenario.session_ids().flat_map(|id| {
        scenario
            .min_cuts(id)
            .into_iter()
            .map(move |cut| cut / scenario.sessions[id.0].demand)
    });
    bounds.fold(f64::INFINITY, f64::min)
}

/// A search for the largest λ, which is known to be at most `ceiling`.
pub(super) fn concurrent_search(
    scenario: &Rc<Scenario>,
    ceiling: f64,
    pricing: Box<dyn Pricing>,
) -> RowGeneration {
    let demands = scenario
        .sessions
        .iter()
        .map(|session| ceiling * session.demand)
        .collect();
    RowGeneration::new(scenario, Goal::Concurrent, demands, ceiling, pricing)
}
