//! Splits text into rows of cells.
//!
//! A CSV parser would not do: cells may be parted by runs of spaces, quotes may
//! follow stray spaces, and a quote that is never closed must be an error.

use crate::formats::Place;
use crate::formats::cursor::Cursor;
use crate::formats::escape::unguarded;
use crate::formats::graph::Direction;
use crate::formats::message::Result;
use crate::formats::number::{Unit, is_number};

const MOST_COLUMNS: usize = 200;

/// A row that is not blank, without its trailing empty cells.
pub struct Row {
    pub cells: Vec<String>,
    /// What an arrow between the first two cells says.
    pub arrow: Option<Direction>,
    pub place: Place,
}

impl Row {
    /// The cell in `column`, empty if the row is shorter.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// Whether it is empty, or a rule such as Markdown draws under a header.
    fn is_blank(&self) -> bool {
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

impl<'a> Table<'a> {
    /// Reads at most `most` rows. A space as `separator` means any run of blanks.
    pub fn split(text: &'a str, separator: char, most: usize) -> Result<Self> {
        let (mut cursor, mut table) = (Cursor::new(text), Self::default());
        while !cursor.rest.is_empty() && table.rows.len() < most {
            let start = cursor.rest.trim_start_matches([' ', '\t', '\u{FEFF}']);
            if start.starts_with(['#', '%']) || start.starts_with("//") {
                table
                    .comments
                    .push((cursor.place(), cursor.take_while(&|c| c != '\n').trim()));
            } else {
                table
                    .rows
                    .extend(Some(row(&mut cursor, separator)?).filter(|row| !row.is_blank()));
            }
            cursor.take_while(&|c| c == '\n');
        }
        Ok(table)
    }
}

/// Reads the row at `cursor`, up to its line break.
pub fn row(cursor: &mut Cursor, separator: char) -> Result<Row> {
    let mut row = Row {
        cells: Vec::new(),
        arrow: None,
        place: cursor.place(),
    };
    let mut column = 0;
    loop {
        skip_padding(cursor, separator);
        if cursor.rest.starts_with("# ") && column > 0 {
            cursor.take_while(&|c| c != '\n');
        }
        let cell = cell(cursor, separator, column)?;
        if !cell.is_empty() {
            if column >= MOST_COLUMNS {
                return Err(row.place.too_many("columns", MOST_COLUMNS));
            }
            row.cells.resize(column, String::new());
            row.cells.push(cell);
        }
        column += 1;
        match cursor.peek() {
            None | Some('\n') => break,
            Some(c) if c == separator => _ = cursor.take(1),
            Some(_) => {}
        }
    }
    if separator == ' ' {
        join_words(&mut row);
    }
    Ok(row)
}

fn is_padding(c: char) -> bool {
    c.is_whitespace() || c == '\u{FEFF}' || c == '\u{200B}'
}

fn skip_padding(cursor: &mut Cursor, separator: char) {
    cursor.take_while(&|c| is_padding(c) && c != '\n' && (c != separator || c == ' '));
}

fn cell(cursor: &mut Cursor, separator: char, column: usize) -> Result<String> {
    let ends = |c: char| c == '\n' || c == separator || separator == ' ' && c == '\t';
    let text = if cursor.eat("\"") {
        let text = quoted_cell(cursor)?;
        if !cursor.take_while(&|c| !ends(c)).trim().is_empty() {
            return Err(cursor
                .place()
                .error("text follows a closing quote; inside quotes, write a quote twice"));
        }
        text
    } else if separator == ' ' && column == 2 && cursor.peek() == Some('{') {
        cursor.take_while(&|c| c != '\n').into()
    } else {
        let text = cursor.take_while(&|c| !ends(c));
        let is_last = matches!(cursor.peek(), None | Some('\n'));
        text.split_once(" # ")
            .filter(|_| is_last && column >= 2)
            .map_or(text, |(text, _)| text)
            .into()
    };
    Ok(unguarded(text.trim_matches(is_padding))
        .trim_matches(is_padding)
        .into())
}

fn quoted_cell(cursor: &mut Cursor) -> Result<String> {
    let (start, mut text) = (cursor.place(), String::new());
    loop {
        text += cursor
            .take_through("\"")
            .ok_or_else(|| start.unclosed("this quote"))?;
        if !cursor.eat("\"") {
            return Ok(text);
        }
        text.push('"');
    }
}

/// Reads `a -> b 10 Gbps` as three cells and an arrow.
fn join_words(row: &mut Row) {
    split_at_arrow(&mut row.cells);
    row.arrow = match row.cell(1) {
        "->" | "-->" | "→" => Some(Direction::Forward),
        "<-" | "<--" | "←" => Some(Direction::Backward),
        "--" | "<->" | "↔" => Some(Direction::Both),
        _ => None,
    };
    if row.arrow.is_some() {
        row.cells.remove(1);
    }
    if let [_, _, .., number, unit] = row.cells.as_mut_slice() {
        let name = unit.trim_matches(['(', ')', '[', ']']);
        if Unit::named(name).is_some() && (is_number(number) || name != unit) {
            *number = format!("{number} {unit}");
            row.cells.pop();
        }
    }
}

/// Makes three cells of a first cell such as `a->b`.
fn split_at_arrow(cells: &mut Vec<String>) {
    let split = |arrow| {
        let (from, to) = cells.first()?.split_once(arrow)?;
        (!from.is_empty() && !to.is_empty()).then(|| [from, arrow, to].map(String::from))
    };
    if let Some(parts) = ["<->", "-->", "->", "→"].into_iter().find_map(split) {
        cells.splice(..1, parts);
    }
}
