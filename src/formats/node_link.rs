//! Node-link JSON, as NetworkX and D3 write it.

use super::format::Format;
use super::graph::{Attributes, Edge, Graph, Key, Orientation};
use super::json::text;
use super::message::{FormatError, Place, Result};
use crate::say;
use serde_json::Value;

/// Reads the parsed file `root`.
pub fn read(root: &Value) -> Result<Graph> {
    if let Some(records) = root.as_array()
        && records
            .first()
            .is_some_and(|first| ends(first).iter().all(Option::is_some))
    {
        return read_records(records);
    }
    let lists = (
        root["nodes"].as_array(),
        root["links"].as_array(),
        root["edges"].as_array(),
    );
    let ((Some(nodes), Some(links), None) | (Some(nodes), None, Some(links))) = lists else {
        return Err(FormatError::new(say!(file_json_not_a_network)));
    };
    let first_link = links.first().unwrap_or(&Value::Null);
    let mut graph = Graph::new(Format::NodeLink);
    graph.attributes = attributes(root);
    graph.attributes.update(&attributes(&root["graph"]));
    let direction = direction(root, first_link, &mut graph)?;
    for (index, node) in nodes.iter().enumerate() {
        let id = node_id(node, index, first_link);
        graph.declare(&id, attributes(node), Place::Node(index + 1))?;
    }
    for (link, number) in links.iter().zip(1..) {
        let place = Place::Link(number);
        let [from, to] = ends(link);
        let ends = graph.ends([from.as_deref(), to.as_deref()], place)?;
        graph.connect(Edge {
            ends,
            arrow: link["directed"]
                .as_bool()
                .map_or(direction, Orientation::of),
            attributes: attributes(link),
            place,
        })?;
    }
    Ok(graph)
}

/// A bare list of links, as pandas writes the rows of a table.
fn read_records(records: &[Value]) -> Result<Graph> {
    let mut graph = Graph::new(Format::EdgeList);
    graph.assumed_direction = Some(say!(file_json_took_directed));
    for (record, number) in records.iter().zip(1..) {
        let place = Place::Link(number);
        let [from, to] = ends(record);
        for id in from.iter().chain(&to) {
            graph.mention(id, &Attributes::default(), place)?;
        }
        graph.connect(Edge {
            ends: graph.ends([from.as_deref(), to.as_deref()], place)?,
            arrow: Orientation::Forward,
            attributes: attributes(record),
            place,
        })?;
    }
    Ok(graph)
}

fn ends(link: &Value) -> [Option<String>; 2] {
    let end = |names: [&str; 2]| {
        names
            .iter()
            .map(|name| &link[name])
            .find(|id| !id.is_null())
    };
    [["source", "from"], ["target", "to"]].map(|names| end(names).map(text))
}

fn direction(root: &Value, first_link: &Value, graph: &mut Graph) -> Result<Orientation> {
    if let Some(stated) = root.get("directed").filter(|stated| !stated.is_null()) {
        let fault = || FormatError::new(say!(file_json_bad_direction));
        return Orientation::named(&text(stated)).ok_or_else(fault);
    }
    let is_directed = first_link.get("from").is_some();
    graph.assumed_direction = Some(if is_directed {
        say!(file_json_took_directed)
    } else {
        say!(file_json_took_undirected)
    });
    Ok(Orientation::of(is_directed))
}

/// D3 leaves out ids; its links then give names or places in the list.
fn node_id(node: &Value, index: usize, first_link: &Value) -> String {
    match (node.get("id").or(node.get("key")), node.get("name")) {
        (Some(id), _) if !id.is_null() => text(id),
        (_, Some(name)) if !name.is_null() && !first_link["source"].is_number() => text(name),
        _ => index.to_string(),
    }
}

fn attributes(object: &Value) -> Attributes {
    let mut found = Attributes::default();
    for (key, value) in object.as_object().into_iter().flatten() {
        let meaning = Key::of(key);
        // Graphology and others keep the attributes one level down.
        let is_wrapper = ["attributes", "data", "properties"].contains(&key.as_str());
        match value {
            Value::Null => {}
            Value::Object(_) if is_wrapper || meaning == Some(Key::Position) => {
                found.update(&attributes(value));
            }
            Value::Object(_) | Value::Array(_) if meaning.is_none() => {}
            _ => found.set(key, &text(value)),
        }
    }
    found
}
