//! From a file of rows to a graph.

use super::rows::{MOST_ROWS, Row, Table};
use super::split::split;
use super::workbook::Sheet;
use super::{array, edge_list, extras, headings, matrix, separator, workbook};
use crate::formats::choices::Choices;
use crate::formats::graph::demands::names_demands;
use crate::formats::graph::{Graph, interpret};
use crate::formats::message::{FormatError, Occurrences, Result, listed, quoted};
use crate::formats::opened::Opened;
use crate::say;
use std::collections::HashSet;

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
    let table = split(&text, separator, MOST_ROWS + 1)?;
    let graph = read(&table);
    if separator == ','
        && (graph.is_err() || !has_path(&table))
        && let Ok(words) = split(&text, ' ', MOST_ROWS + 1)
        && words.rows.iter().all(is_link_in_words)
    {
        // With one comma in each row, both readings have one shape.
        return match words.rows.first() {
            Some(first) if graph.is_ok() && !has_path(&words) => {
                Err(first.place.error(say!(file_commas_or_spaces)))
            }
            _ => read(&words).or(graph),
        };
    }
    graph
}

/// Whether some row starts with the name that is second in another.
fn has_path(table: &Table) -> bool {
    let column = |index| {
        table
            .rows
            .iter()
            .filter_map(move |row| row.filled().get(index))
    };
    let heads: HashSet<_> = column(1).collect();
    column(0).any(|tail| heads.contains(tail))
}

/// Whether `row` is like `Paris,+France Bern 2`, where the commas belong to the names,
/// and not like `Site 1,Site 2`.
fn is_link_in_words(row: &Row) -> bool {
    let is_number = |word: &str| word.parse::<f64>().is_ok();
    let is_name = |name: &String| {
        let ends_cell = name
            .split_once(',')
            .is_some_and(|(before, _)| is_number(before));
        !ends_cell && !name.ends_with(',') && !name.contains([';', '|'])
    };
    matches!(row.filled(), [from, to, capacity]
        if is_name(from) && is_name(to) && is_number(capacity))
}

/// Reads a list of lists, as JSON and NumPy write it.
pub fn read_array(text: &str) -> Result<Graph> {
    read(&array::split(text)?)
}

/// Reads the one sheet that holds a network. A header of links or a matrix shows which,
/// since bare rows beside those are likelier a list of nodes.
pub fn open_workbook(bytes: &[u8], choices: &Choices) -> Result<Opened> {
    let sheets = workbook::sheets(bytes, choices.sheet.as_deref())?;
    let those = |test: fn(&Table) -> bool| -> Vec<&Sheet> {
        let passes = |sheet: &&Sheet| sheet.table.as_ref().map_or(true, test);
        sheets.iter().filter(passes).collect()
    };
    let mut candidates = those(|table| {
        headings::header_index(&table.rows).is_some() || !matches!(matrix::find(table), Ok(None))
    });
    if candidates.is_empty() {
        candidates = those(|table| read(table).is_ok());
    }
    if candidates.len() > 1 {
        let names = candidates.iter().map(|sheet| sheet.name.clone());
        return Err(workbook::which_sheet(names.collect()));
    }
    let sheet = candidates.pop().or(sheets.first());
    let sheet = sheet.ok_or_else(|| FormatError::new(say!(file_empty)))?;
    let graph = sheet.table.as_ref().map_err(Clone::clone).and_then(read);
    let opened = graph.and_then(|graph| interpret(graph, choices));
    let mut opened = opened.map_err(|error| error.in_sheet(&sheet.name))?;
    if sheets.len() > 1 {
        let others = sheets.iter().map(|other| &other.name);
        let others = listed(others.filter(|other| **other != sheet.name));
        let notice = say!(file_one_sheet, name = quoted(&sheet.name), others = others);
        opened.notices.insert(0, notice);
    }
    Ok(opened)
}

/// Reads a workbook's only sheet, or the one whose name or header speaks of demands.
pub fn demands_sheet(bytes: &[u8]) -> Result<Graph> {
    let mut sheets = workbook::sheets(bytes, None)?;
    let holds_demands = |sheet: &Sheet| {
        let rows = sheet.table.as_ref().map_or(&[][..], |table| &table.rows);
        let header = headings::header_index(rows).map_or(&[][..], |at| &rows[at].cells);
        header
            .iter()
            .chain([&sheet.name])
            .any(|name| names_demands(name))
    };
    if sheets.len() > 1 {
        sheets.retain(holds_demands);
    }
    let [Sheet { name, table }] = &sheets[..] else {
        return Err(FormatError::new(say!(file_demands_sheet)));
    };
    table
        .as_ref()
        .map_err(Clone::clone)
        .and_then(read)
        .map_err(|error| error.in_sheet(name))
}

fn read(table: &Table) -> Result<Graph> {
    if let Some(row) = table.rows.get(MOST_ROWS) {
        return Err(row.place.too_many_links());
    }
    let (mut graph, title) = match matrix::find(table)? {
        Some(matrix) => (matrix.read(table)?, matrix.title),
        None => edge_list::read(table)?,
    };
    extras::read(&table.extras, &mut graph)?;
    graph.points_may_group = matches!(table.separator, Some(';' | '\t'));
    let titles: Occurrences = table.rows[..title].iter().map(|row| row.place).collect();
    let comments: Occurrences = table.comments.iter().map(|(place, _)| *place).collect();
    let titles = titles.notice(|count| say!(file_skipped_title, count = count));
    let comments = comments.notice(|count| say!(file_skipped_comments, count = count));
    graph
        .notices
        .splice(..0, titles.into_iter().chain(comments));
    Ok(graph)
}
