//! Which planned packets each planned packet may mix.

use super::SessionPlan;
use crate::network::{LinkId, NodeId, Scenario, Session};

/// One planned packet.
pub(super) struct Wire {
    pub link: LinkId,
    pub slot: usize,
    /// Its burst's place in the schedule.
    pub burst: usize,
    from: NodeId,
    /// How many packets are due at `from` in earlier slots.
    earlier: usize,
}

/// One session's planned packets. Each depends only on earlier ones, so the
/// wiring has no cycle even if the flow has.
pub(super) struct Wiring {
    /// The source packets in a generation.
    pub size: usize,
    pub wires: Vec<Wire>,
    source: NodeId,
    /// Per node, the wires that end there, in order.
    inboxes: Vec<Vec<usize>>,
}

impl Wiring {
    /// The wiring of a plan that has been checked against `scenario`.
    pub(super) fn new(scenario: &Scenario, session: &Session, plan: &SessionPlan) -> Self {
        let mut wires: Vec<Wire> = Vec::new();
        let mut inboxes = vec![Vec::new(); scenario.nodes.len()];
        for (place, burst) in plan.schedule.iter().enumerate() {
            let ends = scenario.links[burst.link.0];
            let earlier =
                inboxes[ends.from.0].partition_point(|&wire: &usize| wires[wire].slot < burst.slot);
            for _ in 0..burst.packets {
                inboxes[ends.to.0].push(wires.len());
                wires.push(Wire {
                    link: burst.link,
                    slot: burst.slot,
                    burst: place,
                    from: ends.from,
                    earlier,
                });
            }
        }
        Self {
            size: plan.size,
            wires,
            source: session.source,
            inboxes,
        }
    }

    /// The wires that end at `node`.
    pub(super) fn inbox(&self, node: NodeId) -> &[usize] {
        &self.inboxes[node.0]
    }

    /// The wires that `wire` mixes, or `None` if it mixes the source packets.
    pub(super) fn inputs(&self, wire: &Wire) -> Option<&[usize]> {
        (wire.from != self.source).then(|| &self.inbox(wire.from)[..wire.earlier])
    }

    /// How many packets `wire` mixes.
    pub(super) fn fan_in(&self, wire: &Wire) -> usize {
        self.inputs(wire).map_or(self.size, <[usize]>::len)
    }

    /// About how many steps it takes to send rows of `width` bytes and to decode them.
    pub(super) fn steps(&self, receivers: &[NodeId], width: usize) -> u64 {
        let mixed: u64 = self.wires.iter().map(|wire| self.fan_in(wire) as u64).sum();
        let received: u64 = receivers
            .iter()
            .map(|&node| self.inbox(node).len() as u64)
            .sum();
        (mixed + received * self.size as u64) * width as u64
    }
}
