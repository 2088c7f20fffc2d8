//! Places the nodes that lack a position among those that have one.

use super::afresh::afresh;
use super::geometry::{between, bounds, centre, cross, distance, moved, turned};
use super::part::{Part, UNREACHED};
use crate::network::{Point, limits};

const SMOOTHING_ROUNDS: usize = 30;

/// Every node's position. At least one is `given`, and those stay exactly as they are.
pub fn around(given: &[Option<Point>], whole: &Part) -> Vec<Point> {
    let fixed: Vec<_> = (0..given.len())
        .filter(|&node| given[node].is_some())
        .collect();
    let anchors: Vec<_> = given.iter().flatten().copied().collect();
    // Work in a unit that is about the spacing of the given nodes.
    let (origin, size) = bounds(&anchors);
    let spacing = 0.8 * size.x.max(size.y) / (anchors.len() as f64).sqrt();
    let has_extent = spacing.is_normal();
    let unit = if has_extent { spacing } else { 1.0 };
    let scaled = |point: Point| moved(Point::default(), between(origin, point), 1.0 / unit);
    let mut points: Vec<_> = given
        .iter()
        .map(|point| point.map_or(Point::default(), scaled))
        .collect();
    if has_extent && 3 * fixed.len() >= given.len() {
        let (order, hops) = whole.search(&fixed);
        attach(whole, &order[fixed.len()..], &hops, &mut points);
        set_below(whole, &hops, &mut points);
    } else {
        points = fitted(&afresh(whole), &fixed, &points);
    }
    let bounded = |value: f64| {
        if value.is_nan() {
            0.0
        } else {
            value.clamp(-limits::COORDINATE, limits::COORDINATE)
        }
    };
    let restored = points.into_iter().map(|point| moved(origin, point, unit));
    restored
        .zip(given)
        .map(|(at, given)| {
            given.unwrap_or(Point {
                x: bounded(at.x),
                y: bounded(at.y),
            })
        })
        .collect()
}

/// With few positions given, a fresh `layout` is turned and scaled to meet the `fixed` ones.
fn fitted(layout: &[Point], fixed: &[usize], targets: &[Point]) -> Vec<Point> {
    let middle =
        |points: &[Point]| centre(&fixed.iter().map(|&node| points[node]).collect::<Vec<_>>());
    let (from, to) = (middle(layout), middle(targets));
    let (mut turn, mut own_spread, mut wanted_spread) = (Point::default(), 0.0, 0.0);
    for &node in fixed {
        let (own, wanted) = (between(from, layout[node]), between(to, targets[node]));
        turn = moved(
            turn,
            Point {
                x: Point::dot(own, wanted),
                y: cross(own, wanted),
            },
            1.0,
        );
        own_spread += Point::dot(own, own);
        wanted_spread += Point::dot(wanted, wanted);
    }
    let scale = f64::sqrt(wanted_spread / own_spread) / distance(Point::default(), turn);
    let factor = if scale.is_normal() {
        moved(Point::default(), turn, scale)
    } else {
        Point { x: 1.0, y: 0.0 }
    };
    layout
        .iter()
        .map(|&point| moved(to, turned(between(from, point), factor), 1.0))
        .collect()
}

/// Puts each `loose` node, nearest first, amid its neighbours and then on a clear spot close by.
fn attach(whole: &Part, loose: &[usize], hops: &[usize], points: &mut [Point]) {
    let amid = |node: usize, within: usize, points: &[Point]| {
        let near = whole.neighbours[node]
            .iter()
            .filter(|&&other| hops[other] < within);
        centre(&near.map(|&other| points[other]).collect::<Vec<_>>())
    };
    for round in 0..SMOOTHING_ROUNDS {
        for &node in loose {
            points[node] = amid(
                node,
                if round == 0 { hops[node] } else { UNREACHED },
                points,
            );
        }
    }
    let (rounds, tries) = if whole.is_small() { (3, 80) } else { (1, 16) };
    for _ in 0..rounds {
        for &node in loose {
            let home = amid(node, UNREACHED, points);
            points[node] = whole.clearest(node, home, Point { x: 1.8, y: 1.8 }, tries, points);
        }
    }
}

/// Lays out the parts in which no node has a position, underneath the rest.
fn set_below(whole: &Part, hops: &[usize], points: &mut [Point]) {
    let apart: Vec<_> = (0..hops.len())
        .filter(|&node| hops[node] == UNREACHED)
        .collect();
    let (low, size) = bounds(points);
    let corner = Point {
        x: low.x,
        y: low.y + size.y + 1.0,
    };
    for (&node, point) in apart.iter().zip(afresh(&whole.restricted(&apart))) {
        points[node] = moved(corner, point, 0.8);
    }
}
