//! The flow polytope, projected on the shares of two or three links.
//!
//! The oracle finds the farthest point in any direction. So a hull of known
//! points is pushed out, face by face, until no face moves.

use crate::network::{LinkId, Scenario, SessionId};
use crate::oracle::tolerance::FLAT;
use crate::oracle::{Oracle, SolveError, UnitFlow};
use crate::random::Random;

/// Random prices are tried so many times to see which links' shares vary.
const PROBES: usize = 32;
/// They stray from the links' costs by up to e to this power.
const STRAY: f64 = 1.5;
/// Where the costs settle the flow, prices stray from 1 instead, and farther.
const FAR_STRAY: f64 = 5.0;
/// The axes are chosen among this many links.
const CANDIDATES: usize = 12;

/// A place in the box of the axes: each runs from 0 at its least share to 1 at its bound.
pub type Place = [f64; 3];

/// The scalar product.
pub fn dot(a: Place, b: Place) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn minus(a: Place, b: Place) -> Place {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}

/// Whether `a` takes no more than `b` of any link, and less of one.
fn undercuts(a: Place, b: Place) -> bool {
    let saved = minus(b, a);
    saved.iter().all(|&saved| saved > -FLAT) && saved.iter().any(|&saved| saved > FLAT)
}

fn is_near(a: Place, b: Place) -> bool {
    minus(a, b).iter().all(|apart| apart.abs() <= FLAT)
}

/// A link whose share is drawn, with the least and the most that it can be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    pub link: LinkId,
    pub least: f64,
    pub most: f64,
}

/// A corner of the projection.
#[derive(Clone, Debug)]
pub struct Corner {
    pub place: Place,
    /// An extreme flow that lies here. A corner that only wastes capacity has none.
    pub flow: Option<UnitFlow>,
}

/// A flat side of the projection.
#[derive(Clone, Debug)]
pub struct Face {
    /// Of length 1, pointing out.
    pub normal: Place,
    pub corners: Vec<Place>,
}

/// The projection. With two axes it is one face, whose third coordinate is 0.
#[derive(Clone, Debug)]
pub struct ProjectedPolytope {
    /// The links on which extreme flows were seen to differ. Any of them can be an axis.
    pub varying: Vec<LinkId>,
    pub axes: Vec<Axis>,
    pub corners: Vec<Corner>,
    pub faces: Vec<Face>,
}

impl ProjectedPolytope {
    /// The projection for requests of `size` on the `wanted` links, unless fewer than
    /// two shares vary. One wanted link or none is filled up with telling ones.
    pub fn new(
        scenario: &Scenario,
        session: SessionId,
        size: f64,
        wanted: &[LinkId],
    ) -> Result<Option<Self>, SolveError> {
        let Some(mut oracle) = Oracle::new(scenario, session, size) else {
            return Ok(None);
        };
        let mut flows = probe(&mut oracle, &scenario.costs(), STRAY)?;
        if varying(scenario, &flows).len() < 3 {
            flows = probe(&mut oracle, &vec![1.0; scenario.links.len()], FAR_STRAY)?;
        }
        let mut projection = Self {
            varying: varying(scenario, &flows),
            axes: Vec::new(),
            corners: Vec::new(),
            faces: Vec::new(),
        };
        if projection.varying.len() < 2 {
            return Ok(None);
        }
        for link in choose_axes(scenario, &flows, &projection.varying, wanted) {
            let mut ln_prices = vec![f64::NEG_INFINITY; scenario.links.len()];
            ln_prices[link.0] = 0.0;
            projection.axes.push(Axis {
                link,
                least: oracle.cheapest(&ln_prices)?.flow.share(link),
                most: (scenario.link(link).capacity / size).min(1.0),
            });
        }
        projection.grow(&mut oracle, scenario.links.len())?;
        Ok(Some(projection))
    }

    /// Where `flow` lies.
    pub fn place(&self, flow: &UnitFlow) -> Place {
        self.per_axis(|axis| (flow.share(axis.link) - axis.least) / (axis.most - axis.least))
    }

    /// Whether `flow` lies on `corner`.
    pub fn is_at(&self, flow: &UnitFlow, corner: &Corner) -> bool {
        is_near(self.place(flow), corner.place)
    }

    /// The direction in which the axes' own cost falls fastest at these `prices`.
    pub fn downhill(&self, prices: &[f64]) -> Place {
        self.per_axis(|axis| -prices[axis.link.0] * (axis.most - axis.least))
    }

    fn per_axis(&self, value: impl Fn(&Axis) -> f64) -> Place {
        [0, 1, 2].map(|index| self.axes.get(index).map_or(0.0, &value))
    }

    /// A flow may always take more of a link, so a share that `direction` favours is at its bound.
    /// A missing third axis acts as a link that no flow needs, which makes the projection a prism.
    fn farthest(
        &self,
        oracle: &mut Oracle,
        links: usize,
        direction: Place,
    ) -> Result<Corner, SolveError> {
        let mut ln_prices = vec![f64::NEG_INFINITY; links];
        for (axis, along) in self.axes.iter().zip(direction) {
            if along < -FLAT {
                ln_prices[axis.link.0] = libm::log(-along / (axis.most - axis.least));
            }
        }
        let flow = oracle.cheapest(&ln_prices)?.flow;
        let mut place = self.place(&flow);
        for (at, along) in place.iter_mut().zip(direction) {
            if along >= -FLAT {
                *at = 1.0;
            }
        }
        let flow = Some(UnitFlow::clone(&flow));
        Ok(Corner { place, flow })
    }

