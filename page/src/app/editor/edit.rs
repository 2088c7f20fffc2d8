//! The changes that the editor can make to a network.

use super::TypedLink;
use crate::player::toggle;
use butterfly_lab::figures::layout;
use butterfly_lab::network::{
    Draft, Link, LinkId, NetworkError, Node, NodeId, Point, Session, SessionId,
};

/// One change, and one step to undo.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Name(String),
    AddNode(Option<Point>),
    MoveNode(NodeId, Point),
    RenameNode(NodeId, String),
    /// Takes its links with it, and the sessions that start there.
    DeleteNode(NodeId),
    AddLink(NodeId, NodeId),
    /// Adds any of their ends that are new, too.
    AddLinks(Vec<TypedLink>),
    Capacity(LinkId, f64),
    Cost(LinkId, f64),
    DeleteLink(LinkId),
    AddSession(NodeId),
    Source(SessionId, NodeId),
    ToggleReceiver(SessionId, NodeId),
    Demand(SessionId, f64),
    DeleteSession(SessionId),
    /// Lays all nodes out afresh.
    Arrange,
}

impl Edit {
    /// The changed network, unless the change would make it wrong. A change to a
    /// part that no longer exists does nothing.
    pub fn apply(&self, network: &Draft) -> Result<Draft, NetworkError> {
        let mut changed = network.clone();
        // Nodes stay where they are drawn, or each change would lay them out anew.
        settle(&mut changed);
        if self.change(&mut changed).is_none() {
            return Ok(network.clone());
        }
        changed.check()?;
        settle(&mut changed);
        Ok(changed)
    }

    fn change(&self, network: &mut Draft) -> Option<()> {
        match *self {
            Self::Name(ref name) => network.name = name.trim().into(),
            Self::AddNode(position) => {
                let name = (1..)
                    .map(|number: usize| number.to_string())
                    .find(|name| network.node_named(name).is_none())?;
                network.nodes.push(Node { name, position });
            }
            Self::MoveNode(node, to) => network.nodes.get_mut(node.0)?.position = Some(to),
            Self::RenameNode(node, ref name) => {
                network.nodes.get_mut(node.0)?.name = name.trim().into()
            }
            Self::DeleteNode(node) => delete_node(network, node)?,
            Self::AddLink(from, to) => {
                let capacity = network.links.last().map_or(1.0, |link| link.capacity);
                network.links.push(Link::new(from, to, capacity));
            }
            Self::AddLinks(ref links) => links.iter().for_each(|link| add_typed(network, link)),
            Self::Capacity(link, capacity) => network.links.get_mut(link.0)?.capacity = capacity,
            Self::Cost(link, cost) => network.links.get_mut(link.0)?.cost = cost,
            Self::DeleteLink(link) => remove(&mut network.links, link.0)?,
            Self::AddSession(source) => {
                let demand = network
                    .capacities()
                    .into_iter()
                    .reduce(f64::min)
                    .unwrap_or(1.0);
                network.sessions.push(Session {
                    source,
                    receivers: Vec::new(),
                    demand,
                });
            }
            Self::Source(session, source) => network.sessions.get_mut(session.0)?.source = source,
            Self::ToggleReceiver(session, node) => {
                toggle(&mut network.sessions.get_mut(session.0)?.receivers, node)
            }
            Self::Demand(session, demand) => network.sessions.get_mut(session.0)?.demand = demand,
            Self::DeleteSession(session) => remove(&mut network.sessions, session.0)?,
            Self::Arrange => network
                .nodes
                .iter_mut()
                .for_each(|node| node.position = None),
        }
        Some(())
    }
}

/// A link without a capacity gets 1, whatever came before it.
fn add_typed(network: &mut Draft, link: &TypedLink) {
    let [from, to] = link.ends.clone().map(|name| {
        network.node_named(&name).unwrap_or_else(|| {
            network.nodes.push(Node {
                name,
                position: None,
            });
            NodeId(network.nodes.len() - 1)
        })
    });
    network
        .links
        .push(Link::new(from, to, link.capacity.unwrap_or(1.0)));
}

fn remove<T>(items: &mut Vec<T>, index: usize) -> Option<()> {
    (index < items.len()).then(|| drop(items.remove(index)))
}

fn settle(network: &mut Draft) {
    if network.nodes.iter().any(|node| node.position.is_none()) {
        let positions = layout::positions(network);
        network
            .nodes
            .iter_mut()
            .zip(positions)
            .for_each(|(node, at)| node.position = Some(at));
    }
}

fn delete_node(network: &mut Draft, gone: NodeId) -> Option<()> {
    remove(&mut network.nodes, gone.0)?;
    network
        .links
        .retain(|link| link.from != gone && link.to != gone);
    network.sessions.retain(|session| session.source != gone);
    network
        .sessions
        .iter_mut()
        .for_each(|session| session.receivers.retain(|&node| node != gone));
    let ends = network
        .links
        .iter_mut()
        .flat_map(|link| [&mut link.from, &mut link.to]);
    let members = network
        .sessions
        .iter_mut()
        .flat_map(|session| session.receivers.iter_mut().chain([&mut session.source]));
    ends.chain(members)
        .filter(|node| **node > gone)
        .for_each(|node| node.0 -= 1);
    Some(())
}
