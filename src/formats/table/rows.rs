//! Rows of cells, wherever they came from.

use crate::formats::graph::{MOST_EDGES, Orientation, simplified};
use crate::formats::message::{Place, Result};
use crate::formats::number::is_number;
use crate::numbers::count;
use crate::say;

pub const MOST_ROWS: usize = MOST_EDGES;
/// Enough for a matrix of the largest network, with its labels and a margin.
const MOST_COLUMNS: usize = 1_024;
/// What spreadsheets and people call a row of sums, [`simplified`].
const TOTALS: &str = "total totals grandtotal subtotal sum average mean summe gesamt \
    gesamtergebnis somme totale totaal suma \
    合计 总计 合計 総計 總計 합계 총계 итого всего";

/// A row that is not blank.
pub struct Row {
    /// Without the empty ones at its end.
    pub cells: Vec<String>,
    /// How many cells were written, those empty ones included.
    pub width: usize,
    /// What an arrow between the first two cells says.
    pub arrow: Option<Orientation>,
    pub place: Place,
}

impl Row {
    pub fn new(mut cells: Vec<String>, place: Place) -> Result<Self> {
        let width = cells.len();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        check_width(cells.len(), place)?;
        Ok(Self {
            cells,
            width,
            arrow: None,
            place,
        })
    }

    /// The cell in `column`, empty if the row is shorter.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// Whether it is empty, or a rule such as Markdown draws under a header.
    pub fn is_blank(&self) -> bool {
        let is_rule = |cell: &String| cell.chars().all(|c| "-=:".contains(c));
        self.cells.iter().all(is_rule)
    }

    /// How many empty cells come first.
    pub fn margin(&self) -> usize {
        self.cells.iter().take_while(|cell| cell.is_empty()).count()
    }

    /// The cells from the first that is not empty.
    pub fn filled(&self) -> &[String] {
        &self.cells[self.margin()..]
    }

    /// Whether it has two cells and then a capacity or NetworkX's `{…}`.
    pub fn looks_like_link(&self) -> bool {
        let [_, to, third, ..] = self.filled() else {
            return false;
        };
        !to.is_empty() && (is_number(third) || third.starts_with('{'))
    }
}

/// The rows and the comment lines of a table.
#[derive(Default)]
pub struct Table {
    pub rows: Vec<Row>,
    /// The rows that start with a mark of [`extras`](super::extras).
    pub extras: Vec<Row>,
    pub comments: Vec<(Place, String)>,
    /// What parts the cells, if they were lines of text.
    pub separator: Option<char>,
    /// Whether the text stops without a line break.
    pub ends_abruptly: bool,
}

impl Table {
    /// Undirected if a comment or one of the first `title` rows says so.
    /// `% sym` is how KONECT does.
    pub fn usual_arrow(&self, title: usize) -> Orientation {
        let says_undirected = |text: &String| {
            let text = text.to_ascii_lowercase();
            text.starts_with("% sym")
                || text.contains("undirected") && !text.contains("not undirected")
        };
        let cells = self.rows[..title].iter().flat_map(|row| &row.cells);
        let comments = self.comments.iter().map(|(_, comment)| comment);
        Orientation::of(!cells.chain(comments).any(says_undirected))
    }
}

pub fn check_width(columns: usize, place: Place) -> Result<()> {
    if columns > MOST_COLUMNS {
        return Err(place.error(say!(file_too_many_columns, limit = count(MOST_COLUMNS))));
    }
    Ok(())
}

pub fn is_comment(line: &str) -> bool {
    let is_for_excel = line.starts_with("sep=") && line.len() <= "sep=;".len();
    line.starts_with(['#', '%']) && !starts_with_error(line)
        || line.starts_with("//")
        || is_for_excel
}

/// Whether `text` starts with what a spreadsheet shows for a broken formula.
pub fn starts_with_error(text: &str) -> bool {
    let errors = ["#REF!", "#N/A", "#NAME?", "#VALUE!", "#DIV/0!"];
    errors.iter().any(|error| text.starts_with(error))
}

pub fn is_padding(c: char) -> bool {
    c.is_whitespace() || c == '\u{FEFF}' || c == '\u{200B}'
}

/// Whether `cell` is a word such as "Total".
pub fn is_total(cell: &str) -> bool {
    let word = simplified(cell);
    TOTALS.split(' ').any(|total| total == word)
}
