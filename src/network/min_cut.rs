//! The links that hold back the flow from a source to a receiver.

use super::{Draft, LinkId, MaxFlow, NodeId, SessionId};

/// A cut of least capacity between two nodes.
#[derive(Clone, Debug, PartialEq)]
pub struct MinCut {
    /// The capacity of `links` together, which equals the max flow.
    pub capacity: f64,
    /// The links from the source's side to the receiver's, in file order.
    pub links: Vec<LinkId>,
    /// For each node, whether it lies on the source's side.
    pub source_side: Vec<bool>,
}

impl Draft {
    /// Of all min cuts between `source` and another node `receiver`, the one
    /// with the fewest nodes on the receiver's side.
    pub fn min_cut(&self, source: NodeId, receiver: NodeId) -> MinCut {
        // A max flow leaves the cut nearest its start, so this one runs backward.
        let reversed = self.links.iter().map(|link| (link.to, link.from));
        let mut backward = MaxFlow::over(self.nodes.len(), reversed);
        backward.run(&self.capacities(), receiver, source, f64::INFINITY);
        let source_side: Vec<_> = (0..self.nodes.len())
            .map(|node| !backward.on_source_side(NodeId(node)))
            .collect();
        let crosses = |id: &LinkId| {
            let link = self.links[id.0];
            source_side[link.from.0] && !source_side[link.to.0]
        };
        let links: Vec<_> = self.link_ids().filter(crosses).collect();
        // An empty `sum` would be −0.
        let add = |sum, link: &LinkId| sum + self.links[link.0].capacity;
        MinCut {
            capacity: links.iter().fold(0.0, add),
            links,
            source_side,
        }
    }

    /// The capacity of the min cut between the session's source and each of its receivers.
    pub fn min_cuts(&self, session: SessionId) -> Vec<f64> {
        let session = &self.sessions[session.0];
        let capacities = self.capacities();
        let mut max_flow = MaxFlow::new(self);
        let cut =
            |&receiver: &NodeId| max_flow.run(&capacities, session.source, receiver, f64::INFINITY);
        session.receivers.iter().map(cut).collect()
    }
}
