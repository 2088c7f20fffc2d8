//! Chooses a layout for each connected part and sets the parts side by side.

use super::geometry::{between, bounds, moved};
use super::part::{Part, UNREACHED};
use super::{layered, stress};
use crate::network::Point;

/// The width of a drawing, in heights, that the screen shows best.
const ASPECT: f64 = 1.4;

/// A layout of every node, with links about 1 long.
pub fn afresh(whole: &Part) -> Vec<Point> {
    let groups = components(whole);
    let draw = |members: &Vec<usize>| {
        let part = whole.restricted(members);
        layered::layout(&part).unwrap_or_else(|| stress::layout(&part))
    };
    let mut drawings: Vec<_> = groups.iter().map(draw).collect();
    pack(&mut drawings);
    let mut points = vec![Point::default(); whole.size()];
    for (&node, &point) in groups.iter().flatten().zip(drawings.iter().flatten()) {
        points[node] = point;
    }
    points
}

fn components(whole: &Part) -> Vec<Vec<usize>> {
    let mut is_taken = vec![false; whole.size()];
    let mut groups = Vec::new();
    for start in 0..whole.size() {
        if !is_taken[start] {
            let hops = whole.search(&[start]).1;
            let members: Vec<_> = (start..whole.size())
                .filter(|&node| hops[node] != UNREACHED)
                .collect();
            members.iter().for_each(|&node| is_taken[node] = true);
            groups.push(members);
        }
    }
    groups
}

/// Sets the drawings on shelves, the tallest first.
fn pack(drawings: &mut [Vec<Point>]) {
    let boxes: Vec<_> = drawings.iter().map(|points| bounds(points)).collect();
    let area: f64 = boxes
        .iter()
        .map(|(_, size)| (size.x + 1.0) * (size.y + 1.0))
        .sum();
    let tallest = boxes.iter().map(|(_, size)| size.y).fold(0.0, f64::max);
    let width = boxes
        .iter()
        .map(|(_, size)| size.x)
        .fold((ASPECT * area).sqrt().max(ASPECT * tallest), f64::max);
    let mut order: Vec<_> = (0..drawings.len()).collect();
    let height = |index: usize| boxes[index].1.y;
    order.sort_by(|&a, &b| height(b).total_cmp(&height(a)));
    let (mut corner, mut bottom) = (Point::default(), 0.0_f64);
    for index in order {
        let (low, size) = boxes[index];
        if corner.x + size.x > width {
            corner = Point {
                x: 0.0,
                y: bottom + 1.0,
            };
        }
        let shift = between(low, corner);
        drawings[index]
            .iter_mut()
            .for_each(|point| *point = moved(*point, shift, 1.0));
        bottom = bottom.max(corner.y + size.y);
        corner.x += size.x + 1.0;
    }
}
