//! The line of a link, as a few straight pieces.

use crate::network::Point;

const PIECES: usize = 10;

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

    /// The same line, the other way.
    pub fn reversed(&self) -> Self {
        let turned = |&(at, right): &(Point, Point)| (at, right * -1.0);
        Self {
            points: self.points.iter().rev().map(turned).collect(),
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

    /// The straight pieces.
    pub fn pieces(&self) -> impl Iterator<Item = (Point, Point)> {
        self.points.windows(2).map(|pair| (pair[0].0, pair[1].0))
    }

    /// How near the line comes to `point`.
    pub fn distance(&self, point: Point) -> f64 {
        let to_piece = |(from, to): (Point, Point)| {
            let along = to - from;
            let share = (point - from).dot(along) / along.dot(along).max(f64::MIN_POSITIVE);
            (from + along * share.clamp(0.0, 1.0) - point).length()
        };
        self.pieces().map(to_piece).fold(f64::INFINITY, f64::min)
    }

    /// The line as SVG path data.
    pub fn path(&self) -> String {
        path_through(self.points())
    }

    /// The ends of its pieces.
    pub fn points(&self) -> impl Iterator<Item = Point> {
        self.points.iter().map(|point| point.0)
    }
}

/// SVG path data for a line through `points`.
pub fn path_through(points: impl IntoIterator<Item = Point>) -> String {
    let written = points
        .into_iter()
        .map(|at| format!("{:.1} {:.1}", at.x, at.y));
    format!("M{}", written.collect::<Vec<_>>().join("L"))
}
