//! From a file of rows to a graph.

use super::rows::{MOST_ROWS, Table};
use super::split::split;
use super::workbook::Sheet;
use super::{array, edge_list, headings, matrix, separator, workbook};
use crate::formats::choices::Choices;
use crate::formats::graph::{Graph, interpret};
use crate::formats::message::{FormatError, Result, Tally, listed, quoted};
use crate::formats::opened::Opened;
use crate::ordering::Order;
use crate::say;

/// Reads CSV, or any other text with one row a line.
pub fn read_text(text: &str) -> Result<Graph> {
    let text = separator::narrowed(text);
    let separator = separator::detect(&text);
    // Rows with empty cells between tabs pass for words, which would shift a matrix's columns.
    if separator == ' '
        && let Ok(table) = split(&text, '\t', MOST_ROWS + 1)
        && matrix::find(&table).is_ok_and(|matrix| matrix.is_some())
    {
        return read(&table);
    }
    read(&split(&text, separator, MOST_ROWS + 1)?)
}

/// Reads a list of lists, as JSON and NumPy write it.
pub fn read_array(text: &str) -> Result<Graph> {
    read(&array::split(text)?)
}

/// Reads the first sheet that holds a network. One with a header of links goes
/// before the others, which may be a list of nodes or a cover page.
pub fn open_workbook(bytes: &[u8], choices: &Choices) -> Result<Opened> {
    let mut sheets = workbook::sheets(bytes)?;
    let has_header = |sheet: &Sheet| {
        let table = sheet.table.as_ref();
        table.is_ok_and(|table| headings::header_index(&table.rows).is_some())
    };
    if sheets.iter().any(has_header) {
        sheets.order_by_key(|sheet| !has_header(sheet));
    }
    let mut first_fault = None;
    for sheet in &sheets {
        let name = quoted(&sheet.name);
        let graph = sheet.table.as_ref().map_err(Clone::clone).and_then(read);
        match graph.and_then(|graph| interpret(graph, choices)) {
            Ok(mut opened) => {
                let others = sheets.iter().map(|other| &other.name);
                let others = listed(others.filter(|other| **other != sheet.name));
                if !others.is_empty() {
                    opened
                        .notices
                        .insert(0, say!(file_one_sheet, name = name, others = others));
                }
                return Ok(opened);
            }
            Err(cause) => {
                first_fault.get_or_insert(say!(file_in_sheet, name = name, cause = cause))
            }
        };
        // A fault in what is plainly the network must not be passed over.
        let is_matrix = |table| !matches!(matrix::find(table), Ok(None));
        if has_header(sheet) || sheet.table.as_ref().is_ok_and(is_matrix) {
            break;
        }
    }
    Err(FormatError(first_fault.unwrap_or_else(|| say!(file_empty))))
}

fn read(table: &Table) -> Result<Graph> {
    if let Some(row) = table.rows.get(MOST_ROWS) {
        return Err(row.place.too_many_links());
    }
    let (mut graph, title) = match matrix::find(table)? {
        Some(matrix) => (matrix.read(table)?, matrix.title),
        None => edge_list::read(table)?,
    };
    graph.decimals = table.decimals();
    let titles: Tally = table.rows[..title].iter().map(|row| row.place).collect();
    let comments: Tally = table.comments.iter().map(|(place, _)| *place).collect();
    let titles = titles.notice(|count| say!(file_skipped_title, count = count));
    let comments = comments.notice(|count| say!(file_skipped_comments, count = count));
    graph
        .notices
        .splice(..0, titles.into_iter().chain(comments));
    Ok(graph)
}
