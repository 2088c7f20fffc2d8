//! A network fitted to a picture, in pixels.

use super::area::text_width;
use super::{Area, Camera, LinkShape, Role, captions, marks, pipes};
use crate::figures::layout;
use crate::network::{Draft, LinkId, Node, Point};

/// With more pipes than this, the picture is quiet but for what the step is about.
const MOST_CALM_PIPES: usize = 24;
/// The share of the picture that pipes may cover.
const MOST_INK: f64 = 0.17;
/// Where nodes are further apart than this, all parts grow a little.
const AMPLE_SPACING: f64 = 190.0;
/// With more nodes than this, most names wait for zoom.
const MOST_NAMES: f64 = 30.0;
const WIDE: f64 = 600.0;
const MOST_SPARSE: usize = 12;
const LONGEST_NAME: usize = 18;

/// The measures that follow from how crowded the picture is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sizes {
    pub radius: f64,
    /// The width of the widest pipe.
    pub pipe: f64,
    pub font: f64,
    /// Whether the names fit inside the nodes.
    pub names_inside: bool,
    /// Whether there are so many that only those which a step is about should show.
    pub names_recede: bool,
    /// How many links' numbers show, if not all.
    pub most_numbers: Option<usize>,
}

impl Sizes {
    fn new(network: &Draft, spots: &[Point], size: Point, zoom: f64) -> Self {
        let mut pairs: Vec<_> = network
            .links
            .iter()
            .map(|link| (link.from.min(link.to), link.from.max(link.to)))
            .collect();
        pairs.sort();
        pairs.dedup();
        let area = size.x * size.y * zoom * zoom;
        let spacing = (area / network.nodes.len().max(pairs.len() / 2).max(1) as f64).sqrt();
        let length: f64 = pairs
            .iter()
            .map(|(a, b)| (spots[a.0] - spots[b.0]).length())
            .sum();
        let roomy = (spacing / AMPLE_SPACING).clamp(1.0, 1.25);
        let radius = (0.13 * spacing).clamp(3.0, 19.0) * roomy;
        let font = (0.1 * spacing).clamp(12.0, 15.0) * roomy;
        let name_width = |node: &Node| text_width(&node.name, 0.8 * font);
        let longest = network.nodes.iter().map(name_width).fold(0.0, f64::max);
        let names_inside = radius >= 9.0 && longest <= 2.0 * radius - 2.0;
        let is_crowded = pairs.len() as f64 > MOST_CALM_PIPES as f64 * zoom * zoom;
        Self {
            radius: if names_inside {
                radius
            } else {
                (0.6 * radius).max(3.0)
            },
            pipe: (0.095 * spacing)
                .min(MOST_INK * area / length)
                .clamp(2.0, 16.0 * roomy),
            font,
            names_inside,
            names_recede: !names_inside && network.nodes.len() as f64 > MOST_NAMES * zoom * zoom,
            most_numbers: is_crowded.then_some((area / 45_000.0).max(4.0) as usize),
        }
    }
}

/// A node's place, and the room for what is written by it.
#[derive(Clone, Debug, PartialEq)]
pub struct NodeShape {
    pub at: Point,
    /// The name, shortened if it is very long.
    pub name: String,
    /// What it does in the sessions, if there is room to say.
    pub role: Option<String>,
    /// The room for the name if it is not inside, the role, and a tray of packets.
    pub label: Option<Area>,
}

/// A network fitted to a picture.
#[derive(Clone, Debug, PartialEq)]
pub struct Geometry {
    pub size: Point,
    pub sizes: Sizes,
    pub nodes: Vec<NodeShape>,
    pub links: Vec<LinkShape>,
}

impl Geometry {
    /// The camera that shows all `positions`, with room for labels and `trays` around them.
    pub fn camera(positions: &[Point], size: Point, trays: bool) -> Camera {
        let caption = (0.125 * size.y).clamp(38.0, 54.0);
        let tray = if trays { 30.0 } else { 0.0 };
        // A wide picture can spare the room for a label beside its outermost nodes.
        let is_sparse = positions.len() <= MOST_SPARSE && !trays;
        let side = if size.x > WIDE && is_sparse {
            0.15
        } else {
            0.09
        };
        Camera::fit(positions, size, Point::new(side * size.x, caption + tray))
    }

