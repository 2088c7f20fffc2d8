//! Makes a network of a file's graph.

use super::model::{Arrow, Graph};
use super::{capacities, names, positions, sessions};
use crate::formats::message::{FormatError, Result, Tally};
use crate::formats::opened::Opened;
use crate::network::{Draft, Link, Node, limits};
use crate::say;

/// Interprets the attributes and checks the result.
pub fn interpret(mut graph: Graph) -> Result<Opened> {
    if let Some(list) = graph.attributes.get("sessions") {
        graph.sessions = sessions::read(list, &graph)?;
    }
    drop_self_loops(&mut graph);
    let capacities =
        capacities::read(&graph.edges, graph.decimals, graph.unit, &mut graph.notices)?;
    let links = links(&mut graph, &capacities)?;
    let names = names::choose(&graph.vertices, &mut graph.notices);
    let positions = positions::read(&graph.vertices, &mut graph.notices)?;
    let nodes = names.into_iter().zip(positions);
    let name = ["name", "Network", "label"]
        .iter()
        .find_map(|key| graph.attributes.get(key));
    let draft = Draft {
        name: name.unwrap_or("").into(),
        nodes: nodes
            .map(|(name, position)| Node { name, position })
            .collect(),
        links,
        sessions: graph.sessions,
    };
    draft.check()?;
    Ok(Opened {
        draft,
        notices: graph.notices,
    })
}

fn drop_self_loops(graph: &mut Graph) {
    let loops = graph
        .edges
        .extract_if(.., |edge| edge.ends[0] == edge.ends[1]);
    let loops: Tally = loops.map(|edge| edge.place).collect();
    graph
        .notices
        .extend(loops.notice(|count| say!(file_dropped_loops, count = count)));
}

fn links(graph: &mut Graph, capacities: &[f64]) -> Result<Vec<Link>> {
    let mut empty = Tally::default();
    let mut doubled = Tally::default();
    let mut turned = Tally::default();
    let mut links = Vec::new();
    for (edge, &capacity) in graph.edges.iter().zip(capacities) {
        let link = |from, to| Link { from, to, capacity };
        let [tail, head] = edge.ends;
        match edge.arrow {
            _ if capacity == 0.0 => empty.add(edge.place),
            Arrow::Forward => links.push(link(tail, head)),
            Arrow::Backward => {
                turned.add(edge.place);
                links.push(link(head, tail));
            }
            Arrow::Both => {
                doubled.add(edge.place);
                links.extend([link(tail, head), link(head, tail)]);
            }
        }
    }
    if links.len() > limits::LINKS {
        let cause = say!(
            file_too_many_doubled,
            count = links.len(),
            limit = limits::LINKS
        );
        return Err(FormatError(cause));
    }
    let notices = &mut graph.notices;
    notices.extend(empty.notice(|count| say!(file_dropped_empty, count = count)));
    notices.extend(doubled.notice(|count| say!(file_doubled, count = count)));
    notices.extend(turned.notice(|count| say!(file_reversed, count = count)));
    Ok(links)
}
