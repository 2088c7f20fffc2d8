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
    /// Whether both directions draw on one capacity: of this link, or of all. A link that is
    /// shared no more leaves two, each of full capacity.
    Share(Option<LinkId>, bool),
    /// Takes the other direction of a shared link with it.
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
        match *self {
            Self::Share(link, true) => share(&mut changed, link)?,
            _ if self.change(&mut changed).is_none() => return Ok(network.clone()),
            _ => {}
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
                let last = network.links.last().copied();
                network
                    .links
                    .push(Link::new(from, to, last.map_or(1.0, |it| it.capacity)));
                if last.is_some_and(|it| it.shares_with.is_some()) {
                    network.add_opposite(LinkId(network.links.len() - 1));
                }
            }
            Self::AddLinks(ref links) => links.iter().for_each(|link| add_typed(network, link)),
            Self::Capacity(link, capacity) => {
                network.change_edge(link, |it| it.capacity = capacity)?
            }
            Self::Cost(link, cost) => network.change_edge(link, |it| it.cost = cost)?,
            Self::Share(Some(link), _) => network.change_edge(link, |it| it.shares_with = None)?,
            Self::Share(None, _) => network.unshare_all(),
            Self::DeleteLink(link) => {
                network.links.get(link.0)?;
                network.retain_links(|id, it| id != link && it.shares_with != Some(link));
            }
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

/// One `link` is paired with an opposite one, an equal one if there is any, or else gets a new one.
fn share(network: &mut Draft, link: Option<LinkId>) -> Result<(), NetworkError> {
    let Some(id) = link else {
        return network.share_all();
    };
    let Some(wanted) = network.links.get(id.0).map(|link| link.reversed()) else {
        return Ok(());
    };
    let is_opposite = |&other: &LinkId| {
        let Link {
            from,
            to,
            shares_with,
            ..
        } = *network.link(other);
        (from, to) == (wanted.from, wanted.to) && shares_with.or(wanted.shares_with).is_none()
    };
    let opposites = network.link_ids().filter(is_opposite);
    let opposite = opposites.min_by_key(|&other| *network.link(other) != wanted);
    network.share(&Vec::from_iter(opposite.into_iter().chain([id])))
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
    network.retain_links(|_, link| link.from != gone && link.to != gone);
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
