//! SteinLib's STP format: a graph with costs, and the terminals that a tree must join.

use super::format::Format;
use super::graph::{Attributes, Edge, Graph, Orientation};
use super::message::{FormatError, Place, Result, quoted};
use crate::network::{NodeId, Session};
use crate::say;
use crate::text::Phrase;

/// The first word of a SteinLib file. The PACE challenge's files leave it out.
const MAGIC: &str = "33d32945";
/// The graph's section starts within this many statements.
const FIRST_STATEMENTS: usize = 40;

/// Whether the text has the magic number, or starts its graph soon.
pub fn recognises(text: &str) -> bool {
    statements(text).take(FIRST_STATEMENTS).any(|(_, line)| {
        let line = line.to_ascii_lowercase();
        matches!(words(&line)[..], [MAGIC, ..] | ["section", "graph"])
    })
}

/// Reads the graph, the terminals, the name and the coordinates, and passes over the rest.
pub fn read(text: &str) -> Result<Graph> {
    let mut instance = Instance {
        graph: Graph::new(Format::Stp),
        promised_edges: None,
        promised_terminals: None,
        root: None,
        terminals: Vec::new(),
    };
    let mut open = None;
    for (place, line) in statements(text) {
        let lower = line.to_ascii_lowercase();
        match (&open, &words(&lower)[..]) {
            (None, ["section", name, ..]) => open = Some((name.to_string(), place)),
            (None, [MAGIC, ..]) => {}
            (None, ["eof"]) => break,
            (None, _) => return Err(misfit(line, place)),
            (Some(_), ["end"]) => open = None,
            (Some(_), ["section", ..] | ["eof"]) => break,
            (Some((section, _)), words) => instance.read(section, words, line, place)?,
        }
    }
    match open {
        Some((_, start)) => Err(start.error(say!(file_stp_unclosed))),
        None => instance.finish(),
    }
}

/// A file being read.
struct Instance {
    graph: Graph,
    promised_edges: Option<(usize, Place)>,
    promised_terminals: Option<(usize, Place)>,
    root: Option<NodeId>,
    terminals: Vec<NodeId>,
}

impl Instance {
    fn read(&mut self, section: &str, words: &[&str], line: &str, place: Place) -> Result<()> {
        let graph = &mut self.graph;
        let count = |word: &str| word.parse::<usize>().map_err(|_| misfit(line, place));
        match (section, words) {
            ("graph", ["nodes", nodes]) if graph.vertices.is_empty() => {
                for id in 1..=count(nodes)? {
                    graph.declare(&id.to_string(), Attributes::default(), place)?;
                }
            }
            ("graph", ["edges" | "arcs", edges]) => {
                let earlier = self.promised_edges.map_or(0, |(edges, _)| edges);
                self.promised_edges = Some((earlier.saturating_add(count(edges)?), place));
            }
            ("graph", &[kind @ ("e" | "a"), from, to, cost]) => {
                if !cost.parse().is_ok_and(f64::is_finite) {
                    return Err(place.error(say!(file_bad_cost, text = quoted(cost))));
                }
                let mut attributes = Attributes::default();
                attributes.set("cost", cost);
                graph.connect(Edge {
                    ends: graph.ends([Some(from), Some(to)], place)?,
                    arrow: Orientation::of(kind == "a"),
                    attributes,
                    place,
                })?;
            }
            ("terminals", ["terminals", terminals]) => {
                self.promised_terminals = Some((count(terminals)?, place));
            }
            ("terminals", ["root", id]) if self.root.is_none() => {
                self.root = Some(graph.find(id, place)?);
            }
            ("terminals", ["t", id]) => self.terminals.push(graph.find(id, place)?),
            ("graph" | "terminals", _) => return Err(misfit(line, place)),
            ("coordinates", ["dd", id, x, y]) => {
                let node = graph.find(id, place)?;
                graph.vertices[node.0]
                    .attributes
                    .set("pos", &format!("{x},{y}"));
            }
            ("comment", ["name", ..]) => {
                let name = line["name".len()..].trim().trim_matches('"');
                graph.attributes.set("name", name);
            }
            _ => {}
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Graph> {
        if self.graph.vertices.is_empty() {
            return Err(FormatError::new(say!(file_stp_no_graph)));
        }
        check_count(
            self.promised_edges,
            self.graph.edges.len(),
            say!(file_stp_edges),
        )?;
        // Some files count a root among the terminals without listing it there.
        let unlisted = self
            .root
            .is_some_and(|root| !self.terminals.contains(&root));
        let listed = self.terminals.len();
        let promised = self
            .promised_terminals
            .filter(|&(count, _)| !unlisted || count != listed + 1);
        check_count(promised, listed, say!(file_stp_terminals))?;
        self.graph.note(say!(file_stp_costs));
        if let Some(source) = self.root.or(self.terminals.first().copied()) {
            let mut seen = vec![false; self.graph.vertices.len()];
            seen[source.0] = true;
            let mut receivers = self.terminals;
            receivers.retain(|node| !std::mem::replace(&mut seen[node.0], true));
            self.graph.sessions.push(Session {
                source,
                receivers,
                demand: 1.0,
            });
            self.graph
                .note(say!(file_stp_session, source = source.number()));
        }
        Ok(self.graph)
    }
}

fn check_count(promised: Option<(usize, Place)>, found: usize, what: Phrase) -> Result<()> {
    match promised {
        Some((promised, place)) if promised != found => Err(place.error(say!(
            file_stp_count,
            promised = promised,
            what = what,
            found = found
        ))),
        _ => Ok(()),
    }
}

fn misfit(line: &str, place: Place) -> FormatError {
    place.error(say!(file_stp_line, line = quoted(line)))
}

/// The lines that are not blank, without their comments.
fn statements(text: &str) -> impl Iterator<Item = (Place, &str)> {
    let lines = text.lines().map(|line| match line.split_once('#') {
        Some((code, _)) if !code.contains('"') => code.trim(),
        _ => line.trim(),
    });
    (1..)
        .map(Place::Line)
        .zip(lines)
        .filter(|(_, line)| !line.is_empty())
}

/// No statement that is read has more than four words, so a fifth is enough to refuse it.
fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().take(5).collect()
}
