//! A point inside the textbook program, and Newton's step from it.
//!
//! A link has a share f ≤ u, and a flow 0 ≤ x ≤ f for each receiver. Each of these
//! inequalities is a [`Pair`] of its slack and its dual variable. Each receiver has a
//! potential at each node, and the *rise* of that along a link is at most its part of
//! the link's price. A link's own unknowns are eliminated by hand, which leaves one
//! linear system in the potentials.

use super::envelope::Envelope;
use super::numbering::Numbering;
use super::pair::Pair;
use crate::oracle::Polytope;

/// A step goes this share of the way to the boundary.
const CAUTION: f64 = 0.995;
/// At the start the duals of the links' bounds are worth so many flows in all.
/// With a tenth of this the method often stalls at the boundary.
const FIRST_FEES: f64 = 30.0;

/// One receiver on one link.
#[derive(Clone, Copy)]
struct Lane {
    /// x ≥ 0.
    flow: Pair,
    /// f − x ≥ 0, whose dual is the receiver's part of the price.
    spare: Pair,
    /// How far x moves for a unit of rise, and for a unit of f.
    by_rise: f64,
    by_share: f64,
}

struct Link {
    /// Where the unknowns of its tail and of its head begin.
    tail: usize,
    head: usize,
    /// u − f ≥ 0.
    room: Pair,
    /// How far f moves for a unit of force on it.
    give: f64,
}

/// The point. It keeps every inequality strictly and the dual's equations exactly,
/// while conservation of flow is reached on the way.
pub struct Point {
    receivers: usize,
    links: Box<[Link]>,
    /// The lanes of each link in turn.
    lanes: Box<[Lane]>,
    /// The unknown of each receiver at its own node.
    sinks: Box<[usize]>,
    /// An unknown is a node's place times `receivers`, plus a receiver's place.
    potentials: Box<[f64]>,
    potential_steps: Box<[f64]>,
    /// The source's unknowns begin here. They stay 0.
    ground: usize,
    matrix: Envelope,
}

impl Point {
    /// A start with every link half full, for `prices` under which some flow costs 1.
    pub fn new(polytope: &Polytope, numbering: &Numbering, prices: &[f64]) -> Self {
        let receivers = polytope.receivers.len();
        let unknown = |node: usize| numbering.places[node] * receivers;
        let (mut links, mut lanes) = (Vec::new(), Vec::new());
        for &link in &polytope.usable {
            let (most, (from, to)) = (polytope.bounds[link], polytope.ends[link]);
            let fee = FIRST_FEES / (most * polytope.usable.len() as f64);
            let pair = Pair::new(most / 4.0, (prices[link] + fee) / receivers as f64);
            let lane = Lane {
                flow: pair,
                spare: pair,
                by_rise: 0.0,
                by_share: 0.0,
            };
            lanes.extend(std::iter::repeat_n(lane, receivers));
            links.push(Link {
                tail: unknown(from),
                head: unknown(to),
                room: Pair::new(most / 2.0, fee),
                give: 0.0,
            });
        }
        let ground = unknown(polytope.source);
        let sinks = polytope.receivers.iter().enumerate();
        let first_column = |row: usize| numbering.firsts[row / receivers] * receivers;
        Self {
            receivers,
            links: links.into(),
            lanes: lanes.into(),
            sinks: sinks.map(|(place, &node)| unknown(node) + place).collect(),
            potentials: vec![0.0; ground + receivers].into(),
            potential_steps: vec![0.0; ground + receivers].into(),
            ground,
            matrix: Envelope::new((0..ground).map(first_column)),
        }
    }

    /// The share f of the usable link at this `index`.
    pub fn share(&self, index: usize) -> f64 {
        let lane = &self.lanes[index * self.receivers];
        lane.flow.slack + lane.spare.slack
    }

    /// What each receiver's potential rises along that link, or 0 where it falls.
    pub fn rises(&self, index: usize) -> impl Iterator<Item = f64> {
        let Link { tail, head, .. } = self.links[index];
        let rise = move |at| self.potentials[head + at] - self.potentials[tail + at];
        (0..self.receivers).map(move |at| positive(rise(at)))
    }

    /// The sum of the receivers' potentials at their own nodes.
    pub fn height(&self) -> f64 {
        self.sinks.iter().map(|&sink| self.potentials[sink]).sum()
    }

    /// Takes one step of Mehrotra's method. Returns the duality gap that is left.
    pub fn advance(&mut self) -> f64 {
        self.factorise();
        let gap = self.gap_after((0.0, 0.0));
        self.plan(0.0);
        // The better a step toward the optimum itself would do, the less the point is centred.
        let left = self.gap_after(self.lengths(1.0)) / gap;
        let pairs = self.links.len() + 2 * self.lanes.len();
        self.plan(left * left * left * gap / pairs as f64);
        let (primal, dual) = self.lengths(CAUTION);
        let gap = self.gap_after((primal, dual));
        let step = |pair: &mut Pair| {
            let slack = pair.slack + primal * pair.slack_step;
            *pair = Pair::new(slack, pair.dual + dual * pair.dual_step);
        };
        self.links.iter_mut().for_each(|link| step(&mut link.room));
        for lane in &mut self.lanes {
            step(&mut lane.flow);
            step(&mut lane.spare);
        }
        for (potential, step) in self.potentials.iter_mut().zip(&self.potential_steps) {
            *potential += dual * step;
        }
        gap
    }

