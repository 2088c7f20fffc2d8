//! Sessions carried in a graph's attribute, written as in the scenario file.

use super::model::Graph;
use crate::formats::escape::printable;
use crate::formats::json;
use crate::formats::message::{FormatError, Place, Result};
use crate::network::{Draft, NodeId, Session};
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

/// Reads the JSON `list`, which names nodes by their ids in `graph`.
pub(super) fn read(list: &str, graph: &Graph) -> Result<Vec<Session>> {
    let items: Vec<Value> =
        serde_json::from_str(list).map_err(|_| FormatError(say!(file_sessions_not_a_list)))?;
    let numbered = items.iter().zip(1..);
    numbered
        .map(|(item, number)| session(item, graph, Place::Session(number)))
        .collect()
}

fn session(item: &Value, graph: &Graph, place: Place) -> Result<Session> {
    let named = Named::deserialize(item).map_err(|_| place.error(say!(file_session_incomplete)))?;
    let find = |id| graph.find(&json::text(id), place);
    Ok(Session {
        source: find(&named.source)?,
        receivers: named.receivers.iter().map(find).collect::<Result<_>>()?,
        demand: named.demand,
    })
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
