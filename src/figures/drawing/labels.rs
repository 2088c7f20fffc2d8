//! Finds places for labels that cover no link, node or other label.

use super::curve::nearest;
use super::{Geometry, roles};
use crate::network::{Draft, NodeId, Point};

/// Beyond this many links, labels would bury the picture and take too long to place.
const MOST_LINKS: usize = 400;
const NUMBERED_LINKS: f64 = 40.0;
const LONGEST_NAME: usize = 18;
/// The room for a note such as "rank 2 of 2", in font sizes.
const NODE_NOTE: f64 = 5.6;
const LINK_NOTE: f64 = 2.7;

/// About how wide `text` is.
pub fn width(text: &str, font: f64) -> f64 {
    font * text
        .chars()
        .map(|c| if c < '\u{2E80}' { 0.58 } else { 1.05 })
        .sum::<f64>()
}

pub fn shortened(name: &str) -> String {
    if name.chars().count() > LONGEST_NAME {
        name.chars().take(LONGEST_NAME - 1).chain(['…']).collect()
    } else {
        name.into()
    }
}

/// A box by its middle and half its size.
#[derive(Clone, Copy)]
struct Area {
    middle: Point,
    half: Point,
}

impl Area {
    /// The box of this size that just clears `gap` from `origin` in a direction.
    fn beside(origin: Point, direction: Point, gap: f64, half: Point) -> Self {
        Self {
            middle: origin
                + direction * (gap + direction.x.abs() * half.x + direction.y.abs() * half.y),
            half,
        }
    }

    fn overlaps(&self, other: &Self) -> bool {
        let (apart, reach) = (self.middle - other.middle, self.half + other.half);
        apart.x.abs() < reach.x && apart.y.abs() < reach.y
    }
}

/// A straight piece of a link with its band: its ends, its half-width and its box.
struct Stroke((Point, Point), f64, Area);

impl Stroke {
    fn crosses(&self, area: &Area) -> bool {
        let Self((from, to), half_width, bounds) = self;
        bounds.overlaps(area) && {
            let across = (*to - *from).direction().right();
            (area.middle - *from).dot(across).abs()
                < half_width + across.x.abs() * area.half.x + across.y.abs() * area.half.y
        }
    }
}

/// What is already in the picture.
struct Canvas {
    size: Point,
    strokes: Vec<Stroke>,
    areas: Vec<Area>,
}

impl Canvas {
    fn new(geometry: &Geometry) -> Self {
        let sizes = geometry.sizes;
        let half_width = 0.5 * (sizes.line + sizes.band) + 1.0;
        let stroke = |(from, to): (Point, Point)| {
            let half = Point::new((to.x - from.x).abs(), (to.y - from.y).abs()) * 0.5
                + Point::new(half_width, half_width);
            Stroke(
                (from, to),
                half_width,
                Area {
                    middle: (from + to) * 0.5,
                    half,
                },
            )
        };
        let links = geometry
            .links
            .iter()
            .filter(|_| geometry.links.len() <= MOST_LINKS);
        let half = Point::new(sizes.radius + 1.0, sizes.radius + 1.0);
        Self {
            size: geometry.size,
            strokes: links
                .flat_map(|link| link.curve.pieces(0.5 * sizes.band))
                .map(stroke)
                .collect(),
            areas: geometry
                .nodes
                .iter()
                .map(|node| Area {
                    middle: node.at,
                    half,
                })
                .collect(),
        }
    }

    /// Takes the first of the `candidates` that cross the fewest links, at most `most`.
    fn take(&mut self, candidates: &[Area], most: usize) -> Option<Point> {
        let (mut best, mut allowed) = (None, most + 1);
        for area in candidates {
            let (low, high) = (area.middle - area.half, area.middle + area.half);
            let inside =
                low.x >= 0.0 && low.y >= 0.0 && high.x <= self.size.x && high.y <= self.size.y;
            if allowed > 0 && inside && !self.areas.iter().any(|taken| taken.overlaps(area)) {
                let crossed = self
                    .strokes
                    .iter()
                    .filter(|stroke| stroke.crosses(area))
                    .take(allowed)
                    .count();
                if crossed < allowed {
                    (best, allowed) = (Some(*area), crossed);
                }
            }
        }
        self.areas.extend(best);
        best.map(|area| area.middle)
    }
}

pub fn place(network: &Draft, geometry: &mut Geometry, zoom: f64) {
    let mut canvas = Canvas::new(geometry);
    let in_session = |node: usize| {
        network
            .sessions
            .iter()
            .any(|session| session.source.0 == node || session.receivers.contains(&NodeId(node)))
    };
    let (first, rest): (Vec<_>, Vec<_>) =
        (0..geometry.nodes.len()).partition(|&node| in_session(node));
    for node in first.into_iter().chain(rest) {
        geometry.nodes[node].label = node_label(network, geometry, NodeId(node), &mut canvas);
    }
    if geometry.links.len() <= MOST_LINKS {
        for link in 0..geometry.links.len() {
            place_marker(geometry, link, &mut canvas);
        }
    }
    // Among many links the numbers would be clutter; they show on hover, or once zoomed in.
    if geometry.links.len() as f64 <= (NUMBERED_LINKS * zoom * zoom).min(MOST_LINKS as f64) {
        for link in 0..geometry.links.len() {
            link_label(geometry, link, &mut canvas);
        }
    }
}

