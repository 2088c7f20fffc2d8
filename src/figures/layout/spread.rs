//! Keeps nodes from covering each other on the screen.

use super::geometry::{between, distance, fan, moved};
use crate::network::Point;

/// Comparisons of two nodes in all, which bounds the time taken.
const BUDGET: usize = 12_000_000;
const MOST_ROUNDS: usize = 200;
/// Pushing a little too far ends the rounds that would only approach the gap.
const OVERSHOOT: f64 = 1.02;
/// Spots along each side of the grid of last resort.
const MOST_SPOTS: f64 = 128.0;

/// Pushes apart points closer than `gap`, as little as it can, keeping all inside
/// `0..=width` × `0..=height`. If the box is too small for that, the gap shrinks.
pub fn spread(points: &mut [Point], width: f64, height: f64, gap: f64) {
    let side = |length: f64| {
        if length.is_finite() {
            length.max(0.0)
        } else {
            0.0
        }
    };
    let size = Point {
        x: side(width),
        y: side(height),
    };
    points
        .iter_mut()
        .for_each(|point| *point = inside(*point, size));
    let count = points.len() as f64;
    let room = (0.9 * (size.x * size.y / count).sqrt()).max(size.x.max(size.y) / count);
    let gap = side(gap).min(room);
    let rounds = (2 * BUDGET / points.len().pow(2).max(1)).min(MOST_ROUNDS);
    if gap > 0.0 && (0..rounds).all(|_| push_apart(points, size, gap)) {
        move_to_free_spots(points, size, gap);
    }
}

fn inside(point: Point, size: Point) -> Point {
    let within = |value: f64, most: f64| {
        if value.is_nan() {
            most / 2.0
        } else {
            value.clamp(0.0, most)
        }
    };
    Point {
        x: within(point.x, size.x),
        y: within(point.y, size.y),
    }
}

fn are_close(a: Point, b: Point, gap: f64) -> bool {
    let step = between(a, b);
    Point::dot(step, step) < gap * gap
}

/// One round over all pairs. Returns whether any was too close.
fn push_apart(points: &mut [Point], size: Point, gap: f64) -> bool {
    let mut any = false;
    for b in 1..points.len() {
        for a in 0..b {
            if are_close(points[a], points[b], gap) {
                // The slight slant parts points that coincide or are jammed in a line.
                let step = moved(between(points[a], points[b]), fan(a + b * b), gap / 1000.0);
                let length = distance(Point::default(), step).max(gap / 1e6);
                let share = (OVERSHOOT * gap - length) / (2.0 * length);
                points[a] = inside(moved(points[a], step, -share), size);
                points[b] = inside(moved(points[b], step, share), size);
                any = true;
            }
        }
    }
    any
}

/// A crowd parts too slowly by pushing, so those still too close take the
/// nearest free spot of a grid. If spots run out, all points go on the grid.
fn move_to_free_spots(points: &mut [Point], size: Point, gap: f64) {
    let marks = |length: f64| {
        let steps = (length / gap).min(MOST_SPOTS) as usize;
        (0..=steps).map(move |step| length * (step as f64 / steps.max(1) as f64))
    };
    let grid: Vec<_> = marks(size.y)
        .flat_map(|y| marks(size.x).map(move |x| Point { x, y }))
        .collect();
    let (mut free, mut crowded) = (grid.clone(), Vec::new());
    for (index, &point) in points.iter().enumerate() {
        if points[..index]
            .iter()
            .any(|&other| are_close(point, other, gap))
        {
            crowded.push(index);
        } else {
            free.retain(|&spot| !are_close(point, spot, gap));
        }
    }
    if free.len() < crowded.len() {
        (free, crowded) = (grid, (0..points.len()).collect());
    }
    for index in crowded {
        let way = |spot: &usize| distance(points[index], free[*spot]);
        if let Some(nearest) = (0..free.len()).min_by(|a, b| way(a).total_cmp(&way(b))) {
            points[index] = free.swap_remove(nearest);
        }
    }
}
