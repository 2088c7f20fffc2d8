//! Finds each edge's capacity, and fills in those that are missing.

use super::attributes::CAPACITY_KEYS;
use super::model::{Decimals, Edge};
use crate::formats::message::{Place, Result, Tally, listed, quoted};
use crate::formats::number::{Unit, Written, exact};
use crate::network::limits;
use crate::say;
use crate::text::Phrase;

/// A capacity as an edge has it.
struct Given<'a> {
    key: &'static str,
    text: &'a str,
    written: Written,
}

/// One capacity an edge, which may be 0. `unit` is that of the column.
pub fn read(
    edges: &[Edge],
    decimals: Decimals,
    unit: Option<Unit>,
    notices: &mut Vec<Phrase>,
) -> Result<Vec<f64>> {
    let mut given = find(edges)?;
    note_keys(&given, notices);
    settle_units(&mut given, edges, unit, notices);
    let mut marks = Marks {
        evident: evident_mark(&given),
        decimals,
        points: Tally::default(),
        commas: Tally::default(),
    };
    let mut values = Vec::new();
    for (edge, given) in edges.iter().zip(&given) {
        values.push(
            given
                .as_ref()
                .map(|given| marks.value(given, edge.place))
                .transpose()?,
        );
    }
    notices.extend(
        marks
            .points
            .notice(|count| say!(file_took_point, count = count)),
    );
    notices.extend(
        marks
            .commas
            .notice(|count| say!(file_took_comma, count = count)),
    );
    Ok(filled(&values, edges, notices))
}

/// Weights are often lengths or costs, so they never mix with true capacities.
fn find(edges: &[Edge]) -> Result<Vec<Option<Given<'_>>>> {
    let is_used = |keys: &&[&str]| {
        edges
            .iter()
            .any(|edge| keys.iter().any(|key| edge.attributes.number(key).is_some()))
    };
    let keys = [&CAPACITY_KEYS[..], &["weight"]].into_iter().find(is_used);
    let mut found = Vec::new();
    for edge in edges {
        found.push(match keys {
            Some(keys) => match stated(edge, keys)? {
                None if keys == CAPACITY_KEYS => {
                    labelled(edge).filter(|given| given.written.unit.is_some())
                }
                given => given,
            },
            None => labelled(edge),
        });
    }
    Ok(found)
}

fn stated<'a>(edge: &'a Edge, keys: &[&'static str]) -> Result<Option<Given<'a>>> {
    let Some((key, text)) = keys
        .iter()
        .find_map(|&key| Some((key, edge.attributes.number(key)?)))
    else {
        return Ok(None);
    };
    let written = Written::new(text).ok_or_else(|| {
        edge.place
            .error(say!(file_not_a_number, name = key, text = quoted(text)))
    })?;
    Ok(Some(Given { key, text, written }))
}

/// A label may say anything, so one that is not a number is no fault.
fn labelled(edge: &Edge) -> Option<Given<'_>> {
    ["label", "LinkLabel"].into_iter().find_map(|key| {
        let text = edge.attributes.get(key)?;
        Some(Given {
            key,
            text,
            written: Written::new(text)?,
        })
    })
}

fn note_keys(given: &[Option<Given>], notices: &mut Vec<Phrase>) {
    let mut keys = Vec::new();
    for given in given.iter().flatten() {
        if !keys.contains(&given.key) {
            keys.push(given.key);
        }
    }
    if keys.iter().any(|&key| key != "capacity") {
        notices.push(say!(file_read_capacities, names = listed(keys)));
    }
}

/// Bare numbers stay as written, unless they must be compared with ones that have units.
fn settle_units(
    given: &mut [Option<Given>],
    edges: &[Edge],
    unit: Option<Unit>,
    notices: &mut Vec<Phrase>,
) {
    if given
        .iter()
        .flatten()
        .all(|given| given.written.unit.is_none())
    {
        return;
    }
    notices.push(say!(file_converted_units));
    let mut bare = Tally::default();
    for (given, edge) in given.iter_mut().zip(edges) {
        if let Some(Given { key, written, .. }) = given {
            written.unit = written.unit.or(unit);
            if written.unit.is_none() && *key != "LinkSpeedRaw" {
                bare.add(edge.place);
            }
        }
    }
    notices.extend(bare.notice(|count| say!(file_took_bits, count = count)));
}

/// The decimal mark on which all the numbers that show one agree.
fn evident_mark(given: &[Option<Given>]) -> Option<char> {
    let mut marks = given
        .iter()
        .flatten()
        .filter_map(|given| given.written.evident_mark());
    let first = marks.next()?;
    marks.all(|mark| mark == first).then_some(first)
}

/// Chooses each number's decimal mark, and counts the choices worth telling.
struct Marks {
    evident: Option<char>,
    decimals: Decimals,
    points: Tally,
    commas: Tally,
}

impl Marks {
    fn value(&mut self, given: &Given, place: Place) -> Result<f64> {
        let name = given.key;
        let text = || quoted(given.text);
        let Some(mark) = self.choose(given, place) else {
            return Err(place.error(say!(file_ambiguous_number, name = name, text = text())));
        };
        let cause = match given.written.value(mark) {
            Some(value) if value == 0.0 || limits::AMOUNTS.contains(&value) => return Ok(value),
            Some(value) if value < 0.0 => say!(file_negative, name = name, text = text()),
            _ => say!(file_out_of_range, name = name, text = text()),
        };
        Err(place.error(cause))
    }

    fn choose(&mut self, Given { text, written, .. }: &Given, place: Place) -> Option<char> {
        let mark = written.evident_mark().or(self.evident);
        if mark == Some(',') && text.contains(['.', ',']) {
            self.commas.add(place);
        } else if written.is_ambiguous() {
            match (mark, self.decimals, text.contains(',')) {
                (Some(_), _, false) | (_, Decimals::Point, false) => {}
                (Some(_), ..) | (_, Decimals::Point, _) | (_, Decimals::LikelyPoint, false) => {
                    self.points.add(place)
                }
                _ => return None,
            }
        }
        mark.or(Some('.'))
    }
}

/// The median keeps a guessed link from being either the bottleneck or a shortcut.
fn filled(values: &[Option<f64>], edges: &[Edge], notices: &mut Vec<Phrase>) -> Vec<f64> {
    let mut known: Vec<_> = values
        .iter()
        .flatten()
        .copied()
        .filter(|&value| value > 0.0)
        .collect();
    known.sort_by(f64::total_cmp);
    let median = known.get(known.len().saturating_sub(1) / 2).copied();
    let mut missing = Tally::default();
    for (_, edge) in values
        .iter()
        .zip(edges)
        .filter(|(value, _)| value.is_none())
    {
        missing.add(edge.place);
    }
    notices.extend(missing.notice(|count| match median {
        Some(median) => say!(file_gave_median, count = count, median = exact(median)),
        None => say!(file_gave_one, count = count),
    }));
    let filler = median.unwrap_or(1.0);
    values.iter().map(|value| value.unwrap_or(filler)).collect()
}
