//! The prices and loads that every algorithm here works on.

use crate::network::{Draft, LinkId};

/// Prices p_e, as logarithms because δ can underflow, and loads x_e by commodity.
/// Each direction of a shared edge has its own load, and both have its price.
#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub ln_prices: Vec<f64>,
    pub loads: Vec<Vec<f64>>,
}

impl State {
    /// No load yet of so many `commodities`, at these prices.
    pub fn new(commodities: usize, ln_prices: Vec<f64>) -> Self {
        Self {
            loads: vec![vec![0.0; ln_prices.len()]; commodities],
            ln_prices,
        }
    }

    /// The load of all sessions on the edge of `link`.
    pub fn load(&self, network: &Draft, link: LinkId) -> f64 {
        edge_load(network, &self.loads, link)
    }

    /// Gives the edge of `link` a new price.
    pub fn set_ln_price(&mut self, network: &Draft, link: LinkId, ln_price: f64) {
        network
            .directions(link)
            .for_each(|way| self.ln_prices[way.0] = ln_price);
    }

    /// Each link's load as a share of its capacity.
    pub fn utilization(&self, network: &Draft) -> Vec<f64> {
        utilization(network, &self.loads)
    }

    /// ln D(p), where D(p) = Σ p_e c_e.
    pub fn ln_volume(&self, network: &Draft) -> f64 {
        let top = self
            .ln_prices
            .iter()
            .copied()
            .fold(f64::NEG_INFINITY, f64::max);
        if top == f64::NEG_INFINITY {
            return top;
        }
        let term =
            |edge: LinkId| network.link(edge).capacity * libm::exp(self.ln_prices[edge.0] - top);
        top + libm::log(network.edges().map(term).sum())
    }
}

fn edge_load(network: &Draft, loads: &[Vec<f64>], link: LinkId) -> f64 {
    network.both_ways(link, |way| loads.iter().map(|loads| loads[way.0]).sum())
}

/// For each link, the share of its edge's capacity that `loads[commodity][link]` take.
pub fn utilization(network: &Draft, loads: &[Vec<f64>]) -> Vec<f64> {
    let used = |link| edge_load(network, loads, link) / network.link(link).capacity;
    network.link_ids().map(used).collect()
}

/// The highest utilization of any link.
pub fn congestion(network: &Draft, loads: &[Vec<f64>]) -> f64 {
    utilization(network, loads).into_iter().fold(0.0, f64::max)
}

/// `loads`, each multiplied by `factor`.
pub fn scaled(loads: &[Vec<f64>], factor: f64) -> Vec<Vec<f64>> {
    loads
        .iter()
        .map(|loads| loads.iter().map(|load| load * factor).collect())
        .collect()
}
