//! From DOT statements to a graph.

use super::drawing;
use super::tokens::{OWN_NAME, Tokens};
use crate::formats::cursor::Cursor;
use crate::formats::format::Format;
use crate::formats::graph::{Attributes, Edge, Graph, MOST_EDGES, Orientation};
use crate::formats::message::{Place, Result};
use crate::network::NodeId;
use crate::numbers::count;
use crate::say;
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

const MOST_SUBGRAPHS: usize = 10_000;

/// Whether the text starts as DOT does, and not as a title such as "Graph of roads".
pub fn recognises(text: &str) -> bool {
    let mut cursor = Cursor::new(text);
    let mut word = || {
        cursor.skip_blanks();
        let word = cursor.take_while(|c| c.is_alphanumeric() || c == '_');
        cursor.skip_blanks();
        (word.to_ascii_lowercase(), cursor.peek())
    };
    let (first, after) = word();
    match first.as_str() {
        "strict" => word().0.ends_with("graph"),
        "digraph" => after != Some(','),
        "graph" => matches!(after, None | Some('{' | '"')) || matches!(word().1, None | Some('{')),
        _ => false,
    }
}

/// Reads the file's graph.
pub fn read(text: &str) -> Result<Graph> {
    let mut tokens = Tokens::new(text)?;
    let is_strict = tokens.eat("strict")?;
    let is_directed = tokens.eat("digraph")?;
    if !is_directed {
        tokens.expect("graph")?;
    }
    let mut reader = Reader {
        tokens,
        graph: Graph::new(Format::Dot),
        is_strict,
        is_directed,
        mentioned: Vec::new(),
        subgraphs: Vec::new(),
        subgraph_names: HashMap::new(),
        edge_keys: HashMap::new(),
        edges_met: 0,
    };
    reader.file()?;
    reader.finish()
}

/// What `node […]` and `edge […]` have set.
#[derive(Clone, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

impl Defaults {
    fn update(&mut self, other: &Self) {
        self.node.update(&other.node);
        self.edge.update(&other.edge);
    }
}

/// A subgraph keeps its members and its own defaults for when it is opened again.
#[derive(Default)]
struct Subgraph {
    members: Vec<NodeId>,
    own: Defaults,
}

/// The graph or subgraph being read.
#[derive(Clone, Default)]
struct Scope {
    /// The parent's defaults, overlaid with its own.
    defaults: Defaults,
    /// `None` for the graph itself.
    subgraph: Option<usize>,
    depth: usize,
}

struct Reader<'a> {
    tokens: Tokens<'a>,
    graph: Graph,
    is_strict: bool,
    is_directed: bool,
    /// Every mention of a node, so that a subgraph's members are a tail of this list.
    mentioned: Vec<NodeId>,
    subgraphs: Vec<Subgraph>,
    /// Each named subgraph's index. A name holds only within its parent.
    subgraph_names: HashMap<(Option<usize>, String), usize>,
    /// The index of each edge that a later statement can mean again.
    edge_keys: HashMap<([NodeId; 2], Option<Rc<str>>), usize>,
    edges_met: usize,
}

