//! Shortest paths within a polytope's usable links, and trees made of them.

use crate::network::LinkId;
use crate::oracle::{Polytope, UnitFlow};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Dijkstra's algorithm from a set of nodes that may grow on the way.
struct Dijkstra<'a> {
    polytope: &'a Polytope,
    prices: &'a [f64],
    distance: Vec<f64>,
    /// The last link of each node's path.
    way: Vec<Option<usize>>,
    /// Distances as bits, which order as non-negative numbers do.
    frontier: BinaryHeap<Reverse<(u64, usize)>>,
}

impl<'a> Dijkstra<'a> {
    fn new(polytope: &'a Polytope, prices: &'a [f64], starts: &[usize]) -> Self {
        let nodes = polytope.leaving.len();
        let mut search = Self {
            polytope,
            prices,
            distance: vec![f64::INFINITY; nodes],
            way: vec![None; nodes],
            frontier: BinaryHeap::new(),
        };
        starts.iter().for_each(|&node| search.start_at(node));
        search
    }

    fn start_at(&mut self, node: usize) {
        (self.distance[node], self.way[node]) = (0.0, None);
        self.frontier.push(Reverse((0, node)));
    }

    /// The nearest node that is not settled yet.
    fn settle(&mut self) -> Option<usize> {
        let mut nearest = std::iter::from_fn(|| self.frontier.pop());
        let Reverse((_, node)) =
            nearest.find(|Reverse((bits, node))| *bits == self.distance[*node].to_bits())?;
        for &link in &self.polytope.leaving[node] {
            let to = self.polytope.ends[link].1;
            let distance = self.distance[node] + self.prices[link];
            if distance < self.distance[to] {
                (self.distance[to], self.way[to]) = (distance, Some(link));
                self.frontier.push(Reverse((distance.to_bits(), to)));
            }
        }
        Some(node)
    }
}

/// Each node's distance from the nearest of the `starts`.
pub fn distances(polytope: &Polytope, prices: &[f64], starts: &[usize]) -> Vec<f64> {
    let mut search = Dijkstra::new(polytope, prices, starts);
    while search.settle().is_some() {}
    search.distance
}

/// The shortest-path heuristic: the receiver that is nearest to the tree joins it, until all have.
/// None if one cannot be reached at a finite price.
pub fn grow(polytope: &Polytope, prices: &[f64], receivers: &[usize]) -> Option<UnitFlow> {
    let mut search = Dijkstra::new(polytope, prices, &[polytope.source]);
    let mut is_waiting = vec![false; polytope.leaving.len()];
    receivers.iter().for_each(|&node| is_waiting[node] = true);
    let (mut waiting, mut links) = (receivers.len(), Vec::new());
    while waiting > 0 {
        let mut node = std::iter::from_fn(|| search.settle()).find(|&node| is_waiting[node])?;
        while let Some(link) = search.way[node] {
            waiting -= usize::from(std::mem::take(&mut is_waiting[node]));
            search.start_at(node);
            links.push(link);
            node = polytope.ends[link].0;
        }
    }
    links.sort_unstable();
    let shares = links.into_iter().map(|link| (LinkId(link), 1.0));
    Some(UnitFlow::sparse(shares.collect()))
}
