//! The boxes that labels take up.

use crate::network::Point;

/// About how wide `text` is. Text is never measured, so that layout needs no browser.
pub fn text_width(text: &str, font: f64) -> f64 {
    let width = |character: char| match character {
        '.' | ',' | ' ' | 'i' | 'l' | 't' | 'r' | '/' => 0.38,
        '%' | 'm' | 'w' | 'M' | 'W' | '▲' | '◆' | '⊕' | '+' | '×' | '≈' => 0.88,
        '\u{2E80}'.. => 1.05,
        _ => 0.64,
    };
    font * text.chars().map(width).sum::<f64>()
}

/// A box by its middle and half its size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub middle: Point,
    pub half: Point,
}

impl Area {
    /// The box of this `size` around `middle`.
    pub fn new(middle: Point, size: Point) -> Self {
        let half = size * 0.5;
        Self { middle, half }
    }

    /// The box of this `size` that just clears `gap` from `origin` in a direction.
    pub(super) fn beside(origin: Point, direction: Point, gap: f64, size: Point) -> Self {
        let reach = 0.5 * (direction.x.abs() * size.x + direction.y.abs() * size.y);
        Self::new(origin + direction * (gap + reach), size)
    }

    /// Whether the two share a point.
    pub fn overlaps(&self, other: &Self) -> bool {
        let apart = self.middle - other.middle;
        let reach = self.half + other.half;
        apart.x.abs() < reach.x && apart.y.abs() < reach.y
    }

    /// Whether it lies wholly in a picture of this `size`.
    pub(super) fn is_inside(&self, size: Point) -> bool {
        let low = self.middle - self.half;
        let high = self.middle + self.half;
        low.x >= 0.0 && low.y >= 0.0 && high.x <= size.x && high.y <= size.y
    }

    /// Whether it covers part of a circle.
    pub(super) fn touches(&self, centre: Point, radius: f64) -> bool {
        let apart = centre - self.middle;
        let outside = |apart: f64, half: f64| (apart.abs() - half).max(0.0);
        let gap = Point::new(outside(apart.x, self.half.x), outside(apart.y, self.half.y));
        gap.dot(gap) < radius * radius
    }

    /// Whether a straight stroke of this `width` passes through it.
    pub(super) fn is_crossed(&self, (from, to): (Point, Point), width: f64) -> bool {
        let along = to - from;
        let extent = Point::new(along.x.abs() + width, along.y.abs() + width);
        self.overlaps(&Self::new((from + to) * 0.5, extent)) && {
            let across = along.direction().right();
            let reach = across.x.abs() * self.half.x + across.y.abs() * self.half.y;
            (self.middle - from).dot(across).abs() < 0.5 * width + reach
        }
    }
}
