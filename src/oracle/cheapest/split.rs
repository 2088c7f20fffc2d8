//! Each link's price, split among the receivers.

use crate::oracle::UnitFlow;
use serde::{Deserialize, Serialize};

/// The parts p_e^t ≥ 0 of each price, one per receiver, which add up to it.
///
/// A coded flow holds a unit flow to each receiver. So it costs at least the sum
/// of what the receivers would pay alone at their parts, whatever the split.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Split(Vec<Vec<f64>>);

impl Split {
    /// Equal parts for so many `receivers`.
    pub fn equal(prices: &[f64], receivers: usize) -> Self {
        let parts = prices.iter().map(|price| price / receivers as f64);
        Self(vec![parts.collect(); receivers])
    }

    /// Parts in proportion to `multipliers[receiver][link]`, and equal where no one has any.
    pub(super) fn in_proportion(prices: &[f64], multipliers: &[Vec<f64>]) -> Self {
        let mut split = Self::equal(prices, multipliers.len());
        for (link, price) in prices.iter().enumerate() {
            let total: f64 = multipliers.iter().map(|own| own[link]).sum();
            if total > 0.0 {
                for (parts, own) in split.0.iter_mut().zip(multipliers) {
                    parts[link] = price * (own[link] / total);
                }
            }
        }
        split
    }

    /// What each link costs the receiver at this place in its session.
    pub fn parts(&self, receiver: usize) -> &[f64] {
        &self.0[receiver]
    }

    /// What each receiver pays for its own flow.
    pub fn bills(&self, flows: &[UnitFlow]) -> Vec<f64> {
        let pairs = flows.iter().zip(&self.0);
        pairs.map(|(flow, parts)| flow.cost(parts)).collect()
    }

    /// Adds `step` × price × use to each part, and makes the parts add up to the price again.
    pub(super) fn shift(&mut self, prices: &[f64], flows: &[UnitFlow], step: f64) {
        let mut is_used = vec![false; prices.len()];
        for (parts, flow) in self.0.iter_mut().zip(flows) {
            for &(link, share) in flow.shares() {
                parts[link.0] += step * prices[link.0] * share;
                is_used[link.0] = true;
            }
        }
        for link in (0..prices.len()).filter(|&link| is_used[link] && prices[link] > 0.0) {
            self.project(link, prices[link]);
        }
    }

    /// Projects onto the simplex: every part falls by one amount, or to 0.
    /// Parts that reach 0 drop out, which raises the amount for the others.
    fn project(&mut self, link: usize, price: f64) {
        let mut fall = 0.0;
        loop {
            let parts = self.0.iter().map(|parts| parts[link]);
            let left = parts.filter(|&part| part > fall);
            let next = (left.clone().sum::<f64>() - price) / left.count() as f64;
            if next <= fall {
                break;
            }
            fall = next;
        }
        for parts in &mut self.0 {
            parts[link] = (parts[link] - fall).max(0.0);
        }
    }
}
