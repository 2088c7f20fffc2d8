//! Finds where the links of an edge list start and what each column means.

use super::headings::{self, LONGEST_TITLE, is_header, names_nodes};
use super::pattern;
use super::rows::{Row, Table};
use super::split::split;
use crate::formats::graph::{Key, MOST_ATTRIBUTES, Name, Orientation, simplified};
use crate::formats::message::{Result, quoted};
use crate::formats::number::{Unit, is_blank, is_number};
use crate::say;
use std::collections::HashSet;
use std::rc::Rc;

/// The headings of a column that gives each row's direction.
const DIRECTIONS: [&str; 8] = [
    "directed",
    "direction",
    "dir",
    "oneway",
    "undirected",
    "bidirectional",
    "twoway",
    "type",
];

/// The meaning of a table's columns.
pub struct Columns {
    pub from: usize,
    pub to: usize,
    pub direction: Option<usize>,
    /// The other columns that have a name, which become attributes.
    pub others: Vec<(usize, Rc<Name>)>,
    /// The header's cells; none if the file has no header.
    pub header: Vec<String>,
    /// Whether the header's words say which columns are the ends.
    pub are_ends_named: bool,
    /// How many rows are title, above any header.
    pub title: usize,
    /// How many cells a row may have.
    pub width: usize,
}

impl Columns {
    /// Reads them from the header, or else assumes from, to, capacity.
    pub fn find(table: &Table) -> Result<Self> {
        let mut columns = Self::find_named(table)?;
        columns.add_unit_column(&table.rows);
        if columns.header.is_empty() {
            columns.title = pattern::first_link(&table.rows, &columns)?;
        }
        Ok(columns)
    }

    fn find_named(table: &Table) -> Result<Self> {
        let rows = &table.rows;
        if let Some(title) = headings::header_index(rows) {
            return Self::under(&rows[title], headings::ends(&rows[title]), title);
        }
        if let Some((header, title)) = commented_header(table) {
            return Self::under(&header, headings::ends(&header), title);
        }
        if has_pandas_header(rows) {
            let header = rows[0].cells.clone();
            return Ok(Self {
                header,
                ..Self::plain(rows[0].margin())
            });
        }
        if let Some((title, ends)) = foreign_header(rows) {
            let columns = Self::under(&rows[title], Some(ends), title)?;
            return Ok(Self {
                are_ends_named: false,
                ..columns
            });
        }
        Ok(Self::plain(rows.iter().map(Row::margin).min().unwrap_or(0)))
    }

    /// From, to and capacity, starting in the column `from`.
    fn plain(from: usize) -> Self {
        Self {
            from,
            to: from + 1,
            direction: None,
            others: vec![(from + 2, Name::new("capacity"))],
            header: Vec::new(),
            are_ends_named: false,
            title: 0,
            width: from + 3,
        }
    }

    fn under(header: &Row, ends: Option<[usize; 2]>, title: usize) -> Result<Self> {
        let [from, to] = ends.unwrap_or([0, 1]);
        if header.cells.len() > MOST_ATTRIBUTES {
            return Err(header
                .place
                .error(say!(file_too_many_columns, limit = MOST_ATTRIBUTES)));
        }
        check_no_twins(header, [from, to])?;
        let headed = |word| {
            header
                .cells
                .iter()
                .position(|cell| simplified(cell) == word)
        };
        let others = header.cells.iter().enumerate();
        let others =
            others.filter(|(column, cell)| !cell.is_empty() && ![from, to].contains(column));
        let mut others: Vec<_> = others
            .map(|(column, cell)| (column, Name::new(cell)))
            .collect();
        // The header `from,to` may stand above rows that have a capacity too.
        let mut width = header.cells.len();
        if others.is_empty() && header.width > width {
            others.push((width, Name::new("capacity")));
            width += 1;
        }
        Ok(Self {
            from,
            to,
            direction: DIRECTIONS.into_iter().find_map(headed),
            others,
            header: header.cells.clone(),
            are_ends_named: true,
            title,
            width,
        })
    }

    /// A column of nothing but units holds the capacities' unit, whatever its heading.
    fn add_unit_column(&mut self, rows: &[Row]) {
        let rows = rows[self.title..]
            .iter()
            .filter(|row| row.cells != self.header);
        let holds_units = |&column: &usize| {
            let cells = rows.clone().map(|row| row.cell(column));
            let mut cells = cells.filter(|cell| !cell.is_empty()).peekable();
            let is_unit = |cell| Unit::named(cell).is_some_and(Unit::is_spelt_out);
            cells.peek().is_some() && cells.all(is_unit)
        };
        if let Some(column) = (self.from.max(self.to) + 2..=self.width).find(holds_units) {
            self.others.retain(|(other, _)| *other != column);
            self.others.push((column, Name::new("unit")));
            self.width = self.width.max(column + 1);
        }
    }

