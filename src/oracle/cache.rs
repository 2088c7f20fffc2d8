//! The flows that were cheapest lately, with their proofs.

use super::UnitFlow;
use super::certificate::Certificate;
use super::polytope::{Cut, Polytope, entries};
use super::tolerance::NOISE;
use std::rc::Rc;

const CERTIFICATES: usize = 12;

#[derive(Debug)]
struct Entry {
    flow: Rc<UnitFlow>,
    cuts: Vec<Cut>,
    certificates: Vec<Certificate>,
}

/// A short list of flows, the latest first. It is never empty.
#[derive(Debug)]
pub struct FlowCache {
    entries: Vec<Entry>,
    most: usize,
    scratch: Vec<f64>,
}

impl FlowCache {
    /// A cache of at `most` so many flows.
    pub fn new(first: UnitFlow, most: usize) -> Self {
        let mut cache = Self {
            entries: Vec::new(),
            most,
            scratch: Vec::new(),
        };
        cache.insert(first);
        cache
    }

    pub fn latest(&self) -> &Rc<UnitFlow> {
        &self.entries[0].flow
    }

    /// The cuts that bound the latest flow when the LP last found it.
    pub fn cuts(&mut self) -> &mut Vec<Cut> {
        &mut self.entries[0].cuts
    }

    /// Makes the cheapest flow under `ln_prices` the latest, and returns the logarithm
    /// of its cost. Leaves in `relative` the prices as multiples of that cost.
    pub fn measure(&mut self, polytope: &Polytope, ln_prices: &[f64], relative: &mut [f64]) -> f64 {
        loop {
            let top = self.latest().dearest(ln_prices);
            for &link in &polytope.usable {
                // Written out so that free links count as equals when `top` is −∞.
                let above = if ln_prices[link] == top {
                    0.0
                } else {
                    ln_prices[link] - top
                };
                relative[link] = libm::exp(above.min(200.0));
            }
            let cost = self.promote_cheapest(relative);
            // A far cheaper flow may have lost its digits to underflow.
            if cost >= NOISE {
                let scale = cost.recip();
                for &link in &polytope.usable {
                    relative[link] *= scale;
                }
                return top + libm::log(cost);
            }
        }
    }

    /// Makes the cheapest flow the latest, and returns its cost.
    pub fn promote_cheapest(&mut self, prices: &[f64]) -> f64 {
        let (mut best, mut least) = (0, f64::INFINITY);
        for (index, entry) in self.entries.iter().enumerate() {
            let cost = entry.flow.cost(prices);
            if cost < least {
                (best, least) = (index, cost);
            }
        }
        self.entries[..=best].rotate_right(1);
        least
    }

    /// Makes `flow` the latest if it is known. Returns whether it is.
    pub fn promote(&mut self, flow: &UnitFlow) -> bool {
        let known = self.entries.iter().position(|entry| *entry.flow == *flow);
        known
            .inspect(|&index| self.entries[..=index].rotate_right(1))
            .is_some()
    }

    /// Adds a new flow as the latest.
    pub fn insert(&mut self, flow: UnitFlow) {
        self.entries.truncate(self.most - 1);
        self.entries.insert(
            0,
            Entry {
                flow: Rc::new(flow),
                cuts: Vec::new(),
                certificates: Vec::new(),
            },
        );
    }

    /// About how many numbers the flows' cuts and certificates hold.
    pub fn proof_entries(&self) -> usize {
        let held = |entry: &Entry| {
            let certificates = entry.certificates.iter().map(Certificate::entries);
            entries(&entry.cuts) + certificates.sum::<usize>()
        };
        self.entries.iter().map(held).sum()
    }

    /// Forgets the cuts and certificates, and keeps the flows.
    pub fn forget_proofs(&mut self) {
        for entry in &mut self.entries {
            (entry.cuts, entry.certificates) = Default::default();
        }
    }

    /// Keeps a proof for the latest flow.
    pub fn certify(&mut self, certificate: Certificate) {
        let certificates = &mut self.entries[0].certificates;
        certificates.truncate(CERTIFICATES - 1);
        certificates.insert(0, certificate);
    }

    /// Whether a proof of the latest flow shows that no flow costs under `target`.
    pub fn proves(&mut self, polytope: &Polytope, prices: &[f64], target: f64) -> bool {
        let certificates = &mut self.entries[0].certificates;
        let proof = certificates
            .iter()
            .position(|proof| proof.bound(polytope, prices, &mut self.scratch) >= target);
        proof
            .inspect(|&index| certificates[..=index].rotate_right(1))
            .is_some()
    }
}
