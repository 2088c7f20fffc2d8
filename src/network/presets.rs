//! The networks that come with the product.

use super::generators::combination;
use super::{Draft, Link, Node, NodeId, Point, Scenario, Session};
use std::sync::LazyLock;

/// The presets' keys, as commands and links name them. The first is the default.
pub const KEYS: [&str; 10] = [
    "extended-butterfly",
    "butterfly",
    "undirected-butterfly",
    "combination-4-2",
    "combination-5-3",
    "backbone",
    "thin-path",
    "triangle",
    "skutella",
    "long-and-short",
];

/// The preset called `key`.
pub fn preset(key: &str) -> Option<Scenario> {
    let draft = match key {
        "extended-butterfly" => extended_butterfly(),
        "butterfly" => butterfly(),
        "undirected-butterfly" => undirected_butterfly(),
        "combination-4-2" => combination(4, 2),
        "combination-5-3" => combination(5, 3),
        "backbone" => backbone(),
        "thin-path" => thin_path(),
        "triangle" => triangle(),
        "skutella" => skutella(),
        "long-and-short" => long_and_short(),
        _ => return None,
    };
    Some(Scenario::new(draft).expect("presets are valid"))
}

/// The network that the page opens on.
pub fn first() -> Draft {
    extended_butterfly()
}

/// The key of the preset that `network` is, if it is one.
pub fn key_of(network: &Draft) -> Option<&'static str> {
    KEYS.into_iter()
        .find(|key| preset(key).is_some_and(|preset| *preset == *network))
}

/// The key of the preset that has this `name`.
pub fn key_named(name: &str) -> Option<&'static str> {
    static NAMES: LazyLock<[Option<String>; KEYS.len()]> =
        LazyLock::new(|| KEYS.map(|key| Some(preset(key)?.name.clone())));
    let place = NAMES.iter().position(|own| own.as_deref() == Some(name));
    place.map(|place| KEYS[place])
}

/// The paper's example, reconstructed from its text.
#[rustfmt::skip]
fn extended_butterfly() -> Draft {
    Builder::new("Extended butterfly")
        .nodes(&[("1", 1, 0), ("2", 3, 0), ("3", 0, 1), ("4", 2, 1), ("5", 4, 1), ("6", 1, 2),
                 ("7", 3, 2), ("8", 0, 4), ("9", 1, 3), ("10", 2, 4), ("11", 3, 3), ("12", 4, 4)])
        .links(100.0, "1>3 1>4 2>4 2>5 3>6 4>6 4>7 5>7 3>8 4>10 5>12 6>9 7>11 9>8 9>10 11>10 11>12")
        .session("1", "8 10", 150.0)
        .session("2", "10 12", 150.0)
        .0
}

#[rustfmt::skip]
fn butterfly() -> Draft {
    Builder::new("Butterfly")
        .nodes(&[("s", 2, 0), ("u", 0, 1), ("v", 4, 1), ("w", 2, 2),
                 ("y", 0, 5), ("x", 2, 4), ("z", 4, 5)])
        .links(1.0, "s>u s>v u>w v>w u>y w>x v>z x>y x>z")
        .session("s", "y z", 1.0)
        .0
}

/// The butterfly of Li and Li, whose links carry their capacity either way.
fn undirected_butterfly() -> Draft {
    let mut network = Draft {
        name: "Undirected butterfly".into(),
        ..butterfly()
    };
    network
        .link_ids()
        .for_each(|link| network.add_opposite(link));
    network
}

/// An invented ring with chords, whose links run both ways.
#[rustfmt::skip]
fn backbone() -> Draft {
    Builder::new("Small backbone")
        .nodes(&[("A", 0, 2), ("B", 2, 0), ("C", 5, 0), ("D", 7, 2),
                 ("E", 5, 4), ("F", 2, 4), ("G", 3, 2)])
        .links(100.0, "A>B B>A B>C C>B C>D D>C E>F F>E")
        .links(40.0, "D>E E>D F>A A>F B>G G>B G>E E>G G>D D>G")
        .session("A", "D E", 40.0)
        .session("C", "A F G", 50.0)
        .session("F", "B D", 30.0)
        .0
}

