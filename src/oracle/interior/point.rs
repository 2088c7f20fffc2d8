//! A point inside the textbook program, and Newton's step from it.
//!
//! A link has a share f ≤ u, and a flow 0 ≤ x ≤ f for each receiver. Each of these
//! inequalities is a [`Pair`] of its slack and its dual variable. Each receiver has a
//! potential at each node, and its *tension* on a link, the head's potential less the
//! tail's, is at most its part of the link's price.
//!
//! A link's own unknowns are eliminated by hand, which leaves one
//! linear system in the potentials.

use super::envelope::Envelope;
use super::numbering::Numbering;
use super::pair::Pair;
use crate::oracle::Polytope;

/// A step goes this share of the way to the boundary.
const STEP_FRACTION: f64 = 0.995;
/// At the start the duals of the links' bounds are worth so many flows in all.
/// With a tenth of this the method often stalls at the boundary.
const FIRST_BOUND_DUALS: f64 = 30.0;

/// One receiver on one link.
#[derive(Clone, Copy)]
struct ReceiverArc {
    /// x ≥ 0.
    flow: Pair,
    /// f − x ≥ 0, whose dual is the receiver's part of the price.
    coupling: Pair,
    /// How far x moves for a unit of tension, and for a unit of f.
    by_tension: f64,
    by_share: f64,
}

struct Link {
    /// Where the unknowns of its tail and of its head begin.
    tail: usize,
    head: usize,
    /// u − f ≥ 0.
    bound: Pair,
    /// The reciprocal of the barrier's second derivative in f, once the flows are eliminated.
    inverse_curvature: f64,
}

