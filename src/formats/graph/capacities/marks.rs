//! Decides whether `1,500` and `1.500` are thousands or decimals.

use super::given::Given;
use crate::formats::graph::model::Decimals;
use crate::formats::message::{Result, Tally, quoted};
use crate::network::limits;
use crate::say;
use crate::text::Phrase;

/// The value of each capacity that is given.
pub fn values(
    given: &[Option<Given>],
    decimals: Decimals,
    notices: &mut Vec<Phrase>,
) -> Result<Vec<Option<f64>>> {
    let mut marks = Marks {
        evident: evident_mark(given),
        decimals,
        points: Tally::default(),
        commas: Tally::default(),
    };
    let values = given.iter().map(Option::as_ref);
    let values = values.map(|given| given.map(|given| marks.value(given)).transpose());
    let values = values.collect::<Result<_>>()?;
    let Marks { points, commas, .. } = marks;
    notices.extend(points.notice(|count| say!(file_took_point, count = count)));
    notices.extend(commas.notice(|count| say!(file_took_comma, count = count)));
    Ok(values)
}

/// The decimal mark on which all the numbers that show one agree.
fn evident_mark(given: &[Option<Given>]) -> Option<char> {
    let given = given.iter().flatten();
    let mut marks = given.filter_map(|given| given.written.evident_mark());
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
    fn value(&mut self, given: &Given) -> Result<f64> {
        let name = &given.name.text;
        let text = || quoted(given.text);
        let cause = match self.choose(given).map(|mark| given.written.value(mark)) {
            None => say!(file_ambiguous_number, name = name, text = text()),
            Some(Some(value)) if value == 0.0 || limits::AMOUNTS.contains(&value) => {
                return Ok(value);
            }
            Some(Some(value)) if value < 0.0 => say!(file_negative, name = name, text = text()),
            Some(_) => say!(file_out_of_range, name = name, text = text()),
        };
        Err(given.place.error(cause))
    }

    fn choose(&mut self, given: &Given) -> Option<char> {
        let written = &given.written;
        let mark = written.evident_mark().or(self.evident);
        if mark == Some(',') && (written.has('.') || written.has(',')) {
            self.commas.add(given.place);
        } else if written.is_ambiguous() {
            match (mark, self.decimals, written.has(',')) {
                (Some(_), _, false) | (_, Decimals::Point, false) => {}
                (Some(_), ..) | (_, Decimals::Point, _) | (_, Decimals::LikelyPoint, false) => {
                    self.points.add(given.place);
                }
                _ => return None,
            }
        }
        mark.or(Some('.'))
    }
}
