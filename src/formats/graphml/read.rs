//! From GraphML elements to a graph.

use crate::formats::graph::{Arrow, Attributes, Edge, Graph, known_key};
use crate::formats::message::{Place, Result, quoted};
use crate::formats::xml;
use crate::say;
use roxmltree::Node as Element;
use std::collections::BTreeMap;

/// Reads the file's first graph, with any graphs nested in it.
pub fn read(text: &str) -> Result<Graph> {
    let text = xml::declaration_first(text);
    let document = xml::parse(&text)?;
    let root = document.root_element();
    let reader = Reader::new(&text, root);
    let top = children(root, "graph")
        .next()
        .filter(|_| is(root, "graphml"));
    let top = top.ok_or_else(|| {
        let name = quoted(root.tag_name().name());
        reader
            .place(root)
            .error(say!(file_xml_not_a_network, root = name))
    })?;
    let mut graph = Graph::default();
    graph.attributes = reader.attributes(top, &Attributes::default());
    if children(root, "graph").count() > 1 {
        graph.note(say!(file_first_graph_only));
    }
    if top
        .descendants()
        .skip(1)
        .any(|element| is(element, "graph"))
    {
        graph.note(say!(file_graphml_flattened));
    }
    if top.attribute("edgedefault").is_none() {
        graph.note(say!(file_graphml_took_directed));
    }
    reader.add_nodes(top, &mut graph)?;
    reader.add_edges(top, &mut graph)?;
    Ok(graph)
}

struct Reader {
    line_ends: Vec<usize>,
    /// For each key's id, its place in `names`.
    keys: BTreeMap<String, usize>,
    names: Vec<&'static str>,
    node_defaults: Attributes,
    edge_defaults: Attributes,
}

impl Reader {
    fn new(text: &str, root: Element) -> Self {
        let mut reader = Self {
            line_ends: text.match_indices('\n').map(|(at, _)| at).collect(),
            keys: BTreeMap::new(),
            names: Vec::new(),
            node_defaults: Attributes::default(),
            edge_defaults: Attributes::default(),
        };
        children(root, "key").for_each(|key| reader.add_key(key));
        reader
    }

    fn add_key(&mut self, key: Element) {
        let id = key.attribute("id").unwrap_or("");
        let name = known_key(key.attribute("attr.name").unwrap_or(id)).unwrap_or("");
        self.keys.insert(id.into(), self.names.len());
        self.names.push(name);
        if let Some(default) = children(key, "default").next() {
            let owner = key.attribute("for").unwrap_or("all");
            if matches!(owner, "node" | "all") {
                self.node_defaults.set(name, &content(default));
            }
            if matches!(owner, "edge" | "all") {
                self.edge_defaults.set(name, &content(default));
            }
        }
    }

    fn place(&self, element: Element) -> Place {
        Place::Line(
            1 + self
                .line_ends
                .partition_point(|&end| end < element.range().start),
        )
    }

    fn add_nodes(&self, top: Element, graph: &mut Graph) -> Result<()> {
        for node in members(top, "node") {
            let attributes = self.attributes(node, &self.node_defaults);
            graph.declare(
                node.attribute("id").unwrap_or(""),
                attributes,
                self.place(node),
            )?;
        }
        Ok(())
    }

    fn add_edges(&self, top: Element, graph: &mut Graph) -> Result<()> {
        if let Some(hyperedge) = members(top, "hyperedge").next() {
            return Err(self.place(hyperedge).error(say!(file_graphml_hyperedge)));
        }
        for edge in members(top, "edge") {
            let place = self.place(edge);
            let ends = graph.ends([edge.attribute("source"), edge.attribute("target")], place)?;
            let usual = || {
                edge.ancestors()
                    .find_map(|graph| graph.attribute("edgedefault"))
            };
            let stated = edge
                .attribute("directed")
                .or_else(usual)
                .unwrap_or("directed");
            let direction = match Arrow::read(stated, place)? {
                Arrow::Forward => drawn_direction(edge),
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
        for name in ["capacity", "weight", "label", "name"] {
            if let Some(value) = owner.attribute(name) {
                found.set(name, value);
            }
        }
        read_drawing(owner, &mut found);
        for data in children(owner, "data") {
            let key = data.attribute("key").unwrap_or("");
            found.set(
                self.keys.get(key).map_or(key, |&index| self.names[index]),
                &content(data),
            );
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
fn drawn_direction(edge: Element) -> Arrow {
    let Some(arrows) = drawn(edge, "Arrows").next() else {
        return Arrow::Forward;
    };
    match ["source", "target"].map(|end| arrows.attribute(end).is_some_and(|head| head != "none")) {
        [false, true] => Arrow::Forward,
        [true, false] => Arrow::Backward,
        _ => Arrow::Both,
    }
}

fn is(element: Element, name: &str) -> bool {
    element.tag_name().name() == name
}

fn children<'a>(
    parent: Element<'a, 'a>,
    name: &'static str,
) -> impl Iterator<Item = Element<'a, 'a>> {
    parent.children().filter(move |child| is(*child, name))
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

/// An element's own text, which comments may interrupt.
fn content(element: Element) -> String {
    element
        .children()
        .filter(Element::is_text)
        .filter_map(|text| text.text())
        .collect()
}
