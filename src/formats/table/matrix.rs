//! A square table whose cell in row i and column j is the capacity from i to j.

use super::headings::{header_index, is_amount};
use super::rows::{Row, Table, is_total};
use crate::formats::format::Format;
use crate::formats::graph::{Attributes, Edge, Graph, Name, Orientation, composed};
use crate::formats::message::{Result, quoted};
use crate::formats::number::{Numeral, is_blank, is_nan, is_number};
use crate::network::NodeId;
use crate::say;

/// Rows that may stand above a matrix.
const LONGEST_TITLE: usize = 5;

/// Where in a table its matrix is.
pub struct Matrix<'a> {
    /// How many rows are title.
    pub title: usize,
    /// The names above the columns, if there are any.
    column_labels: Option<&'a [String]>,
    /// The column that names the rows, if there is one.
    label_column: Option<usize>,
    /// The column of the first capacity.
    start: usize,
    rows: &'a [Row],
}

/// The matrix that `table` holds, if it holds one. One that is not square is a fault.
pub fn find(table: &Table) -> Result<Option<Matrix<'_>>> {
    let rows = table.rows.as_slice();
    let is_title = |row: &&Row| !row.looks_like_link();
    let titles = 0..=rows.iter().take(LONGEST_TITLE).take_while(is_title).count();
    let labelled = titles
        .clone()
        .find_map(|title| labelled(&rows[title..], title));
    if labelled.is_some() || header_index(rows).is_some() {
        return Ok(labelled);
    }
    for title in titles {
        check_not_oblong(&rows[title..])?;
        // Numbers above a matrix can only be its size.
        let size = (rows.len() - title).to_string();
        let fits =
            |row: &Row| !is_number(&row.filled()[0]) || row.filled().iter().all(|it| *it == size);
        if rows[..title].iter().all(fits)
            && let Some(matrix) = half_labelled(&rows[title..], title)
        {
            return Ok(Some(matrix));
        }
    }
    Ok(None)
}

/// Labels on top and down the side, which name the same nodes.
fn labelled(rows: &[Row], title: usize) -> Option<Matrix<'_>> {
    let (header, mut rows) = rows.split_first()?;
    let label_column = rows.iter().map(Row::margin).min()?;
    if let [others @ .., last] = rows
        && is_total(last.cell(label_column))
    {
        rows = others;
    }
    let sums = usize::from(is_total(header.cells.last()?));
    let labels = &header.cells[..header.cells.len() - sums];
    // The corner may hold a few words, or be missing altogether.
    let (corner, labels) = labels.split_at(labels.len().checked_sub(rows.len())?);
    let side = folded(rows.iter().map(|row| row.cell(label_column)));
    let matrix = Matrix {
        title,
        column_labels: Some(labels),
        label_column: Some(label_column),
        start: label_column + 1,
        rows,
    };
    let is_square = rows.len() > 1
        && corner.len() <= matrix.start + 2
        && side == folded(labels.iter().map(String::as_str))
        && rows
            .iter()
            .all(|row| row.cells.len() <= matrix.start + rows.len() + sums);
    let corner = header.cell(label_column);
    let are_labels = || !is_number(&labels[0]) || are_numbers_labels(&matrix, labels, corner);
    (is_square && are_labels() && matrix.is_mostly_numbers()).then_some(matrix)
}

/// Numbers on top and down the side may just as well be the first row and column of a
/// symmetric matrix, or pandas' `,0,1,2` above three links.
fn are_numbers_labels(matrix: &Matrix, labels: &[String], corner: &str) -> bool {
    let counts_from = |first: usize| {
        labels
            .iter()
            .zip(first..)
            .all(|(label, number)| label.parse() == Ok(number))
    };
    let is_counting = labels.len() >= 3 && (counts_from(0) || counts_from(1));
    let is_off_diagonal = !is_number(corner) && corner != matrix.rows[0].cell(matrix.start);
    (is_counting || is_off_diagonal) && (labels.len() > 3 || matrix.has_empty_diagonal())
}

