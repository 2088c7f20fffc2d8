//! The map from a network's own coordinates to pixels.

use crate::network::Point;

/// How much more one axis may be stretched than the other, to fill the picture.
const STRETCH: f64 = 1.7;
/// Pixels per unit while there is nothing to fit to.
const BLANK_SCALE: f64 = 100.0;
const ZOOM: std::ops::RangeInclusive<f64> = 0.1..=100.0;

/// A scale along each axis, and where one point of the network appears.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    scale: Point,
    anchor: Point,
    pixel: Point,
    /// The magnification since the last fit.
    pub zoom: f64,
}

impl Camera {
    /// Shows all `points` in a picture of `size`, with a `margin` on each side.
    pub fn fit(points: &[Point], size: Point, margin: Point) -> Self {
        let (low, high) = Point::bounds(points);
        let room = |size: f64, margin: f64| (size - 2.0 * margin).max(1.0);
        let (x, y) = (
            room(size.x, margin.x) / (high.x - low.x),
            room(size.y, margin.y) / (high.y - low.y),
        );
        let scale = if x.min(y) < 1e200 {
            Point::new(x.min(STRETCH * y), y.min(STRETCH * x))
        } else {
            Point::new(BLANK_SCALE, BLANK_SCALE)
        };
        Self {
            scale,
            anchor: (low + high) * 0.5,
            pixel: size * 0.5,
            zoom: 1.0,
        }
    }

    /// Where `point` appears.
    pub fn show(&self, point: Point) -> Point {
        let away = point - self.anchor;
        self.pixel + Point::new(away.x * self.scale.x, away.y * self.scale.y) * self.zoom
    }

    /// The point that appears at `pixel`.
    pub fn locate(&self, pixel: Point) -> Point {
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
            anchor: self.locate(pixel),
            pixel,
            zoom: (self.zoom * factor).clamp(*ZOOM.start(), *ZOOM.end()),
            ..self
        }
    }
}
