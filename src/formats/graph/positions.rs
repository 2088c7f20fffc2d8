//! Reads coordinates, so that `y` points down whatever the file's habit.

use super::keys::Key;
use super::model::Vertex;
use crate::formats::message::{Occurrences, Result, quoted};
use crate::formats::number::{LONGEST, is_blank, is_nan};
use crate::network::{Point, limits};
use crate::say;
use crate::text::Phrase;

#[derive(Clone, Copy, PartialEq)]
enum System {
    /// `x` and `y` as on a screen: yEd and this program.
    Screen,
    /// `pos` as in a plot: Graphviz and NetworkX.
    Plot,
    /// Longitude and latitude.
    Globe,
}

impl System {
    fn texts(self, vertex: &Vertex) -> Option<[&str; 2]> {
        let get = |key| coordinate(vertex, key);
        match self {
            Self::Screen => Some([get(Key::X)?, get(Key::Y)?]),
            Self::Globe => Some([get(Key::Longitude)?, get(Key::Latitude)?]),
            Self::Plot => {
                let pos = get(Key::Position)?;
                if pos.len() > LONGEST {
                    return Some([pos, pos]);
                }
                // NumPy prints `array([1., 2.])` and `(np.float64(1.0), np.float64(2.0))`.
                let is_value =
                    |part: &&str| !(part.is_empty() || *part == "array" || part.starts_with("np."));
                let parts = pos.split([',', ' ', '(', ')', '[', ']', '!', '"']);
                let mut parts = parts.filter(is_value);
                let pair = [parts.next().unwrap_or(pos), parts.next().unwrap_or("")];
                let is_missing = |part: &&str| is_nan(part) || *part == "null";
                (!pair.iter().any(is_missing)).then_some(pair)
            }
        }
    }
}

/// Tables and their exports write NaN for a place that is not known.
fn coordinate(vertex: &Vertex, key: Key) -> Option<&str> {
    let text = vertex.attributes.get(key)?;
    (!is_blank(text) && !is_nan(text)).then_some(text)
}

/// The positions in the system that covers most nodes, since two do not mix.
pub fn read(vertices: &[Vertex], notices: &mut Vec<Phrase>) -> Result<Vec<Option<Point>>> {
    let covered = |system: &System| {
        vertices
            .iter()
            .filter_map(|vertex| system.texts(vertex))
            .count()
    };
    let systems = [System::Plot, System::Screen, System::Globe];
    let system = systems
        .into_iter()
        .max_by_key(covered)
        .unwrap_or(System::Screen);
    let any_given = covered(&system) > 0;
    let mut missing = Occurrences::default();
    let mut points = Vec::new();
    for vertex in vertices {
        let texts = system.texts(vertex);
        let has_half = [Key::X, Key::Y, Key::Latitude, Key::Longitude]
            .into_iter()
            .any(|key| coordinate(vertex, key).is_some());
        if texts.is_none() && (has_half || any_given) {
            missing.add(vertex.place);
        }
        points.push(
            texts
                .map(|texts| point(texts, system, vertex))
                .transpose()?,
        );
    }
    notices.extend(missing.notice(|count| say!(file_without_coordinates, count = count)));
    if system == System::Globe && join_across_date_line(&mut points) {
        notices.push(say!(file_centred_on_pacific));
    }
    Ok(points)
}

fn point([x, y]: [&str; 2], system: System, vertex: &Vertex) -> Result<Point> {
    let number = |text: &str| {
        let value = (text.len() <= LONGEST)
            .then(|| text.replace(',', ".").parse::<f64>().ok())
            .flatten();
        value
            .filter(|value| value.abs() <= limits::COORDINATE)
            .ok_or_else(|| {
                let id = quoted(&vertex.id);
                vertex
                    .place
                    .error(say!(file_bad_coordinate, text = quoted(text), id = id))
            })
    };
    let x = number(x)?;
    let y = number(y)?;
    let y = if system == System::Screen { y } else { 0.0 - y };
    Ok(Point { x, y })
}

/// A network around the Pacific would otherwise be torn to both edges of the map.
fn join_across_date_line(points: &mut [Option<Point>]) -> bool {
    let eastward = |x: f64| if x < 0.0 { x + 360.0 } else { x };
    let span = |turn: fn(f64) -> f64| {
        let xs = || points.iter().flatten().map(|point| turn(point.x));
        xs().fold(0.0, f64::max) - xs().fold(360.0, f64::min)
    };
    let is_torn = span(|x| x) > 180.0 && span(eastward) < 180.0;
    if is_torn {
        points
            .iter_mut()
            .flatten()
            .for_each(|point| point.x = eastward(point.x));
    }
    is_torn
}
