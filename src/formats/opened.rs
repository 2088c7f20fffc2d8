//! What opening a file gives.

use super::choices::Direction;
use crate::network::Draft;
use crate::text::Phrase;

/// A network read from a file.
#[derive(Clone, Debug, PartialEq)]
pub struct Opened {
    /// It has passed [`Draft::check`], but may lack sessions.
    pub draft: Draft,
    /// Every assumption made on the way, each a sentence.
    pub notices: Vec<Phrase>,
    /// What was understood, and what could be chosen otherwise.
    pub reading: Reading,
}

/// How a file was understood. Its values can go back into [`Choices`](super::Choices).
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// The format's name, such as "GraphML" or "capacity matrix".
    pub format: Phrase,
    /// A sentence on where the capacities came from.
    pub capacities: Phrase,
    /// The attribute or column that gave them; `None` if all are 1, or in a scenario file.
    pub attribute: Option<String>,
    /// The other attributes that could give them, in the file's order.
    pub other_attributes: Vec<String>,
    /// `None` if the edges differ in that.
    pub direction: Option<Direction>,
    /// Those that could be chosen.
    pub directions: &'static [Direction],
    /// The encoding that was guessed or chosen, if the file is not in Unicode.
    pub encoding: Option<&'static str>,
}
