//! Sessions drawn at random.

use super::{Draft, NodeId, Session};
use crate::random::Random;

/// The sessions to draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Traffic {
    pub sessions: usize,
    /// In each session.
    pub receivers: usize,
    /// Decides the sessions' nodes, and a random network's links.
    pub seed: u64,
}

impl Traffic {
    /// Sessions of this `demand` among the first `hosts` nodes, each to receivers that its
    /// source can reach. None if no host reaches enough.
    pub fn draw(self, network: &Draft, hosts: usize, demand: f64) -> Option<Vec<Session>> {
        let reach: Vec<_> = (0..hosts).map(NodeId).map(network.reach()).collect();
        let is_source = |node: &NodeId| {
            let reached = reach[node.0][..hosts].iter().filter(|&&it| it);
            reached.count() > self.receivers
        };
        let mut random = Random::stream(self.seed, 1);
        let mut nodes: Vec<_> = (0..hosts).map(NodeId).collect();
        let mut session = || {
            random.shuffle(&mut nodes);
            let source = nodes.iter().copied().find(is_source)?;
            // The nodes that were passed over must not be the first choice as receivers.
            if source != nodes[0] {
                random.shuffle(&mut nodes);
            }
            let others = nodes.iter().copied();
            let reached = others.filter(|&node| node != source && reach[source.0][node.0]);
            let mut receivers: Vec<_> = reached.take(self.receivers).collect();
            receivers.sort();
            Some(Session {
                source,
                receivers,
                demand,
            })
        };
        (0..self.sessions).map(|_| session()).collect()
    }
}
