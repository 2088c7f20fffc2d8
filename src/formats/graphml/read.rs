//! From GraphML elements to a graph.

use crate::formats::format::Format;
use crate::formats::graph::{Attributes, Edge, Graph, Name, Orientation};
use crate::formats::message::Result;
use crate::formats::xml::{Element, Lines, children, content, is};
use crate::say;
use std::collections::HashMap;
use std::rc::Rc;

/// Whether `root` is GraphML with a graph in it.
pub fn recognises(root: Element) -> bool {
    is(root, "graphml") && children(root, "graph").next().is_some()
}

/// Reads the file's graph, with any graphs nested in it.
pub fn read(root: Element, lines: &Lines) -> Result<Graph> {
    let reader = Reader::new(root, lines);
    let top = children(root, "graph").next().unwrap_or(root);
    let mut graph = Graph::new(Format::GraphMl);
    graph.attributes = reader.attributes(top, &Attributes::default());
    if let Some(second) = children(root, "graph").nth(1) {
        return Err(lines.place(second).error(say!(file_second_graph)));
    }
    if top
        .descendants()
        .skip(1)
        .any(|element| is(element, "graph"))
    {
        graph.note(say!(file_graphml_flattened));
    }
    if top.attribute("edgedefault").is_none() {
        graph.assumed_direction = Some(say!(file_graphml_took_directed));
    }
    reader.add_nodes(top, &mut graph)?;
    reader.add_edges(top, &mut graph)?;
    Ok(graph)
}

struct Reader<'a> {
    lines: &'a Lines,
    /// The attribute that each key's id stands for.
    names: HashMap<String, Rc<Name>>,
    node_defaults: Attributes,
    edge_defaults: Attributes,
}

impl<'a> Reader<'a> {
    fn new(root: Element, lines: &'a Lines) -> Self {
        let mut reader = Self {
            lines,
            names: HashMap::new(),
            node_defaults: Attributes::default(),
            edge_defaults: Attributes::default(),
        };
        children(root, "key").for_each(|key| reader.add_key(key));
        reader
    }

    fn add_key(&mut self, key: Element) {
        let id = key.attribute("id").unwrap_or("");
        let name = Name::new(key.attribute("attr.name").unwrap_or(id));
        if let Some(default) = children(key, "default").next() {
            let owner = key.attribute("for").unwrap_or("all");
            if matches!(owner, "node" | "all") {
                self.node_defaults.set_named(&name, &content(default));
            }
            if matches!(owner, "edge" | "all") {
                self.edge_defaults.set_named(&name, &content(default));
            }
        }
        self.names.insert(id.into(), name);
    }

    fn add_nodes(&self, top: Element, graph: &mut Graph) -> Result<()> {
        for node in members(top, "node") {
            let attributes = self.attributes(node, &self.node_defaults);
            graph.declare(
                node.attribute("id").unwrap_or(""),
                attributes,
                self.lines.place(node),
            )?;
        }
        Ok(())
    }

    fn add_edges(&self, top: Element, graph: &mut Graph) -> Result<()> {
        if let Some(hyperedge) = members(top, "hyperedge").next() {
            return Err(self
                .lines
                .place(hyperedge)
                .error(say!(file_graphml_hyperedge)));
        }
        for edge in members(top, "edge") {
            let place = self.lines.place(edge);
            let ends = graph.ends([edge.attribute("source"), edge.attribute("target")], place)?;
            let usual = || {
                edge.ancestors()
                    .find_map(|graph| graph.attribute("edgedefault"))
            };
            let stated = edge
                .attribute("directed")
                .or_else(usual)
                .unwrap_or("directed");
            let direction = match Orientation::read(stated, place)? {
                Orientation::Forward => drawn_direction(edge),
                direction => direction,
            };
            graph.connect(Edge {
                ends,
                arrow: direction,
                attributes: self.attributes(edge, &self.edge_defaults),
                place,
            })?;
        }
        Ok(())
    }

    fn attributes(&self, owner: Element, defaults: &Attributes) -> Attributes {
        let mut found = defaults.clone();
        // Files typed by hand say `<edge capacity="3">`.
        for attribute in owner.attributes() {
            found.set(attribute.name(), attribute.value());
        }
        read_drawing(owner, &mut found);
        for data in children(owner, "data") {
            let key = data.attribute("key").unwrap_or("");
            match self.names.get(key) {
                Some(name) => found.set_named(name, &content(data)),
                None => found.set(key, &content(data)),
            }
        }
        found
    }
}

/// yEd keeps the label and the box of a shape in elements of its own.
fn read_drawing(owner: Element, found: &mut Attributes) {
    let labels = drawn(owner, "NodeLabel").chain(drawn(owner, "EdgeLabel"));
    if let Some(label) = labels.map(content).find(|label| !label.trim().is_empty()) {
        found.set("label", &label);
    }
    let Some(shape) = drawn(owner, "Geometry").next() else {
        return;
    };
    for (axis, extent) in [("x", "width"), ("y", "height")] {
        let number = |name| shape.attribute(name)?.trim().parse::<f64>().ok();
        match number(axis) {
            Some(corner) => found.set(
                axis,
                &(corner + number(extent).unwrap_or(0.0) / 2.0).to_string(),
            ),
            None => found.set(axis, shape.attribute(axis).unwrap_or("")),
        }
    }
}

/// yEd calls every graph directed; what its user meant shows in the arrowheads.
fn drawn_direction(edge: Element) -> Orientation {
    let Some(arrows) = drawn(edge, "Arrows").next() else {
        return Orientation::Forward;
    };
    match ["source", "target"].map(|end| arrows.attribute(end).is_some_and(|head| head != "none")) {
        [false, true] => Orientation::Forward,
        [true, false] => Orientation::Backward,
        _ => Orientation::Both,
    }
}

/// The elements called `name` of `top` and of the graphs nested in it.
fn members<'a>(top: Element<'a, 'a>, name: &'static str) -> impl Iterator<Item = Element<'a, 'a>> {
    let in_graph = |element: &Element| element.parent().is_some_and(|parent| is(parent, "graph"));
    top.descendants()
        .filter(move |element| is(*element, name))
        .filter(in_graph)
}

fn drawn<'a>(owner: Element<'a, 'a>, name: &'static str) -> impl Iterator<Item = Element<'a, 'a>> {
    children(owner, "data")
        .flat_map(|data| data.descendants())
        .filter(move |element| is(*element, name))
}
