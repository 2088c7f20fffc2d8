//! The prices and loads that every algorithm here works on.

use crate::network::{Draft, LinkId};

/// Prices p_e, as logarithms because δ can underflow, and loads x_e by session.
#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub ln_prices: Vec<f64>,
    pub loads: Vec<Vec<f64>>,
}

impl State {
    /// No load yet, at these prices.
    pub fn new(network: &Draft, ln_prices: Vec<f64>) -> Self {
        Self {
            loads: vec![vec![0.0; network.links.len()]; network.sessions.len()],
            ln_prices,
        }
    }

    /// The load of all sessions on `link`.
    pub fn load(&self, link: LinkId) -> f64 {
        self.loads.iter().map(|loads| loads[link.0]).sum()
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
        let terms = network.links.iter().zip(&self.ln_prices);
        top + libm::log(
            terms
                .map(|(link, ln_price)| link.capacity * libm::exp(ln_price - top))
                .sum(),
        )
    }
}

/// Each link's share of its capacity under `loads[session][link]`.
pub fn utilization(network: &Draft, loads: &[Vec<f64>]) -> Vec<f64> {
    let load = |link: usize| loads.iter().map(|loads| loads[link]).sum::<f64>();
    network
        .links
        .iter()
        .enumerate()
        .map(|(index, link)| load(index) / link.capacity)
        .collect()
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
