//! One receiver's cheapest unit flow, by successive shortest paths.

use super::UnitFlow;
use super::polytope::Polytope;
use super::tolerance::{NOISE, SHARED};
use crate::network::LinkId;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A min-cost flow solver for one polytope, which keeps its buffers between runs.
///
/// Searches run backward from the receiver, so they end soon after they meet
/// links that are free.
#[derive(Debug)]
pub struct MinCost {
    flow: Box<[f64]>,
    used: Vec<usize>,
    /// What makes the cost of every residual arc non-negative.
    potential: Box<[f64]>,
    distance: Box<[f64]>,
    /// Each node's first arc toward the receiver: `2e` along link `e`, `2e + 1` against it.
    way: Box<[usize]>,
    settled: Vec<usize>,
    /// Distances as bits, which order as non-negative numbers do.
    frontier: BinaryHeap<Reverse<(u64, usize)>>,
}

/// What a receiver pays: nothing for the first `free[e]` of a link, and `prices[e]` beyond.
#[derive(Clone, Copy)]
struct ArcCosts<'a> {
    prices: &'a [f64],
    free: &'a [f64],
    bounds: &'a [f64],
}

impl ArcCosts<'_> {
    /// The cost of a unit more on `link`, and how much more fits at that cost.
    #[inline(always)]
    fn along(self, link: usize, flow: f64) -> (f64, f64) {
        if flow < self.free[link] - NOISE {
            (SHARED * self.prices[link], self.free[link] - flow)
        } else {
            (self.prices[link], self.bounds[link] - flow)
        }
    }

    /// The same for a unit less.
    #[inline(always)]
    fn against(self, link: usize, flow: f64) -> (f64, f64) {
        if flow > self.free[link] + NOISE {
            (-self.prices[link], flow - self.free[link])
        } else {
            (-SHARED * self.prices[link], flow)
        }
    }
}

impl MinCost {
    pub fn new(polytope: &Polytope) -> Self {
        let nodes = polytope.entering.len();
        Self {
            flow: vec![0.0; polytope.ends.len()].into(),
            used: Vec::new(),
            potential: vec![0.0; nodes].into(),
            distance: vec![0.0; nodes].into(),
            way: vec![0; nodes].into(),
            settled: Vec::new(),
            frontier: BinaryHeap::new(),
        }
    }

    /// The cheapest unit flow to the node `receiver` within the polytope's bounds,
    /// when the first `free[e]` of each link costs nothing.
    pub fn route(
        &mut self,
        polytope: &Polytope,
        prices: &[f64],
        free: &[f64],
        receiver: usize,
    ) -> UnitFlow {
        let costs = ArcCosts {
            prices,
            free,
            bounds: &polytope.bounds,
        };
        self.potential.fill(0.0);
        let mut missing = 1.0;
        while missing > NOISE && self.search(polytope, costs, receiver) {
            missing -= self.augment(polytope, costs, receiver, missing);
        }
        self.used.sort_unstable();
        self.used.dedup();
        let shares = self.used.drain(..).map(|link| {
            let share = std::mem::take(&mut self.flow[link]);
            (LinkId(link), share.min(polytope.bounds[link]))
        });
        UnitFlow::sparse(shares.collect())
    }

    /// Dijkstra's search. Returns whether the source can send more.
    fn search(&mut self, polytope: &Polytope, costs: ArcCosts, receiver: usize) -> bool {
        self.distance.fill(f64::INFINITY);
        self.distance[receiver] = 0.0;
        self.settled.clear();
        self.frontier.clear();
        self.frontier.push(Reverse((0, receiver)));
        while let Some(Reverse((bits, node))) = self.frontier.pop() {
            let distance = f64::from_bits(bits);
            if distance > self.distance[node] {
                continue;
            }
            if distance >= self.distance[polytope.source] {
                for &node in &self.settled {
                    self.potential[node] += self.distance[node] - distance;
                }
                return true;
            }
            self.settled.push(node);
            for &link in &polytope.entering[node][..] {
                let offer = costs.along(link, self.flow[link]);
                self.relax(node, polytope.ends[link].0, 2 * link, offer);
            }
            if !self.used.is_empty() {
                for &link in &polytope.leaving[node][..] {
                    if self.flow[link] > NOISE {
                        let offer = costs.against(link, self.flow[link]);
                        self.relax(node, polytope.ends[link].1, 2 * link + 1, offer);
                    }
                }
            }
        }
        false
    }

    #[inline(always)]
    fn relax(&mut self, node: usize, from: usize, arc: usize, (cost, room): (f64, f64)) {
        // Only rounding can make a reduced cost negative.
        let reduced = cost + self.potential[node] - self.potential[from];
        let distance = self.distance[node] + if reduced > 0.0 { reduced } else { 0.0 };
        if distance < self.distance[from] && room > NOISE {
            self.distance[from] = distance;
            self.way[from] = arc;
            self.frontier.push(Reverse((distance.to_bits(), from)));
        }
    }

    /// Sends up to `most` on the path found, as far as its cost stays the same.
    fn augment(&mut self, polytope: &Polytope, costs: ArcCosts, receiver: usize, most: f64) -> f64 {
        let (start, mut amount, mut node) = (self.used.len(), most, polytope.source);
        while node != receiver {
            let (arc, link) = (self.way[node], self.way[node] / 2);
            let (next, (_, room)) = if arc.is_multiple_of(2) {
                (polytope.ends[link].1, costs.along(link, self.flow[link]))
            } else {
                (polytope.ends[link].0, costs.against(link, self.flow[link]))
            };
            self.used.push(arc);
            amount = amount.min(room);
            node = next;
        }
        for arc in &mut self.used[start..] {
            self.flow[*arc / 2] += if arc.is_multiple_of(2) {
                amount
            } else {
                -amount
            };
            *arc /= 2;
        }
        amount
    }
}
