//! Dual ascent: a quick lower bound, and a flow that often meets it.
//!
//! A link opens when the cuts that hold it have paid its price. While a
//! receiver cannot get a unit over open links, the cut that stops it pays for
//! the next one. What the cuts pay is a feasible solution of the dual of the
//! cut LP, so no flow costs less.

use super::polytope::{Cut, Polytope};
use super::receiver_flows::{ReceiverFlow, trim};

/// The buffers of the ascent for one polytope.
#[derive(Debug)]
pub struct Ascent {
    flows: Vec<ReceiverFlow>,
    /// Each unserved receiver's cut; empty where it must be found again.
    blocking: Vec<Vec<usize>>,
    unpaid: Vec<f64>,
    opened: Vec<usize>,
    /// The cuts that paid, end to end, and where each one ends.
    paid: Vec<usize>,
    paid_ends: Vec<usize>,
    /// A minimal flow over the open links.
    pub shares: Vec<f64>,
}

impl Ascent {
    pub fn new(polytope: &Polytope) -> Self {
        let receivers = polytope.receivers.len();
        Self {
            flows: vec![ReceiverFlow::new(polytope); receivers],
            blocking: vec![Vec::new(); receivers],
            unpaid: Vec::new(),
            opened: Vec::new(),
            paid: Vec::new(),
            paid_ends: Vec::new(),
            shares: vec![0.0; polytope.ends.len()],
        }
    }

    /// Returns a lower bound on the cost of any flow under positive `prices`.
    pub fn bound(&mut self, polytope: &Polytope, prices: &[f64]) -> f64 {
        self.reset(polytope, prices);
        let mut unserved: Vec<_> = (0..self.flows.len()).collect();
        let mut bound = 0.0;
        while let Some(next) = self.narrowest(polytope, &unserved) {
            let Some((link, gain)) = self.pay(next) else {
                // Every link of the cut is open: the shortfall is rounding noise.
                unserved.retain(|&other| other != next);
                continue;
            };
            bound += gain;
            self.shares[link] = polytope.bounds[link];
            self.opened.push(link);
            unserved.retain(|&index| {
                let flow = &mut self.flows[index];
                if !flow.notice(polytope, link) {
                    return true;
                }
                self.blocking[index].clear();
                !flow.fill(polytope, &self.shares, polytope.receivers[index])
            });
        }
        bound
    }

    /// Leaves in `shares` a minimal flow, giving up the links opened last first.
    pub fn prune(&mut self, polytope: &Polytope) {
        self.opened.reverse();
        trim(polytope, &mut self.flows, &mut self.shares, &self.opened);
    }

    /// The cuts that paid in the last ascent.
    pub fn cuts(&self) -> Vec<Cut> {
        let mut start = 0;
        self.paid_ends
            .iter()
            .map(|&end| self.paid[std::mem::replace(&mut start, end)..end].into())
            .collect()
    }

    fn reset(&mut self, polytope: &Polytope, prices: &[f64]) {
        prices.clone_into(&mut self.unpaid);
        self.shares.fill(0.0);
        self.opened.clear();
        self.paid.clear();
        self.paid_ends.clear();
        for (index, flow) in self.flows.iter_mut().enumerate() {
            flow.clear();
            flow.aim_at(polytope.receivers[index]);
            flow.fill(polytope, &self.shares, polytope.receivers[index]);
            self.blocking[index].clear();
        }
    }

    /// The receiver with the fewest nodes behind its cut. Small sets go first
    /// because a set that holds another would pay for links that serve neither.
    fn narrowest(&mut self, polytope: &Polytope, unserved: &[usize]) -> Option<usize> {
        let next = *unserved
            .iter()
            .min_by_key(|&&index| self.flows[index].found.len())?;
        if self.blocking[next].is_empty() {
            self.flows[next].cut(polytope, &mut self.blocking[next]);
        }
        Some(next)
    }

    /// Lets a receiver's cut pay until one more link opens. Returns that link
    /// and the gain in the bound.
    fn pay(&mut self, index: usize) -> Option<(usize, f64)> {
        let cut = &self.blocking[index];
        let (mut cheapest, mut amount, mut open) = (None, f64::INFINITY, 0.0);
        for &link in cut {
            open += self.shares[link];
            if self.shares[link] == 0.0 && self.unpaid[link] < amount {
                (cheapest, amount) = (Some(link), self.unpaid[link]);
            }
        }
        let cheapest = cheapest?;
        if amount > 0.0 {
            for &link in cut {
                self.unpaid[link] -= amount;
            }
            self.paid.extend(cut);
            self.paid_ends.push(self.paid.len());
        }
        Some((cheapest, amount * (1.0 - open)))
    }
}