    /// The names of the two nodes in `row`.
    pub fn ends<'a>(&self, row: &'a Row) -> [&'a str; 2] {
        [self.from, self.to].map(|end| row.cell(end))
    }

    /// The direction that `row` states. A column "Type" holds one only in
    /// Gephi's words, since `0` there may mean anything.
    pub fn direction_of(&self, row: &Row) -> Result<Option<Orientation>> {
        let Some(column) = self.direction.filter(|&it| !is_blank(row.cell(it))) else {
            return Ok(None);
        };
        let value = simplified(row.cell(column));
        let arrow = match (simplified(&self.header[column]).as_str(), value.as_str()) {
            ("type", "directed") => Orientation::Forward,
            ("type", "undirected" | "mutual") => Orientation::Both,
            ("type", _) => return Ok(None),
            ("undirected" | "bidirectional" | "twoway", "true" | "yes" | "1") => Orientation::Both,
            ("undirected" | "bidirectional" | "twoway", "false" | "no" | "0") => {
                Orientation::Forward
            }
            _ => Orientation::read(row.cell(column), row.place)?,
        };
        Ok(Some(arrow))
    }
}

fn check_no_twins(header: &Row, ends: [usize; 2]) -> Result<()> {
    let names: Vec<_> = header.cells.iter().map(|cell| simplified(cell)).collect();
    for (column, cell) in header.cells.iter().enumerate() {
        let matters = ends.contains(&column) || headings::is_amount(cell);
        if matters && names[column + 1..].contains(&names[column]) {
            let cause = say!(file_twin_columns, heading = quoted(cell));
            return Err(header.place.error(cause));
        }
    }
    Ok(())
}

/// pandas numbers the columns that have no names. `0,1,2` is a link all the same
/// if the other rows number their nodes, unless it stands beside an index.
fn has_pandas_header(rows: &[Row]) -> bool {
    let [header, links @ ..] = rows else {
        return false;
    };
    let from = header.margin();
    let is_numbered = header.filled() == ["0", "1"] || header.filled() == ["0", "1", "2"];
    let has_index = from == 1 && links.iter().all(|row| row.margin() == 0);
    let has_names = |row: &Row| !is_number(row.cell(from)) && !is_number(row.cell(from + 1));
    is_numbered && !links.is_empty() && (has_index || links.iter().all(has_names))
}

/// A header in unknown words, above rows with numbers. The ends are then the first
/// two columns side by side that share a name. Returns its index and those columns.
fn foreign_header(rows: &[Row]) -> Option<(usize, [usize; 2])> {
    let has_number = |row: &Row| row.cells.iter().any(|cell| is_number(cell));
    let is_data = |row: &Row| row.filled().len() >= 3 && has_number(row);
    let title = rows
        .iter()
        .take(LONGEST_TITLE)
        .position(is_data)?
        .checked_sub(1)?;
    let header = &rows[title];
    let links = &rows[title + 1..];
    let fits = header.cells.len() == links[0].cells.len() && header.filled().len() >= 3;
    if !fits || has_number(header) || names_nodes(header, rows) {
        return None;
    }
    let values = |column| HashSet::<_>::from_iter(links.iter().map(|row| row.cell(column)));
    let could_be_end = |column| {
        let heading = header.cell(column);
        !heading.is_empty()
            && Key::of(heading).is_none_or(|key| key == Key::Identity)
            && simplified(heading) != "id"
    };
    let are_ends = |&from: &usize| {
        could_be_end(from) && could_be_end(from + 1) && !values(from).is_disjoint(&values(from + 1))
    };
    let from = (0..header.cells.len().min(MOST_ATTRIBUTES)).find(are_ends)?;
    Some((title, [from, from + 1]))
}

/// NumPy and SNAP put the header in a comment, and one whose first column is
/// `#` looks like a comment. Returns it with the number of rows above it.
fn commented_header(table: &Table) -> Option<(Row, usize)> {
    let mut comments = table.comments.iter().take(2 * LONGEST_TITLE);
    comments.find_map(|(place, comment)| {
        let title = table.rows.partition_point(|row| row.place < *place);
        let (above, below) = table.rows.split_at(title);
        let cells = comment.trim_start_matches(['#', '%', '/']);
        let mut header = split(cells, table.separator?, 1).ok()?.rows.pop()?;
        header.place = *place;
        let fits = is_header(&header) && header.cells.len() == below.first()?.cells.len();
        let is_title = |row: &Row| row.cells.len() != header.cells.len() && !row.looks_like_link();
        (fits && above.iter().all(is_title)).then_some((header, title))
    })
}
