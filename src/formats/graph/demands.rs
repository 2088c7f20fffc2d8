//! A table of demands beside a network: a graph whose edges are sessions.

use super::capacities::marks;
use super::capacities::raw_amount::RawAmount;
use super::keys::{Key, Name, simplified};
use super::model::{Demand, Graph, Orientation, composed};
use super::sessions;
use crate::formats::choices::Choices;
use crate::formats::format::Format;
use crate::formats::message::{FormatError, Place, Result, listed, quoted};
use crate::formats::number::{Amount, Unit, is_number};
use crate::network::{Draft, NodeId, Session};
use crate::say;
use crate::text::Phrase;
use std::collections::HashMap;
use std::rc::Rc;

/// What a column of demands is called, [`simplified`], before any unit.
const HEADINGS: [&str; 7] = [
    "demand", "traffic", "volume", "amount", "bedarf", "需求", "流量",
];

/// Whether `name` says that its column, or its sheet, holds demands.
pub fn names_demands(name: &str) -> bool {
    let simple = simplified(name);
    HEADINGS.iter().any(|heading| simple.starts_with(heading)) && !simple.ends_with("id")
}

/// The sessions that `table` asks of `network`.
pub fn read(
    mut table: Graph,
    network: &Draft,
    choices: &Choices,
    notices: &mut Vec<Phrase>,
) -> Result<Vec<Session>> {
    let (name, demands) = match std::mem::take(&mut table.demands) {
        demands if demands.is_empty() => of_edges(&table)?,
        demands => (Name::new("demand"), demands),
    };
    let given = demands
        .iter()
        .map(|it| RawAmount::number(&name, &it.amount, it.place).map(Some));
    let given = given.collect::<Result<Vec<_>>>()?;
    let values = marks::values(&given, &table, choices)?;
    let stated = table.attributes.get(Key::Unit).and_then(Unit::named);
    let bare = name.unit.or(stated).or(choices.unit);
    let nodes = Nodes::new(&table, network)?;
    let mut found = Vec::new();
    for ((demand, given), value) in demands.iter().zip(given.iter().flatten()).zip(values) {
        let value = value.unwrap_or(0.0);
        let amount = match (given.numeral.unit, bare) {
            (Some(_), _) => Amount::Rate(value),
            (None, Some(unit)) => Amount::Rate(value * unit.size()),
            (None, None) => Amount::Bare(value),
        };
        let receivers = demand
            .receivers
            .iter()
            .map(|&it| nodes.list(it, demand.place));
        found.push(Session {
            source: nodes.one(&table.vertices[demand.source.0].id, demand.place)?,
            receivers: receivers.collect::<Result<Vec<_>>>()?.concat(),
            demand: amount.in_unit(network.unit.as_deref())?,
        });
    }
    sessions::kept(found, notices)
}

/// The column of demands, and a demand for each edge. An undirected one asks for both ways.
fn of_edges(table: &Graph) -> Result<(Rc<Name>, Vec<Demand>)> {
    let name = column(table)?;
    let mut demands = Vec::new();
    for edge in &table.edges {
        let missing = || {
            edge.place
                .error(say!(file_missing_demand, name = quoted(&name.text)))
        };
        let amount = &edge.attributes.named(&name.text).ok_or_else(missing)?.value;
        let [tail, head] = edge.ends;
        let ways = match edge.arrow {
            Orientation::Forward => vec![(tail, head)],
            Orientation::Backward => vec![(head, tail)],
            Orientation::Both => vec![(tail, head), (head, tail)],
        };
        demands.extend(ways.into_iter().map(|(source, receiver)| Demand {
            source,
            receivers: vec![receiver],
            amount: amount.to_string(),
            place: edge.place,
        }));
    }
    Ok((name, demands))
}

/// The one column that is called a demand; or else a rate; or else that holds numbers.
fn column(table: &Graph) -> Result<Rc<Name>> {
    let mut numeric: Vec<&Rc<Name>> = Vec::new();
    for found in table.edges.iter().flat_map(|edge| edge.attributes.filled()) {
        let is_new = !numeric.iter().any(|name| name.is(&found.name.text));
        if is_new && (names_demands(&found.name.text) || is_number(&found.value)) {
            numeric.push(&found.name);
        }
    }
    let tests: [fn(&Name) -> bool; 3] = [
        |name| names_demands(&name.text),
        |name| name.key.is_some_and(|key| key <= Key::Weight),
        |name| name.key != Some(Key::Identity),
    ];
    let passing =
        |test: fn(&Name) -> bool| Vec::from_iter(numeric.iter().filter(|name| test(name)));
    match tests
        .into_iter()
        .map(passing)
        .find(|names| !names.is_empty())
        .as_deref()
    {
        Some([only]) => Ok(Rc::clone(only)),
        Some(several) => {
            let names = listed(several.iter().map(|name| &name.text));
            Err(FormatError::new(say!(file_demands_unclear, names = names)))
        }
        None => Err(FormatError::new(say!(file_no_demands))),
    }
}

/// The network's nodes, by what the table calls them.
struct Nodes<'a> {
    table: &'a Graph,
    known: HashMap<String, NodeId>,
}

impl<'a> Nodes<'a> {
    /// A table without names numbers the nodes in the network's order. That leaves a doubt
    /// where their own names are numbers in another order.
    fn new(table: &'a Graph, network: &Draft) -> Result<Self> {
        let names = network.nodes.iter().map(|node| composed(&node.name));
        let mut names: Vec<_> = names.collect();
        if table.is_numbered {
            let own: Option<Vec<u32>> = names.iter().map(|name| name.parse().ok()).collect();
            let is_matrix = table.format == Format::Matrix;
            if own.is_some_and(|own| !own.is_sorted())
                || is_matrix && table.vertices.len() != names.len()
            {
                return Err(FormatError::new(say!(file_demands_need_names)));
            }
            names = (usize::from(is_matrix)..)
                .take(names.len())
                .map(|it| it.to_string())
                .collect();
        }
        let known = names.into_iter().zip((0..).map(NodeId)).collect();
        Ok(Self { table, known })
    }

    fn one(&self, name: &str, place: Place) -> Result<NodeId> {
        let node = self.known.get(name).copied();
        node.ok_or_else(|| place.error(say!(file_not_in_network, name = quoted(name))))
    }

    /// The node that a cell names, or else the several that it lists.
    fn list(&self, vertex: NodeId, place: Place) -> Result<Vec<NodeId>> {
        let cell = &self.table.vertices[vertex.0].id;
        self.one(cell, place)
            .map(|node| vec![node])
            .or_else(|error| {
                let marks: &[char] = if cell.contains([';', ',']) {
                    &[';', ',']
                } else {
                    &[' ']
                };
                let names = cell
                    .split(marks)
                    .map(str::trim)
                    .filter(|name| !name.is_empty());
                let nodes: Result<Vec<_>> = names.map(|name| self.one(name, place)).collect();
                nodes.map_err(|part| if marks == [' '] { error } else { part })
            })
    }
}
