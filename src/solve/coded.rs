//! The exact optimum λ* with network coding.

use super::cut_bound::CutBound;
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
    let ceiling = min_cut_bound(scenario).lambda;
    // Taking turns, every session gets this multiple of its demand.
    let floor = ceiling / scenario.sessions.len() as f64;
    search_above(scenario, floor, ceiling, policy)
}

/// The search for λ* among the paper's extreme flows: those of the whole demands, if these fit.
pub fn extreme_search(scenario: &Rc<Scenario>, lambda: f64) -> RowGeneration {
    search_above(scenario, lambda.min(1.0), lambda, Policy::default())
}

/// The search for a λ* from `floor` to `ceiling`. An optimal flow carries at least the floor, so it
/// lies in the polytope for that size, whose bounds keep thin links from swamping the master's rows.
pub(super) fn search_above(
    scenario: &Rc<Scenario>,
    floor: f64,
    ceiling: f64,
    policy: Policy,
) -> RowGeneration {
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
pub(super) fn min_cut_bound(scenario: &Scenario) -> CutBound {
    let bounds = scenario.session_ids().flat_map(|id| {
        let session = scenario.session(id);
        let cuts = scenario.min_cuts(id).into_iter().zip(&session.receivers);
        cuts.map(move |(cut, &receiver)| (cut / session.demand, session.source, receiver))
    });
    let least = bounds.min_by(|a, b| a.0.total_cmp(&b.0));
    least.map_or(CutBound::NONE, |(lambda, source, receiver)| CutBound {
        lambda,
        links: scenario.min_cut(source, receiver).links,
    })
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
