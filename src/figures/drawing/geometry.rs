//! The shapes of a network's nodes and links, in pixels.

use super::curve::{Curve, trace};
use super::{Camera, labels};
use crate::figures::layout;
use crate::network::{Draft, Link, Node, Point};
use std::rc::Rc;

/// Beyond this many links none is bent around a node.
const MOST_BENT: usize = 600;

/// The measures that follow from how crowded the picture is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sizes {
    pub radius: f64,
    /// The width of a link's line.
    pub line: f64,
    /// The width of the band beside it that stands for its capacity.
    pub band: f64,
    pub font: f64,
    /// Whether the names fit inside the nodes.
    pub names_inside: bool,
}

impl Sizes {
    fn new(network: &Draft, size: Point, zoom: f64, bands: bool) -> Self {
        let crowd = network.nodes.len().max(network.links.len() / 3).max(1);
        let spacing = zoom * (size.x * size.y / crowd as f64).sqrt();
        let (radius, font) = (
            (0.13 * spacing).clamp(3.0, 18.0),
            (0.12 * spacing).clamp(11.0, 14.0),
        );
        let longest = network
            .nodes
            .iter()
            .map(|node| labels::width(&node.name, font))
            .fold(0.0, f64::max);
        let names_inside = radius >= 8.0 && longest <= 2.0 * radius - 2.0;
        Self {
            radius: if names_inside {
                radius
            } else {
                (0.62 * radius).max(3.0)
            },
            line: (0.027 * spacing).clamp(1.0, 4.5),
            band: if bands {
                (0.065 * spacing).clamp(2.0, 11.0)
            } else {
                0.0
            },
            font,
            names_inside,
        }
    }
}

/// A node's place, and the middle of its label if there is room for one.
#[derive(Clone, Debug, PartialEq)]
pub struct NodeShape {
    pub at: Point,
    pub label: Option<Point>,
    /// The name, shortened if it is very long.
    pub name: String,
}

/// A link's line, and the places of what is written on and beside it.
#[derive(Clone, Debug, PartialEq)]
pub struct LinkShape {
    pub(super) curve: Curve,
    /// SVG path data for the line and for its arrowhead.
    pub line: Rc<str>,
    pub arrow: String,
    pub start: Point,
    /// The spot on the line that is clearest of other links.
    pub marker: Point,
    /// The place of the link's number on its own, if there is room for it.
    pub label: Option<Point>,
    /// The place of the number with a note under it, if there is room for both.
    pub note: Option<Point>,
}

/// A network fitted to a picture.
#[derive(Clone, Debug, PartialEq)]
pub struct Geometry {
    pub size: Point,
    pub sizes: Sizes,
    pub nodes: Vec<NodeShape>,
    pub links: Vec<LinkShape>,
    /// SVG path data for all the links' whole bands.
    pub capacities: String,
}

impl Geometry {
    /// The camera that shows all `positions`, with room for the labels around them.
    pub fn camera(positions: &[Point], size: Point) -> Camera {
        // Receivers, usually at the bottom, have two lines under them; sources have one above.
        Camera::fit(positions, size, Point::new((0.11 * size.x).min(64.0), 49.0))
            .panned(Point::new(0.0, -8.0))
    }

    /// The picture of `network` at `positions`, with or without room for load `bands`.
    pub fn new(
        network: &Draft,
        positions: &[Point],
        camera: &Camera,
        size: Point,
        bands: bool,
    ) -> Self {
        let mut geometry = Self::unlabelled(
            network,
            positions,
            camera,
            size,
            Sizes::new(network, size, camera.zoom, bands),
        );
        labels::place(network, &mut geometry, camera.zoom);
        let mut capacities = String::new();
        (0..network.links.len()).for_each(|link| geometry.band(&mut capacities, link, 0.0, 1.0));
        Self {
            capacities,
            ..geometry
        }
    }

    /// A small picture with no text.
    pub fn thumbnail(network: &Draft, positions: &[Point], size: Point) -> Self {
        let radius = (14.0 / (network.nodes.len() as f64).sqrt()).clamp(1.0, 4.0);
        let sizes = Sizes {
            radius,
            line: 1.0,
            band: 0.0,
            font: 0.0,
            names_inside: false,
        };
        Self::unlabelled(
            network,
            positions,
            &Camera::fit(positions, size, Point::new(7.0, 7.0)),
            size,
            sizes,
        )
    }