/// The names in one order and one letter case.
fn folded<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut names: Vec<_> = names.map(|name| composed(name).to_lowercase()).collect();
    names.sort();
    names
}

/// A pivot table leaves out the nodes that send nothing, or get nothing. An extra
/// column may as well be a remark, so nothing is guessed.
fn check_not_oblong(rows: &[Row]) -> Result<()> {
    let [header, rows @ ..] = rows else {
        return Ok(());
    };
    let start = 1 + rows.iter().map(Row::margin).min().unwrap_or(0);
    let side: Vec<_> = rows.iter().map(|row| row.cell(start - 1)).collect();
    let top: Vec<_> = header
        .cells
        .iter()
        .skip(start)
        .map(String::as_str)
        .collect();
    let times = |name: &str, names: &[&str]| names.iter().filter(|other| **other == name).count();
    let shared = top
        .iter()
        .filter(|name| !is_number(name) && side.contains(name));
    let holds_number = |row: &Row| is_gap(row.cell(start)) || is_number(row.cell(start));
    if shared.count() < 2 || !rows.iter().all(holds_number) {
        return Ok(());
    }
    let is_odd = |name: &&&str| times(name, &top) != 1 || times(name, &side) != 1;
    match top.iter().chain(&side).find(is_odd) {
        Some(odd) => Err(header
            .place
            .error(say!(file_matrix_odd_label, label = quoted(odd)))),
        None => Ok(()),
    }
}

/// Labels on one side or on none. Only an empty diagonal tells such a matrix from other numbers.
fn half_labelled(rows: &[Row], title: usize) -> Option<Matrix<'_>> {
    let (first, below) = rows.split_first()?;
    let margin = rows.iter().map(Row::margin).min()?;
    let bare = Matrix {
        title,
        column_labels: None,
        label_column: None,
        start: margin,
        rows,
    };
    let labels = first.filled();
    let is_numbering = labels
        .iter()
        .zip(0..)
        .all(|(label, number)| label.parse() == Ok(number));
    let are_names = !labels
        .iter()
        .any(|label| is_number(label) || is_amount(label));
    let on_top = Matrix {
        column_labels: Some(labels),
        rows: below,
        ..bare
    };
    let on_top = (labels.len() == below.len() && (are_names || is_numbering)).then_some(on_top);
    let on_side = Matrix {
        label_column: Some(margin),
        start: margin + 1,
        ..bare
    };
    let on_side = rows
        .iter()
        .all(|row| !is_number(row.cell(margin)))
        .then_some(on_side);
    // The two links of `0 1` and `1 0` are the same either way, but for their names.
    let is_pair = matches!(rows, [a, b] if a.cells == ["0", "1"] && b.cells == ["1", "0"]);
    let bare = (!is_pair).then_some(bare);
    [bare, on_top, on_side]
        .into_iter()
        .flatten()
        .find(|matrix| {
            let width = matrix.start + matrix.rows.len();
            let is_full = |row: &Row| row.cells.len() <= width && width <= row.width;
            matrix.rows.len() > 1
                && matrix.rows.iter().all(is_full)
                && matrix.has_empty_diagonal()
                && matrix.is_mostly_numbers()
        })
}

/// Whether `cell` says that there is no link.
fn is_gap(cell: &str) -> bool {
    let is_zero = || {
        Numeral::new(cell)
            .is_some_and(|number| number.value('.').or(number.value(',')) == Some(0.0))
    };
    cell == "0" || is_blank(cell) || is_nan(cell) || cell == "." || is_zero()
}

