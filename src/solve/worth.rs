//! What a link is worth: optimal prices, and what widening it really gains.
//!
//! Optimal prices p have Σ p_e c_e = λ*, and λ*(c′) ≤ Σ p_e c′_e for any other capacities c′.
//! So a price is the most that a unit more can gain. Where several sets of prices are optimal,
//! a link may have a price and still gain nothing.

use super::coded::{min_cut_bound, search_above};
use super::packing::Proof;
use super::{Packing, RowGeneration, SolveError};
use crate::network::{Draft, LinkId, Scenario, limits};
use crate::oracle::policy::Policy;
use crate::oracle::tolerance::{CHEAPEST, OPTIMUM};
use std::rc::Rc;

/// The search's polytopes are for this share of a rate that every session is sure to get.
/// A bound f_e ≤ c_e/d_r that the optimum touched would take over some of its link's price.
const SLACK: f64 = 0.9;

/// The search for λ* whose [`prices`] hold for all capacities.
pub fn priced_search(scenario: &Rc<Scenario>) -> RowGeneration {
    let ceiling = min_cut_bound(scenario).lambda;
    let floor = match scenario.sessions.len() {
        // A lone session reaches the ceiling, so its min cut gives the prices.
        1 => ceiling,
        sessions => SLACK * ceiling / sessions as f64,
    };
    search_above(scenario, floor, ceiling, Policy::default())
}

/// Each link's optimal price, in λ per unit of capacity, from a finished [`priced_search`].
pub fn prices(scenario: &Scenario, search: &RowGeneration) -> Vec<f64> {
    let bounds = search.bounds();
    let narrowest = min_cut_bound(scenario);
    let volumes = match search.proof() {
        _ if narrowest.lambda <= bounds.lower * (1.0 + CHEAPEST / 2.0) => {
            return narrowest.prices(scenario);
        }
        None => return narrowest.prices(scenario),
        Some(Proof::Cut(cut)) => return cut.prices(scenario),
        Some(Proof::Volumes(volumes)) => volumes,
    };
    let demands = || scenario.sessions.iter().map(|session| session.demand);
    let least = CHEAPEST / demands().sum::<f64>();
    // At this price no flow gains from a link, so a higher one would prove no more.
    let most = 1.0 / demands().fold(f64::INFINITY, f64::min);
    let total: f64 = volumes.iter().sum();
    let price = |(volume, capacity): (&f64, f64)| {
        // Within the search's gap, a very thin link's whole worth can go unseen.
        let share = volume / total + bounds.gap().min(OPTIMUM);
        let price = share * bounds.lower / capacity;
        if price < least { 0.0 } else { price.min(most) }
    };
    let links = volumes.iter().zip(scenario.capacities());
    links.map(price).collect()
}

/// `scenario` with `extra` more capacity on `link`.
pub fn widened(scenario: &Scenario, link: LinkId, extra: f64) -> Rc<Scenario> {
    let mut draft = Draft::clone(scenario);
    let capacity = &mut draft.links[link.0].capacity;
    *capacity = (*capacity + extra).min(*limits::AMOUNTS.end());
    Rc::new(Scenario::new(draft).expect("a wider link keeps a scenario valid"))
}

/// The links whose widening alone raises λ*. They are those that all optimal prices charge for.
pub fn worth_widening(
    scenario: &Scenario,
    best: &Packing,
    optimal: &[f64],
    watch: &mut dyn FnMut(f64),
) -> Result<Vec<LinkId>, SolveError> {
    let demands = scenario.sessions.iter().map(|session| session.demand);
    let ample = best.lambda * demands.sum::<f64>();
    let mut is_priced: Vec<_> = optimal.iter().map(|&price| price > 0.0).collect();
    let mut found = Vec::new();
    for link in scenario.link_ids() {
        if !is_priced[link.0] {
            continue;
        }
        let wider = widened(scenario, link, ample);
        let mut search = priced_search(&wider);
        search.seed(&best.parts);
        let gains = |search: &RowGeneration| !best.reaches(search.bounds().lower);
        while !search.is_done() && !gains(&search) {
            search.advance()?;
        }
        if gains(&search) {
            found.push(link);
        } else {
            // With λ* unchanged, the wider network's prices are optimal here too.
            for (is_priced, price) in is_priced.iter_mut().zip(prices(&wider, &search)) {
                *is_priced &= price > 0.0;
            }
        }
        watch(link.number() as f64 / scenario.links.len() as f64);
    }
    Ok(found)
}
