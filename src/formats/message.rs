//! What opening a file has to say: errors, notices and their places.

use super::choices::Question;
use crate::network::{NetworkError, limits};
use crate::numbers::count;
use crate::say;
use crate::text::Phrase;
use std::fmt;

/// The deepest nesting of elements, lists or subgraphs. Parsers recurse, and
/// the stack of a WebAssembly module is small.
const DEPTH: usize = 64;
/// Characters of the file that a message repeats.
const LONGEST_QUOTE: usize = 40;

pub type Result<T> = std::result::Result<T, FormatError>;

/// Why a file cannot be opened. It displays as the cause and its place.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{cause}")]
pub struct FormatError {
    cause: Phrase,
    /// What the user can settle, if the file is sound but leaves something open.
    pub question: Option<Question>,
}

impl FormatError {
    pub(super) fn new(cause: Phrase) -> Self {
        let question = None;
        Self { cause, question }
    }

    pub(super) fn asking(self, question: Question) -> Self {
        let question = Some(question);
        Self { question, ..self }
    }

    /// Leaving the sessions out is no answer for a file that holds nothing else.
    pub(super) fn in_demands(self, name: &str) -> Self {
        Self {
            cause: say!(file_in_demands, name = name, cause = self.cause),
            question: self
                .question
                .filter(|it| matches!(it, Question::Unit | Question::DecimalMark)),
        }
    }

    pub(super) fn in_sheet(self, name: &str) -> Self {
        let cause = say!(file_in_sheet, name = quoted(name), cause = self.cause);
        Self { cause, ..self }
    }
}

impl From<NetworkError> for FormatError {
    fn from(error: NetworkError) -> Self {
        Self::new(Phrase::verbatim(error))
    }
}

/// A line or item of a file, numbered from 1.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Place {
    Line(usize),
    /// A row of a worksheet.
    Row(usize),
    Node(usize),
    Link(usize),
    Session(usize),
}

impl Place {
    pub fn error(self, cause: Phrase) -> FormatError {
        FormatError::new(say!(file_fault_at, place = self, cause = cause))
    }

    /// The error for a file that ends while the bracket `sign` is still open.
    pub fn unclosed(self, sign: char) -> FormatError {
        self.error(say!(file_unclosed_sign, sign = sign))
    }

    pub fn check_depth(self, depth: usize) -> Result<()> {
        if depth > DEPTH {
            return Err(self.error(say!(file_too_deep, limit = DEPTH)));
        }
        Ok(())
    }

    pub fn too_many_links(self) -> FormatError {
        self.error(say!(
            file_too_many_links,
            limit = count(limits::LINKS),
            demands = count(limits::SESSIONS)
        ))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let phrase = match self {
            Self::Line(number) => say!(file_place_line, number = number),
            Self::Row(number) => say!(file_place_row, number = number),
            Self::Node(number) => say!(file_place_node, number = number),
            Self::Link(number) => say!(file_place_link, number = number),
            Self::Session(number) => say!(file_place_session, number = number),
        };
        phrase.fmt(f)
    }
}

/// How often something happened, and where first.
#[derive(Default)]
pub struct Occurrences {
    times: usize,
    first: Option<Place>,
}

impl Occurrences {
    pub fn add(&mut self, place: Place) {
        self.times += 1;
        self.first.get_or_insert(place);
    }

    /// An error at the first place, if there is one. `cause` is given the count.
    pub fn error(&self, cause: impl FnOnce(&str) -> Phrase) -> Option<FormatError> {
        Some(self.first?.error(cause(&count(self.times))))
    }

    /// A notice such as "Dropped 2 self-loops (first: line 4).", if there is
    /// anything to tell. `event` is given the count.
    pub fn notice(&self, event: impl FnOnce(&str) -> Phrase) -> Option<Phrase> {
        let place = self.first?;
        let times = count(self.times);
        let event = event(&times);
        Some(say!(
            file_tally,
            event = event,
            count = times,
            place = place
        ))
    }
}

impl FromIterator<Place> for Occurrences {
    fn from_iter<Places: IntoIterator<Item = Place>>(places: Places) -> Self {
        let mut tally = Self::default();
        places.into_iter().for_each(|place| tally.add(place));
        tally
    }
}

/// A piece of the file, made short and harmless enough to show in a message.
pub fn quoted(text: &str) -> String {
    let visible = |c: char| if c.is_control() { ' ' } else { c };
    let mut characters = text.chars().map(visible);
    let mut start: String = characters.by_ref().take(LONGEST_QUOTE).collect();
    if characters.next().is_some() {
        start.push('…');
    }
    say!(file_quoted, text = start).to_string()
}

/// Each of `names` in quotes, with commas between.
pub fn listed(names: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let names: Vec<_> = names
        .into_iter()
        .map(|name| quoted(name.as_ref()))
        .collect();
    names.join(", ")
}