    /// Appends to SVG path data the part of a link's band between two shares of its capacity.
    pub fn band(&self, path: &mut String, link: usize, from: f64, to: f64) {
        let offset = |share: f64| 0.5 * self.sizes.line + 1.0 + share * self.sizes.band;
        self.links[link].curve.strip(path, offset(from), offset(to));
    }

    fn unlabelled(
        network: &Draft,
        positions: &[Point],
        camera: &Camera,
        size: Point,
        sizes: Sizes,
    ) -> Self {
        let spots = apart(
            positions.iter().map(|&at| camera.show(at)).collect(),
            sizes.radius * if sizes.names_inside { 3.6 } else { 5.0 },
        );
        let node = |(node, &at): (&Node, &Point)| NodeShape {
            at,
            label: None,
            name: labels::shortened(&node.name),
        };
        Self {
            size,
            sizes,
            nodes: network.nodes.iter().zip(&spots).map(node).collect(),
            links: link_shapes(network, &spots, sizes),
            capacities: String::new(),
        }
    }
}

/// Moves nodes off each other, staying near the box that they span.
fn apart(mut spots: Vec<Point>, gap: f64) -> Vec<Point> {
    let ((low, high), slack) = (Point::bounds(&spots), Point::new(0.4 * gap, 0.4 * gap));
    let (corner, size) = (low - slack, high - low + slack * 2.0);
    spots.iter_mut().for_each(|spot| *spot = *spot - corner);
    layout::spread(&mut spots, size.x, size.y, gap);
    spots.into_iter().map(|spot| spot + corner).collect()
}

/// Links keep to the right: opposite ones lie side by side, and parallel ones fan out.
fn link_shapes(network: &Draft, spots: &[Point], sizes: Sizes) -> Vec<LinkShape> {
    let mut heads = vec![Vec::new(); network.nodes.len()];
    let mut next_lane = |link: &Link| {
        heads[link.from.0].push(link.to);
        heads[link.from.0]
            .iter()
            .filter(|&&head| head == link.to)
            .count()
            - 1
    };
    let lanes: Vec<_> = network.links.iter().map(&mut next_lane).collect();
    // A thumbnail has no room for arrowheads.
    let (gap, head) = if sizes.font > 0.0 {
        (sizes.radius + 3.0, 1.6 * sizes.line + 4.5)
    } else {
        (0.0, 0.0)
    };
    let shape = |(link, lane): (&Link, usize)| {
        let (from, to) = (spots[link.from.0], spots[link.to.0]);
        let side = (to - from).direction().right()
            * if heads[link.to.0].contains(&link.from) {
                0.75 * sizes.line + 1.2
            } else {
                0.0
            };
        let fan = lane as f64 * (sizes.band + 2.0 * sizes.line + 5.0);
        let curve = |bend: f64| Curve::new(from + side, to + side, bend, (gap, gap + head));
        // Both directions of a pair swerve to the same side of the picture.
        let turn = if link.from < link.to { 1.0 } else { -1.0 } * (sizes.radius + sizes.band + 8.0);
        let others = || {
            spots
                .iter()
                .enumerate()
                .filter(|&(node, _)| node != link.from.0 && node != link.to.0)
        };
        let clear = |bend: &f64| {
            let curve = curve(*bend);
            network.links.len() > MOST_BENT
                || others().all(|(_, &spot)| curve.distance(spot) > sizes.radius + 3.0)
        };
        let swerve = [0.0, turn, -turn, 2.0 * turn, -2.0 * turn]
            .into_iter()
            .find(clear)
            .unwrap_or(0.0);
        LinkShape::new(curve(swerve + fan), head)
    };
    network.links.iter().zip(lanes).map(shape).collect()
}

impl LinkShape {
    fn new(curve: Curve, head: f64) -> Self {
        let (end, right) = curve.at(1.0);
        let (ahead, mut arrow) = (right.right() * -1.0, String::new());
        let base = end - ahead * 0.5;
        trace(
            &mut arrow,
            &mut [
                end + ahead * head,
                base + right * (0.55 * head),
                base - right * (0.55 * head),
            ]
            .into_iter(),
        );
        Self {
            line: curve.path().into(),
            arrow,
            start: curve.at(0.0).0,
            marker: curve.at(0.5).0,
            label: None,
            note: None,
            curve,
        }
    }
}
