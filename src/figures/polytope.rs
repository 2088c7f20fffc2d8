//! Where the parts of a flow polytope's picture go.

use crate::network::Point;
use crate::oracle::cheapest::{Face, Place, ProjectedPolytope, dot};

/// The room of a corner's small network, with its caption.
pub const CARD: Point = Point::new(84.0, 88.0);
/// The room above the solid for the axes, and round it for the prices' arrow.
const AXES_ROOM: f64 = 80.0;
const ARROW_ROOM: Point = Point::new(18.0, 56.0);
/// A lower box has no room for the axes.
const LEAST_HEIGHT: f64 = 260.0;
/// The view is turned and tilted by these degrees, so that no corner of the box hides another.
const TURN: f64 = 20.0;
const TILT: f64 = 10.0;

/// The picture of a [`ProjectedPolytope`] in a box.
pub struct Projection {
    /// The directions in space that lead right, down, and toward the reader.
    right: Place,
    down: Place,
    toward: Place,
    scale: f64,
    origin: Point,
    /// Where the small picture of the axes starts, if there is room for it.
    pub axes_origin: Option<Point>,
    /// For each corner, the middle of its card, while there is room.
    pub cards: Vec<Option<Point>>,
    /// The spots that no card has taken.
    free: Vec<Point>,
}

impl Projection {
    /// A solid stands on the corner where all shares are least, so that cheaper is lower.
    pub fn new(shadow: &ProjectedPolytope, size: Point) -> Self {
        let (right, down, toward) = if shadow.axes.len() == 2 {
            ([1.0, 0.0, 0.0], [0.0, -1.0, 0.0], [0.0, 0.0, -1.0])
        } else {
            let angles = [0.0, 120.0, 240.0].map(|angle: f64| (angle + TURN).to_radians());
            let (reach, height) = ((2.0f64 / 3.0).sqrt(), (1.0f64 / 3.0).sqrt());
            let depths = angles.map(|angle| reach * angle.sin());
            let (sin, cos) = TILT.to_radians().sin_cos();
            (
                angles.map(|angle| reach * angle.cos()),
                depths.map(|depth| -height * cos - depth * sin),
                depths.map(|depth| depth * cos - height * sin),
            )
        };
        let mut projection = Self {
            right,
            down,
            toward,
            scale: 1.0,
            origin: Point::default(),
            axes_origin: None,
            cards: Vec::new(),
            free: Vec::new(),
        };
        let corners = shadow.corners.iter();
        let spots: Vec<_> = corners.map(|it| projection.show(it.place)).collect();
        let (low, high) = Point::bounds(&spots);
        let has_axes = size.y >= LEAST_HEIGHT;
        let top = if has_axes { AXES_ROOM } else { 6.0 };
        let room = Point::new(
            size.x - 2.0 * (CARD.x + ARROW_ROOM.x),
            size.y - top - ARROW_ROOM.y,
        );
        let extent = high - low;
        projection.scale = (room.x / extent.x).min(room.y / extent.y).max(1.0);
        let middle = Point::new(0.5 * size.x, top + 0.5 * room.y);
        projection.origin = middle - (low + high) * (0.5 * projection.scale);
        let spare = room.y - extent.y * projection.scale;
        projection.axes_origin =
            has_axes.then(|| Point::new(0.5 * size.x, AXES_ROOM - 16.0 + 0.35 * spare));
        (projection.cards, projection.free) = projection.place_cards(shadow, size);
        projection
    }

    /// The spot for one more card, near `at`. Where none is free, a corner loses its own.
    pub fn claim_card(&mut self, at: Point) -> Option<Point> {
        let nearer = |a: &Point, b: &Point| (*a - at).length().total_cmp(&(*b - at).length());
        let free = self.free.iter().copied().min_by(nearer);
        let spot = free.or_else(|| self.cards.iter().flatten().copied().min_by(nearer))?;
        for card in &mut self.cards {
            card.take_if(|card| *card == spot);
        }
        Some(spot)
    }

    /// Where `place` is drawn.
    pub fn show(&self, place: Place) -> Point {
        self.origin + self.heading(place) * self.scale
    }

    /// How a `direction` in space looks.
    pub fn heading(&self, direction: Place) -> Point {
        Point::new(dot(self.right, direction), dot(self.down, direction))
    }

    /// Whether the reader sees `face` from outside.
    pub fn is_in_front(&self, face: &Face) -> bool {
        dot(self.toward, face.normal) > 0.0
    }

    /// The corners of `face`, in order round it.
    pub fn outline(&self, face: &Face) -> Vec<Point> {
        let mut spots: Vec<_> = face.corners.iter().map(|&place| self.show(place)).collect();
        let sum = spots.iter().fold(Point::default(), |sum, &spot| sum + spot);
        let middle = sum * (spots.len() as f64).recip();
        let angle = |spot: &Point| (spot.y - middle.y).atan2(spot.x - middle.x);
        spots.sort_by(|a, b| angle(a).total_cmp(&angle(b)));
        spots
    }

    /// The cards stand in a column on each side. The nearest pair of a corner and a free spot goes first.
    fn place_cards(
        &self,
        shadow: &ProjectedPolytope,
        size: Point,
    ) -> (Vec<Option<Point>>, Vec<Point>) {
        let rows = (size.y / (CARD.y + 4.0)).floor().max(1.0);
        let mut free = Vec::new();
        for row in 0..rows as usize {
            let y = (row as f64 + 0.5) * size.y / rows;
            free.extend(
                [0.5 * CARD.x + 2.0, size.x - 0.5 * CARD.x - 2.0].map(|x| Point::new(x, y)),
            );
        }
        let mut cards = vec![None; shadow.corners.len()];
        loop {
            let mut nearest = None;
            let mut least = f64::INFINITY;
            for (index, corner) in shadow.corners.iter().enumerate() {
                for (slot, &spot) in free.iter().enumerate() {
                    let distance = (spot - self.show(corner.place)).length();
                    if corner.flow.is_some() && cards[index].is_none() && distance < least {
                        least = distance;
                        nearest = Some((index, slot));
                    }
                }
            }
            let Some((index, slot)) = nearest else {
                return (cards, free);
            };
            cards[index] = Some(free.remove(slot));
        }
    }
}
