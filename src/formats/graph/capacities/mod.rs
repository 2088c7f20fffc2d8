//! Finds each edge's capacity. One that the file lacks comes from the user.

mod labels;
pub(super) mod marks;
pub(super) mod raw_amount;
mod sources;
pub(super) mod units;

use super::keys::Key;
use super::model::{Edge, Graph};
use crate::formats::choices::{Choices, Filler, Question};
use crate::formats::format::Format;
use crate::formats::message::{Occurrences, Result, listed, quoted};
use crate::formats::number::exact;
use crate::say;
use crate::text::Phrase;
use raw_amount::RawAmount;
use sources::CapacitySource;
use units::Units;

/// The capacities, and where they came from.
pub struct Capacities {
    /// One for each edge. It may be 0.
    pub values: Vec<f64>,
    pub units: Units,
    /// A sentence on their origin.
    pub origin: Phrase,
    /// The attributes that gave them, the main one first.
    pub used: Vec<String>,
    pub other_attributes: Vec<String>,
}

/// Reads them from the attribute that is chosen, or else from the one that the file calls so.
pub fn read(graph: &Graph, choices: &Choices, notices: &mut Vec<Phrase>) -> Result<Capacities> {
    let edges = &graph.edges;
    let offered = sources::offered(edges);
    let plan = sources::plan(&offered, graph.format, choices.capacity.as_deref())?;
    let given = edges.iter().map(|edge| raw_amount::find(edge, &plan));
    let mut given = given.collect::<Result<Vec<_>>>()?;
    let used = used_names(&given, &plan);
    let is_filled = matches!(choices.missing_capacity, Some(Filler::Amount(_)));
    let mut is_unit_network = used.is_empty() && !is_filled;
    if choices.capacity.is_none() {
        // A number of unknown meaning may be the capacity; a length or a cost is not.
        let could_be =
            |source: &CapacitySource| source.name.key.is_none_or(|key| key == Key::Weight);
        let is_open = match graph.format {
            Format::Sndlib => is_unit_network,
            _ => used.is_empty() && offered.iter().any(could_be),
        };
        if is_open || sources::has_rivals(&plan, edges) {
            return Err(sources::unclear(&offered));
        }
        is_unit_network &= !edges.iter().flat_map(edge_labels).any(labels::is_figure);
    }
    let origin = match used.as_slice() {
        [] if is_unit_network => say!(file_read_unit_capacities),
        [] => say!(file_read_no_capacities),
        names => say!(file_read_capacities, names = listed(names)),
    };
    if used != ["capacity"] {
        notices.push(origin.clone());
    }
    if choices.capacity.is_none() {
        note_passed_over(&offered, &used, notices);
        note_unread_labels(edges, &given, notices);
    }
    let units = units::settle(&mut given, graph, choices.unit, notices)?;
    let values = marks::values(&given, graph, choices)?;
    let others = offered.iter().map(|source| source.name.text.clone());
    let others = others.filter(|name| Some(&name.as_str()) != used.first());
    Ok(Capacities {
        values: if is_unit_network {
            vec![1.0; edges.len()]
        } else {
            filled(&values, edges, choices.missing_capacity, units, notices)?
        },
        units,
        origin,
        other_attributes: others.collect(),
        used: used.into_iter().map(String::from).collect(),
    })
}

fn used_names<'a>(given: &[Option<RawAmount>], plan: &[&'a CapacitySource]) -> Vec<&'a str> {
    let names = plan.iter().map(|source| source.name.text.as_str());
    names
        .filter(|name| given.iter().flatten().any(|given| given.name.is(name)))
        .collect()
}

/// Unless the file calls just one thing a capacity, any number on its edges may be the one meant.
fn note_passed_over(offered: &[CapacitySource], used: &[&str], notices: &mut Vec<Phrase>) {
    let (taken, passed): (Vec<_>, Vec<_>) = offered
        .iter()
        .filter(|source| source.name.key != Some(Key::Cost))
        .partition(|source| used.contains(&source.name.text.as_str()));
    let has_capacity =
        |sources: &[&CapacitySource]| sources.iter().any(|source| source.is_capacity());
    if has_capacity(&passed) || !passed.is_empty() && !has_capacity(&taken) {
        let names = listed(passed.iter().map(|source| &source.name.text));
        notices.push(say!(file_passed_over, names = names));
    }
}

/// A label such as `OC-48` or `3, 5` may show a capacity that was not understood.
fn note_unread_labels(edges: &[Edge], given: &[Option<RawAmount>], notices: &mut Vec<Phrase>) {
    let mut unread = Occurrences::default();
    let mut example = None;
    for (edge, _) in edges.iter().zip(given).filter(|(_, given)| given.is_none()) {
        if let Some(label) = edge_labels(edge).find(|label| labels::has_digit(label)) {
            unread.add(edge.place);
            example.get_or_insert_with(|| quoted(label));
        }
    }
    let example = example.unwrap_or_default();
    notices.extend(unread.notice(|count| say!(file_unread_labels, count = count, text = example)));
}

fn edge_labels(edge: &Edge) -> impl Iterator<Item = &str> {
    let attributes = edge.attributes.filled();
    let labels = attributes.filter(|found| found.name.key.is_some_and(Key::is_label));
    labels.map(|label| &*label.value)
}

/// `values` with the `filler` in their gaps. Without one, a gap is a question.
fn filled(
    values: &[Option<f64>],
    edges: &[Edge],
    filler: Option<Filler>,
    units: Units,
    notices: &mut Vec<Phrase>,
) -> Result<Vec<f64>> {
    let mut known: Vec<_> = values.iter().flatten().copied().collect();
    let missing = edges
        .iter()
        .zip(values)
        .filter(|(_, value)| value.is_none());
    let missing: Occurrences = missing.map(|(edge, _)| edge.place).collect();
    let Some(fault) = missing.error(|count| say!(file_missing_capacity, count = count)) else {
        return Ok(known);
    };
    known.retain(|&value| value > 0.0);
    known.sort_by(f64::total_cmp);
    let median = known.get(known.len().saturating_sub(1) / 2).copied();
    let unit = units.name();
    let filler = match (filler, median) {
        (Some(Filler::Amount(amount)), _) => amount.in_unit(unit.as_deref())?,
        (Some(Filler::Median), Some(median)) => median,
        _ => {
            let has_median = median.is_some();
            return Err(fault.asking(Question::MissingCapacity { has_median }));
        }
    };
    let capacity = exact(filler) + &unit.map(|unit| format!(" {unit}")).unwrap_or_default();
    notices.extend(
        missing.notice(|count| say!(file_gave_capacity, count = count, capacity = capacity)),
    );
    Ok(values.iter().map(|value| value.unwrap_or(filler)).collect())
}
