//! The exact optimum λ* with network coding.

use super::cut_bound::{CutBound, cut_bound};
use super::master::Goal;
use super::pricing::{Coded, Pricing};
use super::state::congestion;
use super::{Commodity, Packing, RowGeneration, SolveError};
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
    let (floor, ceiling) = first_bounds(scenario);
    search_above(scenario, floor, ceiling.lambda, policy)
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
    let sizes = Commodity::all(scenario)
        .into_iter()
        .map(|it| floor * it.demand);
    let pricing = Coded::new(scenario, sizes.collect(), policy);
    concurrent_search(scenario, ceiling, Box::new(pricing))
}

/// A λ that fits, and a cut that none passes.
pub(super) fn first_bounds(scenario: &Rc<Scenario>) -> (f64, CutBound) {
    if scenario.has_many_sessions() {
        return bounds_by_wide_paths(scenario);
    }
    let ceiling = min_cut_bound(scenario);
    // Taking turns, every session gets its min cut; and half of that if each direction
    // of a shared edge has half.
    let turns = scenario.sessions.len() * (1 + usize::from(scenario.has_shared_links()));
    (ceiling.lambda / turns as f64, ceiling)
}

/// No λ exceeds a receiver's min cut over its demand.
fn min_cut_bound(scenario: &Scenario) -> CutBound {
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

/// With many sessions, their min cuts take longer than the whole search, and tell less.
fn bounds_by_wide_paths(scenario: &Rc<Scenario>) -> (f64, CutBound) {
    let prices: Vec<_> = scenario
        .links
        .iter()
        .map(|it| it.capacity.recip())
        .collect();
    let mut loads = [vec![0.0; prices.len()]];
    for commodity in Commodity::all(scenario) {
        let paths = commodity.unicasts(scenario, 0.0).cheapest(&prices);
        paths.add_to(&mut loads[0], commodity.demand);
    }
    (
        1.0 / congestion(scenario, &loads),
        cut_bound(scenario, &prices),
    )
}

/// A search for the largest λ, which is known to be at most `ceiling`.
pub(super) fn concurrent_search(
    scenario: &Rc<Scenario>,
    ceiling: f64,
    pricing: Box<dyn Pricing>,
) -> RowGeneration {
    let demands = Commodity::all(scenario)
        .into_iter()
        .map(|it| ceiling * it.demand);
    RowGeneration::new(
        scenario,
        Goal::Concurrent,
        demands.collect(),
        ceiling,
        pricing,
    )
}
