//! Finds each edge's capacity, and fills in those that are missing.

pub(super) mod given;
mod labels;
pub(super) mod marks;
mod sources;
mod units;

use super::keys::Key;
use super::model::{Edge, Graph};
use crate::formats::format::Format;
use crate::formats::message::{Result, Tally, listed, quoted};
use crate::formats::number::exact;
use crate::ordering::Order;
use crate::say;
use crate::text::Phrase;
use given::Given;
use sources::Source;

/// The capacities, and where they came from.
pub struct Capacities {
    /// One for each edge. It may be 0.
    pub values: Vec<f64>,
    /// A sentence on their origin.
    pub origin: Phrase,
    /// The attributes that gave them, the main one first.
    pub used: Vec<String>,
    pub other_attributes: Vec<String>,
}

/// Reads them from the attribute `chosen`, or else from the likeliest.
pub fn read(graph: &Graph, chosen: Option<&str>, notices: &mut Vec<Phrase>) -> Result<Capacities> {
    let edges = &graph.edges;
    // The format has no capacities, so none is missing and no other number can be one.
    if graph.format == Format::Stp && chosen.is_none() {
        notices.push(say!(file_read_no_capacities));
        return Ok(Capacities {
            values: vec![1.0; edges.len()],
            origin: say!(file_read_no_capacities),
            used: Vec::new(),
            other_attributes: Vec::new(),
        });
    }
    let offered = sources::offered(edges);
    let plan = sources::plan(&offered, graph.format, chosen)?;
    let given = edges.iter().map(|edge| given::find(edge, &plan));
    let mut given = given.collect::<Result<Vec<_>>>()?;
    let used = used_names(&given, &plan);
    let origin = match used.as_slice() {
        [] => say!(file_read_no_capacities),
        names => say!(file_read_capacities, names = listed(names)),
    };
    if used
        .iter()
        .any(|name| !name.eq_ignore_ascii_case("capacity"))
    {
        notices.push(origin.clone());
    }
    let others = offered.iter().map(|source| source.name.text.clone());
    let others = others.filter(|name| Some(&name.as_str()) != used.first());
    if chosen.is_none() {
        note_passed_over(&offered, &used, notices);
        note_unread_labels(edges, &given, notices);
    }
    units::settle(&mut given, edges, notices)?;
    let values = marks::values(&given, graph.decimals, notices)?;
    Ok(Capacities {
        values: filled(&values, edges, notices),
        origin,
        other_attributes: others.collect(),
        used: used.into_iter().map(String::from).collect(),
    })
}

fn used_names<'a>(given: &[Option<Given>], plan: &[&'a Source]) -> Vec<&'a str> {
    let names = plan.iter().map(|source| source.name.text.as_str());
    names
        .filter(|name| given.iter().flatten().any(|given| given.name.is(name)))
        .collect()
}

/// Unless the file calls just one thing a capacity, any number on its edges may be the one meant.
fn note_passed_over(offered: &[Source], used: &[&str], notices: &mut Vec<Phrase>) {
    let (taken, passed): (Vec<_>, Vec<_>) = offered
        .iter()
        .partition(|source| used.contains(&source.name.text.as_str()));
    let has_capacity = |sources: &[&Source]| sources.iter().any(|source| source.is_capacity());
    if has_capacity(&passed) || !passed.is_empty() && !has_capacity(&taken) {
        let names = listed(passed.iter().map(|source| &source.name.text));
        notices.push(say!(file_passed_over, names = names));
    }
}

/// A label such as `OC-48` or `3, 5` may show a capacity that was not understood.
fn note_unread_labels(edges: &[Edge], given: &[Option<Given>], notices: &mut Vec<Phrase>) {
    let mut unread = Tally::default();
    let mut example = None;
    for (edge, _) in edges.iter().zip(given).filter(|(_, given)| given.is_none()) {
        let labels = edge.attributes.filled();
        let mut labels = labels.filter(|found| found.name.key.is_some_and(Key::is_label));
        if let Some(label) = labels.find(|label| labels::has_digit(&label.value)) {
            unread.add(edge.place);
            example.get_or_insert_with(|| quoted(&label.value));
        }
    }
    let example = example.unwrap_or_default();
    notices.extend(unread.notice(|count| say!(file_unread_labels, count = count, text = example)));
}

/// The median keeps a guessed link from being either the bottleneck or a shortcut.
fn filled(values: &[Option<f64>], edges: &[Edge], notices: &mut Vec<Phrase>) -> Vec<f64> {
    let mut known: Vec<_> = values.iter().flatten().copied().collect();
    known.retain(|&value| value > 0.0);
    known.order_by(f64::total_cmp);
    let median = known.get(known.len().saturating_sub(1) / 2).copied();
    let missing = values
        .iter()
        .zip(edges)
        .filter(|(value, _)| value.is_none());
    let missing: Tally = missing.map(|(_, edge)| edge.place).collect();
    notices.extend(missing.notice(|count| match median {
        Some(median) => say!(file_gave_median, count = count, median = exact(median)),
        None => say!(file_gave_one, count = count),
    }));
    let filler = median.unwrap_or(1.0);
    values.iter().map(|value| value.unwrap_or(filler)).collect()
}
