//! Gives each node a name of its own.

use super::keys::Key;
use super::model::{Vertex, composed};
use crate::formats::message::Occurrences;
use crate::say;
use crate::text::Phrase;
use std::collections::HashMap;

/// Characters kept of a label, which can be a whole table or paragraph.
const LONGEST_LABEL: usize = 100;

/// Each node's label, or else its id. Repeated labels get the id added.
pub fn choose(vertices: &[Vertex], notices: &mut Vec<Phrase>) -> Vec<String> {
    let mut cut = Occurrences::default();
    let mut repeated = Occurrences::default();
    let mut names: Vec<_> = vertices
        .iter()
        .map(|vertex| wanted(vertex, &mut cut))
        .collect();
    let mut uses = HashMap::new();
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
    notices.extend(cut.notice(|count| say!(file_shortened_labels, count = count)));
    notices.extend(repeated.notice(|count| say!(file_repeated_labels, count = count)));
    names
}

fn wanted(vertex: &Vertex, cut: &mut Occurrences) -> String {
    let label = [Key::Label, Key::Name]
        .into_iter()
        .find_map(|key| vertex.attributes.get(key));
    let mut characters = label.unwrap_or("").chars();
    let mut start: String = characters.by_ref().take(LONGEST_LABEL).collect();
    if characters.next().is_some() {
        cut.add(vertex.place);
        start.push('…');
    }
    match start.split_whitespace().collect::<Vec<_>>().as_slice() {
        [] => vertex.id.clone(),
        words => composed(&words.join(" ")),
    }
}
