//! Networks made to order: the regular ones of textbooks and data centres, and random ones.

use super::draft::check_size;
pub use super::traffic::Traffic;
use super::{Draft, Link, NetworkError, Node, NodeId, Point, Scenario, Session, limits};
use crate::random::Random;
use crate::say;
use crate::text::Phrase;
use std::f64::consts::TAU;
use std::ops::RangeInclusive;

/// The capacity of a regular network's links, and the most that a random one's have.
const CAPACITY: f64 = 100.0;
/// A random link's capacity is one of this many equal steps.
const CAPACITY_STEPS: usize = 10;
/// The most dimensions and ports whose networks are within the [`limits`].
const MOST_DIMENSIONS: usize = 9;
const MOST_PORTS: usize = 16;
/// Positions are rounded to hundredths, so that files and links stay short.
const PRECISION: f64 = 100.0;

/// A family of networks, with its size. Links run both ways, except in a combination network.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Grid {
        rows: usize,
        columns: usize,
    },
    /// A grid whose rows and columns close into rings.
    Torus {
        rows: usize,
        columns: usize,
    },
    Hypercube {
        dimensions: usize,
    },
    /// The three layers of switches in a data centre. Sessions join those of the lowest.
    FatTree {
        ports: usize,
    },
    /// A source feeds the `relays`, and every choice of `heard` of them feeds one receiver.
    /// That is its one session, whatever the [`Traffic`].
    Combination {
        relays: usize,
        heard: usize,
    },
    /// Scattered nodes, joined mostly to near ones, by exactly so many directed links.
    Random {
        nodes: usize,
        links: usize,
    },
}

/// Why no such network can be made.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{0}")]
pub struct GeneratorError(Phrase);

impl From<NetworkError> for GeneratorError {
    fn from(error: NetworkError) -> Self {
        Self(Phrase::verbatim(error))
    }
}

/// The network of this `shape`, with positions and sessions. It is the same on every platform.
///
/// ```
/// use butterfly_lab::network::generators::{Shape, Traffic, generate};
/// let traffic = Traffic { sessions: 2, receivers: 3, seed: 1 };
/// let cube = generate(Shape::Hypercube { dimensions: 3 }, traffic).unwrap();
/// assert_eq!((cube.nodes.len(), cube.links.len()), (8, 24));
/// ```
pub fn generate(shape: Shape, traffic: Traffic) -> Result<Scenario, GeneratorError> {
    let (nodes, links) = shape.size()?;
    check_size(nodes, links, 0)?;
    let (mut draft, hosts) = match shape {
        Shape::Grid { rows, columns } => (grid(rows, columns), nodes),
        Shape::Torus { rows, columns } => (torus(rows, columns), nodes),
        Shape::Hypercube { dimensions } => (hypercube(dimensions), nodes),
        Shape::FatTree { ports } => (fat_tree(ports), ports * ports / 2),
        Shape::Random { nodes, links } => (scattered(nodes, links, traffic.seed), nodes),
        Shape::Combination { relays, heard } => {
            return Ok(Scenario::new(combination(relays, heard))?);
        }
    };
    add_sessions(&mut draft, hosts, traffic)?;
    Ok(Scenario::new(draft)?)
}

impl Shape {
    /// The numbers of nodes and links, if the shape exists.
    fn size(self) -> Result<(usize, usize), GeneratorError> {
        Ok(match self {
            Self::Grid { rows, columns } => {
                require(say!(generator_of_rows), rows, 1..=limits::NODES)?;
                require(say!(generator_of_columns), columns, 2..=limits::NODES)?;
                (rows * columns, 4 * rows * columns - 2 * (rows + columns))
            }
            Self::Torus { rows, columns } => {
                require(say!(generator_of_rows), rows, 3..=limits::NODES)?;
                require(say!(generator_of_columns), columns, 3..=limits::NODES)?;
                (rows * columns, 4 * rows * columns)
            }
            Self::Hypercube { dimensions } => {
                require(
                    say!(generator_of_dimensions),
                    dimensions,
                    1..=MOST_DIMENSIONS,
                )?;
                (1 << dimensions, dimensions << dimensions)
            }
            Self::FatTree { ports } => {
                require(say!(generator_of_ports), ports, 2..=MOST_PORTS)?;
                if ports % 2 == 1 {
                    return Err(GeneratorError(say!(generator_odd_ports, ports = ports)));
                }
                (5 * ports * ports / 4, ports.pow(3))
            }
            Self::Combination { relays, heard } => {
                require(say!(generator_of_relays), relays, 1..=limits::NODES)?;
                require(say!(generator_of_heard), heard, 1..=relays)?;
                let receivers = binomial(relays, heard).ok_or_else(|| {
                    let limit = limits::NODES;
                    GeneratorError(say!(
                        generator_too_many_receivers,
                        n = relays,
                        k = heard,
                        limit = limit
                    ))
                })?;
                (1 + relays + receivers, relays + heard * receivers)
            }
            Self::Random { nodes, links } => {
                require(say!(generator_of_nodes), nodes, 2..=limits::NODES)?;
                let most = limits::LINKS.min(nodes * (nodes - 1));
                require(say!(generator_of_links), links, 2 * (nodes - 1)..=most)?;
                (nodes, links)
            }
        })
    }
}

