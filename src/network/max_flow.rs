//! Maximum flow by shortest augmenting paths.

use super::{Draft, LinkId, NodeId};

/// What is left of a subtraction, below this share of its terms, is rounding noise.
const NOISE: f64 = 1e-14;

/// A max-flow solver for one network, which keeps its buffers between runs.
///
/// Link `e` is the pair of arcs `2e` (forward) and `2e + 1` (backward).
#[derive(Clone, Debug)]
pub struct MaxFlow {
    arcs_from: Box<[Vec<usize>]>,
    head: Box<[usize]>,
    room: Box<[f64]>,
    reached_by: Box<[Option<usize>]>,
    queue: Vec<usize>,
}

impl MaxFlow {
    /// A solver for the nodes and links of `network`.
    pub fn new(network: &Draft) -> Self {
        let links = network.links.iter().map(|link| (link.from, link.to));
        Self::over(network.nodes.len(), links)
    }

    /// A solver for so many `nodes`, and `links` given by their tails and heads.
    pub fn over(nodes: usize, links: impl IntoIterator<Item = (NodeId, NodeId)>) -> Self {
        let mut arcs_from = vec![Vec::new(); nodes];
        let mut head = Vec::new();
        for (from, to) in links {
            for (from, to) in [(from, to), (to, from)] {
                arcs_from[from.0].push(head.len());
                head.push(to.0);
            }
        }
        Self {
            room: vec![0.0; head.len()].into(),
            reached_by: vec![None; arcs_from.len()].into(),
            queue: Vec::new(),
            arcs_from: arcs_from.into(),
            head: head.into(),
        }
    }

    /// The largest flow from `source` to another node `sink`, up to `limit`,
    /// under one finite capacity per link.
    pub fn run(&mut self, capacities: &[f64], source: NodeId, sink: NodeId, limit: f64) -> f64 {
        for (arcs, &capacity) in self.room.chunks_exact_mut(2).zip(capacities) {
            (arcs[0], arcs[1]) = (capacity, 0.0);
        }
        let mut total = 0.0;
        while total < limit * (1.0 - NOISE) && self.search(source.0, sink.0) {
            total += self.augment(source.0, sink.0, limit - total);
        }
        total
    }

    /// What the last run sent over `link`.
    pub fn flow(&self, link: LinkId) -> f64 {
        self.room[2 * link.0 + 1]
    }

    /// Whether `node` lies on the source's side of the min cut nearest the
    /// source, after a run that stayed below its limit.
    pub fn on_source_side(&self, node: NodeId) -> bool {
        self.reached_by[node.0].is_some()
    }

    fn search(&mut self, source: usize, sink: usize) -> bool {
        self.reached_by.fill(None);
        self.reached_by[source] = Some(usize::MAX);
        self.queue.clear();
        self.queue.push(source);
        let mut next = 0;
        while let Some(&node) = self.queue.get(next) {
            next += 1;
            for &arc in &self.arcs_from[node] {
                let to = self.head[arc];
                if self.room[arc] > 0.0 && self.reached_by[to].is_none() {
                    self.reached_by[to] = Some(arc);
                    if to == sink {
                        return true;
                    }
                    self.queue.push(to);
                }
            }
        }
        false
    }

    fn augment(&mut self, source: usize, sink: usize, most: f64) -> f64 {
        self.queue.clear();
        let mut node = sink;
        while let Some(arc) = self.reached_by[node].filter(|_| node != source) {
            self.queue.push(arc);
            node = self.head[arc ^ 1];
        }
        let amount = self
            .queue
            .iter()
            .map(|&arc| self.room[arc])
            .fold(most, f64::min);
        for &arc in &self.queue {
            let left = self.room[arc] - amount;
            self.room[arc] = if left > amount * NOISE { left } else { 0.0 };
            self.room[arc ^ 1] += amount;
        }
        amount
    }
}
