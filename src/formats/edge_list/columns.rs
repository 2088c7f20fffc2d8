//! Finds where the links start and what each column means.

use super::split::split;
use super::table::{Row, Table};
use crate::formats::graph::{Arrow, CAPACITY_KEYS, known_key, simplified};
use crate::formats::message::{Result, quoted};
use crate::formats::number::is_number;
use crate::say;

/// Rows that may stand above the header.
const LONGEST_TITLE: usize = 30;
const FROM: [&str; 14] = [
    "from", "source", "src", "tail", "start", "origin", "u", "i", "node1", "nodea", "vertex1",
    "von", "de", "aend",
];
const TO: [&str; 17] = [
    "to",
    "target",
    "dst",
    "dest",
    "destination",
    "sink",
    "head",
    "end",
    "v",
    "j",
    "node2",
    "nodeb",
    "vertex2",
    "nach",
    "vers",
    "bend",
    "zend",
];

/// The meaning of a table's columns.
pub struct Columns {
    pub from: usize,
    pub to: usize,
    /// Columns that may hold the capacity, with their attribute's key.
    pub amounts: Vec<(usize, &'static str)>,
    pub direction: Option<usize>,
    /// The header's cells; none if the file has no header.
    pub header: Vec<String>,
    /// How many rows are title, above any header.
    pub title: usize,
}

impl Columns {
    /// Reads them from the header, or else assumes from, to, capacity.
    pub fn find(table: &Table, separator: char) -> Result<Self> {
        let rows = &table.rows;
        let mut candidates = rows.iter().take(LONGEST_TITLE);
        if let Some(title) = candidates.position(|row| is_header(row) && !names_nodes(row, rows)) {
            return Self::from_header(&rows[title], title);
        }
        if let Some((header, title)) = commented_header(table, separator) {
            return Self::from_header(&header, title);
        }
        let title = title_length(rows);
        let margin = rows[title..]
            .iter()
            .map(|row| row.cells.len() - row.filled().len())
            .min();
        let from = margin.unwrap_or(0);
        check_no_header(rows, title, from + 2)?;
        Ok(Self {
            from,
            to: from + 1,
            amounts: vec![(from + 2, "capacity")],
            direction: None,
            header: Vec::new(),
            title,
        })
    }

    fn from_header(header: &Row, title: usize) -> Result<Self> {
        let [from, to] = ends(header).unwrap_or([0, 1]);
        let mut amounts: Vec<(usize, &str)> = Vec::new();
        for (column, cell) in header.cells.iter().enumerate() {
            let key = amount_key(cell);
            let is_twin =
                |other: &String| !cell.is_empty() && simplified(other) == simplified(cell);
            let is_repeated = amounts.iter().any(|amount| Some(amount.1) == key)
                || [from, to].contains(&column) && header.cells[column + 1..].iter().any(is_twin);
            if is_repeated {
                return Err(header
                    .place
                    .error(say!(file_twin_columns, heading = quoted(cell))));
            }
            amounts.extend(key.map(|key| (column, key)));
        }
        let is_direction = |cell: &String| {
            ["type", "directed", "direction", "dir"].contains(&simplified(cell).as_str())
        };
        let direction = header.cells.iter().position(is_direction);
        Ok(Self {
            from,
            to,
            amounts,
            direction,
            header: header.cells.clone(),
            title,
        })
    }

    /// The direction that `row` states. A column "Type" holds one only in
    /// Gephi's words, since `0` there may mean anything.
    pub fn direction_of(&self, row: &Row) -> Option<Arrow> {
        let column = self.direction?;
        let value = simplified(row.cell(column));
        let is_stated = simplified(&self.header[column]) != "type"
            || value.ends_with("directed")
            || value == "mutual";
        Arrow::named(&value).filter(|_| is_stated)
    }

    /// How many cells a row may have.
    pub fn width(&self) -> usize {
        if self.header.is_empty() {
            self.from + 3
        } else {
            self.header.len()
        }
    }
}

/// Whether `row` names the two ends of a link and holds no number.
pub fn is_header(row: &Row) -> bool {
    ends(row).is_some() && !row.cells.iter().any(|cell| is_number(cell))
}

fn amount_key(heading: &str) -> Option<&'static str> {
    known_key(heading)
        .filter(|key| CAPACITY_KEYS.contains(key) || ["weight", "label"].contains(key))
}

