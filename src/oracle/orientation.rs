//! Shared edges in a polytope: the rows f_uv + f_vu ≤ c_e / d_r, and one way to divide each
//! bound between the directions that leaves room for a flow.
//!
//! A minimal flow has f_uv + f_vu ≤ 1, as the tight cuts of the two directions would otherwise
//! uncross to a violated one. So only *thin* edges, which cannot hold the whole request, need a row.

use super::receiver_flows::{ReceiverFlow, trim};
use super::tolerance::{CEILING, CUT, FULL, NOISE, VERIFY};
use super::warm_lp::WarmLp;
use super::{Polytope, UnitFlow};
use crate::network::Draft;

/// Two usable links with one bound.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SharedEdge {
    pub links: [usize; 2],
    pub most: f64,
    /// The first link's part of `most`. With all thin edges divided so, a flow still exists.
    first: f64,
}

impl SharedEdge {
    fn is_overfull(&self, shares: &[f64]) -> bool {
        shares[self.links[0]] + shares[self.links[1]] > self.most * (1.0 + FULL) + NOISE
    }

    fn is_thin(&self) -> bool {
        self.most < 1.0
    }
}

impl Polytope {
    /// The same with the shared edges of `network` for requests of `size`, unless that leaves no flow.
    pub(super) fn sharing(mut self, network: &Draft, size: f64) -> Option<Self> {
        let shared = |edge| {
            let link = network.link(edge);
            let (links, most) = ([edge.0, link.shares_with?.0], link.capacity / size);
            let can_bind = most < 2.0 && links.iter().all(|&link| self.bounds[link] > 0.0);
            can_bind.then_some(SharedEdge {
                links,
                most,
                first: 0.5 * most,
            })
        };
        self.shared = network.edges().filter_map(shared).collect();
        if self.thin_edges().next().is_some() && !self.oriented(|_| true).has_flow() {
            self.orient_by_lp()?;
        }
        Some(self)
    }

    /// The shared edges that cannot hold the whole request.
    pub fn thin_edges(&self) -> impl Iterator<Item = &SharedEdge> {
        self.shared.iter().filter(|edge| edge.is_thin())
    }

    /// The thin edges that `shares` overfills.
    pub fn overfull(&self, shares: &[f64]) -> Vec<SharedEdge> {
        let overfull = self.thin_edges().filter(|edge| edge.is_overfull(shares));
        overfull.copied().collect()
    }

    /// `flow`, made minimal if it overfills a shared edge; or the edges that are overfull even then.
    pub fn trimmed_to_fit(&self, flow: UnitFlow) -> Result<UnitFlow, Vec<SharedEdge>> {
        if self.shared.is_empty() {
            return Ok(flow);
        }
        let mut shares = flow.dense(self.ends.len());
        if !self.shared.iter().any(|edge| edge.is_overfull(&shares)) {
            return Ok(flow);
        }
        let mut flows = self.receiver_flows(&shares);
        trim(self, &mut flows, &mut shares, &self.usable);
        match self.overfull(&shares) {
            edges if edges.is_empty() => Ok(self.flow(&shares)),
            edges => Err(edges),
        }
    }

    /// The flows in which each direction of the thin edges that `divides` accepts keeps to its part.
    pub fn oriented(&self, divides: impl Fn(&SharedEdge) -> bool) -> Self {
        let mut narrower = self.clone();
        for edge in narrower
            .shared
            .extract_if(.., |edge| edge.is_thin() && divides(edge))
        {
            narrower.bounds[edge.links[0]] = edge.first;
            narrower.bounds[edge.links[1]] = edge.most - edge.first;
        }
        narrower.face(|link| narrower.bounds[link] > NOISE * self.bounds[link])
    }

    /// Divides the edges so that `shares` fits, and gives each direction half of what is left.
    pub(super) fn make_room_for(&mut self, shares: &[f64]) {
        for edge in &mut self.shared {
            let [along, against] = edge.links.map(|link| shares[link]);
            edge.first = (0.5 * (edge.most + along - against)).clamp(0.0, edge.most);
        }
    }

    /// Whether the bounds, each on its own, hold a unit for every receiver.
    pub(super) fn has_flow(&self) -> bool {
        let flows = self.receiver_flows(&self.bounds);
        flows.iter().all(|flow| flow.value >= 1.0 - NOISE)
    }

    fn receiver_flows(&self, shares: &[f64]) -> Vec<ReceiverFlow> {
        let fill = |&receiver: &usize| {
            let mut flow = ReceiverFlow::new(self);
            flow.aim_at(receiver);
            flow.fill(self, shares, receiver);
            flow
        };
        self.receivers.iter().map(fill).collect()
    }

    /// Min cuts do not tell whether a flow exists: a triangle has cuts of 2, and carries 3/2.
    /// So each receiver gets a very dear link from the source, which the cheapest flow must do without.
    fn orient_by_lp(&mut self) -> Option<()> {
        let (links, receivers) = (self.ends.len(), self.receivers.len());
        let bypasses = self.receivers.iter().map(|&node| (self.source, node));
        let bypassed = Self {
            shared: self.shared.clone(),
            ..Self::over(
                self.entering.len(),
                self.source,
                self.receivers.clone(),
                self.ends.iter().copied().chain(bypasses).collect(),
                [&self.bounds[..], &vec![1.0; receivers]].concat().into(),
            )
        };
        // At these prices no flow of the network's own costs more than 1.
        let mut prices = vec![1.0 / self.bounds.iter().sum::<f64>(); links];
        prices.resize(links + receivers, CEILING);
        let solved = WarmLp::new(&bypassed).solve(&bypassed, &prices, Vec::new(), 2.0);
        let shares = solved.ok()??;
        let shortfall = shares[links..].iter().copied().fold(0.0, f64::max);
        if shortfall > VERIFY - 2.0 * CUT {
            return None;
        }
        // A size that passes the most only by rounding counts as equal to it.
        let stretch = 1.0 / (1.0 - shortfall);
        self.bounds
            .iter_mut()
            .for_each(|most| *most = (*most * stretch).min(1.0));
        self.shared.iter_mut().for_each(|edge| edge.most *= stretch);
        self.make_room_for(&shares);
        Some(())
    }
}
