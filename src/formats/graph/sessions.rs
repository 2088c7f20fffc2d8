//! Sessions carried in a graph's attribute, written as in the scenario file.

use super::Graph;
use crate::formats::message::Result;
use crate::formats::node_link::text;
use crate::formats::{FormatError, Place};
use crate::network::Session;
use serde_json::Value;

/// Reads the JSON `list`, which names nodes by their ids in `graph`.
pub fn read(list: &str, graph: &Graph) -> Result<Vec<Session>> {
    let Ok(Value::Array(items)) = serde_json::from_str(list) else {
        let cause = "the graph's \"sessions\" attribute is not a JSON list; mend or remove it";
        return Err(FormatError::File(cause.into()));
    };
    let numbered = items.iter().zip(1..);
    numbered
        .map(|(item, number)| session(item, graph, Place("session", number)))
        .collect()
}

fn session(item: &Value, graph: &Graph, place: Place) -> Result<Session> {
    let fields = (
        item.get("source"),
        item["receivers"].as_array(),
        item["demand"].as_f64(),
    );
    let (Some(source), Some(receivers), Some(demand)) = fields else {
        return Err(place.error("it needs a source, a list of receivers and a number as demand"));
    };
    let find = |id| graph.find(&text(id), place);
    Ok(Session {
        source: find(source)?,
        receivers: receivers.iter().map(find).collect::<Result<_>>()?,
        demand,
    })
}
