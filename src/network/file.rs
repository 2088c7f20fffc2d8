//! The scenario file: a [`Draft`] with names in place of indices.

use super::draft::check_size;
use super::{Draft, Link, LinkId, NetworkError, Node, NodeId, Point, Session, limits};
use crate::say;
use crate::text::Phrase;
use serde::{Deserialize, Serialize};
use std::collections::HashMap;

/// A file has the oldest version that holds its network, so that older releases open it if they can.
const FIRST_VERSION: u64 = 1;
/// Adds `shared_capacity`, which a reader of version 1 would ignore.
const SHARING_VERSION: u64 = 2;

fn check_version(version: u64) -> Result<(), NetworkError> {
    match version {
        FIRST_VERSION..=SHARING_VERSION => Ok(()),
        _ => Err(NetworkError::Version(version)),
    }
}

/// A scenario as JSON holds it, not yet checked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ScenarioFile {
    version: u64,
    #[serde(default, deserialize_with = "or_default")]
    name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    unit: Option<String>,
    nodes: Vec<FileNode>,
    links: Vec<FileLink>,
    #[serde(default, deserialize_with = "or_default")]
    sessions: Vec<FileSession>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct FileNode {
    id: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    x: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    y: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct FileLink {
    from: String,
    to: String,
    capacity: f64,
    /// Left out at the default, since stored networks are named by a hash of their file.
    #[serde(skip_serializing_if = "Option::is_none")]
    cost: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    shared_capacity: Option<bool>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct FileSession {
    source: String,
    receivers: Vec<String>,
    demand: f64,
}

/// Scripts write `null` for an optional field that they have no value for.
pub(crate) fn or_default<'de, D, T>(deserializer: D) -> Result<T, D::Error>
where
    D: serde::Deserializer<'de>,
    T: Deserialize<'de> + Default,
{
    Ok(Option::deserialize(deserializer)?.unwrap_or_default())
}

impl From<&Draft> for ScenarioFile {
    fn from(draft: &Draft) -> Self {
        let name = |node: &NodeId| draft.node_name(*node).to_owned();
        let node = |node: &Node| FileNode {
            id: node.name.clone(),
            x: node.position.map(|at| at.x),
            y: node.position.map(|at| at.y),
        };
        let link = |link: &Link| FileLink {
            from: name(&link.from),
            to: name(&link.to),
            capacity: link.capacity,
            cost: (link.cost != Link::DEFAULT_COST).then_some(link.cost),
            shared_capacity: link.shares_with.map(|_| true),
        };
        let session = |session: &Session| FileSession {
            source: name(&session.source),
            receivers: session.receivers.iter().map(name).collect(),
            demand: session.demand,
        };
        Self {
            version: if draft.has_shared_links() {
                SHARING_VERSION
            } else {
                FIRST_VERSION
            },
            name: draft.name.clone(),
            unit: draft.unit.clone(),
            nodes: draft.nodes.iter().map(node).collect(),
            links: draft.links.iter().map(link).collect(),
            sessions: draft.sessions.iter().map(session).collect(),
        }
    }
}

impl TryFrom<ScenarioFile> for Draft {
    type Error = NetworkError;

    fn try_from(file: ScenarioFile) -> Result<Self, NetworkError> {
        check_version(file.version)?;
        check_size(file.nodes.len(), file.links.len(), file.sessions.len())?;
        let mut draft = Draft {
            name: file.name,
            unit: file.unit,
            ..Draft::default()
        };
        let mut ids = HashMap::new();
        for node in &file.nodes {
            let position = match (node.x, node.y) {
                (Some(x), Some(y)) => Some(Point { x, y }),
                (None, None) => None,
                _ => return Err(NetworkError::Position(node.id.clone())),
            };
            ids.insert(node.id.as_str(), NodeId(draft.nodes.len()));
            draft.nodes.push(Node {
                name: node.id.clone(),
                position,
            });
        }
        let find = |name: &String, place: &Phrase| {
            ids.get(name.as_str())
                .copied()
                .ok_or_else(|| NetworkError::UnknownNode {
                    place: place.to_string(),
                    name: name.clone(),
                })
        };
        for (link, number) in file.links.iter().zip(1..) {
            let place = say!(error_place_link, link = number);
            let find = |name| find(name, &place);
            draft.links.push(Link {
                from: find(&link.from)?,
                to: find(&link.to)?,
                capacity: link.capacity,
                cost: link.cost.unwrap_or(Link::DEFAULT_COST),
                shares_with: None,
            });
        }
        let is_shared = |link: &LinkId| file.links[link.0].shared_capacity == Some(true);
        let shared: Vec<_> = draft.link_ids().filter(is_shared).collect();
        if let Some(first) = shared.first().filter(|_| file.version < SHARING_VERSION) {
            return Err(NetworkError::SharingNeedsVersion(first.number()));
        }
        if let Some(alone) = draft.pair_up(shared).first() {
            return Err(NetworkError::NoOpposite(alone.number()));
        }
        for (session, number) in file.sessions.iter().zip(1..) {
            let place = say!(error_place_session, session = number);
            let find = |name| find(name, &place);
            draft.sessions.push(Session {
                source: find(&session.source)?,
                receivers: session
                    .receivers
                    .iter()
                    .map(find)
                    .collect::<Result<_, _>>()?,
                demand: session.demand,
            });
        }
        draft.check()?;
        Ok(draft)
    }
}

impl Draft {
    /// Reads a scenario file.
    pub fn from_json(text: &str) -> Result<Self, NetworkError> {
        #[derive(Deserialize)]
        struct Header {
            version: u64,
        }

        if text.len() > limits::BYTES {
            return Err(NetworkError::TooMany {
                what: say!(error_word_bytes),
                count: text.len(),
                limit: limits::BYTES,
            });
        }
        let syntax = |error: serde_json::Error| NetworkError::Syntax(error.to_string());
        // A newer file may have another shape, so its version is judged first.
        check_version(
            serde_json::from_str::<Header>(text)
                .map_err(syntax)?
                .version,
        )?;
        serde_json::from_str::<ScenarioFile>(text)
            .map_err(syntax)?
            .try_into()
    }

    /// Writes the scenario file, on one line.
    pub fn to_json(&self) -> String {
        serde_json::to_string(&ScenarioFile::from(self))
            .expect("strings and numbers always serialise")
    }
}
