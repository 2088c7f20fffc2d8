//! From a network to CSV.

use super::extras::{LONE_NODE, SESSION, UNIT};
use crate::formats::escape::csv_field;
use crate::formats::number::exact;
use crate::network::{Draft, NodeId};
use std::collections::HashSet;

/// Writes the links under a header, and the rest below them.
pub fn write(draft: &Draft) -> String {
    let (has_costs, has_shared) = (draft.has_costs(), draft.has_shared_links());
    let columns = [
        ("from,to,capacity", true),
        (",cost", has_costs),
        (",shared_capacity", has_shared),
        ("\n", true),
    ];
    let mut text: String = columns.iter().filter(|it| it.1).map(|it| it.0).collect();
    for link in &draft.links {
        let [from, to] = [link.from, link.to].map(|end| csv_field(draft.node_name(end)));
        text += &format!("{from},{to},{}", exact(link.capacity));
        if has_costs {
            text += &format!(",{}", exact(link.cost));
        }
        if has_shared {
            text += &format!(",{}", link.shares_with.is_some());
        }
        text += "\n";
    }
    text += &extras(draft);
    // Without a byte-order mark, Excel reads UTF-8 as the local code page.
    if text.is_ascii() {
        text
    } else {
        format!("\u{FEFF}{text}")
    }
}

fn extras(draft: &Draft) -> String {
    let name = |node: &NodeId| csv_field(draft.node_name(*node));
    let linked: HashSet<_> = draft.links.iter().flat_map(|it| [it.from, it.to]).collect();
    let mut text = String::new();
    if let Some(unit) = &draft.unit {
        text += &format!("{UNIT},{}\n", csv_field(unit));
    }
    for node in (0..draft.nodes.len()).map(NodeId) {
        if !linked.contains(&node) {
            text += &format!("{LONE_NODE},{}\n", name(&node));
        }
    }
    for session in &draft.sessions {
        let nodes = [&session.source].into_iter().chain(&session.receivers);
        let nodes: Vec<_> = nodes.map(name).collect();
        text += &format!("{SESSION},{},{}\n", nodes.join(","), exact(session.demand));
    }
    text
}
