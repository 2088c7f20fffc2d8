//! The oracle for many sessions with one source and one receiver each.
//!
//! There is nothing to code, so their cheapest flows together are one shortest-path tree,
//! unless that overfills a link. Then they are a min-cost flow.

use super::tolerance::{NOISE, RESCALE, TIE_BREAK};
use super::{MinCost, Polytope, PricedFlow, UnitFlow};
use crate::network::{LinkId, NodeId, Scenario};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

/// Finds the cheapest way to send one unit from a source, in fixed shares to its sinks.
#[derive(Debug)]
pub struct Bundle {
    scenario: Rc<Scenario>,
    source: NodeId,
    /// Each sink with its share. The shares add up to 1.
    sinks: Vec<(NodeId, f64)>,
    /// The rate that must fit the capacities, which can hold it.
    size: f64,
    latest: Rc<UnitFlow>,
}

impl Bundle {
    /// The oracle for a rate of `size`, from `source` to the `sinks` in their shares.
    pub fn new(
        scenario: &Rc<Scenario>,
        source: NodeId,
        sinks: Vec<(NodeId, f64)>,
        size: f64,
    ) -> Self {
        Self {
            scenario: scenario.clone(),
            source,
            sinks,
            size,
            latest: Rc::default(),
        }
    }

    /// The last flow of [`Self::answer`], or none at all.
    pub fn latest(&self) -> &UnitFlow {
        &self.latest
    }

    /// The cheapest flow under finite prices given as logarithms.
    pub fn answer(&mut self, ln_prices: &[f64]) -> PricedFlow {
        let dearest = || ln_prices.iter().copied().fold(f64::MIN, f64::max);
        let known = self.latest.ln_cost(ln_prices);
        let mut ln_scale = if known.is_finite() { known } else { dearest() };
        // A surcharge makes the shorter path win among links that are all but free.
        let surcharge = TIE_BREAK / self.scenario.nodes.len() as f64;
        loop {
            let relative = |ln_price: &f64| libm::exp((ln_price - ln_scale).min(200.0)) + surcharge;
            self.latest = Rc::new(self.cheapest(&Vec::from_iter(ln_prices.iter().map(relative))));
            let ln_cost = self.latest.ln_cost(ln_prices);
            if ln_cost >= ln_scale + libm::log(RESCALE) {
                let flow = self.latest.clone();
                return PricedFlow { flow, ln_cost };
            }
            ln_scale = ln_cost;
        }
    }

    /// The cheapest flow under positive `prices`.
    pub fn cheapest(&self, prices: &[f64]) -> UnitFlow {
        let tree = self.tree(prices);
        let fits = |&(link, share): &(LinkId, f64)| {
            share * self.size <= self.scenario.link(link).capacity * (1.0 + NOISE)
        };
        if tree.shares().iter().all(fits) {
            tree
        } else {
            self.min_cost_flow(prices)
        }
    }

    /// Each sink's share on its shortest path, by Dijkstra's algorithm.
    fn tree(&self, prices: &[f64]) -> UnitFlow {
        let (links, nodes) = (&self.scenario.links[..], self.scenario.nodes.len());
        let (distance, way) = (&mut vec![f64::INFINITY; nodes][..], &mut vec![0; nodes][..]);
        let mut settled = Vec::with_capacity(nodes);
        // Distances as bits, which order as non-negative numbers do.
        let mut frontier = BinaryHeap::from([Reverse((0, self.source.0))]);
        distance[self.source.0] = 0.0;
        while let Some(Reverse((bits, node))) = frontier.pop() {
            if bits != distance[node].to_bits() {
                continue;
            }
            settled.push(node);
            for &LinkId(link) in self.scenario.leaving(NodeId(node)) {
                let (to, farther) = (links[link].to.0, distance[node] + prices[link]);
                if farther < distance[to] {
                    (distance[to], way[to]) = (farther, link);
                    frontier.push(Reverse((farther.to_bits(), to)));
                }
            }
        }
        let (beyond, shares) = (&mut vec![0.0; nodes][..], &mut vec![0.0; links.len()][..]);
        self.sinks
            .iter()
            .for_each(|&(sink, share)| beyond[sink.0] += share);
        for &node in settled[1..].iter().rev() {
            shares[way[node]] = beyond[node];
            beyond[links[way[node]].from.0] += beyond[node];
        }
        UnitFlow::new(shares)
    }

    /// A unit flow to one more node, which each sink feeds with its share. It never takes
    /// both directions of an edge, so it fits shared ones too.
    fn min_cost_flow(&self, prices: &[f64]) -> UnitFlow {
        let (links, goal) = (&self.scenario.links, self.scenario.nodes.len());
        let own = links
            .iter()
            .map(|it| ((it.from.0, it.to.0), (it.capacity / self.size).min(1.0)));
        let feeds = self
            .sinks
            .iter()
            .map(|&(sink, share)| ((sink.0, goal), share));
        let (ends, bounds): (Vec<_>, Vec<_>) = own.chain(feeds).unzip();
        let polytope = Polytope::over(
            goal + 1,
            self.source.0,
            [goal].into(),
            ends.into(),
            bounds.into(),
        );
        let free = vec![0.0; polytope.ends.len()];
        let prices = [prices, &free[links.len()..]].concat();
        let flow = MinCost::new(&polytope).route(&polytope, &prices, &free, goal);
        UnitFlow::new(&flow.dense(free.len())[..links.len()])
    }
}
