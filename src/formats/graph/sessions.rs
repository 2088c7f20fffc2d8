//! A file's sessions: its reader's demands, and those in the graph's attributes
//! `sessions` and `demands`. All are kept, or the file is refused.

use super::capacities::marks;
use super::capacities::raw_amount::RawAmount;
use super::capacities::units::Units;
use super::keys::{Key, Name};
use super::model::{Demand, Graph, composed};
use crate::formats::choices::{Choices, Question};
use crate::formats::escape::printable;
use crate::formats::format::Format;
use crate::formats::json;
use crate::formats::message::{FormatError, Place, Result};
use crate::network::{Draft, NodeId, Session, limits};
use crate::numbers::count;
use crate::say;
use crate::text::Phrase;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use std::collections::{BTreeMap, HashMap};

/// Bytes in a label by which a session may name a node. All nodes may share a huge default.
const LONGEST_LABEL: usize = 4_000;

/// A session whose nodes are named, by strings or numbers.
#[derive(Serialize, Deserialize)]
struct Named {
    source: Value,
    receivers: Vec<Value>,
    demand: Value,
}

/// Takes the sessions from `graph`, with their demands in the capacities' `units`.
pub(super) fn read(
    graph: &mut Graph,
    units: Units,
    choices: &Choices,
    notices: &mut Vec<Phrase>,
) -> Result<Vec<Session>> {
    let mut sessions = std::mem::take(&mut graph.sessions);
    let mut demands = std::mem::take(&mut graph.demands);
    if choices.skips_sessions {
        let keys = [Key::Sessions, Key::Demands];
        let has_attribute = keys.iter().any(|&key| graph.attributes.get(key).is_some());
        if has_attribute || !sessions.is_empty() || !demands.is_empty() {
            notices.push(say!(file_skipped_sessions));
        }
        return Ok(Vec::new());
    }
    demands.extend(in_attributes(graph).map_err(|error| error.asking(Question::Sessions))?);
    let name = Name::new("demand");
    let given = demands
        .iter()
        .map(|demand| RawAmount::number(&name, &demand.amount, demand.place).map(Some));
    let given = given.collect::<Result<Vec<_>>>()?;
    let values = marks::values(&given, graph, choices)?;
    let mut found = Vec::new();
    for (demand, (given, value)) in demands.iter().zip(given.iter().flatten().zip(values)) {
        let value = value.filter(|&value| value > 0.0);
        found.push(Session {
            source: demand.source,
            receivers: demand.receivers.clone(),
            demand: value.map_or(Ok(0.0), |value| units.convert(given, value))?,
        });
    }
    sessions.extend(kept(found, notices)?);
    Ok(sessions)
}

/// The `sessions` but those that ask for nothing, unless they are too many.
pub(super) fn kept(mut sessions: Vec<Session>, notices: &mut Vec<Phrase>) -> Result<Vec<Session>> {
    let is_empty = |it: &mut Session| it.demand == 0.0 || it.receivers == [it.source];
    let empty = sessions.extract_if(.., is_empty).count();
    if sessions.len() > limits::SESSIONS {
        let (count, limit) = (count(sessions.len()), count(limits::SESSIONS));
        let cause = say!(file_too_many_sessions, count = count, limit = limit);
        return Err(FormatError::new(cause).asking(Question::Sessions));
    }
    if !sessions.is_empty() {
        notices.push(say!(file_read_sessions, count = count(sessions.len())));
    }
    if empty > 0 {
        notices.push(say!(file_empty_demands, count = count(empty)));
    }
    Ok(sessions)
}

fn in_attributes(graph: &Graph) -> Result<Vec<Demand>> {
    let nodes = Nodes::of(graph);
    let mut demands = Vec::new();
    if let Some(list) = graph.attributes.get(Key::Sessions) {
        let items: Vec<Value> = serde_json::from_str(list)
            .map_err(|_| FormatError::new(say!(file_sessions_not_a_list)))?;
        for (item, number) in items.iter().zip(1..) {
            demands.push(demand(item, &nodes, Place::Session(number))?);
        }
    }
    let matrix = graph.attributes.get(Key::Demands);
    if let Some(matrix) = matrix.filter(|text| text.starts_with(['{', '[']) && *text != "[]") {
        add_matrix(matrix, &nodes, &mut demands)?;
    }
    Ok(demands)
}

/// Adds each entry of `{"source": {"receiver": demand}}`, as TopoHub writes it.
fn add_matrix(matrix: &str, nodes: &Nodes, demands: &mut Vec<Demand>) -> Result<()> {
    let rows: BTreeMap<String, Map<String, Value>> = serde_json::from_str(matrix)
        .map_err(|_| FormatError::new(say!(file_demands_not_a_matrix)))?;
    for (source, row) in rows {
        let source = nodes.find(&source.into(), Place::Session(demands.len() + 1))?;
        for (receiver, amount) in row {
            let place = Place::Session(demands.len() + 1);
            demands.push(Demand {
                source,
                receivers: vec![nodes.find(&receiver.into(), place)?],
                amount: json::text(&amount),
                place,
            });
        }
    }
    Ok(())
}

fn demand(item: &Value, nodes: &Nodes, place: Place) -> Result<Demand> {
    let named = Named::deserialize(item).map_err(|_| place.error(say!(file_session_incomplete)))?;
    if named.receivers.len() > limits::NODES {
        return Err(place.error(say!(file_too_many_nodes, limit = count(limits::NODES))));
    }
    let find = |name| nodes.find(name, place);
    Ok(Demand {
        source: find(&named.source)?,
        receivers: named.receivers.iter().map(find).collect::<Result<_>>()?,
        amount: json::text(&named.demand),
        place,
    })
}

/// Finds nodes by id, or by a label that only one of them has.
struct Nodes<'a> {
    graph: &'a Graph,
    labels: HashMap<String, Option<NodeId>>,
}

impl<'a> Nodes<'a> {
    fn of(graph: &'a Graph) -> Self {
        let mut labels = HashMap::new();
        for (vertex, node) in graph.vertices.iter().zip((0..).map(NodeId)) {
            let names = [Key::Label, Key::Name].map(|key| vertex.attributes.get(key));
            for label in names
                .into_iter()
                .flatten()
                .filter(|it| it.len() < LONGEST_LABEL)
            {
                let owner = labels.entry(composed(label)).or_insert(Some(node));
                owner.take_if(|owner| *owner != node);
            }
        }
        Self { graph, labels }
    }

    /// NetworkX numbers the nodes of a GML file afresh and keeps their names as labels,
    /// so there a string means a label even where it is some other node's id.
    fn find(&self, name: &Value, place: Place) -> Result<NodeId> {
        let text = composed(&json::text(name));
        let by_label = self.labels.get(&text).copied().flatten();
        match by_label {
            Some(node) if self.graph.format == Format::Gml && name.is_string() => Ok(node),
            _ => (self.graph.find(&text, place)).or_else(|error| by_label.ok_or(error)),
        }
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
        demand: session.demand.into(),
    };
    json::write(&Vec::from_iter(draft.sessions.iter().map(named)), 0)
}
