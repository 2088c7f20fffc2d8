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
    /// `None` if some edges go one way and some both.
    pub direction: Option<Direction>,
    /// False where each direction has its own capacity, as in a scenario file.
    pub can_choose_direction: bool,
    /// Present only if the file does not show its encoding.
    pub encoding: Option<EncodingGuess>,
}

/// An encoding that was guessed, or chosen in place of the guess.
#[derive(Clone, Debug, PartialEq)]
pub struct EncodingGuess {
    /// The one that was used.
    pub name: &'static str,
    /// Those in which the file is valid text, the one used among them.
    pub offered: Vec<&'static str>,
}
