//! Where the numbers and packets go on the links. None lies on another.

use super::area::text_width;
use super::{Area, Emphasis, Geometry, LinkLook, LinkShape, Mark, Picture};
use crate::network::{LinkId, Point};

/// Shares of a pipe's length, from the middle outward.
const SPOTS: [f64; 13] = [
    0.52, 0.6, 0.44, 0.68, 0.36, 0.76, 0.28, 0.84, 0.2, 0.92, 0.12, 0.99, 0.04,
];
/// The two marks of a split pipe each stay in the half where their link starts.
const HALF_SPOTS: [f64; 7] = [0.28, 0.2, 0.36, 0.12, 0.44, 0.52, 0.05];
/// The room that most numbers take, in font sizes.
const USUAL: Point = Point::new(3.6, 1.45);
/// The room between two links' marks.
const GAP: Point = Point::new(3.0, 2.0);

/// The shares of a short pipe's length at which a number may stand beside it.
const BESIDE_SPOTS: [f64; 2] = [0.7, 0.3];
/// A pipe is short if a number on it would leave less of it in sight than this, in font sizes.
const LEAST_SEEN: f64 = 1.2;

/// Where a mark may stand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Spot {
    /// Of the pipe's length.
    share: f64,
    /// 1 to its right and −1 to its left, or else on it.
    side: Option<f64>,
}

impl Spot {
    fn area(self, shape: &LinkShape, size: Point) -> Area {
        let (middle, right) = shape.at(self.share);
        self.side.map_or(Area::new(middle, size), |side| {
            Area::beside(middle, right * side, 0.8 * shape.width + 2.0, size)
        })
    }
}

/// What a link's marks speak of.
#[derive(Clone, Copy, PartialEq)]
enum Telling {
    /// It has none, or the opposite link's say it all.
    Nothing,
    OfPipe,
    OfDirection,
}

/// One link's marks, side by side in an area.
pub struct PlacedMarks<'a> {
    pub link: LinkId,
    pub marks: &'a [Mark],
    pub area: Area,
    /// On a two-way pipe, the direction of the link that they belong to.
    pub heading: Option<Point>,
}

impl Mark {
    /// The room that it takes in type of this size.
    pub fn size(&self, font: f64) -> Point {
        let (width, height) = match self {
            Self::Number(text, _) => ((text_width(text, 1.0) + 0.8).max(1.6), 1.45),
            Self::Packet(mix) if mix.is_spelt => {
                ((text_width(&mix.formula, 1.0) + 1.0).max(2.4), 2.0)
            }
            Self::Packet(_) => (1.9, 1.45),
        };
        Point::new(width, height) * font
    }
}

/// Whether a number in type of this size would hide the pipe.
fn is_short(shape: &LinkShape, font: f64) -> bool {
    let (along, size) = (shape.at(1.0).0 - shape.at(0.0).0, USUAL * font);
    let covered = (size.x / along.x.abs()).min(size.y / along.y.abs());
    (1.0 - covered) * along.length() < LEAST_SEEN * font
}

/// Orders each link's spots once, so that a mark keeps its place from step to step.
pub(super) fn rank_spots(geometry: &mut Geometry) {
    let usual = USUAL * geometry.sizes.font;
    let is_crowded = geometry.sizes.most_numbers.is_some();
    for shape in &mut geometry.links {
        let is_whole = !shape.is_half && shape.shared.is_none();
        shape.is_short = !is_crowded && is_whole && is_short(shape, geometry.sizes.font);
    }
    let mut taken: Vec<Area> = Vec::new();
    let mut links: Vec<_> = (0..geometry.links.len()).collect();
    // A short pipe has the least choice, and so the first.
    links.sort_by_key(|&link| !geometry.links[link].is_short);
    for link in links {
        let shape = &geometry.links[link];
        if let Some(first) = shape.opposite().filter(|other| other.0 < link) {
            let mirrored = |spot: &Spot| Spot {
                share: 1.0 - spot.share,
                side: spot.side.map(|side| -side),
            };
            geometry.links[link].spots =
                geometry.links[first.0].spots.iter().map(mirrored).collect();
            continue;
        }
        let shares: &[f64] = if shape.is_half { &HALF_SPOTS } else { &SPOTS };
        let on = shares.iter().map(|&share| Spot { share, side: None });
        let beside = BESIDE_SPOTS.into_iter().flat_map(|share| {
            [1.0, -1.0].map(|side| Spot {
                share,
                side: Some(side),
            })
        });
        // Beside its pipe, a number must not seem to be another's.
        let is_plain =
            |spot: &Spot| shape.is_short && geometry.crossings(&spot.area(shape, usual)) == 0;
        let mut spots: Vec<_> = beside.filter(is_plain).chain(on).collect();
        spots.sort_by_cached_key(|spot| {
            let area = spot.area(shape, usual);
            let is_taken = taken.iter().any(|other| other.overlaps(&area));
            (
                !is_crowded && (is_taken || !geometry.is_free(&area)),
                geometry.crossings(&area),
            )
        });
        taken.extend((!is_crowded).then(|| spots[0].area(shape, usual)));
        geometry.links[link].spots = spots;
    }
}

