//! The nodes and edges of a file, as a reader meets them.

use super::attributes::Attributes;
use super::keys::{Name, simplified};
use crate::formats::format::Format;
use crate::formats::message::{Occurrences, Place, Result, quoted};
use crate::network::{NodeId, Session, limits};
use crate::numbers::count;
use crate::say;
use crate::text::Phrase;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;
use unicode_normalization::UnicodeNormalization;

/// Reading stops here. It is above the limits on links and on demands, since some edges are dropped.
pub const MOST_EDGES: usize = 2 * limits::SESSIONS;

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
pub enum Orientation {
    Forward,
    Backward,
    Both,
}

impl Orientation {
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
            "directed" | "true" | "yes" | "1" | "forward" | "oneway" => Some(Self::Forward),
            "undirected" | "false" | "no" | "0" | "both" | "none" | "mutual" | "bidirectional"
            | "twoway" | "bothways" => Some(Self::Both),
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
    pub arrow: Orientation,
    pub attributes: Attributes,
    pub place: Place,
}

/// A session as the file has it, whose amount may have a unit or a decimal comma.
pub struct Demand {
    pub source: NodeId,
    pub receivers: Vec<NodeId>,
    pub amount: String,
    pub place: Place,
}

/// `name` with its accents composed, as systems differ in that and a reader sees no difference.
pub fn composed(name: &str) -> String {
    name.nfc().collect()
}

/// A file's graph, not yet interpreted.
pub struct Graph {
    pub format: Format,
    pub attributes: Attributes,
    pub vertices: Vec<Vertex>,
    pub edges: Vec<Edge>,
    /// The sessions of a format that states no demands.
    pub sessions: Vec<Session>,
    pub demands: Vec<Demand>,
    /// Whether `1.500` may be 1500, as in what a spreadsheet writes in some countries.
    pub points_may_group: bool,
    /// Whether the ids only count the nodes.
    pub is_numbered: bool,
    /// The headings of a table, but for those of the ends and the direction.
    pub columns: Vec<Rc<Name>>,
    /// The notice to give if the file leaves the direction open and nobody chooses one.
    pub assumed_direction: Option<Phrase>,
    pub notices: Vec<Phrase>,
    ids: HashMap<String, usize>,
}

impl Graph {
    pub fn new(format: Format) -> Self {
        Self {
            format,
            attributes: Attributes::default(),
            vertices: Vec::new(),
            edges: Vec::new(),
            sessions: Vec::new(),
            demands: Vec::new(),
            points_may_group: false,
            is_numbered: false,
            columns: Vec::new(),
            assumed_direction: None,
            notices: Vec::new(),
            ids: HashMap::new(),
        }
    }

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
        if self.ids.insert(composed(id), index).is_some() {
            return Err(place.error(say!(file_repeated_id, id = quoted(id))));
        }
        self.vertices.push(Vertex {
            id: composed(id),
            attributes,
            place,
        });
        Ok(NodeId(index))
    }

    /// The node `id`, which is added with `defaults` if this is its first mention.
    pub fn mention(&mut self, id: &str, defaults: &Attributes, place: Place) -> Result<NodeId> {
        match self.ids.get(&composed(id)) {
            Some(&index) => Ok(NodeId(index)),
            None => self.declare(id, defaults.clone(), place),
        }
    }

    /// The node `id`, which must have been declared.
    pub fn find(&self, id: &str, place: Place) -> Result<NodeId> {
        let node = self.ids.get(&composed(id)).map(|&index| NodeId(index));
        node.ok_or_else(|| place.error(say!(file_no_such_node, id = quoted(id))))
    }

    /// The declared nodes that an edge names as its source and target.
    pub fn ends(&self, ids: [Option<&str>; 2], place: Place) -> Result<[NodeId; 2]> {
        match ids {
            [Some(from), Some(to)] => Ok([self.find(from, place)?, self.find(to, place)?]),
            _ => Err(place.error(say!(file_edge_without_end))),
        }
    }

    /// Where the one-way edges stand that have an opposite one.
    pub fn mirrored_edges(&self) -> Vec<Place> {
        let one_way = self
            .edges
            .iter()
            .filter(|edge| edge.arrow != Orientation::Both);
        let pairs: HashSet<_> = one_way.clone().map(|edge| edge.ends).collect();
        let is_mirrored =
            |Edge {
                 ends: [from, to], ..
             }: &&Edge| from != to && pairs.contains(&[*to, *from]);
        one_way.filter(is_mirrored).map(|edge| edge.place).collect()
    }

    /// Removes the nodes that have no edge and that `is_useless` accepts, and counts them.
    pub fn remove_unlinked(&mut self, is_useless: impl Fn(&Vertex) -> bool) -> Occurrences {
        let linked: HashSet<_> = self.edges.iter().flat_map(|edge| edge.ends).collect();
        let mut removed = Occurrences::default();
        let mut renumbered = Vec::new();
        self.ids.clear();
        for (index, vertex) in std::mem::take(&mut self.vertices).into_iter().enumerate() {
            renumbered.push(NodeId(self.vertices.len()));
            if is_useless(&vertex) && !linked.contains(&NodeId(index)) {
                removed.add(vertex.place);
            } else {
                self.ids.insert(vertex.id.clone(), self.vertices.len());
                self.vertices.push(vertex);
            }
        }
        for edge in &mut self.edges {
            edge.ends = edge.ends.map(|NodeId(index)| renumbered[index]);
        }
        removed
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
