//! A network that may be unfinished: what files hold and the editor changes.

use super::{LinkId, NetworkError, NodeId, Point, SessionId, limits};
use crate::say;
use crate::text::Phrase;
use std::collections::HashSet;

/// A node, known by a name that is unique in its network.
#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub name: String,
    pub position: Option<Point>,
}

/// A directed link with capacity c_e.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Link {
    pub from: NodeId,
    pub to: NodeId,
    pub capacity: f64,
    /// What it costs to carry a whole session, a_e. Only the cheapest flow asks.
    pub cost: f64,
    /// The opposite link that draws on the same capacity, at the same cost and price.
    pub shares_with: Option<LinkId>,
}

impl Link {
    /// The cost of a link that states none.
    pub const DEFAULT_COST: f64 = 1.0;

    /// A link of the default cost.
    pub fn new(from: NodeId, to: NodeId, capacity: f64) -> Self {
        Self {
            from,
            to,
            capacity,
            cost: Self::DEFAULT_COST,
            shares_with: None,
        }
    }
}

/// A multicast from one source, whose receivers all want the same rate d_r.
#[derive(Clone, Debug, PartialEq)]
pub struct Session {
    pub source: NodeId,
    pub receivers: Vec<NodeId>,
    pub demand: f64,
}

/// Nodes, links and sessions. It may lack sessions, receivers or paths to them;
/// a [`Scenario`](super::Scenario) may not.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    pub name: String,
    /// What capacities and demands are counted in, such as `Mbit/s`, if that is known.
    pub unit: Option<String>,
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    pub sessions: Vec<Session>,
}

impl Draft {
    /// The link with this `id`.
    pub fn link(&self, id: LinkId) -> &Link {
        &self.links[id.0]
    }

    /// The session with this `id`.
    pub fn session(&self, id: SessionId) -> &Session {
        &self.sessions[id.0]
    }

    /// The name of `node`.
    pub fn node_name(&self, node: NodeId) -> &str {
        &self.nodes[node.0].name
    }

    /// The node called `name`.
    pub fn node_named(&self, name: &str) -> Option<NodeId> {
        self.nodes
            .iter()
            .position(|node| node.name == name)
            .map(NodeId)
    }

    /// Every link's id, in file order.
    pub fn link_ids(&self) -> impl Iterator<Item = LinkId> + use<> {
        (0..self.links.len()).map(LinkId)
    }

    /// Every session's id, in file order.
    pub fn session_ids(&self) -> impl Iterator<Item = SessionId> + use<> {
        (0..self.sessions.len()).map(SessionId)
    }

    /// Every link's capacity, in file order.
    pub fn capacities(&self) -> Vec<f64> {
        self.links.iter().map(|link| link.capacity).collect()
    }

    /// Every link's cost, in file order.
    pub fn costs(&self) -> Vec<f64> {
        self.links.iter().map(|link| link.cost).collect()
    }

    /// Whether some link's cost is not the default.
    pub fn has_costs(&self) -> bool {
        self.links
            .iter()
            .any(|link| link.cost != Link::DEFAULT_COST)
    }

    /// Tells, for a source, whether it has a path to each node.
    pub fn reach(&self) -> impl Fn(NodeId) -> Vec<bool> + use<> {
        let mut heads = vec![Vec::new(); self.nodes.len()];
        for link in &self.links {
            heads[link.from.0].push(link.to.0);
        }
        move |source| {
            let (mut reached, mut pending) = (vec![false; heads.len()], vec![source.0]);
            while let Some(node) = pending.pop() {
                if !std::mem::replace(&mut reached[node], true) {
                    pending.extend(&heads[node]);
                }
            }
            reached
        }
    }

    /// Finds what is wrong, as opposed to merely missing.
    pub fn check(&self) -> Result<(), NetworkError> {
        check_size(self.nodes.len(), self.links.len(), self.sessions.len())?;
        self.check_nodes()?;
        self.link_ids().try_for_each(|link| self.check_link(link))?;
        self.session_ids()
            .try_for_each(|session| self.check_session(session))
    }

