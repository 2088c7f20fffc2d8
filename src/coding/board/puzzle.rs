//! A puzzle that has been checked.

use super::{BoardError, PuzzleFile, Vector, unit};
use crate::coding::Field;
use crate::network::{Draft, LinkId, NodeId};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::rc::Rc;

/// Something that a node holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    /// It has this symbol from the start.
    Symbol(usize),
    /// It hears this link.
    Link(LinkId),
}

/// Someone who must decode: a node, or whoever reads the disks that have not failed.
#[derive(Clone, Debug, PartialEq)]
pub struct Receiver {
    /// Those whose inputs it has.
    pub nodes: Vec<NodeId>,
    /// The symbols that it must work out.
    pub wants: Vec<usize>,
    /// The disks that it does without, if it reads disks.
    pub failed: Option<Vec<NodeId>>,
}

/// Who has and who wants which symbols, on links that form no cycle.
#[derive(Clone, Debug)]
pub struct Puzzle {
    pub(super) file: PuzzleFile,
    pub(super) field: Field,
    pub(super) network: Rc<Draft>,
    /// Of each node.
    pub(super) inputs: Vec<Vec<Input>>,
    pub(super) receivers: Vec<Receiver>,
    /// What each link must carry.
    pub(super) given: Vec<Option<Vector>>,
    pub(super) keys: Vec<usize>,
    /// Each link after all that enter its tail.
    pub(super) order: Vec<LinkId>,
}

impl PartialEq for Puzzle {
    fn eq(&self, other: &Self) -> bool {
        self.file == other.file
    }
}

impl Puzzle {
    /// The puzzle as it was written.
    pub fn file(&self) -> &PuzzleFile {
        &self.file
    }

    /// The field of its coefficients.
    pub fn field(&self) -> Field {
        self.field
    }

    /// Its nodes and links, each of capacity 1, without sessions.
    pub fn network(&self) -> &Rc<Draft> {
        &self.network
    }

    /// The names of its symbols.
    pub fn symbols(&self) -> &[String] {
        &self.file.symbols
    }

    /// The symbols that are random keys.
    pub fn keys(&self) -> &[usize] {
        &self.keys
    }

    /// How many links a listener may tap.
    pub fn taps(&self) -> usize {
        self.file.taps.unwrap_or(0)
    }

    /// The nodes that want something, and then a reader for each set of disks that may fail.
    pub fn receivers(&self) -> &[Receiver] {
        &self.receivers
    }

    /// What `node` has, and then what it hears.
    pub fn inputs(&self, node: NodeId) -> &[Input] {
        &self.inputs[node.0]
    }

    /// What the tail of `link` has and hears.
    pub fn inputs_of(&self, link: LinkId) -> &[Input] {
        self.inputs(self.network.link(link).from)
    }

    /// Its links, each after all that enter its tail.
    pub fn order(&self) -> &[LinkId] {
        &self.order
    }

    /// The same over another field, if its given links and values make sense there.
    pub fn over(&self, field: Field) -> Result<Self, BoardError> {
        Self::new(PuzzleFile {
            field: field.order(),
            ..self.file.clone()
        })
    }

    /// The input that `link` passes on unless it is told otherwise. It has one where its tail
    /// has a link to its head for every input, so that there is nothing to choose.
    pub(super) fn forwarded(&self, link: LinkId) -> Option<usize> {
        let links = &self.network.links;
        let is_twin = |other: &usize| links[*other] == links[link.0];
        let inputs = self.inputs_of(link).len();
        let place = (0..link.0).filter(is_twin).count();
        ((0..links.len()).filter(is_twin).count() >= inputs).then_some(place)
    }

    /// The links into `node`.
    pub(super) fn entering(&self, node: NodeId) -> impl Iterator<Item = LinkId> {
        self.inputs(node).iter().filter_map(|input| match input {
            Input::Link(link) => Some(*link),
            Input::Symbol(_) => None,
        })
    }

    /// What `node` holds while the links carry these `vectors`.
    pub(super) fn held(&self, node: NodeId, vectors: &[Vector]) -> Vec<Vector> {
        let vector = |input: &Input| match *input {
            Input::Symbol(symbol) => unit(symbol),
            Input::Link(link) => vectors[link.0],
        };
        self.inputs(node).iter().map(vector).collect()
    }
}

impl Serialize for Puzzle {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.file.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Puzzle {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(PuzzleFile::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}
