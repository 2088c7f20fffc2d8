//! The flow polytope Π_r of one request.

use super::orientation::SharedEdge;
use super::tolerance::{NOISE, VERIFY};
use super::{SolveError, UnitFlow};
use crate::network::{Link, MaxFlow, NodeId, Scenario, SessionId};
use crate::say;
use std::rc::Rc;

/// The links that enter a set of nodes with a receiver and without the source.
pub type Cut = Rc<[usize]>;

/// The cut of these links, in order, so that equal cuts compare equal.
pub fn cut_of(links: &[usize]) -> Cut {
    let mut links = links.to_vec();
    links.sort_unstable();
    links.into()
}

/// How many numbers `cuts` hold.
pub fn entries(cuts: &[Cut]) -> usize {
    cuts.iter().map(|cut| cut.len()).sum()
}

/// The unit multicasts of one session with f_e ≤ c_e / d_r on every edge.
///
/// The oracle's inner loops index boxed slices: in a build for size, indexing a
/// `Vec` is a function call.
#[derive(Clone, Debug)]
pub struct Polytope {
    pub source: usize,
    pub receivers: Box<[usize]>,
    /// Each link's tail and head.
    pub ends: Box<[(usize, usize)]>,
    /// The most f_e may be: 0 on a link that lies on no way to a receiver.
    pub bounds: Box<[f64]>,
    /// The links with a positive bound: all of them, those into each node, and
    /// those out of each node.
    pub usable: Vec<usize>,
    pub entering: Box<[Vec<usize>]>,
    pub leaving: Box<[Vec<usize>]>,
    /// The edges whose two directions together could pass their bound.
    pub shared: Vec<SharedEdge>,
}

impl Polytope {
    /// The polytope for requests of `size`, unless it is empty.
    pub fn new(scenario: &Scenario, id: SessionId, size: f64) -> Option<Self> {
        let min_cut = scenario
            .min_cuts(id)
            .into_iter()
            .fold(f64::INFINITY, f64::min);
        if min_cut < size * (1.0 - VERIFY) {
            return None;
        }
        let session = &scenario.sessions[id.0];
        let source = session.source.0;
        let receivers: Box<[_]> = session.receivers.iter().map(|node| node.0).collect();
        let ends: Box<[_]> = scenario
            .links
            .iter()
            .map(|link| (link.from.0, link.to.0))
            .collect();
        let nodes = scenario.nodes.len();
        let after_source = reach(nodes, &[source], |node| {
            scenario
                .leaving(NodeId(node))
                .iter()
                .map(|link| ends[link.0].1)
                .collect()
        });
        let before_receiver = reach(nodes, &receivers, |node| {
            scenario
                .entering(NodeId(node))
                .iter()
                .map(|link| ends[link.0].0)
                .collect()
        });
        let bound = |(&(from, to), link): (&(usize, usize), &Link)| {
            let is_usable = after_source[from] && before_receiver[to] && to != source;
            // A size that passes the min cut only by rounding counts as equal to it.
            f64::from(is_usable) * (link.capacity / size.min(min_cut)).min(1.0)
        };
        let bounds = ends.iter().zip(&scenario.links).map(bound).collect();
        Self::over(nodes, source, receivers, ends, bounds).sharing(scenario, size.min(min_cut))
    }

    /// The polytope of links with these `ends` and `bounds` among so many `nodes`. None is shared.
    pub(super) fn over(
        nodes: usize,
        source: usize,
        receivers: Box<[usize]>,
        ends: Box<[(usize, usize)]>,
        bounds: Box<[f64]>,
    ) -> Self {
        let usable: Vec<_> = (0..ends.len()).filter(|&link| bounds[link] > 0.0).collect();
        let mut leaving: Box<[_]> = vec![Vec::new(); nodes].into();
        let mut entering = leaving.clone();
        for &link in &usable {
            leaving[ends[link].0].push(link);
            entering[ends[link].1].push(link);
        }
        Self {
            source,
            receivers,
            ends,
            bounds,
            usable,
            entering,
            leaving,
            shared: Vec::new(),
        }
    }

    /// The same with every link turned round, for searches from the source's side.
    pub fn reversed(&self) -> Self {
        Self {
            ends: self.ends.iter().map(|&(from, to)| (to, from)).collect(),
            entering: self.leaving.clone(),
            leaving: self.entering.clone(),
            ..self.clone()
        }
    }

    /// The flows that use only the links that `keeps` accepts. There may be none.
    pub fn face(&self, keeps: impl Fn(usize) -> bool) -> Self {
        let kept = |links: &Vec<usize>| links.iter().copied().filter(|&link| keeps(link)).collect();
        let bound = |link| if keeps(link) { self.bounds[link] } else { 0.0 };
        Self {
            bounds: (0..self.bounds.len()).map(bound).collect(),
            usable: kept(&self.usable),
            entering: self.entering.iter().map(kept).collect(),
            leaving: self.leaving.iter().map(kept).collect(),
            ..self.clone()
        }
    }

    /// The `prices`, but infinite on the links that are not usable.
    pub fn usable_prices(&self, prices: &[f64]) -> Vec<f64> {
        let price = |(&price, &most)| if most > 0.0 { price } else { f64::INFINITY };
        prices.iter().zip(&self.bounds).map(price).collect()
    }

    /// The flow with these shares, rounded so that two ways of finding the same
    /// vertex give equal flows.
    pub fn flow(&self, shares: &[f64]) -> UnitFlow {
        const LAST_BITS: u64 = (1 << 10) - 1;
        let mut rounded = vec![0.0; shares.len()];
        for &link in &self.usable {
            let bits = (shares[link].max(0.0).to_bits() + LAST_BITS / 2) & !LAST_BITS;
            let bound = self.bounds[link];
            rounded[link] = if shares[link] >= bound * (1.0 - NOISE) {
                bound
            } else {
                f64::from_bits(bits).min(bound)
            };
        }
        UnitFlow::new(&rounded)
    }

    /// The lower bound on any flow's cost that payments y ≥ 0 by cuts prove:
    /// Σ y − Σ_e u_e · max(0, Σ_{cuts with e} y − p_e). `reduced_costs` is scratch space.
    pub fn bound<'a>(
        &self,
        prices: &[f64],
        duals: impl Iterator<Item = (&'a Cut, f64)>,
        reduced_costs: &mut Vec<f64>,
    ) -> f64 {
        prices.clone_into(reduced_costs);
        let mut paid = 0.0;
        for (cut, dual) in duals {
            cut.iter().for_each(|&link| reduced_costs[link] -= dual);
            paid += dual;
        }
        let overpaid = |&link: &usize| self.bounds[link] * reduced_costs[link].min(0.0);
        paid + self.usable.iter().map(overpaid).sum::<f64>()
    }

    /// Confirms by max flow that `flow` brings a unit to every receiver.
    pub fn verify(&self, flow: &UnitFlow, max_flow: &mut MaxFlow) -> Result<(), SolveError> {
        let shares = flow.dense(self.ends.len());
        let served = |&receiver: &usize| {
            max_flow.run(&shares, NodeId(self.source), NodeId(receiver), 1.0) >= 1.0 - VERIFY
        };
        if self.receivers.iter().all(served) {
            Ok(())
        } else {
            Err(SolveError::Numerical(say!(error_check_unit_flow)))
        }
    }
}

fn reach(nodes: usize, starts: &[usize], next: impl Fn(usize) -> Vec<usize>) -> Vec<bool> {
    let mut reached = vec![false; nodes];
    let mut pending = starts.to_vec();
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut reached[node], true) {
            pending.extend(next(node));
        }
    }
    reached
}