/// The point. It keeps every inequality strictly and the dual's equations exactly,
/// while conservation of flow is reached on the way.
pub struct Point {
    receivers: usize,
    links: Box<[Link]>,
    /// The arcs of each link in turn.
    arcs: Box<[ReceiverArc]>,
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
        let (mut links, mut arcs) = (Vec::new(), Vec::new());
        for &link in &polytope.usable {
            let (most, (from, to)) = (polytope.bounds[link], polytope.ends[link]);
            let bound_dual = FIRST_BOUND_DUALS / (most * polytope.usable.len() as f64);
            let pair = Pair::new(most / 4.0, (prices[link] + bound_dual) / receivers as f64);
            let arc = ReceiverArc {
                flow: pair,
                coupling: pair,
                by_tension: 0.0,
                by_share: 0.0,
            };
            arcs.extend(std::iter::repeat_n(arc, receivers));
            links.push(Link {
                tail: unknown(from),
                head: unknown(to),
                bound: Pair::new(most / 2.0, bound_dual),
                inverse_curvature: 0.0,
            });
        }
        let ground = unknown(polytope.source);
        let sinks = polytope.receivers.iter().enumerate();
        let first_column = |row: usize| numbering.firsts[row / receivers] * receivers;
        Self {
            receivers,
            links: links.into(),
            arcs: arcs.into(),
            sinks: sinks.map(|(place, &node)| unknown(node) + place).collect(),
            potentials: vec![0.0; ground + receivers].into(),
            potential_steps: vec![0.0; ground + receivers].into(),
            ground,
            matrix: Envelope::new((0..ground).map(first_column)),
        }
    }

    /// The share f of the usable link at this `index`.
    pub fn share(&self, index: usize) -> f64 {
        let arc = &self.arcs[index * self.receivers];
        arc.flow.slack + arc.coupling.slack
    }

    /// Each receiver's tension on that link, or 0 where it is negative.
    pub fn tensions(&self, index: usize) -> impl Iterator<Item = f64> {
        let Link { tail, head, .. } = self.links[index];
        let tension = move |at| self.potentials[head + at] - self.potentials[tail + at];
        (0..self.receivers).map(move |at| positive(tension(at)))
    }

    /// The sum of the receivers' potentials at their own nodes.
    pub fn potential_sum(&self) -> f64 {
        self.sinks.iter().map(|&sink| self.potentials[sink]).sum()
    }

    /// Takes one step of Mehrotra's method. Returns the duality gap that is left.
    pub fn advance(&mut self) -> f64 {
        self.factorise();
        let gap = self.gap_after((0.0, 0.0));
        self.newton_step(0.0);
        // The better a step toward the optimum itself would do, the less the point is centred.
        let left = self.gap_after(self.lengths(1.0)) / gap;
        let pairs = self.links.len() + 2 * self.arcs.len();
        self.newton_step(left * left * left * gap / pairs as f64);
        let (primal, dual) = self.lengths(STEP_FRACTION);
        let gap = self.gap_after((primal, dual));
        let step = |pair: &mut Pair| {
            let slack = pair.slack + primal * pair.slack_step;
            *pair = Pair::new(slack, pair.dual + dual * pair.dual_step);
        };
        self.links.iter_mut().for_each(|link| step(&mut link.bound));
        for arc in &mut self.arcs {
            step(&mut arc.flow);
            step(&mut arc.coupling);
        }
        for (potential, step) in self.potentials.iter_mut().zip(&self.potential_steps) {
            *potential += dual * step;
        }
        gap
    }

    #[inline(always)]
    fn each_pair(&self, mut visit: impl FnMut(&Pair)) {
        self.links.iter().for_each(|link| visit(&link.bound));
        for arc in &self.arcs {
            visit(&arc.flow);
            visit(&arc.coupling);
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

    /// The longest primal and dual steps, up to 1, that go `fraction` of the way to the boundary.
    fn lengths(&self, fraction: f64) -> (f64, f64) {
        let (mut primal, mut dual) = (fraction.recip(), fraction.recip());
        self.each_pair(|pair| {
            if pair.slack + primal * pair.slack_step < 0.0 {
                primal = -pair.slack / pair.slack_step;
            }
            if pair.dual + dual * pair.dual_step < 0.0 {
                dual = -pair.dual / pair.dual_step;
            }
        });
        (fraction * primal, fraction * dual)
    }

    /// Builds the system in the potentials. It is a weighted Laplacian, in which a link's
    /// weight is the matrix that says how its flows move with the receivers' tensions.
    fn factorise(&mut self) {
        self.matrix.clear();
        let arcs = self.arcs.chunks_exact_mut(self.receivers);
        for (link, arcs) in self.links.iter_mut().zip(arcs) {
            let mut curvature = link.bound.curvature();
            for arc in arcs.iter_mut() {
                arc.by_tension = (arc.flow.curvature() + arc.coupling.curvature()).recip();
                arc.by_share = arc.coupling.curvature() * arc.by_tension;
                curvature += arc.flow.curvature() * arc.by_share;
            }
            link.inverse_curvature = curvature.recip();
            let (low, high) = (link.tail.min(link.head), link.tail.max(link.head));
            for (row, column, sign) in [(low, low, 1.0), (high, high, 1.0), (high, low, -1.0)] {
                if row == self.ground {
                    break;
                }
                for (at, arc) in arcs.iter().enumerate() {
                    let entries = self.matrix.row_from(row + at, column);
                    entries[at] += sign * arc.by_tension;
                    let weight = sign * arc.by_share * link.inverse_curvature;
                    for (entry, other) in entries.iter_mut().zip(&*arcs) {
                        *entry += weight * other.by_share;
                    }
                }
            }
        }
        self.matrix.factorise();
    }

    /// Sets the step toward the point at which flow is conserved and every pair has this `product`.
    fn newton_step(&mut self, product: f64) {
        // First the step with the potentials held: what it leaves unconserved is theirs to mend.
        let missing = &mut self.potential_steps[..];
        missing.fill(0.0);
        self.sinks.iter().for_each(|&sink| missing[sink] = 1.0);
        let arcs = self.arcs.chunks_exact_mut(self.receivers);
        for (link, arcs) in self.links.iter_mut().zip(arcs) {
            link.bound.aim(product);
            let mut residual = -link.bound.centring;
            for arc in arcs.iter_mut() {
                arc.flow.aim(product);
                arc.coupling.aim(product);
                residual += arc.coupling.centring
                    + arc.by_share * (arc.flow.centring - arc.coupling.centring);
            }
            let share_step = link.inverse_curvature * residual;
            link.bound.slack_step = -share_step;
            for (at, arc) in arcs.iter_mut().enumerate() {
                let own = arc.by_tension * (arc.flow.centring - arc.coupling.centring);
                arc.flow.slack_step = own + arc.by_share * share_step;
                let flow = arc.flow.slack + arc.flow.slack_step;
                missing[link.head + at] -= flow;
                missing[link.tail + at] += flow;
            }
        }
        missing[self.ground..].fill(0.0);
        self.matrix.solve(missing);

        let steps = &self.potential_steps[..];
        let arcs = self.arcs.chunks_exact_mut(self.receivers);
        for (link, arcs) in self.links.iter_mut().zip(arcs) {
            let (tail, head) = (link.tail, link.head);
            let tension = |at: usize| steps[head + at] - steps[tail + at];
            let mut more = 0.0;
            for (at, arc) in arcs.iter().enumerate() {
                more += link.inverse_curvature * arc.by_share * tension(at);
            }
            link.bound.set_step(link.bound.slack_step - more);
            for (at, arc) in arcs.iter_mut().enumerate() {
                let step = arc.flow.slack_step + arc.by_tension * tension(at) + arc.by_share * more;
                arc.flow.set_step(step);
                arc.coupling.set_step(-link.bound.slack_step - step);
            }
        }
    }
}

/// `max` would be a call in WebAssembly, for the sake of NaN.
#[inline(always)]
fn positive(value: f64) -> f64 {
    if value > 0.0 { value } else { 0.0 }
}
