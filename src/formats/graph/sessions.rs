//! Sessions carried in a graph's attribute, written as in the scenario file.

use super::keys::Key;
use super::model::{Graph, Vertex};
use crate::formats::escape::printable;
use crate::formats::format::Format;
use crate::formats::json;
use crate::formats::message::{FormatError, Place, Result};
use crate::network::{Draft, NodeId, Session, limits};
use crate::numbers::count;
use crate::say;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// A session whose nodes are named, by strings or numbers.
#[derive(Serialize, Deserialize)]
struct Named {
    source: Value,
    receivers: Vec<Value>,
    demand: f64,
}

/// Reads the JSON `list`, which names nodes by their ids or labels in `graph`.
pub(super) fn read(list: &str, graph: &Graph) -> Result<Vec<Session>> {
    let items: Vec<Value> =
        serde_json::from_str(list).map_err(|_| FormatError(say!(file_sessions_not_a_list)))?;
    if items.len() > limits::SESSIONS {
        let cause = say!(
            file_too_many_sessions,
            count = items.len(),
            limit = limits::SESSIONS
        );
        return Err(FormatError(cause));
    }
    let numbered = items.iter().zip(1..);
    numbered
        .map(|(item, number)| session(item, graph, Place::Session(number)))
        .collect()
}

fn session(item: &Value, graph: &Graph, place: Place) -> Result<Session> {
    let named = Named::deserialize(item).map_err(|_| place.error(say!(file_session_incomplete)))?;
    if named.receivers.len() > limits::NODES {
        return Err(place.error(say!(file_too_many_nodes, limit = count(limits::NODES))));
    }
    let find = |name| node(name, graph, place);
    Ok(Session {
        source: find(&named.source)?,
        receivers: named.receivers.iter().map(find).collect::<Result<_>>()?,
        demand: named.demand,
    })
}

/// NetworkX numbers the nodes of a GML file afresh and keeps their names as labels,
/// so there a string means a label even where it is some other node's id.
fn node(name: &Value, graph: &Graph, place: Place) -> Result<NodeId> {
    let text = json::text(name);
    let has_label = |vertex: &Vertex| {
        let labels = [Key::Label, Key::Name].map(|key| vertex.attributes.get(key));
        labels.contains(&Some(text.as_str()))
    };
    let first = graph.vertices.iter().position(has_label);
    let is_unique = first == graph.vertices.iter().rposition(has_label);
    let by_label = first.filter(|_| is_unique).map(NodeId);
    match by_label {
        Some(node) if graph.format == Format::Gml && name.is_string() => Ok(node),
        _ => graph
            .find(&text, place)
            .or_else(|error| by_label.ok_or(error)),
    }
}

/// The sessions as a JSON list on one line. Nodes are named as DOT and GraphML spell them.
pub fn write(draft: &Draft) -> String {
    let name = |node: &NodeId| {
        let spelling: String = draft.node_name(*node).chars().map(printable).collect();
        Value::from(spelling)
    };
    let named = |session: &Session| Named {
        source: name(&session.source),
        receivers: session.receivers.iter().map(name).collect(),
        demand: session.demand,
    };
    json::write(&Vec::from_iter(draft.sessions.iter().map(named)), 0)
}
