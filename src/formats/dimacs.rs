//! The DIMACS max-flow format.

use super::graph::{Attributes, Direction, Edge, Graph};
use super::message::{Result, quoted};
use super::{FormatError, Place};
use crate::network::{NodeId, Session, limits};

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
    let mut graph = Graph::default();
    let (mut promised, mut source, mut sink) = (None, None, None);
    let mut last = Place::line(1);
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
                    direction: Direction::Forward,
                    attributes,
                    place,
                })?;
            }
            _ => return Err(unexpected(&line, place)),
        }
        last = place;
    }
    check_count(promised.unwrap_or(0), graph.edges.len(), last)?;
    if !text.trim_end_matches([' ', '\t']).ends_with('\n') {
        graph.note(format!(
            "The file has no final line break; check that {last} is complete."
        ));
    }
    add_session(&mut graph, source, sink)?;
    Ok(graph)
}

/// The lines that are neither blank nor comments, in lower case.
fn statements(text: &str) -> impl Iterator<Item = (Place, String)> {
    let lines = text.lines().map(str::trim).zip(1..);
    lines
        .filter(|(line, _)| !line.is_empty() && !line.starts_with(['c', 'C', '#', '%']))
        .map(|(line, number)| (Place::line(number), line.to_ascii_lowercase()))
}

/// No statement has more than four words, so a fifth is enough to refuse it.
fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().take(5).collect()
}

fn unexpected(line: &str, place: Place) -> FormatError {
    place.error(format!(
        "{} does not fit a DIMACS max-flow file, which has one \"p max NODES ARCS\", one \"n ID s\", one \"n ID t\" and lines \"a FROM TO CAPACITY\"",
        quoted(line)
    ))
}

/// Adds the nodes and returns the number of arcs to expect.
fn declare(graph: &mut Graph, nodes: &str, arcs: &str, place: Place) -> Result<usize> {
    let (Ok(nodes), Ok(arcs)) = (nodes.parse::<usize>(), arcs.parse::<usize>()) else {
        return Err(place.error("the numbers of nodes and arcs must be whole numbers"));
    };
    if arcs > super::graph::MOST_EDGES {
        return Err(place.too_many("links", limits::LINKS));
    }
    for id in 1..=nodes {
        graph.declare(&id.to_string(), Attributes::default(), place)?;
    }
    Ok(arcs)
}

fn check_count(promised: usize, found: usize, last: Place) -> Result<()> {
    if found == promised {
        return Ok(());
    }
    let hint = if found < promised {
        "; is the file cut short?"
    } else {
        ""
    };
    Err(last.error(format!(
        "the \"p\" line promises {promised} arcs, but the file has {found}{hint}"
    )))
}

fn add_session(graph: &mut Graph, source: Option<NodeId>, sink: Option<NodeId>) -> Result<()> {
    match (source, sink) {
        (Some(source), Some(sink)) => {
            graph.sessions.push(Session {
                source,
                receivers: vec![sink],
                demand: 1.0,
            });
            graph.note("Made the source and the sink a session of demand 1.");
            Ok(())
        }
        (None, None) => Ok(()),
        _ => Err(FormatError::File(
            "the file needs both a source (\"n ID s\") and a sink (\"n ID t\")".into(),
        )),
    }
}
