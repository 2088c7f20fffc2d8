//! A coded multicast of rate 1.

use super::tolerance::NOISE;
use crate::network::{Draft, LinkId, MaxFlow, Scenario, SessionId};
use serde::{Deserialize, Serialize};

/// The actual flow f: what one unit of multicast puts on each link it uses.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct UnitFlow(Vec<(LinkId, f64)>);

impl UnitFlow {
    /// The flow with one share per link, less the noise.
    pub fn new(shares: &[f64]) -> Self {
        let links = (0..).map(LinkId).zip(shares.iter().copied());
        Self(links.filter(|&(_, share)| share > NOISE).collect())
    }

    /// The flow with these shares, which are in the order of their links, less the noise.
    pub fn sparse(mut shares: Vec<(LinkId, f64)>) -> Self {
        shares.retain(|&(_, share)| share > NOISE);
        Self(shares)
    }

    /// The links in use, in order, with their shares f_e.
    pub fn shares(&self) -> &[(LinkId, f64)] {
        &self.0
    }

    /// The share f_e of `link`.
    pub fn share(&self, link: LinkId) -> f64 {
        self.0
            .binary_search_by_key(&link, |&(id, _)| id)
            .map_or(0.0, |at| self.0[at].1)
    }

    /// Each edge in use, with the share of both its directions.
    pub fn on_edges(&self, network: &Draft) -> impl Iterator<Item = (LinkId, f64)> {
        self.0.iter().filter_map(|&(link, share)| {
            let opposite = network.link(link).shares_with;
            let other = opposite.map_or(0.0, |opposite| self.share(opposite));
            let edge = network.edge(link);
            (edge == link || other == 0.0).then_some((edge, share + other))
        })
    }

    /// One share for each of the network's `links`.
    pub fn dense(&self, links: usize) -> Vec<f64> {
        let mut shares = vec![0.0; links];
        self.add_to(&mut shares, 1.0);
        shares
    }

    /// Adds `amount` units of this flow to one load per link.
    pub fn add_to(&self, loads: &mut [f64], amount: f64) {
        for &(link, share) in &self.0 {
            loads[link.0] += share * amount;
        }
    }

    /// Σ p_e f_e.
    pub fn cost(&self, prices: &[f64]) -> f64 {
        self.0
            .iter()
            .map(|&(link, share)| prices[link.0] * share)
            .sum()
    }

    /// ln Σ p_e f_e, for prices given as logarithms.
    pub fn ln_cost(&self, ln_prices: &[f64]) -> f64 {
        let top = self.dearest(ln_prices);
        if top == f64::NEG_INFINITY {
            return top;
        }
        let term = |&(link, share): &(LinkId, f64)| share * libm::exp(ln_prices[link.0] - top);
        top + libm::log(self.0.iter().map(term).sum())
    }

    /// The highest price on a link in use.
    pub fn dearest(&self, prices: &[f64]) -> f64 {
        self.0
            .iter()
            .map(|&(link, _)| prices[link.0])
            .fold(f64::NEG_INFINITY, f64::max)
    }

    /// The granularity F_min: the smallest share on a link in use.
    pub fn granularity(&self) -> f64 {
        self.0.iter().map(|&(_, share)| share).fold(1.0, f64::min)
    }

    /// Each receiver's conceptual flow: a unit flow to it alone, within this one.
    pub fn conceptual(&self, scenario: &Scenario, session: SessionId) -> Vec<UnitFlow> {
        let (session, shares) = (
            &scenario.sessions[session.0],
            self.dense(scenario.links.len()),
        );
        let mut max_flow = MaxFlow::new(scenario);
        let mut flows = Vec::new();
        for &receiver in &session.receivers {
            max_flow.run(&shares, session.source, receiver, 1.0);
            flows.push(Self::new(
                &scenario
                    .link_ids()
                    .map(|link| max_flow.flow(link))
                    .collect::<Vec<_>>(),
            ));
        }
        flows
    }

    /// A hash that equal flows share.
    pub fn fingerprint(&self) -> u64 {
        let mix = |hash: u64, word: u64| {
            (hash.rotate_left(23) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15)
        };
        self.0.iter().fold(0, |hash, &(link, share)| {
            mix(mix(hash, link.0 as u64), share.to_bits())
        })
    }
}