impl Geometry {
    /// The marks that fit. On a crowded network, numbers show for the `lit` links and the heaviest.
    pub fn place_marks<'a>(&self, picture: &'a Picture, lit: &[LinkId]) -> Vec<PlacedMarks<'a>> {
        let look = |link: LinkId| &picture.links[link.0];
        let is_lit = |link| lit.contains(&link) || look(link).is_asked;
        let all = (0..self.links.len()).map(LinkId);
        let mut links: Vec<_> = all
            .filter(|&link| self.telling(picture, link) != Telling::Nothing)
            .collect();
        links.sort_by_key(|link| !self.links[link.0].is_short);
        if self.sizes.most_numbers.is_some() || !picture.roles.is_empty() {
            links.sort_by(|&a, &b| {
                let heavier = look(b).weight.total_cmp(&look(a).weight);
                is_lit(b).cmp(&is_lit(a)).then(heavier)
            });
        }
        let mut numbers_left = self.sizes.most_numbers.unwrap_or(usize::MAX);
        let has_flow = picture.links.iter().any(|look| look.flow > 0.0);
        let mut placed = Vec::new();
        for link in links {
            let marks = &look(link).marks;
            let is_number = matches!(marks[0], Mark::Number(..));
            let is_quiet = matches!(marks[0], Mark::Number(_, Emphasis::Quiet));
            // On a split pipe, the other half's number would cover the flow.
            let is_tight =
                self.sizes.most_numbers.is_some() || (has_flow && self.links[link.0].is_half);
            let recedes = is_quiet && is_tight && !look(link).glows;
            if is_number && (numbers_left == 0 || recedes) && !is_lit(link) {
                continue;
            }
            let room =
                |is_free: fn(&Self, &Area) -> bool| self.find_room(picture, link, &placed, is_free);
            // A number of the step's own may take the place of a name that has receded.
            let displaces = self.sizes.names_recede && (look(link).flow > 0.0 || look(link).glows);
            let found =
                room(Self::is_free).or_else(|| displaces.then(|| room(Self::is_off_nodes))?);
            if let Some(found) = found {
                numbers_left = numbers_left.saturating_sub(usize::from(is_number));
                placed.push(found);
            }
        }
        placed.sort_by_key(|marks| marks.link);
        placed
    }

    /// A shared pipe has one price and one capacity, but a flow and a load in each direction.
    fn telling(&self, picture: &Picture, link: LinkId) -> Telling {
        let (own, shape) = (&picture.links[link.0], &self.links[link.0]);
        let Some(other) = shape.opposite() else {
            return match own.marks[..] {
                [] => Telling::Nothing,
                _ if shape.is_half => Telling::OfDirection,
                _ => Telling::OfPipe,
            };
        };
        let opposite = &picture.links[other.0];
        let is_first = shape.is_first(link);
        let is_own = |look: &LinkLook| match look.marks[..] {
            [] | [Mark::Number(_, Emphasis::Quiet)] => false,
            _ => look.fill.is_none() || look.load() > 0.0,
        };
        let is_rate =
            own.fill.is_some() || matches!(own.marks[..], [Mark::Number(_, Emphasis::Sent)]);
        match [own, opposite].map(is_own) {
            [false, false] if is_first && !own.marks.is_empty() => Telling::OfPipe,
            [false, _] => Telling::Nothing,
            [true, true] if own.marks == opposite.marks && !is_rate => match is_first {
                true => Telling::OfPipe,
                false => Telling::Nothing,
            },
            [true, false] if own.price.is_some() && !is_rate => Telling::OfPipe,
            [true, _] => Telling::OfDirection,
        }
    }

    fn find_room<'a>(
        &self,
        picture: &'a Picture,
        link: LinkId,
        placed: &[PlacedMarks],
        is_free: fn(&Self, &Area) -> bool,
    ) -> Option<PlacedMarks<'a>> {
        let shape = &self.links[link.0];
        let font = self.sizes.font;
        let (marks, telling) = (&picture.links[link.0].marks, self.telling(picture, link));
        let has_heading = telling == Telling::OfDirection && matches!(marks[0], Mark::Number(..));
        let width: f64 = marks.iter().map(|mark| mark.size(font).x).sum();
        let arrow = if has_heading { 0.8 * font } else { 0.0 };
        let size = Point::new(width + arrow, marks[0].size(font).y);
        // A packet travels in its pipe.
        let may_stand = |spot: &&Spot| spot.side.is_none() || matches!(marks[0], Mark::Number(..));
        let mut spots: Vec<_> = shape.spots.iter().filter(may_stand).collect();
        if shape
            .opposite()
            .is_some_and(|other| self.telling(picture, other) != Telling::Nothing)
        {
            spots.sort_by_key(|spot| spot.share > HALF_SPOTS[0]);
        }
        spots.into_iter().find_map(|&spot| {
            let (area, right) = (spot.area(shape, size), shape.at(spot.share).1);
            let padded = Area::new(area.middle, size + GAP * 2.0);
            let has_room =
                is_free(self, &area) && !placed.iter().any(|other| other.area.overlaps(&padded));
            has_room.then(|| PlacedMarks {
                link,
                marks,
                area,
                heading: has_heading.then(|| right.right() * -1.0),
            })
        })
    }
}