/// The columns of the two ends: by their names, or as the two beside a capacity.
fn ends(header: &Row) -> Option<[usize; 2]> {
    let names: Vec<_> = header.cells.iter().map(|cell| simplified(cell)).collect();
    let column = |words: &[&str]| {
        let suffixes = [
            "", "node", "id", "nodeid", "name", "vertex", "city", "router", "site",
        ];
        let matches = |name: &str, word: &str| {
            name.strip_prefix(word)
                .is_some_and(|rest| suffixes.contains(&rest))
                || name.strip_prefix("node") == Some(word)
        };
        words
            .iter()
            .find_map(|word| names.iter().position(|name| matches(name, word)))
    };
    let (from, to) = (column(&FROM), column(&TO));
    if let (Some(from), Some(to)) = (from, to) {
        return Some([from, to]);
    }
    let is_other =
        |&column: &usize| !names[column].is_empty() && amount_key(&header.cells[column]).is_none();
    match *(0..names.len()).filter(is_other).collect::<Vec<_>>() {
        [a, b]
            if header.filled().len() == 3
                && header.cells.iter().any(|cell| amount_key(cell).is_some()) =>
        {
            Some(if from == Some(b) || to == Some(a) {
                [b, a]
            } else {
                [a, b]
            })
        }
        _ => None,
    }
}

/// Whether a row such as `u v` or `source sink` is a link after all.
fn names_nodes(row: &Row, rows: &[Row]) -> bool {
    let is_mentioned = |name: &String| {
        let mut others = rows.iter().filter(|other| other.cells != row.cells);
        others.any(|other| other.filled().len() > 1 && other.filled()[..2].contains(name))
    };
    !row.cells.iter().any(|cell| amount_key(cell).is_some())
        && row.filled().iter().take(2).any(is_mentioned)
}

/// A header that was not understood must not be passed over if it puts the
/// capacity somewhere else than in the column `expected`.
fn check_no_header(rows: &[Row], title: usize, expected: usize) -> Result<()> {
    let Some(last) = rows.last() else {
        return Ok(());
    };
    for row in rows
        .iter()
        .take(title + 1)
        .filter(|row| row.cells.len() == last.cells.len() && !row.looks_like_link())
    {
        let column = row
            .cells
            .iter()
            .position(|cell| matches!(known_key(cell), Some("capacity" | "bandwidth" | "weight")));
        if column.is_some_and(|column| column != expected) {
            return Err(row.place.error(say!(file_ends_unnamed)));
        }
    }
    Ok(())
}

/// NumPy and SNAP put the header in a comment, and one whose first column is
/// `#` looks like a comment. Returns it with the number of rows above it.
fn commented_header(table: &Table, separator: char) -> Option<(Row, usize)> {
    table
        .comments
        .iter()
        .take(2 * LONGEST_TITLE)
        .find_map(|&(place, comment)| {
            let (above, below) = table
                .rows
                .split_at(table.rows.partition_point(|row| row.place < place));
            let cells = comment.trim_start_matches(['#', '%', '/']);
            let header = Row {
                place,
                ..split(cells, separator, 1).ok()?.rows.pop()?
            };
            let fits = is_header(&header) && header.cells.len() == below.first()?.cells.len();
            let is_title =
                |row: &Row| row.cells.len() != header.cells.len() && !row.looks_like_link();
            (fits && above.iter().all(is_title)).then_some((header, above.len()))
        })
}

/// Without a known header, the rows above the first plain link are a title,
/// unless they name nodes of the network.
fn title_length(rows: &[Row]) -> usize {
    let has_capacities = rows.iter().take(LONGEST_TITLE).any(Row::looks_like_link);
    let is_title = |row: &&Row| match row.filled().len() {
        1 => true,
        2 if !has_capacities => false,
        _ => !row.looks_like_link() && !names_nodes(row, rows),
    };
    let length = rows.iter().take(LONGEST_TITLE).take_while(is_title).count();
    length + usize::from(starts_with_counts(&rows[length..]))
}

/// Whether the first row is `NODES EDGES`, as in programming contests.
fn starts_with_counts(rows: &[Row]) -> bool {
    let [counts, links @ ..] = rows else {
        return false;
    };
    let are_counts = counts.cells.len() == 2
        && is_number(counts.cell(0))
        && counts.cell(1).parse() == Ok(links.len());
    are_counts && !links.is_empty() && links.iter().all(Row::looks_like_link)
}
