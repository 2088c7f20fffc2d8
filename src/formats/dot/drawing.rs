//! Keeps of a DOT graph what Graphviz would draw: visible edges, and labels as they read.

use super::tokens::OWN_NAME;
use crate::formats::graph::{Attributes, Graph, Key, Name, Orientation, Vertex};
use crate::formats::message::{Occurrences, Result};
use crate::say;

/// Names are cut far shorter than this anyway.
const LONGEST_LABEL: usize = 1_000;

/// Graphviz's own attributes of an edge that may hold a number, which is never a capacity.
const STYLING: &str = "arrowsize penwidth fontsize minlen constraint decorate labelangle \
    labeldistance labelfontsize labelfloat headclip tailclip headport tailport samehead sametail \
    lhead ltail lp xlp head_lp tail_lp layer showboxes nojustify fillcolor fontcolor \
    labelfontcolor radius style color width len";

/// Whether an attribute of a node matters here.
pub fn matters_on_node(name: &Name) -> bool {
    name.key.is_some() || name.is("shape") || name.is("style")
}

/// Applies the attributes that only DOT has.
pub fn apply(graph: &mut Graph) -> Result<()> {
    let hidden = graph
        .edges
        .extract_if(.., |edge| is_invisible(&edge.attributes));
    let edges: Occurrences = hidden.map(|edge| edge.place).collect();
    let nodes = graph.remove_unlinked(|vertex| is_invisible(&vertex.attributes));
    let notices = &mut graph.notices;
    notices.extend(edges.notice(|count| say!(file_dot_invisible_edges, count = count)));
    notices.extend(nodes.notice(|count| say!(file_dot_invisible_nodes, count = count)));
    for edge in &mut graph.edges {
        if let Some(dir) = edge.attributes.get(Key::Direction) {
            edge.arrow = Orientation::read(dir, edge.place)?;
        }
        let is_styling = |name: &Name| STYLING.split(' ').any(|styling| name.is(styling));
        // xdot keeps its drawing orders in `_draw_` and the like.
        edge.attributes
            .retain(|name| !is_styling(name) && !name.text.ends_with("draw_"));
    }
    for vertex in &mut graph.vertices {
        let label = label(vertex);
        vertex.attributes.set("label", &label);
    }
    Ok(())
}

/// The start of an attribute, since thousands of edges may share a huge default.
fn start(attributes: &Attributes, name: &str) -> String {
    let value = attributes.named(name).map_or("", |found| &found.value);
    value.chars().take(LONGEST_LABEL).collect()
}

fn is_invisible(attributes: &Attributes) -> bool {
    start(attributes, "style").contains("invis")
        || ["invis", "transparent"].contains(&start(attributes, "color").as_str())
}

/// The node's label, or nothing where that is its id.
fn label(vertex: &Vertex) -> String {
    let label = vertex.attributes.get(Key::Label).unwrap_or(OWN_NAME);
    if label == OWN_NAME {
        return String::new();
    }
    let label: String = label.chars().take(LONGEST_LABEL).collect();
    let label = label.replace(OWN_NAME, &vertex.id);
    match start(&vertex.attributes, "shape")
        .to_ascii_lowercase()
        .as_str()
    {
        "record" | "mrecord" => record_name(&label, &vertex.id),
        _ => label,
    }
}

/// The field that names a record such as `<in> in|Router|<out> out`: the one that
/// repeats the id, or the only one, or the first that is not a port.
fn record_name(label: &str, id: &str) -> String {
    let mut fields = record_fields(label);
    fields.retain(|field| !field.text.trim().is_empty());
    let field = fields.iter().find(|field| field.text.trim() == id);
    let field = field.or_else(|| {
        fields
            .iter()
            .find(|field| fields.len() == 1 || !field.is_port)
    });
    field.map(|field| field.text.clone()).unwrap_or_default()
}

#[derive(Default)]
struct Field {
    text: String,
    is_port: bool,
}

fn record_fields(label: &str) -> Vec<Field> {
    let mut fields = Vec::new();
    let mut field = Field::default();
    let mut characters = label.chars();
    while let Some(character) = characters.next() {
        match character {
            '\\' => field.text.extend(characters.next()),
            '<' => field.is_port = characters.any(|character| character == '>'),
            '|' | '{' | '}' => fields.push(std::mem::take(&mut field)),
            _ => field.text.push(character),
        }
    }
    fields.push(field);
    fields
}