impl Matrix<'_> {
    /// The capacities of `row`, with their columns counted from 0.
    fn cells<'a>(&self, row: &'a Row) -> impl Iterator<Item = (usize, &'a String)> + use<'a> {
        row.cells
            .iter()
            .skip(self.start)
            .take(self.rows.len())
            .enumerate()
    }

    fn has_empty_diagonal(&self) -> bool {
        let marks = ["inf", "∞", "x"];
        let is_empty = |cell: &str| is_gap(cell) || marks.contains(&cell.to_lowercase().as_str());
        let mut rows = self.rows.iter().enumerate();
        rows.all(|(index, row)| is_empty(row.cell(self.start + index)))
    }

    /// A slip in one cell deserves an error about that cell.
    fn is_mostly_numbers(&self) -> bool {
        let rows = self.rows.iter().enumerate();
        let cells = rows
            .flat_map(|(index, row)| self.cells(row).filter(move |(column, _)| *column != index));
        let words = cells.filter(|(_, cell)| !is_gap(cell) && !is_number(cell));
        let size = self.rows.len();
        2 * words.count() < size * (size - 1)
    }

    /// Reads the links. Nodes without labels are numbered from 1.
    pub fn read(&self, table: &Table) -> Result<Graph> {
        let mut graph = Graph::new(Format::Matrix);
        for (index, row) in self.rows.iter().enumerate() {
            let name = match (self.label_column, self.column_labels) {
                (Some(column), _) => row.cell(column).into(),
                (None, Some(labels)) => labels[index].clone(),
                (None, None) => (index + 1).to_string(),
            };
            graph.declare(&name, Attributes::default(), row.place)?;
        }
        self.check_complete(table)?;
        let capacity = Name::new("capacity");
        let heads = self.column_nodes(&graph);
        for (index, row) in self.rows.iter().enumerate() {
            for (column, cell) in self.cells(row).filter(|(_, cell)| !is_gap(cell)) {
                let mut attributes = Attributes::default();
                attributes.set_named(&capacity, cell);
                graph.connect(Edge {
                    ends: [NodeId(index), heads[column]],
                    arrow: Orientation::Forward,
                    attributes,
                    place: row.place,
                })?;
            }
        }
        if table.usual_arrow(self.title) == Orientation::Both && graph.mirrored_edges().is_empty() {
            graph
                .edges
                .iter_mut()
                .for_each(|edge| edge.arrow = Orientation::Both);
        }
        graph.note(say!(file_matrix, size = self.rows.len()));
        if self.column_labels.is_none() && self.label_column.is_none() {
            graph.is_numbered = true;
            graph.note(say!(file_matrix_numbered));
        }
        Ok(graph)
    }

    /// The node of each column, whose label may differ from its row's in order and letter case.
    fn column_nodes(&self, graph: &Graph) -> Vec<NodeId> {
        let ids: Vec<_> = graph.vertices.iter().map(|vertex| &vertex.id).collect();
        let folded: Vec<_> = ids.iter().map(|id| id.to_lowercase()).collect();
        let labelled = |label: &String| {
            let label = composed(label);
            let lower = label.to_lowercase();
            let exact = ids.iter().position(|id| **id == label);
            exact.or_else(|| folded.iter().position(|id| *id == lower))
        };
        let node = |column| {
            self.column_labels
                .and_then(|labels| labelled(&labels[column]))
                .unwrap_or(column)
        };
        (0..ids.len()).map(node).map(NodeId).collect()
    }

    /// Between spaces an empty cell leaves no trace, so a short row could mean any columns.
    fn check_complete(&self, table: &Table) -> Result<()> {
        let is_short = |row: &&Row| row.width < self.start + self.rows.len();
        let short = match table.separator {
            Some(' ') => self.rows.iter().find(is_short),
            _ => self
                .rows
                .last()
                .filter(|row| table.ends_abruptly && is_short(row)),
        };
        match short {
            Some(row) => {
                let cells = quoted(&row.cells.join(" "));
                Err(row.place.error(say!(file_matrix_short_row, row = cells)))
            }
            None => Ok(()),
        }
    }
}
