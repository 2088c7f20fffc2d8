//! Chooses the attributes from which the capacities are read.

use super::labels;
use crate::formats::choices::{Choices, Question};
use crate::formats::format::Format;
use crate::formats::graph::attributes::MOST_ATTRIBUTES;
use crate::formats::graph::keys::{Key, Name};
use crate::formats::graph::model::Edge;
use crate::formats::message::{FormatError, Result, listed, quoted};
use crate::formats::number::is_number;
use crate::say;
use std::rc::Rc;

/// An attribute of unknown meaning is judged by this many of its values.
const SAMPLE: usize = 200;
/// Every value of a label is searched, which is slow, so only this many kinds of label count.
const MOST_LABELS: usize = 6;

/// An attribute of the edges, and what its values are like.
pub struct CapacitySource {
    pub name: Rc<Name>,
    values: usize,
    /// Values that are a number and nothing else.
    numbers: usize,
    /// Values in which a capacity can be found, read as labels.
    readable: usize,
    /// Those of them that have a unit.
    rates: usize,
}

impl CapacitySource {
    pub fn is_capacity(&self) -> bool {
        self.name.key.is_some_and(Key::is_capacity)
    }

    pub fn is_label(&self) -> bool {
        self.name.key.is_some_and(Key::is_label)
    }

    /// Whether a value that is no number is a fault. A label may say anything.
    pub fn is_numeric(&self) -> bool {
        self.is_capacity()
            || self.name.key == Some(Key::Weight)
            || !self.is_label() && 2 * self.numbers > self.values
    }

    fn could_serve(&self) -> bool {
        2 * self.readable > self.values
            || self.is_numeric()
            || self.rates > 0
            || self.is_label() && self.readable > 0
    }

    fn count(&mut self, value: &str) {
        if self.values < SAMPLE || self.is_label() {
            let found = labels::capacity(value);
            self.values += 1;
            self.numbers += usize::from(is_number(value));
            self.readable += usize::from(found.is_some());
            self.rates += usize::from(found.is_some_and(|numeral| numeral.unit.is_some()));
        }
    }
}

/// The attributes that could give capacities, in the order in which they appear.
pub fn offered(edges: &[Edge]) -> Vec<CapacitySource> {
    let mut sources: Vec<CapacitySource> = Vec::new();
    for attribute in edges.iter().flat_map(|edge| edge.attributes.filled()) {
        let name = &attribute.name;
        if name.key.is_some_and(|key| key > Key::Measure) {
            continue;
        }
        let known = sources.iter().position(|source| source.name.is(&name.text));
        let room = MOST_ATTRIBUTES * if name.key.is_some() { 2 } else { 1 };
        let index = known.unwrap_or(sources.len());
        let is_spare_label = || {
            let labels = sources.iter().filter(|source| source.is_label());
            name.key.is_some_and(Key::is_label) && labels.count() == MOST_LABELS
        };
        if known.is_none() && index < room && !is_spare_label() {
            sources.push(CapacitySource {
                name: name.clone(),
                values: 0,
                numbers: 0,
                readable: 0,
                rates: 0,
            });
        }
        if let Some(source) = sources.get_mut(index) {
            source.count(&attribute.value);
        }
    }
    sources.retain(CapacitySource::could_serve);
    sources
}

/// The refusal of a file that does not say which of the `offered` attributes is the capacity.
pub fn unclear(offered: &[CapacitySource]) -> FormatError {
    let names: Vec<_> = offered.iter().map(|it| it.name.text.clone()).collect();
    let cause = match names.as_slice() {
        [] => say!(file_nothing_installed),
        names => say!(file_capacity_unclear, names = listed(names)),
    };
    FormatError::new(cause).asking(Question::Capacity(names))
}

/// Whether some edge has two attributes with the same claim to be its capacity.
pub fn has_rivals(plan: &[&CapacitySource], edges: &[Edge]) -> bool {
    let Some(first) = plan.first().filter(|first| first.is_capacity()) else {
        return false;
    };
    edges.iter().any(|edge| {
        let attributes = edge.attributes.filled();
        let mut rivals = attributes.filter(|found| found.name.key == first.name.key);
        rivals.nth(1).is_some()
    })
}

/// The sources to try on each edge, in order.
pub fn plan<'a>(
    offered: &'a [CapacitySource],
    format: Format,
    chosen: Option<&str>,
) -> Result<Vec<&'a CapacitySource>> {
    let usual = likeliest(offered, format);
    let Some(chosen) = chosen.map(str::trim) else {
        return Ok(usual);
    };
    match offered.iter().find(|source| source.name.is(chosen)) {
        // Confirming the usual choice must not lose what stands in for its gaps.
        Some(_) if usual.first().is_some_and(|first| first.name.is(chosen)) => Ok(usual),
        Some(source) => Ok(vec![source]),
        None if chosen == Choices::NO_CAPACITY => Ok(Vec::new()),
        None => {
            let names = offered.iter().map(|source| source.name.text.as_str());
            let names = listed(names.chain([Choices::NO_CAPACITY]));
            let name = quoted(chosen);
            Err(FormatError::new(say!(
                file_no_such_attribute,
                name = name,
                names = names
            )))
        }
    }
}

/// The first of these that the file has: what it calls a capacity, with labels that hold
/// rates; the only other attribute that mostly holds rates; weights; labels.
///
/// Weights are often lengths or costs, so they never mix with true capacities.
/// In DOT a weight only pulls two nodes together.
fn likeliest(offered: &[CapacitySource], format: Format) -> Vec<&CapacitySource> {
    let all = |wanted: &dyn Fn(&CapacitySource) -> bool| {
        let mut found: Vec<_> = offered.iter().filter(|source| wanted(source)).collect();
        found.sort_by_key(|source| source.name.key);
        found
    };
    let stated = all(&|source| source.is_capacity() || source.is_label() && source.rates > 0);
    let weights = all(&|source| source.name.key == Some(Key::Weight) && format != Format::Dot);
    let labels = all(&CapacitySource::is_label);
    let mut rates = all(&|source| source.name.key.is_none() && 2 * source.rates > source.values);
    if rates.len() > 1 {
        rates.clear();
    }
    let mut tiers = [stated, rates, weights, labels].into_iter();
    tiers.find(|tier| !tier.is_empty()).unwrap_or_default()
}
