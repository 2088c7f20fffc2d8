//! Node-link JSON, as NetworkX and D3 write it.

use super::graph::{Arrow, Attributes, Edge, Graph, known_key};
use super::json::text;
use super::message::{FormatError, Place, Result};
use crate::say;
use serde_json::Value;

/// Reads the parsed file `root`.
pub fn read(root: &Value) -> Result<Graph> {
    let lists = (
        root["nodes"].as_array(),
        root["links"].as_array(),
        root["edges"].as_array(),
    );
    let ((Some(nodes), Some(links), None) | (Some(nodes), None, Some(links))) = lists else {
        return Err(FormatError(say!(file_json_not_a_network)));
    };
    let first_link = links.first().unwrap_or(&Value::Null);
    let mut graph = Graph::default();
    graph.attributes = attributes(root);
    graph.attributes.update(&attributes(&root["graph"]));
    let direction = direction(root, first_link, &mut graph)?;
    for (index, node) in nodes.iter().enumerate() {
        let id = node_id(node, index, first_link);
        graph.declare(&id, attributes(node), Place::Node(index + 1))?;
    }
    for (link, number) in links.iter().zip(1..) {
        let place = Place::Link(number);
        let end = |usual, other| link.get(usual).or(link.get(other)).map(text);
        let from = end("source", "from");
        let to = end("target", "to");
        let ends = graph.ends([from.as_deref(), to.as_deref()], place)?;
        graph.connect(Edge {
            ends,
            arrow: direction,
            attributes: attributes(link),
            place,
        })?;
    }
    Ok(graph)
}

fn direction(root: &Value, first_link: &Value, graph: &mut Graph) -> Result<Arrow> {
    if let Some(stated) = root.get("directed") {
        let fault = || FormatError(say!(file_json_bad_direction));
        return Arrow::named(&text(stated)).ok_or_else(fault);
    }
    let is_directed = first_link.get("from").is_some();
    graph.note(if is_directed {
        say!(file_json_took_directed)
    } else {
        say!(file_json_took_undirected)
    });
    Ok(Arrow::of(is_directed))
}

/// D3 leaves out ids; its links then give names or places in the list.
fn node_id(node: &Value, index: usize, first_link: &Value) -> String {
    match (node.get("id").or(node.get("key")), node.get("name")) {
        (Some(id), _) if !id.is_null() => text(id),
        (_, Some(name)) if !first_link["source"].is_number() => text(name),
        _ => index.to_string(),
    }
}

fn attributes(object: &Value) -> Attributes {
    let mut found = Attributes::default();
    for (key, value) in object.as_object().into_iter().flatten() {
        match known_key(key) {
            Some("pos") if value.is_object() => found.update(&attributes(value)),
            Some(_) if !value.is_null() => found.set(key, &text(value)),
            _ => {}
        }
    }
    found
}
