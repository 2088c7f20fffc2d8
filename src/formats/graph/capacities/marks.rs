//! Decides whether `1,500` and `1.500` are thousands or decimals.

use super::raw_amount::RawAmount;
use crate::formats::choices::{Choices, Question};
use crate::formats::graph::model::Graph;
use crate::formats::message::{Result, quoted};
use crate::network::limits;
use crate::say;

/// The value of each number that is given.
pub fn values(
    given: &[Option<RawAmount>],
    graph: &Graph,
    choices: &Choices,
) -> Result<Vec<Option<f64>>> {
    let usual = choices.decimal_mark.or_else(|| evident_mark(given));
    let value = |given| value(given, usual, graph.points_may_group);
    let values = given
        .iter()
        .map(|given| given.as_ref().map(value).transpose());
    values.collect()
}

/// The decimal mark on which all the numbers that show one agree.
fn evident_mark(given: &[Option<RawAmount>]) -> Option<char> {
    let given = given.iter().flatten();
    let mut marks = given.filter_map(|given| given.numeral.evident_mark());
    let first = marks.next()?;
    marks.all(|mark| mark == first).then_some(first)
}

/// Where no other number shows the mark, `1,500` is a question. `1.500` is one only if
/// `points_may_group`, since programs write a decimal point.
fn value(given: &RawAmount, usual: Option<char>, points_may_group: bool) -> Result<f64> {
    let (name, numeral) = (&given.name.text, &given.numeral);
    let text = || quoted(given.text);
    let mark = numeral.evident_mark().or(usual);
    if mark.is_none() && numeral.is_ambiguous() && (points_may_group || numeral.has(',')) {
        let cause = say!(file_ambiguous_number, name = name, text = text());
        return Err(given.place.error(cause).asking(Question::DecimalMark));
    }
    let cause = match numeral.value(mark.unwrap_or('.')) {
        Some(value) if value == 0.0 || limits::AMOUNTS.contains(&value) => return Ok(value),
        Some(value) if value < 0.0 => say!(file_negative, name = name, text = text()),
        _ => say!(file_out_of_range, name = name, text = text()),
    };
    Err(given.place.error(cause))
}
