//! Dual ascent: a quick lower bound, and a flow that often meets it.
//!
//! A link opens when the cuts that hold it have paid its price. While a
//! receiver cannot get a unit over open links, the cut that stops it pays for
//! the next one. What the cuts pay is a feasible solution of the dual of the
//! cut LP, so no flow costs less.
//!
//! The bound depends on whose cut pays first. By complementary slackness, only
//! cuts that a cheapest flow crosses once should pay, so the best known flow
//! guides the choice. Among equals, each further attempt uses another order.

use super::UnitFlow;
use super::polytope::{Cut, Polytope, cut_of};
use super::receiver_flows::{ReceiverFlow, trim};
use super::tolerance::BINDING;
use crate::random::Random;

/// Buffers of more numbers than this are not kept between calls: every session has its own.
const KEPT_ENTRIES: usize = 20_000;

/// The buffers of the ascent for one polytope.
#[derive(Debug)]
pub struct Ascent {
    flows: Box<[ReceiverFlow]>,
    /// What the guiding flow puts on each link, and on each receiver's cut.
    guide: Box<[f64]>,
    crossing: Box<[f64]>,
    random: Random,
    reduced_costs: Box<[f64]>,
    opened: Vec<usize>,
    /// The cuts that paid, end to end, and where each one ends.
    paid: Vec<usize>,
    paid_ends: Vec<usize>,
    /// The open links at their bounds; after pruning, a minimal flow over them.
    pub shares: Box<[f64]>,
    /// How often the last ascent has looked at a receiver or at a link of a cut.
    pub scans: u64,
}

impl Ascent {
    pub fn new(polytope: &Polytope) -> Self {
        let (receivers, links) = (polytope.receivers.len(), polytope.ends.len());
        Self {
            flows: Box::default(),
            guide: vec![0.0; links].into(),
            crossing: vec![0.0; receivers].into(),
            random: Random::new(0),
            reduced_costs: vec![0.0; links].into(),
            opened: Vec::new(),
            paid: Vec::new(),
            paid_ends: Vec::new(),
            shares: vec![0.0; links].into(),
            scans: 0,
        }
    }

    /// Returns a lower bound on the cost of any flow under positive `prices`.
    /// The `first` attempt prefers small cuts, and later ones a random order.
    pub fn bound(
        &mut self,
        polytope: &Polytope,
        prices: &[f64],
        guide: &UnitFlow,
        first: bool,
    ) -> f64 {
        self.reset(polytope, prices, guide);
        let mut unserved: Vec<_> = (0..self.flows.len()).collect();
        if !first {
            self.random.shuffle(&mut unserved);
        }
        let mut bound = 0.0;
        while let Some(next) = self.payer(polytope, &unserved, first) {
            let Some((link, gain)) = self.pay(next) else {
                // Every link of the cut is open: the shortfall is rounding noise.
                unserved.retain(|&other| other != next);
                continue;
            };
            bound += gain;
            self.scans += unserved.len() as u64;
            self.shares[link] = polytope.bounds[link];
            self.opened.push(link);
            unserved.retain(|&index| {
                !self.flows[index].notice(polytope, link) || !self.fill(polytope, index)
            });
        }
        bound
    }

    /// Leaves in `shares` a minimal flow, giving up the links opened last first.
    pub fn prune(&mut self, polytope: &Polytope) {
        self.opened.reverse();
        trim(polytope, &mut self.flows, &mut self.shares, &self.opened);
    }

    /// What the cuts of the last ascent have left of each price.
    pub fn reduced_costs(&self) -> &[f64] {
        &self.reduced_costs
    }

    /// Frees the buffers if they are large. The next ascent makes them anew.
    pub fn release(&mut self) {
        if self.flows.len() * self.reduced_costs.len() + self.paid.len() > KEPT_ENTRIES {
            (self.flows, self.paid, self.paid_ends) = Default::default();
        }
    }

    /// The cuts that paid in the last ascent.
    pub fn cuts(&self) -> Vec<Cut> {
        let mut start = 0;
        self.paid_ends
            .iter()
            .map(|&end| cut_of(&self.paid[std::mem::replace(&mut start, end)..end]))
            .collect()
    }

    fn reset(&mut self, polytope: &Polytope, prices: &[f64], guide: &UnitFlow) {
        if self.flows.is_empty() {
            self.flows = vec![ReceiverFlow::new(polytope); polytope.receivers.len()].into();
        }
        self.reduced_costs.copy_from_slice(prices);
        self.shares.fill(0.0);
        self.guide.fill(0.0);
        guide.add_to(&mut self.guide, 1.0);
        self.opened.clear();
        self.scans = 0;
        self.paid.clear();
        self.paid_ends.clear();
        for index in 0..self.flows.len() {
            self.flows[index].clear();
            self.flows[index].aim_at(polytope.receivers[index]);
            self.fill(polytope, index);
        }
    }

    /// Sends a receiver what the open links can. Returns whether it is served.
    fn fill(&mut self, polytope: &Polytope, index: usize) -> bool {
        let flow = &mut self.flows[index];
        let served = flow.fill(polytope, &self.shares, polytope.receivers[index]);
        if !served {
            self.scans += flow.cut.len() as u64;
            self.crossing[index] = flow.cut.iter().map(|&link| self.guide[link]).sum();
        }
        served
    }

    /// The receiver whose cut pays next.
    fn payer(&self, polytope: &Polytope, unserved: &[usize], prefers_small: bool) -> Option<usize> {
        let (flows, mut best) = (&self.flows, *unserved.first()?);
        for &index in unserved {
            let more = self.crossing[index] - self.crossing[best];
            if more < -BINDING
                || (more < BINDING
                    && prefers_small
                    && flows[index].cut.len() < flows[best].cut.len())
            {
                best = index;
            }
        }
        // A set that holds another receiver's would pay for links that serve neither.
        for &index in unserved {
            if flows[best].has_found(polytope.receivers[index])
                && flows[index].found.len() < flows[best].found.len()
            {
                best = index;
            }
        }
        Some(best)
    }

    /// Lets a receiver's cut pay until one more link opens. Returns that link
    /// and the gain in the bound.
    fn pay(&mut self, index: usize) -> Option<(usize, f64)> {
        let cut = &self.flows[index].cut;
        let (mut cheapest, mut amount, mut open) = (None, f64::INFINITY, 0.0);
        for &link in cut {
            open += self.shares[link];
            if self.shares[link] == 0.0 && self.reduced_costs[link] < amount {
                (cheapest, amount) = (Some(link), self.reduced_costs[link]);
            }
        }
        let cheapest = cheapest?;
        if amount > 0.0 {
            for &link in cut {
                self.reduced_costs[link] -= amount;
            }
            self.paid.extend_from_slice(cut);
            self.paid_ends.push(self.paid.len());
        }
        Some((cheapest, amount * (1.0 - open)))
    }
}
