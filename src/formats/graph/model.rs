//! The nodes and edges of a file, as a reader meets them.

use super::attributes::{Attributes, simplified};
use crate::formats::message::{Place, Result, quoted};
use crate::formats::number::Unit;
use crate::network::{NodeId, Session, limits};
use crate::numbers::count;
use crate::say;
use crate::text::Phrase;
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
pub enum Arrow {
    Forward,
    Backward,
    Both,
}

impl Arrow {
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
        Self::named(word)
            .ok_or_else(|| place.error(say!(file_not_a_direction, word = quoted(word))))
    }
}

/// An edge as the file has it.
pub struct Edge {
    pub ends: [NodeId; 2],
    pub arrow: Arrow,
    pub attributes: Attributes,
    pub place: Place,
}

/// What a format suggests about `1.500` and `1,500` when no other number settles it.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Decimals {
    /// The decimal mark is a point, so a comma separates thousands.
    #[default]
    Point,
    /// A point is probably decimal; a comma could be either.
    LikelyPoint,
    /// Both could be either.
    Unknown,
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
    pub notices: Vec<Phrase>,
    ids: BTreeMap<String, usize>,
}

impl Graph {
    /// Records an assumption.
    pub fn note(&mut self, notice: Phrase) {
        self.notices.push(notice);
    }

    /// Adds a node whose id must be new.
    pub fn declare(&mut self, id: &str, attributes: Attributes, place: Place) -> Result<NodeId> {
        let index = self.vertices.len();
        if index == limits::NODES {
            return Err(place.error(say!(file_too_many_nodes, limit = count(limits::NODES))));
        }
        if id.chars().nth(LONGEST_ID).is_some() {
            return Err(place.error(say!(file_id_too_long, limit = count(LONGEST_ID))));
        }
        if id.trim().is_empty() {
            return Err(place.error(say!(file_node_without_id)));
        }
        if self.ids.insert(id.into(), index).is_some() {
            return Err(place.error(say!(file_repeated_id, id = quoted(id))));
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
        node.ok_or_else(|| place.error(say!(file_no_such_node, id = quoted(id))))
    }

    /// The declared nodes that an edge names as its source and target.
    pub fn ends(&self, ids: [Option<&str>; 2], place: Place) -> Result<[NodeId; 2]> {
        match ids {
            [Some(from), Some(to)] => Ok([self.find(from, place)?, self.find(to, place)?]),
            _ => Err(place.error(say!(file_edge_without_end))),
        }
    }

    /// Adds an edge.
    pub fn connect(&mut self, edge: Edge) -> Result<()> {
        if self.edges.len() == MOST_EDGES {
            return Err(edge.place.too_many_links());
        }
        self.edges.push(edge);
        Ok(())
    }
}
