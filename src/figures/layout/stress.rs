//! The layout of a part with cycles: distances on the page follow hops in the
//! network. Stress is lowered pair by pair, by stochastic gradient descent.

use super::geometry::{between, centre, distance, fan, heading, moved, turned};
use super::part::Part;
use crate::network::Point;
use crate::random::Random;

/// Moves of a pair of nodes in all, which bounds the time taken.
const BUDGET: usize = 4_000_000;
const LAST_RATE: f64 = 0.05;
/// Nodes closer than this have no direction between them.
const TOUCHING: f64 = 1e-9;

/// Positions for a connected `part`, with its long side across.
pub fn layout(part: &Part) -> Vec<Point> {
    let size = part.size();
    let hops: Vec<_> = (0..size).map(|node| part.search(&[node]).1).collect();
    let epochs = (2 * BUDGET / (size * size).max(1)).clamp(8, 40);
    let mut random = Random::new(0);
    let mut best = (f64::INFINITY, Vec::new());
    for _ in 0..if part.is_small() { 8 } else { 1 } {
        let points = descend(&hops, epochs, &mut random);
        let clutter: f64 = (0..size)
            .map(|node| part.clutter(node, points[node], &points))
            .sum();
        if clutter < best.0 || best.1.is_empty() {
            best = (clutter, points);
        }
    }
    let mut points = best.1;
    lay_flat(&mut points);
    part.tidy(Point { x: 0.6, y: 0.6 }, &mut points);
    points
}

fn descend(hops: &[Vec<usize>], epochs: usize, random: &mut Random) -> Vec<Point> {
    let mut order: Vec<_> = (0..hops.len()).collect();
    let mut points: Vec<_> = order
        .iter()
        .map(|&node| moved(Point::default(), fan(node), 1.0 + random.unit()))
        .collect();
    let diameter = hops.iter().flatten().copied().max().unwrap_or(1).max(1) as f64;
    let mut rate = diameter * diameter;
    let decay = libm::pow(LAST_RATE / rate, 1.0 / (epochs - 1) as f64);
    for _ in 0..epochs {
        random.shuffle(&mut order);
        // Pairs are taken by their offset in the order, so that no node moves many times in a row.
        for offset in 1..order.len() {
            for (&a, &b) in order.iter().zip(&order[offset..]) {
                let wanted = hops[a][b] as f64;
                let length = distance(points[a], points[b]).max(TOUCHING);
                let share =
                    (rate / (wanted * wanted)).min(1.0) * (length - wanted) / (2.0 * length);
                let step = between(points[a], points[b]);
                points[a] = moved(points[a], step, share);
                points[b] = moved(points[b], step, -share);
            }
        }
        rate *= decay;
    }
    points
}

/// Turns the principal axis level, since screens are wide.
fn lay_flat(points: &mut [Point]) {
    let middle = centre(points);
    let squares: Vec<_> = points
        .iter()
        .map(|&point| between(middle, point))
        .map(|arm| turned(arm, arm))
        .collect();
    let doubled = centre(&squares);
    let back = heading(-libm::atan2(doubled.y, doubled.x) / 2.0);
    points
        .iter_mut()
        .for_each(|point| *point = turned(between(middle, *point), back));
}
