//! Gives each capacity its unit, wherever the file states it.

use super::labels;
use super::raw_amount::RawAmount;
use crate::formats::choices::Question;
use crate::formats::graph::keys::Key;
use crate::formats::graph::model::{Edge, Graph};
use crate::formats::message::{FormatError, Result, quoted};
use crate::formats::number::{Unit, is_blank};
use crate::say;
use crate::text::Phrase;

/// What is known of a file's units.
#[derive(Clone, Copy)]
pub struct Units {
    /// That of the capacities once they are read.
    network: Option<Unit>,
    /// That of a bare number in the file.
    bare: Option<Unit>,
}

impl Units {
    /// The name of the network's unit.
    pub fn name(self) -> Option<String> {
        self.network.map(|unit| unit.to_string())
    }

    /// The `value` of a demand that is `given`, in the network's unit.
    pub fn convert(self, given: &RawAmount, value: f64) -> Result<f64> {
        match (given.numeral.unit, self.bare, self.network) {
            (None, bare, network) if bare == network => Ok(value),
            (None, Some(bare), Some(network)) => Ok(value * bare.size() / network.size()),
            (None, ..) => Err(lacks_unit(given)),
            (Some(_), _, Some(network)) => Ok(value / network.size()),
            (Some(_), _, None) => {
                let fault = given.place.error(say!(file_unit_unknown));
                Err(fault.asking(Question::Unit))
            }
        }
    }
}

/// Bare numbers stay as written, unless they must be compared with ones in another unit.
pub fn settle(
    given: &mut [Option<RawAmount>],
    graph: &Graph,
    chosen: Option<Unit>,
    notices: &mut Vec<Phrase>,
) -> Result<Units> {
    add_units_beside(given, &graph.edges)?;
    let mut given: Vec<_> = given.iter_mut().flatten().collect();
    let usual = graph
        .attributes
        .get(Key::Unit)
        .and_then(Unit::named)
        .or(chosen);
    let heading = given.first().and_then(|first| first.name.unit);
    let bare = heading.or(usual);
    if given
        .iter()
        .all(|given| given.numeral.unit.is_none() && given.name.unit == heading)
    {
        notices.extend(bare.map(|unit| say!(file_kept_unit, unit = unit)));
        return Ok(Units {
            network: bare,
            bare,
        });
    }
    for given in &mut given {
        given.numeral.unit = given.numeral.unit.or(given.name.unit).or(usual);
        if given.numeral.unit.is_none() && given.numeral.value('.') != Some(0.0) {
            return Err(lacks_unit(given));
        }
    }
    notices.push(say!(file_converted_units));
    let network = Some(Unit::BIT);
    Ok(Units { network, bare })
}

fn lacks_unit(given: &RawAmount) -> FormatError {
    let cause = say!(
        file_lacks_unit,
        name = given.name.text,
        text = quoted(given.text)
    );
    given.place.error(cause).asking(Question::Unit)
}

fn add_units_beside(given: &mut [Option<RawAmount>], edges: &[Edge]) -> Result<()> {
    let mut stated = edges.iter().filter_map(stated_unit);
    let first = stated.next();
    let is_uniform = stated.all(|name| Some(name) == first);
    for (given, edge) in given.iter_mut().zip(edges) {
        if let Some(given) = given
            && given.numeral.unit.is_none()
            && given.name.key != Some(Key::RawSpeed)
        {
            given.numeral.unit = unit_beside(given, edge, is_uniform)?;
        }
    }
    Ok(())
}

fn stated_unit(edge: &Edge) -> Option<&str> {
    edge.attributes
        .get(Key::Unit)
        .filter(|name| !is_blank(name))
}

/// The unit in an attribute of its own, or in a label that repeats the number.
/// An unknown unit does no harm if all edges share it.
fn unit_beside(given: &RawAmount, edge: &Edge, is_uniform: bool) -> Result<Option<Unit>> {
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
        unit.filter(|_| rate.value('.') == given.numeral.value('.'))
    }))
}
