//! Rows of cells, wherever they came from.

use crate::formats::graph::Arrow;
use crate::formats::message::Place;
use crate::formats::number::is_number;

/// A row that is not blank, without its trailing empty cells.
pub struct Row {
    pub cells: Vec<String>,
    /// What an arrow between the first two cells says.
    pub arrow: Option<Arrow>,
    pub place: Place,
}

impl Row {
    /// The cell in `column`, empty if the row is shorter.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// Whether it is empty, or a rule such as Markdown draws under a header.
    pub fn is_blank(&self) -> bool {
        self.cells
            .iter()
            .all(|cell| cell.chars().all(|c| "-=:".contains(c)))
    }

    /// The cells from the first that is not empty.
    pub fn filled(&self) -> &[String] {
        &self.cells[self.cells.iter().take_while(|cell| cell.is_empty()).count()..]
    }

    /// Whether it has two cells and then a capacity or NetworkX's `{…}`.
    pub fn looks_like_link(&self) -> bool {
        matches!(self.filled(), [_, to, third, ..] if !to.is_empty() && (is_number(third) || third.starts_with('{')))
    }
}

/// The rows and the comment lines of a text.
#[derive(Default)]
pub struct Table<'a> {
    pub rows: Vec<Row>,
    pub comments: Vec<(Place, &'a str)>,
}