    /// How many sessions have several receivers.
    pub fn multicast_count(&self) -> usize {
        self.sessions
            .iter()
            .filter(|it| it.receivers.len() > 1)
            .count()
    }

    /// Whether there are more sessions than can be taken one by one.
    pub fn has_many_sessions(&self) -> bool {
        self.sessions.len() > limits::SEPARATE_SESSIONS
    }

    /// Refuses so many.
    pub fn check_separate(&self) -> Result<(), NetworkError> {
        if self.has_many_sessions() {
            return Err(NetworkError::NotSeparate(self.sessions.len()));
        }
        Ok(())
    }

    fn check_nodes(&self) -> Result<(), NetworkError> {
        let mut names = HashSet::new();
        for (node, number) in self.nodes.iter().zip(1..) {
            if node.name.trim().is_empty() {
                return Err(NetworkError::EmptyName(number));
            }
            if !names.insert(node.name.as_str()) {
                return Err(NetworkError::RepeatedName {
                    number,
                    name: node.name.clone(),
                });
            }
            let Point { x, y } = node.position.unwrap_or_default();
            if !(x.abs() <= limits::COORDINATE && y.abs() <= limits::COORDINATE) {
                return Err(NetworkError::Position(node.name.clone()));
            }
        }
        Ok(())
    }

    fn check_link(&self, id: LinkId) -> Result<(), NetworkError> {
        let Link {
            from,
            to,
            capacity,
            cost,
            ..
        } = *self.link(id);
        let link = id.number();
        self.check_exists([from, to], || say!(error_place_link, link = link))?;
        if from == to {
            return Err(NetworkError::SelfLoop {
                link,
                name: self.node_name(from).into(),
            });
        }
        if !limits::AMOUNTS.contains(&capacity) {
            return Err(NetworkError::Capacity {
                link,
                value: capacity,
            });
        }
        if cost != 0.0 && !limits::AMOUNTS.contains(&cost) {
            return Err(NetworkError::Cost { link, value: cost });
        }
        self.check_sharing(id)
    }

    fn check_session(&self, id: SessionId) -> Result<(), NetworkError> {
        let (
            Session {
                source,
                receivers,
                demand,
            },
            session,
        ) = (&self.sessions[id.0], id.number());
        self.check_exists(receivers.iter().copied().chain([*source]), || {
            say!(error_place_session, session = session)
        })?;
        if !limits::AMOUNTS.contains(demand) {
            return Err(NetworkError::Demand {
                session,
                value: *demand,
            });
        }
        let mut seen = vec![false; self.nodes.len()];
        for &receiver in receivers {
            let name = || self.node_name(receiver).into();
            if receiver == *source {
                return Err(NetworkError::SourceReceives {
                    session,
                    name: name(),
                });
            }
            if std::mem::replace(&mut seen[receiver.0], true) {
                return Err(NetworkError::RepeatedReceiver {
                    session,
                    name: name(),
                });
            }
        }
        Ok(())
    }

    fn check_exists(
        &self,
        nodes: impl IntoIterator<Item = NodeId>,
        place: impl Fn() -> Phrase,
    ) -> Result<(), NetworkError> {
        match nodes.into_iter().find(|node| node.0 >= self.nodes.len()) {
            Some(node) => Err(NetworkError::UnknownNode {
                place: place().to_string(),
                name: format!("#{}", node.number()),
            }),
            None => Ok(()),
        }
    }
}

/// Refuses more nodes, links or sessions than [`limits`] allows.
pub(super) fn check_size(nodes: usize, links: usize, sessions: usize) -> Result<(), NetworkError> {
    let (what, count, limit) = if nodes > limits::NODES {
        (say!(error_word_nodes), nodes, limits::NODES)
    } else if links > limits::LINKS {
        (say!(error_word_links), links, limits::LINKS)
    } else if sessions > limits::SESSIONS {
        (say!(error_word_sessions), sessions, limits::SESSIONS)
    } else {
        return Ok(());
    };
    Err(NetworkError::TooMany { what, count, limit })
}
