//! The reason that rules out every code, linear or not: too few links.

use super::{Input, Puzzle, Receiver};
use crate::network::{LinkId, MaxFlow, NodeId};
use serde::{Deserialize, Serialize};

/// More symbols must cross some links than there are of those links.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cut {
    /// The place of the receiver that wants them.
    pub receiver: usize,
    pub symbols: Vec<usize>,
    /// Without them, no node that has one of the symbols reaches the receiver.
    pub links: Vec<LinkId>,
}

impl Puzzle {
    /// A cut that is too small for some receiver.
    pub fn narrow_cut(&self) -> Option<Cut> {
        let mut receivers = self.receivers.iter().enumerate();
        receivers.find_map(|(place, receiver)| self.cut_for(place, receiver))
    }

    /// The flow runs from a start through a node for each wanted symbol, which passes 1.
    fn cut_for(&self, place: usize, receiver: &Receiver) -> Option<Cut> {
        let nodes = self.network.nodes.len();
        let (start, end) = (NodeId(nodes), NodeId(nodes + 1));
        let origin = |symbol: usize| NodeId(nodes + 2 + symbol);
        let wanted = receiver.wants.len() as f64;
        let links = self.network.links.iter();
        let mut arcs: Vec<_> = links.map(|link| (link.from, link.to, 1.0)).collect();
        arcs.extend(receiver.nodes.iter().map(|&node| (node, end, wanted)));
        for &symbol in &receiver.wants {
            let has = |node: &NodeId| self.inputs(*node).contains(&Input::Symbol(symbol));
            let holders = (0..nodes).map(NodeId).filter(has);
            arcs.extend(holders.map(|node| (origin(symbol), node, wanted)));
            arcs.push((start, origin(symbol), 1.0));
        }
        let ends = arcs.iter().map(|arc| (arc.0, arc.1));
        let mut flow = MaxFlow::over(origin(self.symbols().len()).0, ends);
        let capacities: Vec<_> = arcs.iter().map(|arc| arc.2).collect();
        if flow.run(&capacities, start, end, wanted) >= wanted {
            return None;
        }
        let is_before = |node| flow.on_source_side(node);
        let crosses = |link: &LinkId| is_before(arcs[link.0].0) && !is_before(arcs[link.0].1);
        let wants = receiver.wants.iter().copied();
        Some(Cut {
            receiver: place,
            symbols: wants.filter(|&it| is_before(origin(it))).collect(),
            links: self.network.link_ids().filter(crosses).collect(),
        })
    }
}
