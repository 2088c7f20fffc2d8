//! One conceptual flow per receiver, all under the same shares.

use super::polytope::Polytope;
use super::tolerance::NOISE;

const UNSEEN: u32 = u32::MAX;
const GOAL: u32 = u32::MAX - 1;

/// A flow to one receiver, with a search backward through its residual network.
#[derive(Clone, Debug)]
pub struct ReceiverFlow {
    /// What the receiver gets so far.
    pub value: f64,
    flow: Box<[f64]>,
    /// For each node found, the first arc on its way to the goal: `2e` goes
    /// along link `e`, `2e + 1` against it.
    way: Box<[u32]>,
    /// The nodes that can still send more to the goal, in the order found.
    pub found: Vec<usize>,
    searched: usize,
    /// How many nodes all its finished searches have gone through.
    pub visits: usize,
    /// After a [`fill`](Self::fill) that fell short, the links that enter those nodes.
    pub cut: Vec<usize>,
}

impl ReceiverFlow {
    pub fn new(polytope: &Polytope) -> Self {
        Self {
            value: 0.0,
            flow: vec![0.0; polytope.ends.len()].into(),
            way: vec![UNSEEN; polytope.entering.len()].into(),
            found: Vec::new(),
            searched: 0,
            visits: 0,
            cut: Vec::new(),
        }
    }

    /// Forgets the flow.
    pub fn clear(&mut self) {
        self.value = 0.0;
        self.flow.fill(0.0);
    }

    #[inline(always)]
    pub fn has_found(&self, node: usize) -> bool {
        self.way[node] != UNSEEN
    }

    /// Starts a new search for ways to `goal`.
    pub fn aim_at(&mut self, goal: usize) {
        for &node in &self.found {
            self.way[node] = UNSEEN;
        }
        self.found.clear();
        self.visits += std::mem::take(&mut self.searched);
        self.cut.clear();
        self.find(goal, GOAL);
    }

    /// Tells the search that `link` now has room. Returns whether that is news.
    #[inline(always)]
    pub fn notice(&mut self, polytope: &Polytope, link: usize) -> bool {
        let (from, to) = polytope.ends[link];
        self.has_found(to) && self.find(from, 2 * link as u32)
    }

    /// Sends flow from the source until `receiver` has a unit or the search
    /// ends at a min cut. Returns whether it has a unit.
    pub fn fill(&mut self, polytope: &Polytope, shares: &[f64], receiver: usize) -> bool {
        let mut known = self.searched;
        while self.search(polytope, shares, polytope.source) {
            self.value += self.augment(polytope, shares, polytope.source, 1.0 - self.value);
            if self.value >= 1.0 - NOISE {
                return true;
            }
            self.aim_at(receiver);
            known = 0;
        }
        // The new nodes take their leaving links out of the cut, and bring their entering links in.
        let mut kept = 0;
        let cut = &mut self.cut[..];
        for index in 0..cut.len() {
            cut[kept] = cut[index];
            kept += usize::from(self.way[polytope.ends[cut[index]].0] == UNSEEN);
        }
        self.cut.truncate(kept);
        for &node in &self.found[known..] {
            for &link in &polytope.entering[node] {
                if self.way[polytope.ends[link].0] == UNSEEN {
                    self.cut.push(link);
                }
            }
        }
        false
    }

    /// Moves all it can above `keep` off `link`, whose share the caller has set
    /// to 0, and returns what stays.
    fn detour(&mut self, polytope: &Polytope, shares: &[f64], link: usize, keep: f64) -> f64 {
        let (from, to) = polytope.ends[link];
        while self.flow[link] > keep + NOISE {
            self.aim_at(to);
            if !self.search(polytope, shares, from) {
                break;
            }
            self.flow[link] -= self.augment(polytope, shares, from, self.flow[link] - keep);
        }
        self.flow[link]
    }

    #[inline(always)]
    fn find(&mut self, node: usize, arc: u32) -> bool {
        let new = !self.has_found(node);
        if new {
            self.way[node] = arc;
            self.found.push(node);
        }
        new
    }

    fn search(&mut self, polytope: &Polytope, shares: &[f64], start: usize) -> bool {
        while !self.has_found(start) && self.searched < self.found.len() {
            let node = self.found[self.searched];
            self.searched += 1;
            for &link in &polytope.entering[node] {
                if shares[link] - self.flow[link] > NOISE {
                    self.find(polytope.ends[link].0, 2 * link as u32);
                }
            }
            if self.value > 0.0 {
                for &link in &polytope.leaving[node] {
                    if self.flow[link] > NOISE {
                        self.find(polytope.ends[link].1, 2 * link as u32 + 1);
                    }
                }
            }
        }
        self.has_found(start)
    }

    /// The link and direction of the next arc from `node`, and the node after it.
    #[inline(always)]
    fn next(&self, polytope: &Polytope, node: usize) -> Option<(usize, bool, usize)> {
        let arc = Some(self.way[node]).filter(|&arc| arc != GOAL)? as usize;
        let ((from, to), along) = (polytope.ends[arc / 2], arc.is_multiple_of(2));
        Some((arc / 2, along, if along { to } else { from }))
    }

    fn augment(&mut self, polytope: &Polytope, shares: &[f64], start: usize, most: f64) -> f64 {
        let (mut amount, mut node) = (most, start);
        while let Some((link, along, next)) = self.next(polytope, node) {
            amount = amount.min(if along {
                shares[link] - self.flow[link]
            } else {
                self.flow[link]
            });
            node = next;
        }
        node = start;
        while let Some((link, along, next)) = self.next(polytope, node) {
            self.flow[link] += if along { amount } else { -amount };
            node = next;
        }
        amount
    }
}

/// Lowers the share of each link in `order` as far as the receivers can do
/// without it. Afterwards no share can be lowered: the flow is minimal.
pub fn trim(polytope: &Polytope, flows: &mut [ReceiverFlow], shares: &mut [f64], order: &[usize]) {
    for &link in order {
        shares[link] = 0.0;
        let mut needed = 0.0;
        for flow in flows.iter_mut() {
            needed = flow.detour(polytope, shares, link, needed).max(needed);
        }
        shares[link] = needed;
    }
}
