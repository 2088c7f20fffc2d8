//! The networks that come with the product.

use super::{Draft, Link, Node, NodeId, Point, Scenario, Session};

/// The presets' keys, as commands and links name them. The first is the default.
pub const KEYS: [&str; 6] = [
    "extended-butterfly",
    "butterfly",
    "combination-4-2",
    "combination-5-3",
    "backbone",
    "thin-path",
];

/// The preset called `key`.
pub fn preset(key: &str) -> Option<Scenario> {
    let draft = match key {
        "extended-butterfly" => extended_butterfly(),
        "butterfly" => butterfly(),
        "combination-4-2" => combination(4, 2),
        "combination-5-3" => combination(5, 3),
        "backbone" => backbone(),
        "thin-path" => thin_path(),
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

/// C(n, k): a source feeds `n` relays, and every `k` of them feed one receiver.
fn combination(n: usize, k: usize) -> Draft {
    let members = |set: usize| {
        (1..=n)
            .filter(|relay| set >> (relay - 1) & 1 == 1)
            .collect::<Vec<_>>()
    };
    let mut groups: Vec<_> = (0..1 << n)
        .map(members)
        .filter(|group| group.len() == k)
        .collect();
    groups.sort();
    let across = |place: usize, of: usize| (2 * place as i32 + 1) * 30 / of as i32;
    let mut builder =
        Builder::new(&format!("Combination network C({n},{k})")).nodes(&[("s", 30, 0)]);
    for relay in 1..=n {
        builder = builder
            .nodes(&[(&format!("r{relay}"), across(relay - 1, n), 14)])
            .links(1.0, &format!("s>r{relay}"));
    }
    let mut receivers = Vec::new();
    for (place, group) in groups.iter().enumerate() {
        let name = group
            .iter()
            .fold("t".to_owned(), |name, relay| format!("{name}{relay}"));
        builder = builder.nodes(&[(&name, across(place, groups.len()), 44)]);
        for relay in group {
            builder = builder.links(1.0, &format!("r{relay}>{name}"));
        }
        receivers.push(name);
    }
    builder.session("s", &receivers.join(" "), 1.0).0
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

    fn links(mut self, capacity: f64, links: &str) -> Self {
        for (from, to) in links.split(' ').filter_map(|link| link.split_once('>')) {
            self.0.links.push(Link {
                from: self.id(from),
                to: self.id(to),
                capacity,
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
