//! What a link is worth: optimal prices, and what widening it really gains.
//!
//! Optimal prices p have Σ p_e c_e = λ*, and λ*(c′) ≤ Σ p_e c′_e for any other capacities c′.
//! So a price is the most that a unit more can gain. Where several sets of prices are optimal,
//! a link may have a price and still gain nothing.

use super::coded::{first_bounds, search_above};
use super::cut_bound::CutBound;
use super::packing::Proof;
use super::{RowGeneration, SolveError};
use crate::network::{Draft, LinkId, Scenario, limits};
use crate::oracle::policy::Policy;
use crate::oracle::tolerance::{CHEAPEST, OPTIMUM};
use std::rc::Rc;

/// The search's polytopes are for this share of a rate that every session is sure to get.
/// A bound f_e ≤ c_e/d_r that the optimum touched would take over some of its link's price.
const SLACK: f64 = 0.9;

/// The search for λ* whose [`prices`](Self::prices) hold for all capacities.
pub struct PricedSearch {
    scenario: Rc<Scenario>,
    pub search: RowGeneration,
    /// The bound that it started from.
    first_cut: CutBound,
}

impl PricedSearch {
    /// The search, not yet begun.
    pub fn new(scenario: &Rc<Scenario>) -> Self {
        let (floor, first_cut) = first_bounds(scenario);
        // Where the two meet, as for a lone session on directed links, the cut gives the prices.
        let floor = if floor < first_cut.lambda {
            SLACK * floor
        } else {
            floor
        };
        Self {
            search: search_above(scenario, floor, first_cut.lambda, Policy::default()),
            scenario: scenario.clone(),
            first_cut,
        }
    }

    /// Each link's optimal price, in λ per unit of capacity, once the search is done.
    pub fn prices(&self) -> Vec<f64> {
        let (scenario, bounds) = (&*self.scenario, self.search.bounds());
        let volumes = match self.search.proof() {
            _ if self.first_cut.lambda <= bounds.lower * (1.0 + CHEAPEST / 2.0) => {
                return self.first_cut.prices(scenario);
            }
            None => return self.first_cut.prices(scenario),
            Some(Proof::Cut(cut)) => return cut.prices(scenario),
            Some(Proof::Volumes(volumes)) => volumes,
        };
        let demands = || scenario.sessions.iter().map(|session| session.demand);
        let least = CHEAPEST / demands().sum::<f64>();
        // At this price no flow gains from a link, so a higher one would prove no more.
        let most = 1.0 / demands().fold(f64::INFINITY, f64::min);
        let total: f64 = volumes.iter().sum();
        let price = |link| {
            // Within the search's gap, a very thin link's whole worth can go unseen.
            let share = volumes[scenario.edge(link).0] / total + bounds.gap().min(OPTIMUM);
            let price = share * bounds.lower / scenario.link(link).capacity;
            if price < least { 0.0 } else { price.min(most) }
        };
        scenario.link_ids().map(price).collect()
    }

    /// The edges whose widening alone raises λ*. They are those that all optimal prices charge for.
    pub fn worth_widening(&self, watch: &mut dyn FnMut(f64)) -> Result<Vec<LinkId>, SolveError> {
        let (scenario, best) = (&self.scenario, self.search.bounds().lower);
        let demands = scenario.sessions.iter().map(|session| session.demand);
        // A session may need a shared edge both ways.
        let ample = 2.0 * best * demands.sum::<f64>();
        let mut is_priced: Vec<_> = self.prices().iter().map(|&price| price > 0.0).collect();
        let mut found = Vec::new();
        for edge in scenario.edges() {
            if !is_priced[edge.0] {
                continue;
            }
            let mut wider = Self::new(&widened(scenario, edge, ample));
            wider.search.seed(&self.search);
            let gains = |search: &RowGeneration| best < search.bounds().lower * (1.0 - CHEAPEST);
            while !wider.search.is_done() && !gains(&wider.search) {
                wider.search.advance()?;
            }
            if gains(&wider.search) {
                found.push(edge);
            } else {
                // With λ* unchanged, the wider network's prices are optimal here too.
                for (is_priced, price) in is_priced.iter_mut().zip(wider.prices()) {
                    *is_priced &= price > 0.0;
                }
            }
            watch(edge.number() as f64 / scenario.links.len() as f64);
        }
        Ok(found)
    }
}

/// `scenario` with `extra` more capacity on `link`.
pub fn widened(scenario: &Scenario, link: LinkId, extra: f64) -> Rc<Scenario> {
    let mut draft = Draft::clone(scenario);
    let capacity = (draft.link(link).capacity + extra).min(*limits::AMOUNTS.end());
    draft.change_edge(link, |it| it.capacity = capacity);
    Rc::new(Scenario::new(draft).expect("a wider link keeps a scenario valid"))
}
