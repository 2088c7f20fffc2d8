//! What opening a file has to say: errors, notices and their places.

use crate::network::NetworkError;
use crate::numbers::count;
use std::fmt;

/// The deepest nesting of elements, lists or subgraphs. Parsers recurse, and
/// the stack of a WebAssembly module is small.
const DEPTH: usize = 64;

pub(super) type Result<T> = std::result::Result<T, FormatError>;

/// Why a file cannot be opened.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FormatError {
    /// A fault at one place in the file.
    #[error("{0}: {1}")]
    At(Place, String),
    /// A fault of the file as a whole.
    #[error("{0}")]
    File(String),
    /// The file describes a network that is not valid.
    #[error(transparent)]
    Network(#[from] NetworkError),
}

/// A numbered line or item of a file: `line 12`, `link 3`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place(pub(super) &'static str, pub(super) usize);

impl Place {
    pub(super) fn line(number: usize) -> Self {
        Self("line", number)
    }

    pub(super) fn error(self, cause: impl Into<String>) -> FormatError {
        FormatError::At(self, cause.into())
    }

    /// The error for a file that ends while `what` is still open.
    pub(super) fn unclosed(self, what: &str) -> FormatError {
        self.error(format!("{what} is never closed; is the file cut short?"))
    }

    pub(super) fn check_depth(self, depth: usize) -> Result<()> {
        if depth > DEPTH {
            return Err(self.error(format!("nested more than {DEPTH} levels deep")));
        }
        Ok(())
    }

    pub(super) fn too_many(self, what: &str, limit: usize) -> FormatError {
        self.error(format!("over the limit of {} {what}", count(limit)))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.0, self.1)
    }
}

/// One assumption made while reading, as a sentence.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice(pub(super) String);

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// How often something happened, and where first.
#[derive(Default)]
pub(super) struct Tally(Option<(usize, Place)>);

impl Tally {
    pub fn add(&mut self, place: Place) {
        self.0.get_or_insert((0, place)).0 += 1;
    }

    /// Adds a notice such as "Dropped 2 self-loops (first: line 4)." if there
    /// is anything to tell. In `sentence`, `#` is the count and `(s)` a plural.
    pub fn report(&self, sentence: &str, notices: &mut Vec<Notice>) {
        if let Some((times, place)) = self.0 {
            let (plural, first) = if times == 1 {
                ("", "")
            } else {
                ("s", "first: ")
            };
            let sentence = sentence.replace("(s)", plural).replace("#", &count(times));
            notices.push(Notice(format!("{sentence} ({first}{place}).")));
        }
    }
}

/// A piece of the file, made short and harmless enough to show in a message.
pub(super) fn quoted(text: &str) -> String {
    let visible = |c: char| if c.is_control() { ' ' } else { c };
    let mut characters = text.chars().map(visible);
    let start: String = characters.by_ref().take(40).collect();
    let more = if characters.next().is_some() {
        "…"
    } else {
        ""
    };
    format!("\"{start}{more}\"")
}
