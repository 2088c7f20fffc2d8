//! Makes a network of a file's graph.

use super::keys::{Key, Name};
use super::model::{Edge, Graph, Orientation};
use super::{capacities, costs, names, positions, sessions};
use crate::formats::choices::{Choices, Direction};
use crate::formats::format::Format;
use crate::formats::message::{FormatError, Occurrences, Result, listed};
use crate::formats::opened::{Opened, Reading};
use crate::network::{Draft, Link, Node, limits};
use crate::say;
use crate::text::Phrase;

/// Interprets the attributes and checks the result.
pub fn interpret(mut graph: Graph, choices: &Choices) -> Result<Opened> {
    let mut notices = std::mem::take(&mut graph.notices);
    drop_self_loops(&mut graph.edges, &mut notices);
    // A matrix that fills both halves has said what goes each way.
    let can_choose_direction = !(graph.format == Format::Matrix && graph.has_opposite_edges());
    match choices.direction {
        Some(Direction::BothWays) if !can_choose_direction => {
            return Err(FormatError::new(say!(file_direction_fixed)));
        }
        Some(direction) => redirect(&mut graph.edges, direction),
        None => notices.extend(graph.assumed_direction.take()),
    }
    let capacities = capacities::read(&graph, choices, &mut notices)?;
    let costs = costs::read(&graph, &capacities.used, choices, &mut notices)?;
    let sessions = sessions::read(&mut graph, capacities.units, choices, &mut notices)?;
    let used = [&capacities.used[..], costs.attribute.as_slice()].concat();
    note_ignored_columns(&graph, &used, &mut notices);
    let links = links(
        &graph.edges,
        &capacities.values,
        &costs.values,
        &mut notices,
    )?;
    let names = names::choose(&graph.vertices, &mut notices);
    let positions = positions::read(&graph.vertices, &mut notices)?;
    let nodes = names.into_iter().zip(positions);
    let titles = [Key::Name, Key::Network, Key::Label];
    let title = titles.into_iter().find_map(|key| graph.attributes.get(key));
    let draft = Draft {
        name: title.unwrap_or("").into(),
        unit: capacities.units.name(),
        nodes: nodes
            .map(|(name, position)| Node { name, position })
            .collect(),
        links,
        sessions,
    };
    draft.check()?;
    let reading = Reading {
        format: graph.format.name(),
        capacities: capacities.origin,
        attribute: capacities.used.into_iter().next(),
        other_attributes: capacities.other_attributes,
        direction: common_direction(&graph.edges),
        can_choose_direction,
        encoding: None,
    };
    Ok(Opened {
        draft,
        notices,
        reading,
    })
}

fn note_ignored_columns(graph: &Graph, used: &[String], notices: &mut Vec<Phrase>) {
    let is_ignored = |name: &&Name| name.key != Some(Key::Unit) && !used.iter().any(|u| name.is(u));
    let ignored = graph.columns.iter().map(|name| &**name).filter(is_ignored);
    let ignored: Vec<_> = ignored.map(|name| &name.text).collect();
    if !ignored.is_empty() {
        notices.push(say!(file_ignored_columns, names = listed(ignored)));
    }
}

fn drop_self_loops(edges: &mut Vec<Edge>, notices: &mut Vec<Phrase>) {
    let loops = edges.extract_if(.., |edge| edge.ends[0] == edge.ends[1]);
    let loops: Occurrences = loops.map(|edge| edge.place).collect();
    notices.extend(loops.notice(|count| say!(file_dropped_loops, count = count)));
}

fn redirect(edges: &mut [Edge], direction: Direction) {
    for edge in edges {
        edge.arrow = match (direction, edge.arrow) {
            (Direction::BothWays, _) => Orientation::Both,
            (Direction::OneWay, Orientation::Both) => Orientation::Forward,
            (Direction::OneWay, arrow) => arrow,
        };
    }
}

fn common_direction(edges: &[Edge]) -> Option<Direction> {
    match edges
        .iter()
        .filter(|edge| edge.arrow == Orientation::Both)
        .count()
    {
        0 => Some(Direction::OneWay),
        both => (both == edges.len()).then_some(Direction::BothWays),
    }
}

fn links(
    edges: &[Edge],
    capacities: &[f64],
    costs: &[f64],
    notices: &mut Vec<Phrase>,
) -> Result<Vec<Link>> {
    let mut empty = Occurrences::default();
    let mut doubled = Occurrences::default();
    let mut turned = Occurrences::default();
    let mut links = Vec::new();
    for ((edge, &capacity), &cost) in edges.iter().zip(capacities).zip(costs) {
        let link = |from, to| Link {
            from,
            to,
            capacity,
            cost,
        };
        let [tail, head] = edge.ends;
        match edge.arrow {
            _ if capacity == 0.0 => empty.add(edge.place),
            Orientation::Forward => links.push(link(tail, head)),
            Orientation::Backward => {
                turned.add(edge.place);
                links.push(link(head, tail));
            }
            Orientation::Both => {
                doubled.add(edge.place);
                links.extend([link(tail, head), link(head, tail)]);
            }
        }
    }
    if links.len() > limits::LINKS {
        let count = links.len();
        let cause = say!(file_too_many_doubled, count = count, limit = limits::LINKS);
        return Err(FormatError::new(cause));
    }
    notices.extend(empty.notice(|count| say!(file_dropped_empty, count = count)));
    notices.extend(doubled.notice(|count| say!(file_doubled, count = count)));
    notices.extend(turned.notice(|count| say!(file_reversed, count = count)));
    Ok(links)
}