impl Reader<'_> {
    fn file(&mut self) -> Result<()> {
        if !self.tokens.at("{") {
            let name = self.tokens.id()?.replace(OWN_NAME, "\\N");
            self.graph.attributes.set("name", &name);
        }
        self.block(Scope::default())?;
        self.tokens.eat(";")?;
        if ["strict", "graph", "digraph"]
            .iter()
            .any(|word| self.tokens.at(word))
        {
            return Err(self.tokens.place.error(say!(file_second_graph)));
        }
        if !self.tokens.at_end() {
            return Err(self.tokens.unexpected(&say!(file_dot_the_end)));
        }
        Ok(())
    }

    fn block(&mut self, mut scope: Scope) -> Result<()> {
        let start = self.tokens.place;
        start.check_depth(scope.depth)?;
        self.tokens.expect("{")?;
        while !self.tokens.eat("}")? {
            if self.tokens.at_end() {
                return Err(start.unclosed('{'));
            }
            if !self.tokens.eat(";")? {
                self.statement(&mut scope)?;
            }
        }
        Ok(())
    }

    fn statement(&mut self, scope: &mut Scope) -> Result<()> {
        let place = self.tokens.place;
        let mut settings = Attributes::default();
        if self.tokens.eat("node")? {
            let node = self.node_attributes()?;
            self.set_defaults(
                &Defaults {
                    node,
                    ..Defaults::default()
                },
                scope,
            );
        } else if self.tokens.eat("edge")? {
            let edge = self.attributes()?;
            self.set_defaults(
                &Defaults {
                    edge,
                    ..Defaults::default()
                },
                scope,
            );
        } else if self.tokens.eat("graph")? {
            settings = self.attributes()?;
        } else if self.at_subgraph() {
            let members = self.subgraph(scope)?;
            self.edges(members, scope)?;
        } else {
            let id = self.tokens.id()?;
            if self.tokens.eat("=")? {
                settings.set(&id, &self.tokens.id()?);
            } else {
                let nodes = self.nodes(id, place, scope)?;
                let attributes = self.node_attributes()?;
                for &NodeId(index) in BTreeSet::from_iter(&nodes) {
                    self.graph.vertices[index].attributes.update(&attributes);
                }
                self.edges(nodes, scope)?;
            }
        }
        if scope.depth == 0 {
            self.graph.attributes.update(&settings);
        }
        Ok(())
    }

    fn set_defaults(&mut self, new: &Defaults, scope: &mut Scope) {
        scope.defaults.update(new);
        if let Some(index) = scope.subgraph {
            self.subgraphs[index].own.update(new);
        }
    }

    fn node_attributes(&mut self) -> Result<Attributes> {
        let mut attributes = self.attributes()?;
        attributes.retain(drawing::matters_on_node);
        Ok(attributes)
    }

    /// Any number of `[key=value, …]` lists.
    fn attributes(&mut self) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        while self.tokens.eat("[")? {
            while !self.tokens.eat("]")? {
                let key = self.tokens.id()?;
                self.tokens.expect("=")?;
                attributes.set(&key, &self.tokens.id()?);
                while self.tokens.eat(",")? || self.tokens.eat(";")? {}
            }
        }
        Ok(attributes)
    }

    /// The nodes of `a:port, b, c`, whose first `id` has been read.
    fn nodes(&mut self, mut id: String, place: Place, scope: &Scope) -> Result<Vec<NodeId>> {
        let mut nodes = Vec::new();
        loop {
            let name = id.replace(OWN_NAME, "\\N");
            nodes.push(self.graph.mention(&name, &scope.defaults.node, place)?);
            while self.tokens.eat(":")? {
                self.tokens.id()?;
            }
            if !self.tokens.eat(",")? {
                self.mentioned.extend(&nodes);
                return Ok(nodes);
            }
            id = self.tokens.id()?;
        }
    }

    fn at_subgraph(&self) -> bool {
        self.tokens.at("subgraph") || self.tokens.at("{")
    }

    /// Reads a subgraph and returns its nodes, with those of earlier parts of the same name.
    fn subgraph(&mut self, scope: &Scope) -> Result<Vec<NodeId>> {
        let start = self.mentioned.len();
        let mut index = self.subgraphs.len();
        if index == MOST_SUBGRAPHS {
            let cause = say!(file_too_many_subgraphs, limit = count(MOST_SUBGRAPHS));
            return Err(self.tokens.place.error(cause));
        }
        self.subgraphs.push(Subgraph::default());
        if self.tokens.eat("subgraph")? && !self.tokens.at("{") {
            let name = (scope.subgraph, self.tokens.id()?);
            index = *self.subgraph_names.entry(name).or_insert(index);
            self.mentioned.extend(&self.subgraphs[index].members);
        }
        if self.tokens.at("{") {
            let mut defaults = scope.defaults.clone();
            defaults.update(&self.subgraphs[index].own);
            self.block(Scope {
                defaults,
                subgraph: Some(index),
                depth: scope.depth + 1,
            })?;
        }
        let mut seen = vec![false; self.graph.vertices.len()];
        let mut members = self.mentioned.split_off(start);
        members.retain(|node| !std::mem::replace(&mut seen[node.0], true));
        self.mentioned.extend(&members);
        self.subgraphs[index].members.clone_from(&members);
        Ok(members)
    }

    /// The chain `-> b -> {c d} […]`, if one follows the nodes `tails`.
    fn edges(&mut self, mut tails: Vec<NodeId>, scope: &Scope) -> Result<()> {
        let mut pairs = Vec::new();
        while let Some(place) = self.arrow()? {
            let heads = if self.at_subgraph() {
                self.subgraph(scope)?
            } else {
                let id = self.tokens.id()?;
                self.nodes(id, place, scope)?
            };
            let added = tails.len().saturating_mul(heads.len());
            self.edges_met = self.edges_met.saturating_add(added);
            if self.edges_met > MOST_EDGES {
                return Err(place.too_many_links());
            }
            for &tail in &tails {
                pairs.extend(heads.iter().map(|&head| ([tail, head], place)));
            }
            tails = heads;
        }
        let own = self.attributes()?;
        pairs
            .into_iter()
            .try_for_each(|(ends, place)| self.edge(ends, &own, scope, place))
    }

    fn arrow(&mut self) -> Result<Option<Place>> {
        let (right, wrong, kind) = if self.is_directed {
            ("->", "--", "digraph")
        } else {
            ("--", "->", "graph")
        };
        let place = self.tokens.place;
        if self.tokens.at(wrong) {
            let cause = say!(
                file_dot_wrong_arrow,
                keyword = kind,
                right = right,
                wrong = wrong
            );
            return Err(place.error(cause));
        }
        Ok(self.tokens.eat(right)?.then_some(place))
    }

    /// An edge that repeats another's `key`, or in a strict graph just its ends,
    /// only adds attributes to the first.
    fn edge(
        &mut self,
        ends: [NodeId; 2],
        own: &Attributes,
        scope: &Scope,
        place: Place,
    ) -> Result<()> {
        let mut index = self.graph.edges.len();
        let key = own.named("key").filter(|_| !self.is_strict);
        if self.is_strict || key.is_some() {
            let mut pair = ends;
            if !self.is_directed {
                pair.sort();
            }
            let key = key.map(|key| key.value.clone());
            index = *self.edge_keys.entry((pair, key)).or_insert(index);
        }
        if index == self.graph.edges.len() {
            self.graph.connect(Edge {
                ends,
                arrow: Orientation::of(self.is_directed),
                attributes: scope.defaults.edge.clone(),
                place,
            })?;
        }
        self.graph.edges[index].attributes.update(own);
        Ok(())
    }

    fn finish(self) -> Result<Graph> {
        let mut graph = self.graph;
        let merged = self.edges_met - graph.edges.len();
        if merged > 0 {
            graph.note(say!(file_dot_merged, count = merged));
        }
        drawing::apply(&mut graph)?;
        Ok(graph)
    }
}
