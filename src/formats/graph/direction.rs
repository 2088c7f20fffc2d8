//! Which way a file's edges run, and which of them share a capacity between their directions.

use super::keys::Key;
use super::model::{Edge, Graph, Orientation};
use crate::formats::choices::Direction;
use crate::formats::format::Format;
use crate::formats::message::{FormatError, Occurrences, Result, quoted};
use crate::formats::number::is_blank;
use crate::say;
use crate::text::Phrase;

/// Turns the edges as `chosen`, and returns the directions that could be chosen.
pub fn settle(
    graph: &mut Graph,
    chosen: Option<Direction>,
    notices: &mut Vec<Phrase>,
) -> Result<&'static [Direction]> {
    let mirrored = graph.mirrored_edges();
    // These formats say what goes each way.
    let is_fixed =
        matches!(graph.format, Format::Matrix | Format::Repetita) && !mirrored.is_empty();
    let lists_both = is_fixed || 2 * mirrored.len() > graph.edges.len();
    let mirrored: Occurrences = mirrored.into_iter().collect();
    let mut turn = |arrow: fn(Orientation) -> Orientation| {
        graph
            .edges
            .iter_mut()
            .for_each(|edge| edge.arrow = arrow(edge.arrow));
    };
    match chosen {
        None => notices.extend(graph.assumed_direction.take()),
        Some(Direction::OneWay) => turn(|arrow| match arrow {
            Orientation::Both => Orientation::Forward,
            arrow => arrow,
        }),
        Some(Direction::BothWays) if is_fixed => {
            return Err(FormatError::new(say!(file_direction_fixed)));
        }
        Some(Direction::BothWays) => turn(|_| Orientation::Both),
        Some(Direction::Shared) if lists_both => notices.push(say!(file_paired)),
        Some(Direction::Shared) => {
            turn(|_| Orientation::Both);
            notices.extend(mirrored.notice(|count| say!(file_kept_opposites, count = count)));
        }
    }
    Ok(if is_fixed {
        Direction::OF_LINKS
    } else {
        Direction::ALL
    })
}

/// Whether the links of `edge` share their capacity with the opposite ones.
pub fn is_shared(edge: &Edge, chosen: Option<Direction>) -> Result<bool> {
    let stated = edge
        .attributes
        .get(Key::Shared)
        .filter(|word| !is_blank(word));
    match (chosen, stated.map(str::to_lowercase).as_deref()) {
        (Some(direction), _) => Ok(direction == Direction::Shared),
        (None, None | Some("false" | "no" | "0")) => Ok(false),
        (None, Some("true" | "yes" | "1")) => Ok(true),
        (None, Some(word)) => Err(edge.place.error(say!(file_not_shared, word = quoted(word)))),
    }
}
