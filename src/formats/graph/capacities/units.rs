//! Gives each capacity its unit, wherever the file states it.

use super::given::Given;
use super::labels;
use crate::formats::graph::keys::Key;
use crate::formats::graph::model::Edge;
use crate::formats::message::{Result, Tally, quoted};
use crate::formats::number::{Unit, is_blank};
use crate::say;
use crate::text::Phrase;

/// Bare numbers stay as written, unless they must be compared with ones in another unit.
pub fn settle(
    given: &mut [Option<Given>],
    edges: &[Edge],
    notices: &mut Vec<Phrase>,
) -> Result<()> {
    let mut stated = edges.iter().filter_map(stated_unit);
    let first = stated.next();
    let is_uniform = stated.all(|name| Some(name) == first);
    for (given, edge) in given.iter_mut().zip(edges) {
        if let Some(given) = given
            && given.written.unit.is_none()
            && given.name.key != Some(Key::RawSpeed)
        {
            given.written.unit = unit_beside(given, edge, is_uniform)?;
        }
    }
    let mut given: Vec<_> = given.iter_mut().flatten().collect();
    let Some(heading) = given.first().map(|first| first.name) else {
        return Ok(());
    };
    let is_bare =
        |given: &&mut Given| given.written.unit.is_none() && given.name.unit == heading.unit;
    if given.iter().all(is_bare) {
        if heading.unit.is_some_and(|unit| unit != Unit::BIT) {
            notices.push(say!(file_kept_unit, name = quoted(&heading.text)));
        }
        return Ok(());
    }
    let mut bare = Tally::default();
    for given in &mut given {
        given.written.unit = given.written.unit.or(given.name.unit);
        if given.written.unit.is_none() {
            bare.add(given.place);
        }
    }
    notices.push(say!(file_converted_units));
    notices.extend(bare.notice(|count| say!(file_took_bits, count = count)));
    Ok(())
}

fn stated_unit(edge: &Edge) -> Option<&str> {
    edge.attributes
        .get(Key::Unit)
        .filter(|name| !is_blank(name))
}

/// The unit in an attribute of its own, or in a label that repeats the number.
/// An unknown unit does no harm if all edges share it.
fn unit_beside(given: &Given, edge: &Edge, is_uniform: bool) -> Result<Option<Unit>> {
    if let Some(name) = stated_unit(edge) {
        return match Unit::named(name) {
            None if !is_uniform => {
                Err(edge.place.error(say!(file_not_a_unit, text = quoted(name))))
            }
            unit => Ok(unit),
        };
    }
    let rates = [Key::Label, Key::SideLabel].map(|key| labels::rate(edge.attributes.get(key)?));
    let mut rates = rates.into_iter().flatten();
    Ok(rates.find_map(|mut rate| {
        let unit = rate.unit.take();
        unit.filter(|_| rate.value('.') == given.written.value('.'))
    }))
}