    fn grow(&mut self, oracle: &mut Oracle, links: usize) -> Result<(), SolveError> {
        let mut points: Vec<Corner> = Vec::new();
        let mut tried = Vec::new();
        let mut directions = vec![
            [1.0; 3],
            [-1.0, 0.0, 0.0],
            [0.0, -1.0, 0.0],
            [0.0, 0.0, -1.0],
        ];
        while !directions.is_empty() {
            for &direction in &directions {
                let found = self.farthest(oracle, links, direction)?;
                let reach = dot(direction, found.place) - FLAT;
                let is_behind = |point: &Corner| dot(direction, point.place) < reach;
                if points.iter().all(is_behind) {
                    points.push(found);
                }
            }
            tried.append(&mut directions);
            self.faces = hull(&Vec::from_iter(points.iter().map(|point| point.place)));
            let is_new = |&normal: &Place| !tried.iter().any(|&old| is_near(old, normal));
            directions.extend(self.faces.iter().map(|face| face.normal).filter(is_new));
        }
        self.keep_corners(points);
        Ok(())
    }

    /// A point on fewer than three faces lies within an edge or a face.
    fn keep_corners(&mut self, mut points: Vec<Corner>) {
        let is_flat = self.axes.len() == 2;
        points.retain(|point| {
            let holds = |face: &&Face| face.corners.contains(&point.place);
            self.faces.iter().filter(holds).count() >= 3 && !(is_flat && point.place[2] > FLAT)
        });
        let places: Vec<_> = points.iter().map(|point| point.place).collect();
        for face in &mut self.faces {
            face.corners.retain(|place| places.contains(place));
        }
        self.faces.retain(|face| face.corners.len() >= 3);
        for point in &mut points {
            let is_wasteful = places.iter().any(|&other| undercuts(other, point.place));
            point.flow.take_if(|_| is_wasteful);
        }
        self.corners = points;
    }
}

/// The faces of the hull: the planes through three points with all the others behind them.
fn hull(points: &[Place]) -> Vec<Face> {
    let mut faces: Vec<Face> = Vec::new();
    for [a, b, c] in triples(points) {
        let (u, v) = (minus(b, a), minus(c, a));
        let across = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| u[i] * v[j] - u[j] * v[i]);
        let length = dot(across, across).sqrt();
        if length < FLAT * FLAT {
            continue;
        }
        for normal in [length, -length].map(|length| across.map(|part| part / length)) {
            let height = |point: &Place| dot(normal, minus(*point, a));
            let is_known = |face: &Face| [a, b, c].iter().all(|it| face.corners.contains(it));
            if points.iter().all(|point| height(point) < FLAT) && !faces.iter().any(is_known) {
                let corners = points.iter().filter(|point| height(point) > -FLAT);
                let corners = corners.copied().collect();
                faces.push(Face { normal, corners });
            }
        }
    }
    faces
}

fn triples<T: Copy>(items: &[T]) -> Vec<[T; 3]> {
    let mut triples = Vec::new();
    for (i, &a) in items.iter().enumerate() {
        for (j, &b) in items.iter().enumerate().skip(i + 1) {
            triples.extend(items[j + 1..].iter().map(|&c| [a, b, c]));
        }
    }
    triples
}

/// The links on which `flows` differ.
fn varying(scenario: &Scenario, flows: &[UnitFlow]) -> Vec<LinkId> {
    let varies = |&link: &LinkId| {
        let differs = |flow: &UnitFlow| (flow.share(link) - flows[0].share(link)).abs() > FLAT;
        flows.iter().any(differs)
    };
    scenario.link_ids().filter(varies).collect()
}

/// Extreme flows at prices within e to the power `reach` of the `costs`. The prices on
/// screen play no part, so the axes stay while those change.
fn probe(oracle: &mut Oracle, costs: &[f64], reach: f64) -> Result<Vec<UnitFlow>, SolveError> {
    let mut random = Random::new(0);
    let mut flows = Vec::new();
    for _ in 0..PROBES {
        let stray = |&cost| libm::log(cost) + reach * (2.0 * random.unit() - 1.0);
        let ln_prices: Vec<_> = costs.iter().map(stray).collect();
        let flow = oracle.cheapest(&ln_prices)?.flow;
        if !flows.contains(&*flow) {
            flows.push(UnitFlow::clone(&flow));
        }
    }
    Ok(flows)
}

/// The links on which most `flows` are a trade against each other, and of those the dearest.
fn choose_axes(
    scenario: &Scenario,
    flows: &[UnitFlow],
    varying: &[LinkId],
    wanted: &[LinkId],
) -> Vec<LinkId> {
    let mut chosen = Vec::new();
    for &link in wanted {
        if varying.contains(&link) && !chosen.contains(&link) && chosen.len() < 3 {
            chosen.push(link);
        }
    }
    if chosen.len() >= 2 {
        return chosen;
    }
    let others = varying.iter().filter(|link| !chosen.contains(link));
    let mut candidates: Vec<_> = chosen.iter().chain(others).copied().collect();
    candidates.truncate(CANDIDATES);
    let mut best = (0, 0.0);
    let mut axes = candidates.clone();
    for links in triples(&candidates) {
        let place = |flow: &UnitFlow| links.map(|link| flow.share(link));
        let places: Vec<_> = flows.iter().map(place).collect();
        let is_trade = |&(index, &own): &(usize, &Place)| {
            !places[..index].iter().any(|&other| is_near(other, own))
                && !places.iter().any(|&other| undercuts(other, own))
        };
        let cost: f64 = links.iter().map(|&link| scenario.link(link).cost).sum();
        let score = (places.iter().enumerate().filter(is_trade).count(), cost);
        if chosen.iter().all(|link| links.contains(link)) && score > best {
            best = score;
            axes = links.into();
        }
    }
    axes
}
