//! Plane geometry shared by the layouts. Square roots are exact on every
//! platform and the rest comes from `libm`, so a layout is the same everywhere.

use crate::network::Point;

/// Turning by this again and again never repeats a direction.
const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;

/// The point `times` × `step` away from `start`.
pub fn moved(start: Point, step: Point, times: f64) -> Point {
    start + step * times
}

/// The step that leads from `a` to `b`.
pub fn between(a: Point, b: Point) -> Point {
    b - a
}

pub fn cross(a: Point, b: Point) -> f64 {
    a.x * b.y - a.y * b.x
}

pub fn distance(a: Point, b: Point) -> f64 {
    (b - a).length()
}

/// `point` turned and scaled as if multiplied by the complex number `factor`.
pub fn turned(point: Point, factor: Point) -> Point {
    Point {
        x: point.x * factor.x - point.y * factor.y,
        y: point.x * factor.y + point.y * factor.x,
    }
}

/// The unit step at `angle`.
pub fn heading(angle: f64) -> Point {
    Point {
        x: libm::cos(angle),
        y: libm::sin(angle),
    }
}

/// The `index`-th of a sequence of unit steps that fan out evenly.
pub fn fan(index: usize) -> Point {
    heading(index as f64 * GOLDEN_ANGLE)
}

/// The mean of `points`, or the origin if there are none.
pub fn centre(points: &[Point]) -> Point {
    let share = 1.0 / points.len() as f64;
    points
        .iter()
        .fold(Point::default(), |sum, &point| moved(sum, point, share))
}

/// The top left corner and the size of the box around `points`.
pub fn bounds(points: &[Point]) -> (Point, Point) {
    let (low, high) = Point::bounds(points);
    (low, between(low, high))
}

/// How far `point` is from the segment between `a` and `b`.
pub fn clearance(point: Point, a: Point, b: Point) -> f64 {
    let along = between(a, b);
    let share =
        Point::dot(between(a, point), along) / Point::dot(along, along).max(f64::MIN_POSITIVE);
    distance(point, moved(a, along, share.clamp(0.0, 1.0)))
}

/// Whether two segments cross at a point inside both.
pub fn crosses(first: [Point; 2], second: [Point; 2]) -> bool {
    let parts = |[a, b]: [Point; 2], [c, d]: [Point; 2]| {
        cross(between(a, b), between(a, c)) * cross(between(a, b), between(a, d)) < 0.0
    };
    parts(first, second) && parts(second, first)
}
