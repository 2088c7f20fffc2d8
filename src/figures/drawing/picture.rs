//! What a picture of the network shows at one moment.

use crate::network::{Draft, NodeId, SessionId};
use crate::text::Phrase;

/// With more sessions than this, only the one in focus is marked at its nodes.
const MARKED_SESSIONS: usize = 4;

/// How many colours there are for sessions. With more sessions than this, only
/// the one in focus has a band of its own.
pub const SESSION_COLOURS: usize = 8;

/// How something stands.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tone {
    #[default]
    Plain,
    Good,
    Bad,
}

/// A packet, or a count of packets, on a link.
#[derive(Clone, Debug, PartialEq)]
pub struct Chip {
    pub text: String,
    pub session: SessionId,
    /// Under way in this time slot, not delivered earlier.
    pub moving: bool,
    pub lost: bool,
    /// A mix of several source packets where that is the point.
    pub mixed: bool,
}

/// A link at one moment.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LinkLook {
    /// The place on the price ramp, from 0 to 1.
    pub price: Option<f64>,
    /// Each session's load as a share of the band; with no session, that of all the others.
    pub bands: Vec<(Option<SessionId>, f64)>,
    /// The share of this step's unit flow.
    pub flow: f64,
    /// Several receivers use it, at the maximum of their flows.
    pub shared: bool,
    pub faded: bool,
    pub overloaded: bool,
    pub cut: bool,
    pub chosen: bool,
    pub note: String,
    pub chips: Vec<Chip>,
    /// The same packets as counts, for where there is no room.
    pub counts: Vec<Chip>,
}

/// A node at one moment.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct NodeLook {
    pub note: String,
    pub tone: Tone,
}

/// An entry of the legend.
#[derive(Clone, Debug, PartialEq)]
pub enum Key {
    /// The prices at the two ends of the ramp.
    Price(String, String),
    /// What a full band stands for.
    Load(Phrase),
    Flow,
    Shared,
    Overloaded,
    Packet(Phrase),
    Lost,
    Cut,
    /// Words that need no sign.
    Remark(Phrase),
}

/// The network at one moment.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    pub links: Vec<LinkLook>,
    pub nodes: Vec<NodeLook>,
    /// The session whose turn it is.
    pub session: Option<SessionId>,
    /// Whether this step's flow was offered but not sent.
    pub refused: bool,
    pub legend: Vec<Key>,
}

impl Picture {
    /// The bare network.
    pub fn new(network: &Draft) -> Self {
        Self {
            links: vec![LinkLook::default(); network.links.len()],
            nodes: vec![NodeLook::default(); network.nodes.len()],
            ..Self::default()
        }
    }

    /// The sessions marked at `node`, each with whether the node is its source.
    pub fn roles(&self, network: &Draft, node: NodeId) -> Vec<(SessionId, bool)> {
        let mut roles = roles(network, node);
        if network.sessions.len() > MARKED_SESSIONS {
            roles.retain(|role| role.0 == self.session.unwrap_or(SessionId(0)));
        }
        roles
    }
}

/// The sessions that `node` belongs to, each with whether it is the source.
pub fn roles(network: &Draft, node: NodeId) -> Vec<(SessionId, bool)> {
    let sessions = network.session_ids().zip(&network.sessions);
    sessions
        .filter(|(_, session)| session.source == node || session.receivers.contains(&node))
        .map(|(id, session)| (id, session.source == node))
        .collect()
}