fn node_label(
    network: &Draft,
    geometry: &Geometry,
    node: NodeId,
    canvas: &mut Canvas,
) -> Option<Point> {
    let (shape, sizes) = (&geometry.nodes[node.0], geometry.sizes);
    let roles = roles(network, node);
    let (tags, receives) = (roles.len().min(3) as f64, roles.iter().any(|role| !role.1));
    let size = match (sizes.names_inside, receives) {
        (true, true) => Point::new(NODE_NOTE, 2.3) * sizes.font,
        (true, false) if tags > 0.0 => Point::new(1.8 * tags, 1.15) * sizes.font,
        (true, false) => return None,
        (false, _) => Point::new(width(&shape.name, 1.05 * sizes.font), 1.1 * sizes.font),
    };
    // Below or above first, whichever faces the edge of the picture.
    let down = if shape.at.y > 0.5 * geometry.size.y {
        1.0
    } else {
        -1.0
    };
    let directions = [
        (0.0, down),
        (1.0, 0.0),
        (-1.0, 0.0),
        (0.0, -down),
        (0.7, 0.7),
        (-0.7, 0.7),
        (0.7, -0.7),
        (-0.7, -0.7),
    ];
    let around = |half: Point| {
        directions.map(|(x, y)| {
            Area::beside(
                shape.at,
                Point::new(x, y),
                sizes.radius
                    + if x * y == 0.0 {
                        3.0
                    } else {
                        0.4 * sizes.radius + 2.0
                    },
                half,
            )
        })
    };
    let narrow = Point::new(
        if sizes.names_inside {
            1.1 * sizes.font * tags
        } else {
            0.5 * size.x
        },
        0.5 * size.y,
    );
    let roomy = (sizes.names_inside
        && network
            .sessions
            .iter()
            .all(|session| session.receivers.len() <= 4))
    .then(|| canvas.take(&around(size * 0.5), 0));
    // A name has a halo and matters more than a clean link, so it may cross some.
    roomy.flatten().or_else(|| canvas.take(&around(narrow), 6))
}

fn place_marker(geometry: &mut Geometry, link: usize, canvas: &mut Canvas) {
    let curve = &geometry.links[link].curve;
    let clearance = |spot: Point| {
        let others = geometry
            .links
            .iter()
            .enumerate()
            .filter(|&(other, _)| other != link);
        let lines = others
            .flat_map(|(_, other)| other.curve.pieces(0.0))
            .map(|piece| (nearest(piece, spot) - spot).length());
        // Markers carry packets' labels, which are wide.
        let markers = geometry.links[..link]
            .iter()
            .map(|other| other.marker - spot)
            .map(|apart| (0.3 * apart.x.abs()).max(0.8 * apart.y.abs()));
        lines.chain(markers).fold(18.0, f64::min)
    };
    let mut best = (f64::NEG_INFINITY, Point::default());
    for spot in [0.55, 0.68, 0.42, 0.8, 0.3, 0.18].map(|t| curve.at(t).0) {
        let room = if best.0 < 18.0 { clearance(spot) } else { 0.0 };
        if room > best.0 + 1.0 {
            best = (room, spot);
        }
    }
    geometry.links[link].marker = best.1;
    let half = 1.2 * geometry.sizes.line + 1.0;
    canvas.areas.push(Area {
        middle: best.1,
        half: Point::new(half, half),
    });
}

fn link_label(geometry: &mut Geometry, link: usize, canvas: &mut Canvas) {
    let (sizes, shape) = (geometry.sizes, &geometry.links[link]);
    let candidates = |half: Point| -> Vec<_> {
        let spots = [0.5, 0.38, 0.62, 0.26, 0.74, 0.14, 0.86].map(|t| shape.curve.at(t));
        let left =
            spots.map(|(at, right)| Area::beside(at, right * -1.0, 1.2 * sizes.line + 2.0, half));
        let right = spots.map(|(at, right)| {
            Area::beside(
                at,
                right,
                (0.5 * sizes.line + sizes.band + 2.5).max(1.2 * sizes.line + 2.0),
                half,
            )
        });
        left.into_iter().chain(right).collect()
    };
    let small = candidates(Point::new(
        0.5 * width(&(link + 1).to_string(), sizes.font),
        0.45 * sizes.font,
    ));
    let large = candidates(Point::new(0.5 * LINK_NOTE, 1.05) * sizes.font);
    // Two notes that touch read as one, so places well away from the others come first.
    let is_apart = |area: &&Area| {
        let half = area.half * 2.7;
        let wide = Area { half, ..**area };
        let mut notes = geometry.links[..link].iter().filter_map(|other| other.note);
        !notes.any(|middle| {
            wide.overlaps(&Area {
                middle,
                half: Point::default(),
            })
        })
    };
    let apart: Vec<_> = large.iter().filter(is_apart).copied().collect();
    let note = canvas.take(&apart, 0).or_else(|| canvas.take(&large, 0));
    let label = match large.iter().position(|area| Some(area.middle) == note) {
        Some(taken) => Some(small[taken].middle),
        None => canvas.take(&small, 0),
    };
    (geometry.links[link].label, geometry.links[link].note) = (label, note);
}
