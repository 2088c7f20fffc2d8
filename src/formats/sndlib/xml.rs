//! SNDlib's XML form.

use super::instance::{Instance, number};
use crate::formats::graph::{Attributes, Graph};
use crate::formats::message::Result;
use crate::formats::xml::{Element, Lines, children, content, is};

/// Whether `root` is an SNDlib network.
pub fn recognises(root: Element) -> bool {
    is(root, "network") && children(root, "networkStructure").next().is_some()
}

/// Reads the nodes, links and demands.
pub fn read(root: Element, lines: &Lines) -> Result<Graph> {
    let mut instance = Instance::new();
    if let Some(unit) = text(root, &["meta", "unit"]) {
        instance.graph.attributes.set("unit", &unit);
    }
    for node in below(root, &["networkStructure", "nodes", "node"]) {
        let id = node.attribute("id").unwrap_or("");
        instance
            .graph
            .declare(id, position(node), lines.place(node))?;
    }
    let links = below(root, &["networkStructure", "links", "link"]);
    for link in links {
        let place = lines.place(link);
        let installed = text(link, &["preInstalledModule", "capacity"]);
        let installed = installed.map_or(Ok(0.0), |text| number(&text, place))?;
        let cost = text(link, &["routingCost"]).map_or(Ok(0.0), |text| number(&text, place))?;
        let modules = below(link, &["additionalModules", "addModule", "capacity"]);
        let modules = modules
            .into_iter()
            .map(|module| number(&content(module), place));
        let modules = modules.collect::<Result<Vec<_>>>()?;
        let [from, to] = ends(link);
        instance.add_link(
            [from.as_deref(), to.as_deref()],
            installed,
            cost,
            &modules,
            place,
        )?;
    }
    for demand in below(root, &["demands", "demand"]) {
        let place = lines.place(demand);
        let value = number(&text(demand, &["demandValue"]).unwrap_or_default(), place)?;
        let [from, to] = ends(demand);
        instance.add_demand([from.as_deref(), to.as_deref()], value, place)?;
    }
    Ok(instance.finish())
}

fn position(node: Element) -> Attributes {
    let kind = node
        .parent()
        .and_then(|nodes| nodes.attribute("coordinatesType"));
    let names = match kind {
        Some("pixel") => ["x", "y"],
        _ => ["longitude", "latitude"],
    };
    let mut attributes = Attributes::default();
    for (name, axis) in names.into_iter().zip(["x", "y"]) {
        attributes.set(
            name,
            &text(node, &["coordinates", axis]).unwrap_or_default(),
        );
    }
    attributes
}

fn ends(element: Element) -> [Option<String>; 2] {
    ["source", "target"].map(|end| text(element, &[end]))
}

/// The elements that `path` leads to from `start`.
fn below<'a>(start: Element<'a, 'a>, path: &[&'static str]) -> Vec<Element<'a, 'a>> {
    path.iter().fold(vec![start], |parents, name| {
        let parents = parents.into_iter();
        parents.flat_map(|parent| children(parent, name)).collect()
    })
}

fn text(start: Element, path: &[&'static str]) -> Option<String> {
    Some(content(*below(start, path).first()?).trim().into())
}