fn require(what: Phrase, value: usize, range: RangeInclusive<usize>) -> Result<(), GeneratorError> {
    if range.contains(&value) {
        return Ok(());
    }
    let (low, high) = range.into_inner();
    Err(GeneratorError(say!(
        generator_range,
        what = what,
        low = low,
        high = high,
        value = value
    )))
}

/// The ways to choose `k` of `n`, unless they are more than a network may have nodes.
fn binomial(n: usize, k: usize) -> Option<usize> {
    (0..k.min(n - k)).try_fold(1, |ways, taken| {
        Some(ways * (n - taken) / (taken + 1)).filter(|&ways| ways <= limits::NODES)
    })
}

fn named(name: Phrase) -> Draft {
    Draft {
        name: name.to_string(),
        ..Draft::default()
    }
}

fn add_node(draft: &mut Draft, name: String, at: Point) {
    // Adding 0 turns −0 into 0, which a file would not keep apart.
    let round = |coordinate: f64| (coordinate * PRECISION).round() / PRECISION + 0.0;
    let position = Some(Point::new(round(at.x), round(at.y)));
    draft.nodes.push(Node { name, position });
}

fn add_numbered(draft: &mut Draft, at: Point) {
    add_node(draft, (draft.nodes.len() + 1).to_string(), at);
}

fn join(draft: &mut Draft, one: usize, other: usize, capacity: f64) {
    let link = |from, to| Link::new(NodeId(from), NodeId(to), capacity);
    draft.links.extend([link(one, other), link(other, one)]);
}

/// Draws sessions among the first `hosts` nodes. Each asks for the least that a link carries.
fn add_sessions(draft: &mut Draft, hosts: usize, traffic: Traffic) -> Result<(), GeneratorError> {
    require(
        say!(generator_of_sessions),
        traffic.sessions,
        1..=limits::SEPARATE_SESSIONS,
    )?;
    require(
        say!(generator_of_receivers),
        traffic.receivers,
        1..=hosts - 1,
    )?;
    let demand = draft.capacities().into_iter().fold(CAPACITY, f64::min);
    draft.sessions = traffic.draw(draft, hosts, demand).unwrap_or_default();
    Ok(())
}

fn grid(rows: usize, columns: usize) -> Draft {
    let mut draft = named(say!(generator_name_grid, rows = rows, columns = columns));
    for node in 0..rows * columns {
        let (row, column) = (node / columns, node % columns);
        add_numbered(&mut draft, Point::new(column as f64, row as f64));
        if column + 1 < columns {
            join(&mut draft, node, node + 1, CAPACITY);
        }
        if row + 1 < rows {
            join(&mut draft, node, node + columns, CAPACITY);
        }
    }
    draft
}

/// Each row is a ring round the one before. The inner rings are turned a little,
/// so that the link that closes a column does not run through the column's nodes.
fn torus(rows: usize, columns: usize) -> Draft {
    let mut draft = named(say!(generator_name_torus, rows = rows, columns = columns));
    let hole = (columns as f64 / TAU).max(1.0);
    for node in 0..rows * columns {
        let (row, column) = (node / columns, node % columns);
        let radius = hole + row as f64;
        let aside = if row == 0 || row + 1 == rows {
            0.0
        } else {
            0.6
        };
        let angle = TAU * column as f64 / columns as f64 + aside / radius;
        add_numbered(
            &mut draft,
            Point::new(libm::sin(angle), -libm::cos(angle)) * radius,
        );
        join(
            &mut draft,
            node,
            row * columns + (column + 1) % columns,
            CAPACITY,
        );
        join(
            &mut draft,
            node,
            (node + columns) % (rows * columns),
            CAPACITY,
        );
    }
    draft
}

/// Each dimension sets a copy of the cube so far beside or below it, askew so
/// that the new links pass between the nodes.
fn hypercube(dimensions: usize) -> Draft {
    const AXES: [(f64, f64); MOST_DIMENSIONS] = [
        (1.0, 0.0),
        (0.0, 1.0),
        (2.2, 0.5),
        (-0.5, 2.2),
        (5.0, -0.3),
        (0.3, 5.0),
        (10.4, 0.8),
        (-0.8, 10.4),
        (22.0, -1.3),
    ];
    let mut draft = named(say!(generator_name_hypercube, dimensions = dimensions));
    for node in 0..1 << dimensions {
        let mut at = Point::default();
        for (bit, &(x, y)) in AXES[..dimensions].iter().enumerate() {
            if node >> bit & 1 == 1 {
                at = at + Point::new(x, y);
            } else {
                join(&mut draft, node, node | 1 << bit, CAPACITY);
            }
        }
        add_numbered(&mut draft, at);
    }
    draft
}

