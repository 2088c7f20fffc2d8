//! The capacity of one edge, as it is written.

use super::labels;
use super::sources::CapacitySource;
use crate::formats::graph::keys::Name;
use crate::formats::graph::model::Edge;
use crate::formats::message::{Place, Result, quoted};
use crate::formats::number::Numeral;
use crate::say;

/// A capacity, cost or demand whose unit and decimal mark may still be open.
pub struct RawAmount<'a> {
    pub name: &'a Name,
    pub text: &'a str,
    pub numeral: Numeral,
    pub place: Place,
}

impl<'a> RawAmount<'a> {
    /// The number or the rate that `text` must hold.
    pub fn number(name: &'a Name, text: &'a str, place: Place) -> Result<Self> {
        let fault = || say!(file_not_a_number, name = name.text, text = quoted(text));
        let numeral = Numeral::new(text).or_else(|| labels::rate(text));
        Ok(Self {
            name,
            text,
            numeral: numeral.ok_or_else(|| place.error(fault()))?,
            place,
        })
    }
}

/// The capacity in the first source of `plan` that `edge` has.
pub fn find<'a>(edge: &'a Edge, plan: &[&CapacitySource]) -> Result<Option<RawAmount<'a>>> {
    // Beside true capacities, only a label with a unit is surely one too.
    let needs_unit = plan.iter().any(|source| source.is_capacity());
    for source in plan {
        let Some(attribute) = edge.attributes.named(&source.name.text) else {
            continue;
        };
        let text = &*attribute.value;
        if source.is_numeric() {
            return RawAmount::number(&attribute.name, text, edge.place).map(Some);
        }
        let numeral =
            labels::capacity(text).filter(|numeral| numeral.unit.is_some() || !needs_unit);
        if let Some(numeral) = numeral {
            return Ok(Some(RawAmount {
                name: &attribute.name,
                text,
                numeral,
                place: edge.place,
            }));
        }
    }
    Ok(None)
}
