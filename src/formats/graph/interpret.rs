//! Makes a network of a file's graph.

use super::keys::{Key, Name};
use super::model::{Edge, Graph, Orientation};
use super::{capacities, costs, direction, names, positions, sessions};
use crate::formats::choices::{Choices, Direction};
use crate::formats::message::{FormatError, Occurrences, Result, listed};
use crate::formats::opened::{Opened, Reading};
use crate::network::{Draft, Link, LinkId, Node, limits};
use crate::numbers::count;
use crate::say;
use crate::text::Phrase;

/// Interprets the attributes and checks the result.
pub fn interpret(mut graph: Graph, choices: &Choices) -> Result<Opened> {
    let mut notices = std::mem::take(&mut graph.notices);
    drop_self_loops(&mut graph.edges, &mut notices);
    let directions = direction::settle(&mut graph, choices.direction, &mut notices)?;
    let capacities = capacities::read(&graph, choices, &mut notices)?;
    let costs = costs::read(&graph, &capacities.used, choices, &mut notices)?;
    let sessions = sessions::read(&mut graph, capacities.units, choices, &mut notices)?;
    let used = [&capacities.used[..], costs.attribute.as_slice()].concat();
    note_ignored_columns(&graph, &used, &mut notices);
    let (links, shared) = links(
        &graph.edges,
        &capacities.values,
        &costs.values,
        choices,
        &mut notices,
    )?;
    let names = names::choose(&graph.vertices, &mut notices);
    let positions = positions::read(&graph.vertices, &mut notices)?;
    let nodes = names.into_iter().zip(positions);
    let titles = [Key::Name, Key::Network, Key::Label];
    let title = titles.into_iter().find_map(|key| graph.attributes.get(key));
    let mut draft = Draft {
        name: title.unwrap_or("").into(),
        unit: capacities.units.name(),
        nodes: nodes
            .map(|(name, position)| Node { name, position })
            .collect(),
        links,
        sessions,
    };
    draft.share(&shared)?;
    draft.check()?;
    notices.extend(sharing_notice(&draft));
    let reading = Reading {
        format: graph.format.name(),
        capacities: capacities.origin,
        attribute: capacities.used.into_iter().next(),
        other_attributes: capacities.other_attributes,
        direction: common_direction(&graph.edges, &draft),
        directions,
        encoding: None,
    };
    Ok(Opened {
        draft,
        notices,
        reading,
    })
}

fn note_ignored_columns(graph: &Graph, used: &[String], notices: &mut Vec<Phrase>) {
    let is_ignored = |name: &&Name| {
        !matches!(name.key, Some(Key::Unit | Key::Shared)) && !used.iter().any(|u| name.is(u))
    };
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

/// Says how many edges of `network` are shared, if any are.
pub fn sharing_notice(network: &Draft) -> Option<Phrase> {
    let edges = network.shared_edge_count();
    (edges > 0).then(|| say!(file_shared, count = count(edges)))
}

/// What all `edges` have become in `network`, if they agree.
pub fn common_direction(edges: &[Edge], network: &Draft) -> Option<Direction> {
    if network.has_shared_links() {
        return network.has_only_shared_links().then_some(Direction::Shared);
    }
    match edges
        .iter()
        .filter(|edge| edge.arrow == Orientation::Both)
        .count()
    {
        0 => Some(Direction::OneWay),
        both => (both == edges.len()).then_some(Direction::BothWays),
    }
}

/// The links, and those of them that are to share their capacities.
fn links(
    edges: &[Edge],
    capacities: &[f64],
    costs: &[f64],
    choices: &Choices,
    notices: &mut Vec<Phrase>,
) -> Result<(Vec<Link>, Vec<LinkId>)> {
    let mut empty = Occurrences::default();
    let mut doubled = Occurrences::default();
    let mut turned = Occurrences::default();
    let (mut links, mut shared) = (Vec::new(), Vec::new());
    for ((edge, &capacity), &cost) in edges.iter().zip(capacities).zip(costs) {
        let link = |from, to| Link {
            cost,
            ..Link::new(from, to, capacity)
        };
        let (first, is_shared) = (links.len(), direction::is_shared(edge, choices.direction)?);
        let [tail, head] = edge.ends;
        match edge.arrow {
            _ if capacity == 0.0 => empty.add(edge.place),
            Orientation::Forward => links.push(link(tail, head)),
            Orientation::Backward => {
                turned.add(edge.place);
                links.push(link(head, tail));
            }
            Orientation::Both => {
                if !is_shared {
                    doubled.add(edge.place);
                }
                links.extend([link(tail, head), link(head, tail)]);
            }
        }
        shared.extend((first..links.len()).map(LinkId).filter(|_| is_shared));
    }
    if links.len() > limits::LINKS {
        let count = links.len();
        let cause = say!(file_too_many_doubled, count = count, limit = limits::LINKS);
        return Err(FormatError::new(cause));
    }
    notices.extend(empty.notice(|count| say!(file_dropped_empty, count = count)));
    notices.extend(doubled.notice(|count| say!(file_doubled, count = count)));
    notices.extend(turned.notice(|count| say!(file_reversed, count = count)));
    Ok((links, shared))
}