/// There is a pod for each port. Within a pod, every edge switch is joined to every
/// aggregation switch, and the i-th of those to the i-th group of core switches.
fn fat_tree(ports: usize) -> Draft {
    let mut draft = named(say!(generator_name_fat_tree, ports = ports));
    let half = ports / 2;
    let layer = ports * half;
    let width = layer as f64;
    for (letter, switches, height) in [
        ('e', layer, 0.55),
        ('a', layer, 0.35),
        ('c', half * half, 0.0),
    ] {
        for place in 0..switches {
            let at = Point::new((place as f64 + 0.5) / switches as f64, height) * width;
            add_node(&mut draft, format!("{letter}{}", place + 1), at);
        }
    }
    for switch in 0..layer {
        let (pod, group) = (switch / half, switch % half);
        for port in 0..half {
            join(&mut draft, pod * half + port, layer + switch, CAPACITY);
            join(
                &mut draft,
                layer + switch,
                2 * layer + group * half + port,
                CAPACITY,
            );
        }
    }
    draft
}

/// C(n, k), whose receivers are named after their relays. Two presets are made here,
/// so the small ones can never change.
pub(super) fn combination(n: usize, k: usize) -> Draft {
    let groups = choices(n, k);
    let scale = groups.len().max(n).div_ceil(10);
    let at = |place: usize, of: usize, depth: usize| {
        Point::new(
            ((2 * place + 1) * 30 * scale / of) as f64,
            (depth * scale) as f64,
        )
    };
    let mut draft = named(say!(generator_name_combination, n = n, k = k));
    add_node(&mut draft, "s".into(), at(0, 1, 0));
    for relay in 1..=n {
        add_node(&mut draft, format!("r{relay}"), at(relay - 1, n, 14));
        draft.links.push(Link::new(NodeId(0), NodeId(relay), 1.0));
    }
    let mut receivers = Vec::new();
    for (place, group) in groups.iter().enumerate() {
        let receiver = NodeId(draft.nodes.len());
        // Digits that run together would be ambiguous from ten relays on.
        let label = match n {
            ..10 => group.iter().map(usize::to_string).collect(),
            _ => (place + 1).to_string(),
        };
        add_node(&mut draft, format!("t{label}"), at(place, groups.len(), 44));
        let link = |&relay: &usize| Link::new(NodeId(relay), receiver, 1.0);
        draft.links.extend(group.iter().map(link));
        receivers.push(receiver);
    }
    draft.sessions.push(Session {
        source: NodeId(0),
        receivers,
        demand: 1.0,
    });
    draft
}

/// Every choice of `k` numbers from 1 to `n`, in a dictionary's order.
fn choices(n: usize, k: usize) -> Vec<Vec<usize>> {
    let next = |last: &Vec<usize>| {
        let raised = (0..k).rfind(|&place| last[place] + k - place <= n)?;
        let kept = last[..raised].iter().copied();
        Some(kept.chain(last[raised] + 1..).take(k).collect())
    };
    std::iter::successors(Some((1..=k).collect()), next).collect()
}

/// Each node lies in a cell of its own, so none covers another, and is joined to
/// the nearest one before it, so all are connected. The other links are the pairs
/// whose distance, stretched by a random factor, is least.
fn scattered(nodes: usize, links: usize, seed: u64) -> Draft {
    /// How far a node may stray within its cell, and how much longer a pair may seem.
    const JITTER: f64 = 0.6;
    const STRETCH: f64 = 1.0;
    let mut draft = named(say!(generator_name_random, seed = seed));
    let mut random = Random::new(seed);
    let columns = (3 * nodes / 2).isqrt().max(2);
    let mut places = Vec::<Point>::new();
    let mut pairs = Vec::new();
    for node in 0..nodes {
        let cell = Point::new((node % columns) as f64, (node / columns) as f64);
        let at = cell + Point::new(random.unit(), random.unit()) * JITTER;
        let first = pairs.len();
        for (earlier, &other) in places.iter().enumerate() {
            let length = (at - other).length() * (1.0 + STRETCH * random.unit());
            // The bits of a positive number sort as the number does.
            pairs.push((length.to_bits(), earlier, node));
        }
        if let Some(nearest) = pairs[first..].iter_mut().min() {
            nearest.0 = 0;
        }
        places.push(at);
        add_numbered(&mut draft, at);
    }
    pairs.sort();
    for &(_, one, other) in &pairs[..links.div_ceil(2)] {
        let steps = 1 + random.below(CAPACITY_STEPS);
        join(
            &mut draft,
            one,
            other,
            CAPACITY * steps as f64 / CAPACITY_STEPS as f64,
        );
    }
    draft.links.truncate(links);
    draft
}
