//! The map from a network's own coordinates to pixels.

use super::magnifier::Magnifier;
use crate::network::Point;

/// How much more one axis may be stretched than the other, to fill the picture.
const STRETCH: f64 = 1.7;
/// Nodes clump if they are closer than this share of an even spacing.
const CROWDED: f64 = 0.25;
/// Pixels per unit while there is nothing to fit to.
const BLANK_SCALE: f64 = 100.0;
const ZOOM: std::ops::RangeInclusive<f64> = 0.1..=100.0;

/// A magnifier and a scale along each axis, and where one point of the network appears.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    magnifiers: [Magnifier; 2],
    scale: Point,
    anchor: Point,
    pixel: Point,
    /// The magnification since the last fit.
    pub zoom: f64,
}

impl Camera {
    /// Shows all `points` in a picture of `size`, with a `margin` on each side.
    /// If they would clump, the places where they do are magnified.
    pub fn fit(points: &[Point], size: Point, margin: Point) -> Self {
        let plain = Self::stretched(points, size, margin, STRETCH);
        let spots: Vec<_> = points.iter().map(|&point| plain.show(point)).collect();
        let near = CROWDED * (size.x * size.y / points.len() as f64).sqrt();
        let crowded = spots.iter().enumerate().filter(|&(index, &spot)| {
            spots[..index]
                .iter()
                .any(|&other| (other - spot).length() < near)
        });
        if crowded.take(3).count() < 3 {
            return plain;
        }
        let magnifier =
            |axis: fn(&Point) -> f64| Magnifier::new(&points.iter().map(axis).collect::<Vec<_>>());
        Self {
            magnifiers: [magnifier(|point| point.x), magnifier(|point| point.y)],
            ..Self::stretched(points, size, margin, 2.5 * STRETCH)
        }
    }

    fn stretched(points: &[Point], size: Point, margin: Point, most: f64) -> Self {
        let (low, high) = Point::bounds(points);
        let room = |size: f64, margin: f64| (size - 2.0 * margin).max(1.0);
        let (x, y) = (
            room(size.x, margin.x) / (high.x - low.x),
            room(size.y, margin.y) / (high.y - low.y),
        );
        let scale = if x.min(y) < 1e200 {
            Point::new(x.min(most * y), y.min(most * x))
        } else {
            Point::new(BLANK_SCALE, BLANK_SCALE)
        };
        Self {
            magnifiers: [Magnifier::PLAIN; 2],
            scale,
            anchor: (low + high) * 0.5,
            pixel: size * 0.5,
            zoom: 1.0,
        }
    }

    /// Where `point` appears.
    pub fn show(&self, point: Point) -> Point {
        let away = Point::new(
            self.magnifiers[0].show(point.x),
            self.magnifiers[1].show(point.y),
        ) - self.anchor;
        self.pixel + Point::new(away.x * self.scale.x, away.y * self.scale.y) * self.zoom
    }

    /// The point that appears at `pixel`.
    pub fn locate(&self, pixel: Point) -> Point {
        let seen = self.unscaled(pixel);
        Point::new(
            self.magnifiers[0].locate(seen.x),
            self.magnifiers[1].locate(seen.y),
        )
    }

    fn unscaled(&self, pixel: Point) -> Point {
        let away = (pixel - self.pixel) * self.zoom.recip();
        self.anchor + Point::new(away.x / self.scale.x, away.y / self.scale.y)
    }

    /// The picture moved by so many pixels.
    #[must_use]
    pub fn panned(self, by: Point) -> Self {
        Self {
            pixel: self.pixel + by,
            ..self
        }
    }

    /// The picture magnified around `pixel`.
    #[must_use]
    pub fn zoomed(self, factor: f64, pixel: Point) -> Self {
        Self {
            anchor: self.unscaled(pixel),
            pixel,
            zoom: (self.zoom * factor).clamp(*ZOOM.start(), *ZOOM.end()),
            ..self
        }
    }
}
