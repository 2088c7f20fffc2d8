//! Keeps the positions that a network has, and finds the others.

use super::afresh::afresh;
use super::complete;
use super::part::Part;
use crate::network::{Draft, Point};

/// A finite position for every node. Given positions are kept. The others are
/// in layers from the top if the links form no cycle, and by stress otherwise.
pub fn positions(draft: &Draft) -> Vec<Point> {
    let is_finite = |point: &Point| point.x.is_finite() && point.y.is_finite();
    let given: Vec<_> = draft
        .nodes
        .iter()
        .map(|node| node.position.filter(is_finite))
        .collect();
    if given.iter().all(Option::is_some) {
        return given.into_iter().flatten().collect();
    }
    let links: Vec<_> = draft
        .links
        .iter()
        .map(|link| [link.from.0, link.to.0])
        .collect();
    let whole = Part::new(given.len(), &links);
    if given.iter().any(Option::is_some) {
        complete::around(&given, &whole)
    } else {
        afresh(&whole)
    }
}
