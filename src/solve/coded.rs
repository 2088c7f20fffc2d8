//! The exact optimum λ* with network coding.

use super::master::Goal;
use super::packing::Pricing;
use super::{Packer, Packing, SolveError};
use crate::network::{Scenario, lasting};
use crate::oracle::Oracle;
use crate::say;
use std::rc::Rc;

/// The largest λ, with flows that carry it.
pub fn optimum(scenario: &Rc<Scenario>) -> Result<Packing, SolveError> {
    optimum_packer(scenario)?.finish(&mut |_| ())
}

/// The search for [`optimum`], to be run a round at a time.
pub fn optimum_packer(scenario: &Rc<Scenario>) -> Result<Packer, SolveError> {
    let ceiling = min_cut_bound(scenario);
    // Taking turns, every session gets this multiple of its demand. An optimal
    // flow carries at least as much, so it lies in the polytope for that size,
    // whose bounds keep thin links from swamping the master's rows.
    let floor = ceiling / scenario.sessions.len() as f64;
    let oracle = |session: crate::network::SessionId| {
        Oracle::new(
            scenario,
            session,
            floor * scenario.sessions[session.0].demand,
        )
    };
    let oracles = scenario
        .session_ids()
        .map(oracle)
        .collect::<Option<_>>()
        .ok_or_else(|| SolveError::Numerical(lasting!(say!(error_check_min_cut))))?;
    Ok(concurrent_packer(scenario, ceiling, coded_pricing(oracles)))
}

/// No λ exceeds a receiver's min cut over its demand.
pub(super) fn min_cut_bound(scenario: &Scenario) -> f64 {
    let bounds = scenario.session_ids().flat_map(|id| {
        scenario
            .min_cuts(id)
            .into_iter()
            .map(move |cut| cut / scenario.sessions[id.0].demand)
    });
    bounds.fold(f64::INFINITY, f64::min)
}

/// A search for the largest λ, which is known to be at most `ceiling`.
pub(super) fn concurrent_packer(scenario: &Rc<Scenario>, ceiling: f64, pricing: Pricing) -> Packer {
    let demands = scenario
        .sessions
        .iter()
        .map(|session| ceiling * session.demand)
        .collect();
    Packer::new(scenario, Goal::Concurrent, demands, ceiling, pricing)
}

/// Prices each session by its exact oracle.
pub(super) fn coded_pricing(mut oracles: Vec<Oracle>) -> Pricing {
    Box::new(move |session, prices| {
        let ln_prices: Vec<_> = prices.iter().map(|&price| libm::log(price)).collect();
        let quote = oracles[session.0].cheapest(&ln_prices)?;
        Ok((quote.flow, libm::exp(quote.ln_cost)))
    })
}
