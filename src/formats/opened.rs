//! What opening a file gives.

use crate::network::Draft;
use crate::text::Phrase;

/// A network read from a file.
#[derive(Clone, Debug, PartialEq)]
pub struct Opened {
    /// It has passed [`Draft::check`], but may lack sessions.
    pub draft: Draft,
    /// Every assumption made on the way, each a sentence.
    pub notices: Vec<Phrase>,
}
