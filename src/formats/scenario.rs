//! The scenario file as people read and edit it.

use super::message::{Result, quoted};
use super::number::exact;
use super::{Notice, Opened};
use crate::network::{Draft, Link, Node, NodeId, Session};
use serde_json::Value;

const FIELDS: [&str; 5] = ["version", "name", "nodes", "links", "sessions"];
/// Each list, what its items are called, and their fields.
const LISTS: [(&str, &str, [&str; 3]); 3] = [
    ("nodes", "node", ["id", "x", "y"]),
    ("links", "link", ["from", "to", "capacity"]),
    ("sessions", "session", ["source", "receivers", "demand"]),
];
const MOST_NOTICES: usize = 5;

/// Tells a scenario file, even a faulty one, from node-link JSON.
pub fn recognises(root: &Value) -> bool {
    let has = |field| root.get(field).is_some();
    let is_node_link = has("directed")
        || ["links", "edges"]
            .iter()
            .any(|list| !root[list][0]["source"].is_null());
    has("version") && !is_node_link || has("sessions") && !root["links"][0]["from"].is_null()
}

/// Reads `text`, of which `root` is the parsed form.
pub fn read(text: &str, root: &Value) -> Result<Opened> {
    let draft = Draft::from_json(text)?;
    let mut unknown = Unknown::default();
    unknown.find(root, &FIELDS, "the file");
    for (list, item, fields) in LISTS {
        for (value, number) in root[list].as_array().into_iter().flatten().zip(1..) {
            unknown.find(value, &fields, &format!("{item} {number}"));
        }
    }
    Ok(Opened {
        draft,
        notices: unknown.notices,
    })
}

/// Fields that version 1 lacks. An optional field that is misspelt is one of them.
#[derive(Default)]
struct Unknown<'a> {
    fields: Vec<&'a str>,
    notices: Vec<Notice>,
}

impl<'a> Unknown<'a> {
    fn find(&mut self, object: &'a Value, known: &[&str], owner: &str) {
        for (field, _) in object.as_object().into_iter().flatten() {
            let is_new = !known.contains(&field.as_str()) && !self.fields.contains(&field.as_str());
            if is_new && self.fields.len() < MOST_NOTICES {
                self.fields.push(field);
                self.notices.push(Notice(format!(
                    "Ignored the unknown field {} of {owner}; the known ones are {}.",
                    quoted(field),
                    known.join(", ")
                )));
            }
        }
    }
}

/// Writes one node, link or session a line.
pub fn write(draft: &Draft) -> String {
    let node = |node: &Node| {
        let position = node
            .position
            .map(|at| format!(", \"x\": {}, \"y\": {}", exact(at.x), exact(at.y)));
        format!(
            "{{\"id\": {}{}}}",
            string(&node.name),
            position.unwrap_or_default()
        )
    };
    let link = |link: &Link| {
        let [from, to] = [link.from, link.to].map(|end| string(draft.node_name(end)));
        format!(
            "{{\"from\": {from}, \"to\": {to}, \"capacity\": {}}}",
            exact(link.capacity)
        )
    };
    format!(
        "{{\n  \"version\": 1,\n  \"name\": {},\n  \"nodes\": {},\n  \"links\": {},\n  \"sessions\": {}\n}}\n",
        string(&draft.name),
        list(draft.nodes.iter().map(node).collect()),
        list(draft.links.iter().map(link).collect()),
        list(sessions(draft, string)),
    )
}

/// The sessions as a JSON list on one line, for an attribute of another
/// format. Nodes are named as those formats spell them.
pub fn sessions_attribute(draft: &Draft) -> String {
    let spell = |name: &str| {
        string(
            &name
                .chars()
                .map(super::escape::printable)
                .collect::<String>(),
        )
    };
    format!("[{}]", sessions(draft, spell).join(", "))
}

fn sessions(draft: &Draft, spell: fn(&str) -> String) -> Vec<String> {
    let name = |node: &NodeId| spell(draft.node_name(*node));
    let session = |session: &Session| {
        let receivers: Vec<_> = session.receivers.iter().map(name).collect();
        format!(
            "{{\"source\": {}, \"receivers\": [{}], \"demand\": {}}}",
            name(&session.source),
            receivers.join(", "),
            exact(session.demand)
        )
    };
    draft.sessions.iter().map(session).collect()
}

fn list(items: Vec<String>) -> String {
    if items.is_empty() {
        return "[]".into();
    }
    format!("[\n    {}\n  ]", items.join(",\n    "))
}

fn string(text: &str) -> String {
    Value::from(text).to_string()
}
