//! Collects nodes and edges as a reader meets them, then makes the network.

use super::{Attributes, Decimals, capacities, names, positions, sessions, simplified};
use crate::formats::message::{Result, Tally, quoted};
use crate::formats::number::Unit;
use crate::formats::{FormatError, Notice, Opened, Place};
use crate::network::{Draft, Link, Node, NodeId, Session, limits};
use std::collections::BTreeMap;

/// Reading stops here. It is above the limit on links since some edges are dropped.
pub const MOST_EDGES: usize = 2 * limits::LINKS;

/// Every link repeats two ids in a saved file, so a huge one would be multiplied.
const LONGEST_ID: usize = 1_000;

/// A node as the file has it.
pub struct Vertex {
    pub id: String,
    pub attributes: Attributes,
    pub place: Place,
}

/// Which way an edge carries traffic.
#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Forward,
    Backward,
    Both,
}

impl Direction {
    pub fn of(is_directed: bool) -> Self {
        if is_directed {
            Self::Forward
        } else {
            Self::Both
        }
    }

    /// The direction that a value of `directed` or the like stands for.
    pub fn named(word: &str) -> Option<Self> {
        match simplified(word).as_str() {
            "directed" | "true" | "yes" | "1" | "forward" => Some(Self::Forward),
            "undirected" | "false" | "no" | "0" | "both" | "none" | "mutual" | "bidirectional" => {
                Some(Self::Both)
            }
            "back" => Some(Self::Backward),
            _ => None,
        }
    }

    /// Like [`Self::named`], where any other word is an error.
    pub fn read(word: &str, place: Place) -> Result<Self> {
        Self::named(word).ok_or_else(|| place.error(format!("{} is not a direction", quoted(word))))
    }
}

/// An edge as the file has it.
pub struct Edge {
    pub ends: [NodeId; 2],
    pub direction: Direction,
    pub attributes: Attributes,
    pub place: Place,
}

/// A file's graph, not yet interpreted.
#[derive(Default)]
pub struct Graph {
    pub attributes: Attributes,
    pub vertices: Vec<Vertex>,
    pub edges: Vec<Edge>,
    pub sessions: Vec<Session>,
    pub decimals: Decimals,
    /// The unit that a column heading gives to the capacities.
    pub unit: Option<Unit>,
    pub notices: Vec<Notice>,
    ids: BTreeMap<String, usize>,
}

impl Graph {
    /// Records an assumption.
    pub fn note(&mut self, sentence: impl Into<String>) {
        self.notices.push(Notice(sentence.into()));
    }

    /// Adds a node whose id must be new.
    pub fn declare(&mut self, id: &str, attributes: Attributes, place: Place) -> Result<NodeId> {
        let index = self.vertices.len();
        if index == limits::NODES {
            return Err(place.too_many("nodes", limits::NODES));
        }
        if id.chars().nth(LONGEST_ID).is_some() {
            return Err(place.too_many("characters in a node's id", LONGEST_ID));
        }
        if id.trim().is_empty() {
            return Err(place.error("a node has no id"));
        }
        if self.ids.insert(id.into(), index).is_some() {
            return Err(place.error(format!("the node id {} is used twice", quoted(id))));
        }
        self.vertices.push(Vertex {
            id: id.into(),
            attributes,
            place,
        });
        Ok(NodeId(index))
    }

    /// The node `id`, which is added with `defaults` if this is its first mention.
    pub fn mention(&mut self, id: &str, defaults: &Attributes, place: Place) -> Result<NodeId> {
        match self.ids.get(id) {
            Some(&index) => Ok(NodeId(index)),
            None => self.declare(id, defaults.clone(), place),
        }
    }

    /// The node `id`, which must have been declared.
    pub fn find(&self, id: &str, place: Place) -> Result<NodeId> {
        let node = self.ids.get(id).map(|&index| NodeId(index));
        node.ok_or_else(|| place.error(format!("there is no node {}", quoted(id))))
    }

    /// The declared nodes that an edge names as its source and target.
    pub fn ends(&self, ids: [Option<&str>; 2], place: Place) -> Result<[NodeId; 2]> {
        match ids {
            [Some(from), Some(to)] => Ok([self.find(from, place)?, self.find(to, place)?]),
            _ => Err(place.error("an edge needs both a source and a target")),
        }
    }

    /// Adds an edge.
    pub fn connect(&mut self, edge: Edge) -> Result<()> {
        if self.edges.len() == MOST_EDGES {
            return Err(edge.place.too_many("links", limits::LINKS));
        }
        self.edges.push(edge);
        Ok(())
    }

    /// Interprets the attributes and checks the result.
    pub fn finish(mut self) -> Result<Opened> {
        if let Some(list) = self.attributes.get("sessions") {
            self.sessions = sessions::read(list, &self)?;
        }
        self.drop_self_loops();
        let links = self.links()?;
        let names = names::choose(&self.vertices, &mut self.notices);
        let positions = positions::read(&self.vertices, &mut self.notices)?;
        let nodes = names.into_iter().zip(positions);
        let name = ["name", "Network", "label"]
            .iter()
            .find_map(|key| self.attributes.get(key));
        let draft = Draft {
            name: name.unwrap_or("").into(),
            nodes: nodes
                .map(|(name, position)| Node { name, position })
                .collect(),
            links,
            sessions: self.sessions,
        };
        draft.check()?;
        Ok(Opened {
            draft,
            notices: self.notices,
        })
    }

    fn drop_self_loops(&mut self) {
        let mut loops = Tally::default();
        self.edges.retain(|edge| {
            let is_loop = edge.ends[0] == edge.ends[1];
            if is_loop {
                loops.add(edge.place);
            }
            !is_loop
        });
        loops.report("Dropped # self-loop(s)", &mut self.notices);
    }

    fn links(&mut self) -> Result<Vec<Link>> {
        let capacities =
            capacities::read(&self.edges, self.decimals, self.unit, &mut self.notices)?;
        let [mut empty, mut doubled, mut turned]: [Tally; 3] = Default::default();
        let mut links = Vec::new();
        for (edge, capacity) in self.edges.iter().zip(capacities) {
            let [from, to] = edge.ends;
            let forward = Link { from, to, capacity };
            let backward = Link {
                from: to,
                to: from,
                capacity,
            };
            match edge.direction {
                _ if capacity == 0.0 => empty.add(edge.place),
                Direction::Forward => links.push(forward),
                Direction::Backward => {
                    turned.add(edge.place);
                    links.push(backward);
                }
                Direction::Both => {
                    doubled.add(edge.place);
                    links.extend([forward, backward]);
                }
            }
        }
        if links.len() > limits::LINKS {
            return Err(FormatError::File(format!(
                "{} links is over the limit of {}; an undirected edge counts as two",
                links.len(),
                limits::LINKS
            )));
        }
        let notices = &mut self.notices;
        empty.report("Dropped # edge(s) of capacity 0", notices);
        doubled.report(
            "Doubled # undirected edge(s) into two opposite links, each of full capacity",
            notices,
        );
        turned.report("Reversed # edge(s) whose arrow points backward", notices);
        Ok(links)
    }
}
