//! The shape of each link: a pipe with an arrowhead. Opposite links lie in one pipe,
//! split lengthwise, and each keeps to its right. If they share a capacity, it is not split.

use super::Sizes;
use super::curve::{Curve, path_through};
use super::marks::Spot;
use crate::network::{Draft, Link, LinkId, NodeId, Point};
use std::collections::HashMap;
use std::rc::Rc;

/// Beyond this many links none is bent around a node.
const MOST_BENT: usize = 600;
/// A pipe of tiny capacity still has this share of the widest one's width.
const NARROWEST: f64 = 0.55;
/// Each half of a split pipe, as a share of a whole one.
const HALF: f64 = 0.62;

/// A link's pipe.
#[derive(Clone, Debug, PartialEq)]
pub struct LinkShape {
    pub(super) curve: Curve,
    /// SVG path data for its middle line and for its arrowhead.
    pub line: Rc<str>,
    pub arrow: Rc<str>,
    /// The middle line, going on to where the arrowhead would end.
    pub headless: Rc<str>,
    pub shared: Option<SharedPipe>,
    pub width: f64,
    /// Whether it is one half of a split pipe.
    pub is_half: bool,
    /// Whether a number on it would hide it.
    pub(super) is_short: bool,
    /// Where a mark may stand, the best first.
    pub(super) spots: Vec<Spot>,
}

/// What one direction of a shared pipe has besides. Its ends have arrowheads only where something arrives.
#[derive(Clone, Debug, PartialEq)]
pub struct SharedPipe {
    pub opposite: LinkId,
    /// SVG path data for what stands in for its own arrowhead.
    pub blunt: Rc<str>,
    /// The middle line, starting where the opposite arrowhead would end.
    pub longer: Rc<str>,
}

impl LinkShape {
    /// The other direction of a shared pipe.
    pub fn opposite(&self) -> Option<LinkId> {
        self.shared.as_ref().map(|shared| shared.opposite)
    }

    /// Whether `link`, whose shape this is, stands for its pipe: a shared one has two.
    pub fn is_first(&self, link: LinkId) -> bool {
        self.opposite().is_none_or(|other| link < other)
    }

    /// The point at a `share` of its length, and the unit vector to its right there.
    pub fn at(&self, share: f64) -> (Point, Point) {
        self.curve.at(share)
    }
}

pub(super) fn shapes(network: &Draft, spots: &[Point], sizes: Sizes) -> Vec<LinkShape> {
    let widest = network.capacities().into_iter().fold(0.0, f64::max);
    let mut twins = HashMap::<(NodeId, NodeId), usize>::new();
    // Shared pipes between two nodes are all laid from the same one.
    let laid = |link: &Link| match link.shares_with {
        Some(_) if link.from > link.to => link.reversed(),
        _ => *link,
    };
    let mut ranks = vec![0; network.links.len()];
    for edge in network.edges() {
        let Link { from, to, .. } = laid(network.link(edge));
        let count = twins.entry((from, to)).or_default();
        network
            .directions(edge)
            .for_each(|way| ranks[way.0] = *count);
        *count += 1;
    }
    let shape = |(own, rank): (&Link, usize)| {
        let link = &laid(own);
        let is_half = twins.contains_key(&(link.to, link.from));
        let girth = (link.capacity / widest).powf(0.25).max(NARROWEST);
        // Half pixels, so that links of like width can be drawn as one path.
        let width = (2.0 * sizes.pipe * girth * if is_half { HALF } else { 1.0 }).round() / 2.0;
        let pipe = Pipe {
            link,
            spots,
            sizes,
            width,
            is_half,
        };
        let swerve = if network.links.len() > MOST_BENT {
            0.0
        } else {
            pipe.swerve()
        };
        // Parallel links fan out to both sides, unless the opposite ones need the left.
        let middle = if is_half {
            0.0
        } else {
            0.5 * (twins[&(link.from, link.to)] - 1) as f64
        };
        let curve = pipe.curve(swerve + (rank as f64 - middle) * (sizes.pipe + 2.0 * sizes.font));
        pipe.shape(
            if link.from == own.from {
                curve
            } else {
                curve.reversed()
            },
            own.shares_with,
        )
    };
    network.links.iter().zip(ranks).map(shape).collect()
}

struct Pipe<'a> {
    link: &'a Link,
    spots: &'a [Point],
    sizes: Sizes,
    width: f64,
    is_half: bool,
}

impl Pipe<'_> {
    /// The length of the arrowhead. A thumbnail has no room for one.
    fn head(&self) -> f64 {
        if self.sizes.font > 0.0 {
            0.75 * self.sizes.pipe + 4.0
        } else {
            0.0
        }
    }

    fn curve(&self, bend: f64) -> Curve {
        let [from, to] = [self.link.from, self.link.to].map(|node| self.spots[node.0]);
        let offset = if self.is_half {
            0.5 * self.width + 0.5
        } else {
            0.0
        };
        let side = (to - from).direction().right() * offset;
        let gap = if self.sizes.font > 0.0 {
            self.sizes.radius + 2.0
        } else {
            0.0
        };
        let tail = self.link.shares_with.map_or(0.0, |_| self.head());
        Curve::new(
            from + side,
            to + side,
            bend,
            (gap + tail, gap + self.head()),
        )
    }

    /// The least bend that keeps the pipe off other nodes.
    fn swerve(&self) -> f64 {
        let clearance = self.sizes.radius + 0.5 * self.width;
        // Both directions of a pair swerve to the same side of the picture.
        let side = if self.link.from < self.link.to {
            1.0
        } else {
            -1.0
        };
        let turn = side * (clearance + 8.0);
        let is_clear = |bend: &f64| {
            let curve = self.curve(*bend);
            self.spots.iter().enumerate().all(|(node, &spot)| {
                [self.link.from.0, self.link.to.0].contains(&node)
                    || curve.distance(spot) > self.sizes.radius + 2.0
            })
        };
        let bends = [0.0, turn, -turn, 2.0 * turn, -2.0 * turn];
        bends.into_iter().find(is_clear).unwrap_or(0.0)
    }

    fn shape(&self, curve: Curve, shares_with: Option<LinkId>) -> LinkShape {
        let (end, right) = curve.at(1.0);
        let ahead = right.right() * -1.0;
        // The head overlaps the pipe a little, or a hairline would show between them.
        let base = end - ahead * 0.5;
        let barb = 0.5 * self.width + 0.3 * self.sizes.pipe + 1.0;
        let (left, tip) = if self.is_half {
            (0.5 * self.width, end - right * (0.5 * self.width))
        } else {
            (barb, end)
        };
        let corners = [
            tip + ahead * self.head(),
            base + right * barb,
            base - right * left,
        ];
        let shared = |opposite| {
            let (side, far) = (right * (0.5 * self.width), end + ahead * self.head());
            let (start, right) = curve.at(0.0);
            let tail = start + right.right() * self.head();
            SharedPipe {
                opposite,
                blunt: (path_through([base + side, far + side, far - side, base - side]) + "Z")
                    .into(),
                longer: path_through([tail].into_iter().chain(curve.points())).into(),
            }
        };
        LinkShape {
            shared: shares_with.map(shared),
            line: curve.path().into(),
            arrow: (path_through(corners) + "Z").into(),
            headless: path_through(curve.points().chain([end + ahead * self.head()])).into(),
            width: self.width,
            is_half: self.is_half,
            is_short: false,
            spots: Vec::new(),
            curve,
        }
    }
}
