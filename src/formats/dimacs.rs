//! The DIMACS max-flow format.

use super::format::Format;
use super::graph::{Attributes, Edge, Graph, MOST_EDGES, Orientation};
use super::message::{FormatError, Place, Result, quoted};
use crate::network::{NodeId, Session};
use crate::say;
use std::cmp::Ordering;

/// Whether the first line that is no comment states a DIMACS problem.
pub fn recognises(text: &str) -> bool {
    let problems = ["max", "min", "sp", "asn", "edge", "col", "cnf"];
    statements(text)
        .next()
        .is_some_and(|(_, line)| match words(&line).as_slice() {
            ["p", "max"] | ["p", "max", _, ..] => true,
            ["p", problem, _, _] => problems.contains(problem),
            _ => false,
        })
}

/// Reads the problem. Its source and sink become a session of demand 1.
pub fn read(text: &str) -> Result<Graph> {
    let mut graph = Graph::new(Format::Dimacs);
    let mut promised = None;
    let mut source = None;
    let mut sink = None;
    let mut last = Place::Line(1);
    for (place, line) in statements(text) {
        match *words(&line).as_slice() {
            ["p", "max", nodes, arcs] if promised.is_none() => {
                promised = Some(declare(&mut graph, nodes, arcs, place)?)
            }
            ["n", id, "s"] if source.is_none() => source = Some(graph.find(id, place)?),
            ["n", id, "t"] if sink.is_none() => sink = Some(graph.find(id, place)?),
            ["a", from, to, capacity] => {
                let mut attributes = Attributes::default();
                attributes.set("capacity", capacity);
                let ends = graph.ends([Some(from), Some(to)], place)?;
                graph.connect(Edge {
                    ends,
                    arrow: Orientation::Forward,
                    attributes,
                    place,
                })?;
            }
            _ => return Err(place.error(say!(file_dimacs_line, line = quoted(&line)))),
        }
        last = place;
    }
    check_count(promised.unwrap_or(0), graph.edges.len(), last)?;
    if !text.trim_end_matches([' ', '\t']).ends_with('\n') {
        graph.note(say!(file_no_final_break, place = last));
    }
    add_session(&mut graph, source, sink)?;
    Ok(graph)
}

/// The lines that are neither blank nor comments, in lower case.
fn statements(text: &str) -> impl Iterator<Item = (Place, String)> {
    let lines = text.lines().map(str::trim).zip(1..);
    lines
        .filter(|(line, _)| !line.is_empty() && !line.starts_with(['c', 'C', '#', '%']))
        .map(|(line, number)| (Place::Line(number), line.to_ascii_lowercase()))
}

/// No statement has more than four words, so a fifth is enough to refuse it.
fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().take(5).collect()
}

/// Adds the nodes and returns the number of arcs to expect.
fn declare(graph: &mut Graph, nodes: &str, arcs: &str, place: Place) -> Result<usize> {
    let (Ok(nodes), Ok(arcs)) = (nodes.parse::<usize>(), arcs.parse::<usize>()) else {
        return Err(place.error(say!(file_dimacs_counts)));
    };
    if arcs > MOST_EDGES {
        return Err(place.too_many_links());
    }
    for id in 1..=nodes {
        graph.declare(&id.to_string(), Attributes::default(), place)?;
    }
    Ok(arcs)
}

fn check_count(promised: usize, found: usize, last: Place) -> Result<()> {
    let cause = match found.cmp(&promised) {
        Ordering::Equal => return Ok(()),
        Ordering::Less => say!(file_dimacs_too_few, promised = promised, found = found),
        Ordering::Greater => say!(file_dimacs_too_many, promised = promised, found = found),
    };
    Err(last.error(cause))
}

fn add_session(graph: &mut Graph, source: Option<NodeId>, sink: Option<NodeId>) -> Result<()> {
    match (source, sink) {
        (Some(source), Some(sink)) => {
            graph.sessions.push(Session {
                source,
                receivers: vec![sink],
                demand: 1.0,
            });
            graph.note(say!(file_dimacs_session));
            Ok(())
        }
        (None, None) => Ok(()),
        _ => Err(FormatError::new(say!(file_dimacs_one_end))),
    }
}
