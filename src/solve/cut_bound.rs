//! An upper bound on λ* from one cut: every session with its source on the near side
//! and a receiver on the far side must send its whole rate across.

use crate::network::{Draft, LinkId, NodeId, Scenario};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A cut's links, and the λ that fills them.
#[derive(Clone, Debug)]
pub struct CutBound {
    pub lambda: f64,
    pub links: Vec<LinkId>,
}

impl CutBound {
    /// The bound of no cut at all.
    pub const NONE: Self = Self {
        lambda: f64::INFINITY,
        links: Vec::new(),
    };

    /// The better of two. Without demand a cut's λ is ∞ or NaN, and it is passed over.
    pub fn min(self, other: Self) -> Self {
        if other.lambda < self.lambda {
            other
        } else {
            self
        }
    }

    /// The prices that prove the same bound: one price on all of the cut, and none elsewhere.
    pub fn prices(&self, network: &Draft) -> Vec<f64> {
        let capacities = self.links.iter().map(|&link| network.link(link).capacity);
        let price = self.lambda / capacities.sum::<f64>();
        let mut prices = vec![0.0; network.links.len()];
        let links = self.links.iter().flat_map(|&link| network.directions(link));
        links.for_each(|link| prices[link.0] = price);
        prices
    }
}

/// The best bound of the cuts that `prices`, or their logarithms, point to.
///
/// A set of nodes grows from each source, and from each receiver, always over its
/// cheapest link. So it is soon walled in by dear links, if there is such a wall.
pub fn cut_bound(scenario: &Scenario, prices: &[f64]) -> CutBound {
    let mut search = Search::new(scenario, prices);
    let mut bound = CutBound::NONE;
    for node in 0..scenario.nodes.len() {
        if !search.sends[node].is_empty() {
            bound = bound.min(search.best_around(NodeId(node), Side::Near));
        }
        if !search.receives[node].is_empty() {
            bound = bound.min(search.best_around(NodeId(node), Side::Far));
        }
    }
    bound
}

/// A side of a cut, whose links lead from near to far.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    Near,
    Far,
}

struct Search<'a> {
    scenario: &'a Scenario,
    prices: &'a [f64],
    /// The sessions that start at each node, and those that end there.
    sends: Vec<Vec<usize>>,
    receives: Vec<Vec<usize>>,
    /// The cut: each node's side, and each session's count of far receivers.
    sides: Box<[Side]>,
    far_receivers: Vec<usize>,
    /// Of any session. A running sum below this is what rounding left of 0.
    least_demand: f64,
}

impl<'a> Search<'a> {
    fn new(scenario: &'a Scenario, prices: &'a [f64]) -> Self {
        let mut sends = vec![Vec::new(); scenario.nodes.len()];
        let mut receives = sends.clone();
        for (index, session) in scenario.sessions.iter().enumerate() {
            sends[session.source.0].push(index);
            for receiver in &session.receivers {
                receives[receiver.0].push(index);
            }
        }
        Self {
            scenario,
            prices,
            sides: vec![Side::Near; sends.len()].into(),
            far_receivers: Vec::new(),
            least_demand: scenario
                .sessions
                .iter()
                .fold(f64::MAX, |least, it| least.min(it.demand)),
            sends,
            receives,
        }
    }

    /// The best bound while the `side` grows from `start`.
    fn best_around(&mut self, start: NodeId, side: Side) -> CutBound {
        let links = &self.scenario.links[..];
        self.empty(side);
        let (mut order, mut frontier) = (Vec::new(), BinaryHeap::from([Reverse((0, start.0))]));
        let (mut capacity, mut demand, mut best) = (0.0, 0.0, (f64::INFINITY, 1));
        let least = 0.5 * self.least_demand;
        while let Some(Reverse((_, node))) = frontier.pop() {
            if self.sides[node] == side {
                continue;
            }
            order.push(node);
            demand -= self.demand_at(node);
            self.place(node, side);
            demand += self.demand_at(node);
            let (leaving, entering) = (
                self.scenario.leaving(NodeId(node)),
                self.scenario.entering(NodeId(node)),
            );
            let (outward, inward) = match side {
                Side::Near => (leaving, entering),
                Side::Far => (entering, leaving),
            };
            let other_end = |link: &LinkId| links[link.0].from.0 + links[link.0].to.0 - node;
            for link in outward {
                if self.sides[other_end(link)] != side {
                    capacity += links[link.0].capacity;
                    frontier.push(Reverse((rank(self.prices[link.0]), other_end(link))));
                }
            }
            for link in inward {
                if self.sides[other_end(link)] == side {
                    capacity -= links[link.0].capacity;
                }
            }
            if capacity < best.0 * demand && demand > least {
                best = (capacity / demand, order.len());
            }
        }
        // The running sums may have lost their digits, so the best cut is measured afresh.
        self.empty(side);
        for &node in &order[..best.1] {
            self.place(node, side);
        }
        let crosses = |id: &LinkId| {
            let link = links[id.0];
            self.sides[link.from.0] == Side::Near && self.sides[link.to.0] == Side::Far
        };
        let crossing: Vec<_> = self.scenario.link_ids().filter(crosses).collect();
        let capacity = crossing
            .iter()
            .fold(0.0, |sum, id| sum + links[id.0].capacity);
        CutBound {
            lambda: capacity / self.demand(0..self.far_receivers.len()),
            links: crossing,
        }
    }

    /// Puts every node on the side opposite to `side`.
    fn empty(&mut self, side: Side) {
        let all_far = side == Side::Near;
        self.sides
            .fill(if all_far { Side::Far } else { Side::Near });
        let sessions = self.scenario.sessions.iter();
        self.far_receivers = sessions
            .map(|session| usize::from(all_far) * session.receivers.len())
            .collect();
    }

    /// Moves `node` to `side`.
    fn place(&mut self, node: usize, side: Side) {
        self.sides[node] = side;
        for &session in &self.receives[node] {
            match side {
                Side::Near => self.far_receivers[session] -= 1,
                Side::Far => self.far_receivers[session] += 1,
            }
        }
    }

    /// The demand across the cut of the sessions that start or end at `node`.
    fn demand_at(&self, node: usize) -> f64 {
        self.demand(self.sends[node].iter().chain(&self.receives[node]).copied())
    }

    /// The demand of these `sessions` that must cross the cut.
    fn demand(&self, sessions: impl Iterator<Item = usize>) -> f64 {
        let all = &self.scenario.sessions[..];
        sessions
            .filter(|&it| self.far_receivers[it] > 0 && self.sides[all[it].source.0] == Side::Near)
            .fold(0.0, |sum, session| sum + all[session].demand)
    }
}

/// A whole number that orders as `price` does.
fn rank(price: f64) -> u64 {
    if price.is_sign_negative() {
        !price.to_bits()
    } else {
        price.to_bits() | 1 << 63
    }
}
