//! Positions in the plane.

use std::ops::{Add, Mul, Sub};

/// A position or a displacement in any unit, `y` downward.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    /// The point (x, y).
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The scalar product.
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The distance from the origin.
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The same direction at length 1; to the right if there is none.
    pub fn direction(self) -> Self {
        let length = self.length();
        if length > 0.0 {
            self * length.recip()
        } else {
            Self::new(1.0, 0.0)
        }
    }

    /// Turned a quarter to the right, as seen on a screen.
    pub fn right(self) -> Self {
        Self::new(-self.y, self.x)
    }

    /// The corners of the smallest box that holds `points`.
    pub fn bounds(points: &[Self]) -> (Self, Self) {
        let first = points.first().copied().unwrap_or_default();
        points.iter().fold((first, first), |(low, high), at| {
            (
                Self::new(low.x.min(at.x), low.y.min(at.y)),
                Self::new(high.x.max(at.x), high.y.max(at.y)),
            )
        })
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}
