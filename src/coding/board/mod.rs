//! A linear code written by hand: each link carries one mix of a few symbols.
//!
//! A [`Puzzle`] says who has and who wants what. Its links' [`Mixes`] make a [`Code`], about
//! which every question is a rank. An [`Inquiry`] finds a code or proves that there is none.

mod built_in;
mod code;
mod cut;
mod file;
mod formula;
mod from_network;
mod inquiry;
mod puzzle;
mod reading;
mod search;
mod secrecy;
mod span;

pub use built_in::{built_in, built_in_keys, built_in_words};
pub use code::{Code, Mixes, Setter};
pub use cut::Cut;
pub use file::{FileLink, FileNode, Goal, PuzzleFile, Words};
pub use inquiry::{Appraisal, Finding, Inquiry, Score};
pub use puzzle::{Input, Puzzle, Receiver};
pub use secrecy::Leak;
pub use span::{Span, Vector, ZERO, unit};

use crate::text::Phrase;

/// Symbols in a puzzle.
pub const MOST_SYMBOLS: usize = 8;
/// Nodes in a puzzle.
pub const MOST_NODES: usize = 60;
/// Links in a puzzle. The search keeps a set of them in a `u128`.
pub const MOST_LINKS: usize = 100;
/// Links that a listener may tap. Every set of so many is looked at.
pub const MOST_TAPS: usize = 3;
/// Disks in a puzzle. Every set of them that may fail is looked at.
pub const MOST_DISKS: usize = 8;
/// Equations that are solved by hand.
pub const MOST_EQUATIONS: usize = 4;

/// Why a puzzle or a mix is refused.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{0}")]
pub struct BoardError(pub Phrase);

impl From<Phrase> for BoardError {
    fn from(cause: Phrase) -> Self {
        Self(cause)
    }
}

/// Every way to choose `size` of the `items`, each in their order.
fn subsets<T: Copy>(items: &[T], size: usize) -> Vec<Vec<T>> {
    let Some(rest) = size.checked_sub(1) else {
        return vec![Vec::new()];
    };
    let starting_at = |(place, &first): (usize, &T)| {
        let others = subsets(&items[place + 1..], rest).into_iter();
        others.map(move |others| [vec![first], others].concat())
    };
    items.iter().enumerate().flat_map(starting_at).collect()
}
