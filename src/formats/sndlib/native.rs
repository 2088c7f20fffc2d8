//! SNDlib's native form: sections in round brackets, with one item a line.

use super::instance::{Instance, number};
use crate::formats::graph::{Attributes, Graph};
use crate::formats::message::{FormatError, Place, Result, quoted};
use crate::say;

/// Whether the text has SNDlib's first line, or else starts with its section of nodes.
pub fn recognises(text: &str) -> bool {
    let first = lines(text).next().map_or("", |(_, line)| line);
    let is_nodes = first
        .strip_prefix("NODES")
        .is_some_and(|rest| rest.trim() == "(");
    is_nodes || first.starts_with("?SNDlib")
}

/// Reads the nodes, links and demands, and passes over other sections.
pub fn read(text: &str) -> Result<Graph> {
    let mut instance = Instance::new();
    let mut lines = lines(text).filter(|(_, line)| !line.starts_with('?'));
    while let Some((start, heading)) = lines.next() {
        let section = match words(heading)[..] {
            [section, "("] => section,
            [_, "(", ")"] => continue,
            _ => return Err(misfit(heading, start)),
        };
        // Admissible paths nest further brackets over several lines.
        let mut depth = 1;
        loop {
            let (place, line) = lines.next().ok_or_else(|| start.unclosed('('))?;
            depth += line.matches('(').count();
            depth = depth.saturating_sub(line.matches(')').count());
            match (depth, line) {
                (0, ")") => break,
                (0, _) => return Err(misfit(line, place)),
                _ => read_item(section, line, place, &mut instance)?,
            }
        }
    }
    Ok(instance.finish())
}

fn read_item(section: &str, line: &str, place: Place, instance: &mut Instance) -> Result<()> {
    let mut attributes = Attributes::default();
    match (section, &words(line)[..]) {
        ("NODES", &[id]) => instance.graph.declare(id, attributes, place).map(drop),
        ("NODES", &[id, "(", longitude, latitude, ")"]) => {
            attributes.set("longitude", longitude);
            attributes.set("latitude", latitude);
            instance.graph.declare(id, attributes, place).map(drop)
        }
        // The installed capacity and each module have a price, and so has setting the link up.
        (
            "LINKS",
            &[
                _,
                "(",
                from,
                to,
                ")",
                installed,
                _,
                routing_cost,
                _,
                "(",
                ref offers @ ..,
                ")",
            ],
        ) => {
            let modules = offers.iter().step_by(2).map(|module| number(module, place));
            let modules = modules.collect::<Result<Vec<_>>>()?;
            instance.add_link(
                [Some(from), Some(to)],
                number(installed, place)?,
                number(routing_cost, place)?,
                &modules,
                place,
            )
        }
        ("DEMANDS", &[_, "(", from, to, ")", _routing_unit, value, _longest_path]) => {
            instance.add_demand([Some(from), Some(to)], number(value, place)?, place)
        }
        ("META", &["unit", "=", unit]) => {
            instance.graph.attributes.set("unit", unit);
            Ok(())
        }
        ("NODES" | "LINKS" | "DEMANDS", _) => Err(misfit(line, place)),
        _ => Ok(()),
    }
}

fn misfit(line: &str, place: Place) -> FormatError {
    place.error(say!(file_sndlib_line, line = quoted(line)))
}

/// The lines that are not blank, without their comments.
fn lines(text: &str) -> impl Iterator<Item = (Place, &str)> {
    let lines = text
        .lines()
        .map(|line| line.split('#').next().unwrap_or("").trim());
    let places = (1..).map(Place::Line);
    places.zip(lines).filter(|(_, line)| !line.is_empty())
}

/// The words of `line`, where a bracket is a word even without spaces round it.
fn words(line: &str) -> Vec<&str> {
    let pieces = line
        .split_whitespace()
        .flat_map(|word| word.split_inclusive(['(', ')']));
    let parted = pieces.flat_map(|piece| {
        let (word, bracket) = piece.split_at(piece.trim_end_matches(['(', ')']).len());
        [word, bracket]
    });
    parted.filter(|word| !word.is_empty()).collect()
}
