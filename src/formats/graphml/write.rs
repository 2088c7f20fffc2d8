//! From a network to GraphML.

use crate::formats::escape::xml_text;
use crate::formats::graph::sessions;
use crate::formats::number::exact;
use crate::network::Draft;

const START: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="name" for="graph" attr.name="name" attr.type="string"/>
  <key id="unit" for="graph" attr.name="unit" attr.type="string"/>
  <key id="sessions" for="graph" attr.name="sessions" attr.type="string"/>
  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
  <key id="capacity" for="edge" attr.name="capacity" attr.type="double"/>
"#;
const COST: &str = r#"  <key id="cost" for="edge" attr.name="cost" attr.type="double"/>
"#;
const SHARED: &str = r#"  <key id="shared" for="edge" attr.name="shared_capacity" attr.type="boolean"/>
"#;

/// Writes one node or link a line. Names are the ids, as NetworkX has it.
pub fn write(draft: &Draft) -> String {
    let has_costs = draft.has_costs();
    let mut text = [START, if has_costs { COST } else { "" }].concat();
    if draft.has_shared_links() {
        text += SHARED;
    }
    text += "  <graph edgedefault=\"directed\">\n";
    text += &format!("    {}\n", data("name", &draft.name));
    if let Some(unit) = &draft.unit {
        text += &format!("    {}\n", data("unit", unit));
    }
    if !draft.sessions.is_empty() {
        text += &format!("    {}\n", data("sessions", &sessions::write(draft)));
    }
    for node in &draft.nodes {
        let position = node
            .position
            .map(|at| data("x", &exact(at.x)) + &data("y", &exact(at.y)));
        text += &format!(
            "    <node id=\"{}\">{}</node>\n",
            xml_text(&node.name),
            position.unwrap_or_default()
        );
    }
    for link in &draft.links {
        let [from, to] = [link.from, link.to].map(|end| xml_text(draft.node_name(end)));
        let mut amounts = data("capacity", &exact(link.capacity));
        if has_costs {
            amounts += &data("cost", &exact(link.cost));
        }
        if link.shares_with.is_some() {
            amounts += &data("shared", "true");
        }
        text += &format!("    <edge source=\"{from}\" target=\"{to}\">{amounts}</edge>\n");
    }
    text + "  </graph>\n</graphml>\n"
}

fn data(key: &str, value: &str) -> String {
    format!("<data key=\"{key}\">{}</data>", xml_text(value))
}
