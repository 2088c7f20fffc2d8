//! The line of a link, as a few straight pieces.

use crate::network::Point;

const PIECES: usize = 10;
const INSET: f64 = 7.0;

/// A straight or gently bent line.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// Each point, with the unit vector to the right of the direction of travel.
    points: Vec<(Point, Point)>,
}

impl Curve {
    /// From `start` to `end`, bulging `bend` to the right, less `trim` at each end.
    pub fn new(start: Point, end: Point, bend: f64, trim: (f64, f64)) -> Self {
        let control = (start + end) * 0.5 + (end - start).direction().right() * (2.0 * bend);
        let speed = 2.0 * (control - start).length().max(1.0);
        let (first, last) = ((trim.0 / speed).min(0.4), 1.0 - (trim.1 / speed).min(0.55));
        let pieces = if bend == 0.0 { 1 } else { PIECES };
        let point = |piece: usize| {
            let t = first + (last - first) * piece as f64 / pieces as f64;
            let (near, far) = (start + (control - start) * t, control + (end - control) * t);
            (near + (far - near) * t, (far - near).direction().right())
        };
        Self {
            points: (0..=pieces).map(point).collect(),
        }
    }

    /// The point at a share `t` of the way, and the unit vector to its right.
    pub fn at(&self, t: f64) -> (Point, Point) {
        let place = t * (self.points.len() - 1) as f64;
        let piece = (place as usize).min(self.points.len() - 2);
        let ((from, right), (to, _)) = (self.points[piece], self.points[piece + 1]);
        (
            from + (to - from) * (place - piece as f64),
            if t < 1.0 {
                right
            } else {
                self.points[piece + 1].1
            },
        )
    }

    /// The straight pieces, moved `offset` to the right.
    pub fn pieces(&self, offset: f64) -> impl Iterator<Item = (Point, Point)> {
        self.points.windows(2).map(move |pair| {
            (
                pair[0].0 + pair[0].1 * offset,
                pair[1].0 + pair[1].1 * offset,
            )
        })
    }

    /// How near the line comes to `point`.
    pub fn distance(&self, point: Point) -> f64 {
        self.pieces(0.0)
            .map(|piece| (nearest(piece, point) - point).length())
            .fold(f64::INFINITY, f64::min)
    }

    /// The line as SVG path data.
    pub fn path(&self) -> String {
        let mut path = String::new();
        trace(&mut path, &mut self.points.iter().map(|point| point.0));
        path
    }

    /// Appends to SVG path data the strip between two offsets to the right.
    pub fn strip(&self, path: &mut String, near: f64, far: f64) {
        // The strip starts late, to stay clear of the other links at its node.
        let (first, rest) = (self.points[0], &self.points[1..]);
        let ahead = rest[0].0 - first.0;
        let first = (first.0 + ahead * (INSET / ahead.length()).min(0.2), first.1);
        let side = |offset: f64| {
            [first]
                .into_iter()
                .chain(rest.iter().copied())
                .map(move |(at, right)| at + right * offset)
        };
        trace(path, &mut side(near).chain(side(far).rev()));
        path.push('Z');
    }
}

/// The point of a straight piece that is nearest to `point`.
pub fn nearest((from, to): (Point, Point), point: Point) -> Point {
    let along = to - from;
    from + along
        * ((point - from).dot(along) / along.dot(along).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0)
}

/// Appends a line through `points` to SVG path data. Thousands of numbers are
/// written in each frame, and tenths as integers are far quicker than floats.
pub fn trace(path: &mut String, points: &mut dyn Iterator<Item = Point>) {
    for (index, point) in points.enumerate() {
        for (separator, value) in [
            (if index == 0 { 'M' } else { 'L' }, point.x),
            (' ', point.y),
        ] {
            let tenths = (value * 10.0).round() as i32;
            path.push(separator);
            path.extend((tenths < 0).then_some('-'));
            push_digits(path, tenths.unsigned_abs() / 10);
            path.push('.');
            push_digits(path, tenths.unsigned_abs() % 10);
        }
    }
}

fn push_digits(text: &mut String, number: u32) {
    if number >= 10 {
        push_digits(text, number / 10);
    }
    text.push(char::from(b'0' + (number % 10) as u8));
}
