//! From a network to DOT.

use crate::formats::escape::{printable, with_references};
use crate::formats::graph::sessions;
use crate::formats::number::exact;
use crate::network::Draft;
use html_escape::decode_html_entities;

/// Writes one node or link a line. Graphviz has `y` upward, and `!` pins a node.
pub fn write(draft: &Draft) -> String {
    let mut text = format!("digraph {} {{\n", string(&draft.name));
    if let Some(unit) = &draft.unit {
        text += &format!("  unit={};\n", string(unit));
    }
    if !draft.sessions.is_empty() {
        text += &format!("  sessions={};\n", string(&sessions::write(draft)));
    }
    for node in &draft.nodes {
        let position = node
            .position
            .map(|at| format!(" [pos=\"{},{}!\"]", exact(at.x), exact(-at.y)));
        text += &format!(
            "  {}{};\n",
            string(&node.name),
            position.unwrap_or_default()
        );
    }
    let has_costs = draft.has_costs();
    for link in &draft.links {
        let [from, to] = [link.from, link.to].map(|end| string(draft.node_name(end)));
        let capacity = exact(link.capacity);
        text += &format!("  {from} -> {to} [capacity=\"{capacity}\", label=\"{capacity}\"");
        if has_costs {
            text += &format!(", cost=\"{}\"", exact(link.cost));
        }
        if link.shares_with.is_some() {
            text += ", shared_capacity=true";
        }
        text += "];\n";
    }
    text + "}\n"
}

/// An ampersand is escaped only where Graphviz would take it for an entity.
fn string(text: &str) -> String {
    let has_entity = decode_html_entities(text) != text;
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '&' if has_entity => quoted += "&amp;",
            '"' => quoted += "\\\"",
            '\\' => quoted += "\\\\",
            '\n' => quoted += "\\n",
            '\r' => quoted += "\\r",
            _ => quoted.push(printable(c)),
        }
    }
    with_references(&quoted) + "\""
}