    /// The picture of `network` at `positions`, with or without room for `trays` of packets,
    /// and for the captions of any `roles`.
    pub fn new(
        network: &Draft,
        positions: &[Point],
        camera: &Camera,
        size: Point,
        trays: bool,
        roles: &[Role],
    ) -> Self {
        let spots: Vec<_> = positions.iter().map(|&at| camera.show(at)).collect();
        let sizes = Sizes::new(network, &spots, size, camera.zoom);
        let mut geometry = Self::unlabelled(network, spots, size, sizes);
        captions::place(network, &mut geometry, trays, roles);
        marks::rank_spots(&mut geometry);
        geometry
    }

    /// A small picture with no text.
    pub fn thumbnail(network: &Draft, positions: &[Point], size: Point) -> Self {
        let sizes = Sizes {
            radius: (14.0 / (network.nodes.len() as f64).sqrt()).clamp(1.0, 4.0),
            pipe: 1.0,
            font: 0.0,
            names_inside: false,
            names_recede: true,
            most_numbers: None,
        };
        let camera = Camera::fit(positions, size, Point::new(7.0, 7.0));
        let spots = positions.iter().map(|&at| camera.show(at)).collect();
        Self::unlabelled(network, spots, size, sizes)
    }

    fn unlabelled(network: &Draft, spots: Vec<Point>, size: Point, sizes: Sizes) -> Self {
        let spots = apart(
            spots,
            sizes.radius * if sizes.names_inside { 2.4 } else { 5.0 },
        );
        let node = |(node, &at): (&Node, &Point)| NodeShape {
            at,
            name: shortened(&node.name),
            role: None,
            label: None,
        };
        Self {
            size,
            sizes,
            nodes: network.nodes.iter().zip(&spots).map(node).collect(),
            links: pipes::shapes(network, &spots, sizes),
        }
    }

    /// Whether `area` is in the picture, and off every node and every node's label.
    pub(super) fn is_free(&self, area: &Area) -> bool {
        let mut labels = self.nodes.iter().filter_map(|node| node.label);
        self.is_off_nodes(area) && !labels.any(|label| label.overlaps(area))
    }

    /// Whether `area` is in the picture, and off every node.
    pub(super) fn is_off_nodes(&self, area: &Area) -> bool {
        let is_covered = |node: &NodeShape| area.touches(node.at, self.sizes.radius + 1.0);
        area.is_inside(self.size) && !self.nodes.iter().any(is_covered)
    }

    /// How many links pass through `area`. Past a few hundred links, counting takes too long.
    pub(super) fn crossings(&self, area: &Area) -> usize {
        const MOST_LINKS: usize = 400;
        if self.links.len() > MOST_LINKS {
            return 0;
        }
        let crosses = |link: &&LinkShape| {
            link.curve
                .pieces()
                .any(|piece| area.is_crossed(piece, link.width))
        };
        let pipes = self.links.iter().enumerate();
        let pipes = pipes.filter(|(place, it)| it.is_first(LinkId(*place)));
        pipes.map(|(_, link)| link).filter(crosses).count()
    }
}

fn shortened(name: &str) -> String {
    if name.chars().count() > LONGEST_NAME {
        name.chars().take(LONGEST_NAME - 1).chain(['…']).collect()
    } else {
        name.into()
    }
}

/// Moves nodes off each other, staying near the box that they span.
fn apart(spots: Vec<Point>, gap: f64) -> Vec<Point> {
    let (low, high) = Point::bounds(&spots);
    let slack = Point::new(0.4 * gap, 0.4 * gap);
    let corner = low - slack;
    let size = high - low + slack * 2.0;
    let mut spots: Vec<_> = spots.into_iter().map(|spot| spot - corner).collect();
    layout::spread(&mut spots, size.x, size.y, gap);
    spots.into_iter().map(|spot| spot + corner).collect()
}
