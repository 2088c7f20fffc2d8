//! REPETITA's two files: the network's `.graph`, and a `.demands` for it.
//!
//! Each section has a line with its count, a line of headings, and a line for each item.
//! Nodes are known by their places in the list, from 0.

use super::format::Format;
use super::graph::{Attributes, Edge, Graph, Orientation};
use super::message::{FormatError, Place, Result, quoted};
use crate::say;

/// A line that is not blank, in words.
type Line<'a> = (Place, Vec<&'a str>);

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let lines = text.lines().zip(1..);
    let words =
        lines.map(|(line, number)| (Place::Line(number), line.split_whitespace().collect()));
    words.filter(|line: &Line| !line.1.is_empty())
}

/// The name and the count of the section that `line` starts.
fn section<'a>(line: &Line<'a>) -> Option<(&'a str, usize)> {
    match line.1[..] {
        [name @ ("NODES" | "EDGES" | "DEMANDS"), count] => Some((name, count.parse().ok()?)),
        _ => None,
    }
}

fn starts_with(text: &str, name: &str) -> bool {
    let mut lines = lines(text);
    lines
        .next()
        .and_then(|line| section(&line))
        .is_some_and(|first| first.0 == name)
        && lines
            .next()
            .is_some_and(|(_, headings)| headings[0] == "label")
}

pub fn is_network(text: &str) -> bool {
    starts_with(text, "NODES")
}

pub fn is_demands(text: &str) -> bool {
    starts_with(text, "DEMANDS")
}

/// Reads either file. Demands become edges, as in any other table of demands.
pub fn read(text: &str) -> Result<Graph> {
    let mut graph = Graph::new(Format::Repetita);
    graph.is_numbered = true;
    let mut lines = lines(text).peekable();
    let mut last = ("", Place::Line(1));
    while let Some(start) = lines.next() {
        let is_in_order = |next: &(&str, _)| {
            matches!(
                (last.0, next.0),
                ("", "NODES" | "DEMANDS") | ("NODES", "EDGES")
            )
        };
        let (name, promised) = section(&start)
            .filter(is_in_order)
            .ok_or_else(|| misfit(&start))?;
        let (mut found, _headings) = (0, lines.next());
        while let Some(line) = lines.next_if(|line| section(line).is_none()) {
            add(&mut graph, name, &line)?;
            (found, last) = (found + 1, (name, line.0));
        }
        if found != promised {
            let cause = say!(file_repetita_count, promised = promised, found = found);
            return Err(start.0.error(cause));
        }
    }
    match last {
        ("NODES" | "", place) => return Err(place.error(say!(file_repetita_no_edges))),
        ("DEMANDS", place) if !text.ends_with('\n') => {
            graph.note(say!(file_no_final_break, place = place))
        }
        _ => {}
    }
    forget_unknown_places(&mut graph);
    Ok(graph)
}

fn add(graph: &mut Graph, section: &str, line: &Line) -> Result<()> {
    let (place, mut attributes) = (line.0, Attributes::default());
    let (ends, amount) = match (section, &line.1[..]) {
        ("NODES", [label @ .., x, y]) if !label.is_empty() => {
            attributes.set("label", &label.join(" "));
            attributes.set("pos", &format!("{x} {y}"));
            return graph
                .declare(&graph.vertices.len().to_string(), attributes, place)
                .map(drop);
        }
        ("EDGES", [_, from, to, _, bandwidth, _]) => {
            (graph.ends([Some(from), Some(to)], place)?, bandwidth)
        }
        ("DEMANDS", [_, from, to, rate]) => {
            let mut mention = |id| graph.mention(id, &attributes, place);
            ([mention(from)?, mention(to)?], rate)
        }
        _ => return Err(misfit(line)),
    };
    attributes.set("bw", amount);
    graph.connect(Edge {
        ends,
        arrow: Orientation::Forward,
        attributes,
        place,
    })
}

/// Nodes whose place is not known all stand at 0, 0.
fn forget_unknown_places(graph: &mut Graph) {
    let is_at_origin = |attributes: &Attributes| {
        let position = attributes.named("pos");
        position.is_some_and(|it| it.value.split(' ').all(|part| part.parse() == Ok(0.0)))
    };
    let all = graph
        .vertices
        .iter_mut()
        .map(|vertex| &mut vertex.attributes);
    let unknown: Vec<_> = all.filter(|attributes| is_at_origin(attributes)).collect();
    if unknown.len() > 1 {
        unknown
            .into_iter()
            .for_each(|it| it.retain(|name| !name.is("pos")));
    }
}

fn misfit((place, words): &Line) -> FormatError {
    place.error(say!(file_repetita_line, line = quoted(&words.join(" "))))
}
