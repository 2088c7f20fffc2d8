//! The flows that were cheapest lately, with their proofs.

use super::UnitFlow;
use super::certificate::Certificate;
use super::polytope::{Cut, Polytope};
use std::rc::Rc;

const FLOWS: usize = 24;
const CERTIFICATES: usize = 12;

#[derive(Debug)]
struct Entry {
    flow: Rc<UnitFlow>,
    cuts: Vec<Cut>,
    certificates: Vec<Certificate>,
}

/// A short list of flows, the latest first. It is never empty.
#[derive(Debug)]
pub struct Memory {
    entries: Vec<Entry>,
    scratch: Vec<f64>,
}

impl Memory {
    pub fn new(first: UnitFlow) -> Self {
        let mut memory = Self {
            entries: Vec::new(),
            scratch: Vec::new(),
        };
        memory.insert(first);
        memory
    }

    pub fn latest(&self) -> &Rc<UnitFlow> {
        &self.entries[0].flow
    }

    /// The cuts that bound the latest flow when the LP last found it.
    pub fn cuts(&mut self) -> &mut Vec<Cut> {
        &mut self.entries[0].cuts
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
        self.entries.truncate(FLOWS - 1);
        self.entries.insert(
            0,
            Entry {
                flow: Rc::new(flow),
                cuts: Vec::new(),
                certificates: Vec::new(),
            },
        );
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
