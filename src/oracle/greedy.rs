//! The greedy oracle: a cheap flow with no linear program, and no promise that it is cheapest.

use super::ascent::Ascent;
use super::cache::FlowCache;
use super::min_cost::MinCost;
use super::polytope::Polytope;
use super::tolerance::{RESCALE, TIE_BREAK};
use super::{PricedFlow, fitting_turns};
use crate::network::{Scenario, SessionId};
use crate::random::Random;

const CACHED_FLOWS: usize = 64;

/// Finds a cheap unit coded multicast for one session, again and again: that of
/// [`fitting_turns`] in a seeded order, or a cheaper one that it remembers.
#[derive(Debug)]
pub struct Greedy {
    polytope: Polytope,
    min_cost: MinCost,
    cache: FlowCache,
    random: Random,
    order: Vec<usize>,
    /// The prices as multiples of the cheapest known flow's cost.
    relative: Box<[f64]>,
}

impl Greedy {
    /// The oracle for requests of `size`, unless no flow can carry that much.
    pub fn new(scenario: &Scenario, session: SessionId, size: f64) -> Option<Self> {
        let polytope = Polytope::new(scenario, session, size)?;
        let mut min_cost = MinCost::new(&polytope);
        let order: Vec<_> = (0..polytope.receivers.len()).collect();
        let relative: Box<[f64]> = vec![1.0; scenario.links.len()].into();
        let first = fitting_turns(&polytope, &mut min_cost, &relative, &order);
        Some(Self {
            cache: FlowCache::new(first, CACHED_FLOWS),
            random: Random::stream(0, session.0 as u64),
            polytope,
            min_cost,
            order,
            relative,
        })
    }

    /// A cheap flow under prices given as logarithms (−∞ for a free link).
    pub fn cheap(&mut self, ln_prices: &[f64]) -> PricedFlow {
        self.random.shuffle(&mut self.order);
        // A surcharge makes the flow with fewer links win among free ones.
        let surcharge = TIE_BREAK / self.polytope.usable.len() as f64;
        loop {
            let ln_scale = self.ln_cost_at_most(ln_prices);
            let prices: Vec<_> = self
                .relative
                .iter()
                .map(|price| price + surcharge)
                .collect();
            let (polytope, order) = (&self.polytope, &self.order);
            let flow = fitting_turns(polytope, &mut self.min_cost, &prices, order);
            if flow.cost(&prices) < self.cache.latest().cost(&prices) && !self.cache.promote(&flow)
            {
                self.cache.insert(flow);
            }
            let flow = self.cache.latest().clone();
            let cost = flow.cost(&self.relative);
            // A far cheaper flow was chosen among prices that the surcharge had blurred.
            if cost >= RESCALE {
                let ln_cost = ln_scale + libm::log(cost);
                return PricedFlow { flow, ln_cost };
            }
        }
    }

    /// The cost of the cheapest remembered flow: a quick bound from above.
    pub fn ln_cost_at_most(&mut self, ln_prices: &[f64]) -> f64 {
        self.cache
            .measure(&self.polytope, ln_prices, &mut self.relative)
    }

    /// A cost that no flow is below, proved by dual ascent.
    pub fn ln_cost_at_least(&mut self, ln_prices: &[f64]) -> f64 {
        let ln_scale = self.ln_cost_at_most(ln_prices);
        if ln_scale == f64::NEG_INFINITY {
            return ln_scale;
        }
        let (polytope, guide) = (&self.polytope, self.cache.latest());
        let bound = Ascent::new(polytope).bound(polytope, &self.relative, guide, true);
        ln_scale + libm::log(bound.clamp(0.0, 1.0))
    }
}
