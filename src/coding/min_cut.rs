//! Min cuts in packets, counting only paths that run forward in time.

use super::Burst;
use crate::network::{LinkId, MaxFlow, NodeId, Scenario, Session};

/// A schedule unrolled in time. A node gets a new copy whenever a packet arrives
/// after it has sent, and each copy hands all it knows to the next. Without
/// cycles nothing is copied, and this is the network itself.
pub(super) struct Unrolled {
    max_flow: MaxFlow,
    source: NodeId,
    /// Per node, its last copy.
    last: Vec<NodeId>,
    /// Per link, the burst that it stands for, unless it joins two copies.
    bursts: Vec<Option<usize>>,
}

impl Unrolled {
    pub(super) fn new(scenario: &Scenario, session: &Session, schedule: &[Burst]) -> Self {
        let mut last: Vec<_> = (0..scenario.nodes.len()).map(NodeId).collect();
        let mut has_sent = vec![false; last.len()];
        let mut links = Vec::new();
        let mut bursts = Vec::new();
        let mut join = |from, to, burst| {
            links.push((from, to));
            bursts.push(burst);
        };
        let mut place = 0;
        for together in schedule.chunk_by(|a, b| a.slot == b.slot) {
            let ends = |burst: &Burst| scenario.links[burst.link.0];
            let senders: Vec<_> = together
                .iter()
                .map(|burst| last[ends(burst).from.0])
                .collect();
            for sender in &senders {
                has_sent[sender.0] = true;
            }
            for (burst, sender) in together.iter().zip(senders) {
                let copy = &mut last[ends(burst).to.0];
                if has_sent[copy.0] {
                    let next = NodeId(has_sent.len());
                    has_sent.push(false);
                    join(std::mem::replace(copy, next), next, None);
                }
                join(sender, *copy, Some(place));
                place += 1;
            }
        }
        Self {
            max_flow: MaxFlow::over(has_sent.len(), links),
            source: session.source,
            last,
            bursts,
        }
    }

    /// The min cut to `receiver` if each burst delivers so many `packets`.
    pub(super) fn min_cut(&mut self, packets: &[usize], receiver: NodeId) -> usize {
        self.carried(packets, receiver, f64::INFINITY)
    }

    /// How many of `size` paths to `receiver` cross each burst, if there are that many.
    pub(super) fn route(
        &mut self,
        packets: &[usize],
        receiver: NodeId,
        size: usize,
    ) -> Option<Vec<usize>> {
        if self.carried(packets, receiver, size as f64) < size {
            return None;
        }
        let links = (0..).map(LinkId).zip(&self.bursts);
        let bursts = links.filter(|(_, burst)| burst.is_some());
        Some(
            bursts
                .map(|(link, _)| self.max_flow.flow(link) as usize)
                .collect(),
        )
    }

    fn carried(&mut self, packets: &[usize], receiver: NodeId, limit: f64) -> usize {
        let unbounded = packets.iter().sum();
        let capacity =
            |burst: &Option<usize>| burst.map_or(unbounded, |burst| packets[burst]) as f64;
        let capacities: Vec<_> = self.bursts.iter().map(capacity).collect();
        self.max_flow
            .run(&capacities, self.source, self.last[receiver.0], limit) as usize
    }
}