    #[inline(always)]
    fn each_pair(&self, mut visit: impl FnMut(&Pair)) {
        self.links.iter().for_each(|link| visit(&link.room));
        for lane in &self.lanes {
            visit(&lane.flow);
            visit(&lane.spare);
        }
    }

    /// Σ slack × dual, after primal and dual steps of these lengths.
    fn gap_after(&self, (primal, dual): (f64, f64)) -> f64 {
        let mut gap = 0.0;
        self.each_pair(|pair| {
            gap += (pair.slack + primal * pair.slack_step) * (pair.dual + dual * pair.dual_step);
        });
        gap
    }

    /// The longest primal and dual steps, up to 1, that go `caution` of the way to the boundary.
    fn lengths(&self, caution: f64) -> (f64, f64) {
        let (mut primal, mut dual) = (caution.recip(), caution.recip());
        self.each_pair(|pair| {
            if pair.slack + primal * pair.slack_step < 0.0 {
                primal = -pair.slack / pair.slack_step;
            }
            if pair.dual + dual * pair.dual_step < 0.0 {
                dual = -pair.dual / pair.dual_step;
            }
        });
        (caution * primal, caution * dual)
    }

    /// Builds the system in the potentials. It is a weighted Laplacian, in which a link's
    /// weight is the matrix that says how its flows move with the receivers' rises.
    fn factorise(&mut self) {
        self.matrix.clear();
        let lanes = self.lanes.chunks_exact_mut(self.receivers);
        for (link, lanes) in self.links.iter_mut().zip(lanes) {
            let mut stiffness = link.room.stiffness();
            for lane in lanes.iter_mut() {
                lane.by_rise = (lane.flow.stiffness() + lane.spare.stiffness()).recip();
                lane.by_share = lane.spare.stiffness() * lane.by_rise;
                stiffness += lane.flow.stiffness() * lane.by_share;
            }
            link.give = stiffness.recip();
            let (low, high) = (link.tail.min(link.head), link.tail.max(link.head));
            for (row, column, sign) in [(low, low, 1.0), (high, high, 1.0), (high, low, -1.0)] {
                if row == self.ground {
                    break;
                }
                for (at, lane) in lanes.iter().enumerate() {
                    let entries = self.matrix.row_from(row + at, column);
                    entries[at] += sign * lane.by_rise;
                    let coupling = sign * lane.by_share * link.give;
                    for (entry, other) in entries.iter_mut().zip(&*lanes) {
                        *entry += coupling * other.by_share;
                    }
                }
            }
        }
        self.matrix.factorise();
    }

    /// Plans the step toward the point at which flow is conserved and every pair has this `product`.
    fn plan(&mut self, product: f64) {
        // First the step with the potentials held: what it leaves unconserved is theirs to mend.
        let missing = &mut self.potential_steps[..];
        missing.fill(0.0);
        self.sinks.iter().for_each(|&sink| missing[sink] = 1.0);
        let lanes = self.lanes.chunks_exact_mut(self.receivers);
        for (link, lanes) in self.links.iter_mut().zip(lanes) {
            link.room.aim(product);
            let mut force = -link.room.pull;
            for lane in lanes.iter_mut() {
                lane.flow.aim(product);
                lane.spare.aim(product);
                force += lane.spare.pull + lane.by_share * (lane.flow.pull - lane.spare.pull);
            }
            let share_step = link.give * force;
            link.room.slack_step = -share_step;
            for (at, lane) in lanes.iter_mut().enumerate() {
                let own = lane.by_rise * (lane.flow.pull - lane.spare.pull);
                lane.flow.slack_step = own + lane.by_share * share_step;
                let flow = lane.flow.slack + lane.flow.slack_step;
                missing[link.head + at] -= flow;
                missing[link.tail + at] += flow;
            }
        }
        missing[self.ground..].fill(0.0);
        self.matrix.solve(missing);

        let steps = &self.potential_steps[..];
        let lanes = self.lanes.chunks_exact_mut(self.receivers);
        for (link, lanes) in self.links.iter_mut().zip(lanes) {
            let (tail, head) = (link.tail, link.head);
            let rise = |at: usize| steps[head + at] - steps[tail + at];
            let mut more = 0.0;
            for (at, lane) in lanes.iter().enumerate() {
                more += link.give * lane.by_share * rise(at);
            }
            link.room.plan(link.room.slack_step - more);
            for (at, lane) in lanes.iter_mut().enumerate() {
                let step = lane.flow.slack_step + lane.by_rise * rise(at) + lane.by_share * more;
                lane.flow.plan(step);
                lane.spare.plan(-link.room.slack_step - step);
            }
        }
    }
}

/// `max` would be a call in WebAssembly, for the sake of NaN.
#[inline(always)]
fn positive(value: f64) -> f64 {
    if value > 0.0 { value } else { 0.0 }
}
