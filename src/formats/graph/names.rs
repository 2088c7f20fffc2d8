//! Gives each node a name of its own.

use super::builder::Vertex;
use crate::formats::Notice;
use crate::formats::message::Tally;
use std::collections::BTreeMap;

/// Characters kept of a label, which can be a whole table or paragraph.
const LONGEST_LABEL: usize = 100;

/// Each node's label, or else its id. Repeated labels get the id added.
pub fn choose(vertices: &[Vertex], notices: &mut Vec<Notice>) -> Vec<String> {
    let [mut cut, mut repeated]: [Tally; 2] = Default::default();
    let mut names: Vec<_> = vertices
        .iter()
        .map(|vertex| wanted(vertex, &mut cut))
        .collect();
    let mut uses = BTreeMap::new();
    for name in &names {
        *uses.entry(name.clone()).or_insert(0usize) += 1;
    }
    for (name, vertex) in names.iter_mut().zip(vertices) {
        if uses[name.as_str()] > 1 {
            repeated.add(vertex.place);
            while uses.contains_key(name.as_str()) {
                *name = format!("{name} ({})", vertex.id);
            }
            uses.insert(name.clone(), 1);
        }
    }
    cut.report("Shortened # long label(s)", notices);
    repeated.report(
        "Kept # nodes with repeated labels apart by adding their ids",
        notices,
    );
    names
}

fn wanted(vertex: &Vertex, cut: &mut Tally) -> String {
    let label = ["label", "name"]
        .iter()
        .find_map(|key| vertex.attributes.get(key));
    let mut characters = label.unwrap_or("").chars();
    let mut start: String = characters.by_ref().take(LONGEST_LABEL).collect();
    if characters.next().is_some() {
        cut.add(vertex.place);
        start.push('…');
    }
    match start.split_whitespace().collect::<Vec<_>>().as_slice() {
        [] => vertex.id.clone(),
        words => words.join(" "),
    }
}