/// The cheapest flow sends a sliver over the thin direct link, which flow
/// shifting drops.
#[rustfmt::skip]
fn thin_path() -> Draft {
    Builder::new("Thin path")
        .nodes(&[("s", 2, 0), ("u", 0, 1), ("v", 4, 1), ("w", 2, 2), ("y", 1, 4), ("z", 3, 4)])
        .links(100.0, "s>u s>v u>w v>w w>y w>z")
        .links(0.1, "s>w")
        .session("s", "y z", 100.0)
        .0
}

/// Three dear links to relays, and a receiver between each two relays. A tree
/// needs two whole dear links, and a coded flow half of each of the three.
#[rustfmt::skip]
fn triangle() -> Draft {
    Builder::new("Triangle")
        .nodes(&[("s", 40, 44), ("a", 14, 29), ("b", 66, 29), ("c", 40, 74),
                 ("ab", 40, 0), ("ac", 2, 66), ("bc", 78, 66)])
        .links_at(4.0, 1.0, "s>a s>b s>c")
        .links(1.0, "a>ab b>ab a>ac c>ac b>bc c>bc")
        .session("s", "ab ac bc", 1.0)
        .0
}

/// Seven relays are the points of the Fano plane, and each receiver hears the four
/// that lie off one line. No two relays reach all receivers, so a tree needs three.
fn skutella() -> Draft {
    // Of all the ways to number the plane, this one draws with few crossings.
    const LINES: [[i32; 3]; 7] = [
        [4, 5, 7],
        [2, 6, 7],
        [3, 4, 6],
        [1, 5, 6],
        [1, 3, 7],
        [2, 3, 5],
        [1, 2, 4],
    ];
    let mut builder = Builder::new("Skutella's graph").nodes(&[("s", 40, 0)]);
    for relay in 1..=7 {
        builder = builder
            .nodes(&[(&format!("r{relay}"), 10 * relay, 16)])
            .links(1.0, &format!("s>r{relay}"));
    }
    for (line, receiver) in LINES.iter().zip(1..) {
        builder = builder.nodes(&[(&format!("t{receiver}"), 10 * receiver, 46)]);
        for relay in (1..=7).filter(|relay| !line.contains(relay)) {
            builder = builder.links(1.0, &format!("r{relay}>t{receiver}"));
        }
    }
    builder.session("s", "t1 t2 t3 t4 t5 t6 t7", 1.0).0
}

/// A line, with one session along all of it and then one on each link. When the long
/// requests come first, first fit gets 1/m of the best.
fn long_and_short() -> Draft {
    // The line is folded, so that a narrow screen has room for its numbers.
    let mut builder = Builder::new("Long and short");
    for node in 0..=8 {
        let (row, place) = (node / 3, node % 3);
        let column = if row == 1 { 2 - place } else { place };
        builder = builder.nodes(&[(&node.to_string(), 3 * column, 2 * row)]);
    }
    builder = builder.session("0", "8", 100.0);
    for [from, to] in (0..8).map(|node| [node, node + 1].map(|end| end.to_string())) {
        builder = builder
            .links(100.0, &format!("{from}>{to}"))
            .session(&from, &to, 100.0);
    }
    builder.0
}

struct Builder(Draft);

impl Builder {
    fn new(name: &str) -> Self {
        Self(Draft {
            name: name.into(),
            ..Draft::default()
        })
    }

    fn nodes(mut self, nodes: &[(&str, i32, i32)]) -> Self {
        for &(name, x, y) in nodes {
            let position = Some(Point {
                x: x.into(),
                y: y.into(),
            });
            self.0.nodes.push(Node {
                name: name.into(),
                position,
            });
        }
        self
    }

    fn links(self, capacity: f64, links: &str) -> Self {
        self.links_at(Link::DEFAULT_COST, capacity, links)
    }

    fn links_at(mut self, cost: f64, capacity: f64, links: &str) -> Self {
        for (from, to) in links.split(' ').filter_map(|link| link.split_once('>')) {
            self.0.links.push(Link {
                cost,
                ..Link::new(self.id(from), self.id(to), capacity)
            });
        }
        self
    }

    fn session(mut self, source: &str, receivers: &str, demand: f64) -> Self {
        let receivers = receivers.split(' ').map(|name| self.id(name)).collect();
        self.0.sessions.push(Session {
            source: self.id(source),
            receivers,
            demand,
        });
        self
    }

    fn id(&self, name: &str) -> NodeId {
        self.0
            .node_named(name)
            .expect("presets name their own nodes")
    }
}
