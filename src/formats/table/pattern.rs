//! The one rule for a table without a header: all its rows have one shape, and fit
//! any counts on its first line.

use super::columns::Columns;
use super::headings::is_amount;
use super::rows::Row;
use crate::formats::message::{FormatError, Result, quoted};
use crate::formats::number::is_blank;
use crate::say;
use std::collections::HashSet;

/// The index of the first link, which is 1 below a line of counts.
pub fn first_link(rows: &[Row], columns: &Columns) -> Result<usize> {
    let [first, others @ ..] = rows else {
        return Ok(0);
    };
    let pairs = rows.iter().filter(|row| row.filled().len() > 1).count();
    let has_capacities = 2 * rows.iter().filter(|row| row.looks_like_link()).count() >= pairs;
    let fits = |row: &Row| has_shape(row, columns, has_capacities);
    let is_link = fits(first) && (has_capacities || !first.cells.iter().any(|it| is_amount(it)));
    let counts = first.filled().iter().map(|cell| cell.parse().ok());
    let counts: Vec<usize> = counts.collect::<Option<_>>().unwrap_or_default();
    if !is_link && counts.is_empty() {
        return Err(breaks(first));
    }
    if let Some(odd) = others.iter().find(|row| !fits(row)) {
        return Err(breaks(odd));
    }
    let names = others.iter().flat_map(|row| columns.ends(row));
    let (nodes, links) = (HashSet::<_>::from_iter(names).len(), others.len());
    let are_counts = |n: usize, rest: &[usize]| links > 0 && nodes <= n && rest.contains(&links);
    match (is_link, counts.as_slice()) {
        (true, [n, rest @ ..]) if are_counts(*n, rest) => {
            let row = quoted(&first.filled().join(" "));
            Err(first.place.error(say!(file_counts_or_link, row = row)))
        }
        (true, _) => Ok(0),
        (false, &[n, m]) if are_counts(n, &[m]) => Ok(1),
        (false, &[count]) if count == nodes || count == links => Ok(1),
        (false, _) => Err(breaks(first)),
    }
}

/// Whether `row` is two names, and then a cell for a capacity if the table `has_capacities`.
fn has_shape(row: &Row, columns: &Columns, has_capacities: bool) -> bool {
    let third = columns.to + 1;
    let has_names = columns
        .ends(row)
        .iter()
        .all(|name| name.contains(char::is_alphanumeric));
    let has_third = row.looks_like_link() || row.width > third && is_blank(row.cell(third));
    let width = if has_capacities { columns.width } else { third };
    has_names && row.cells.len() <= width && (has_third || !has_capacities)
}

fn breaks(row: &Row) -> FormatError {
    let cells = quoted(&row.filled().join(" "));
    row.place.error(say!(file_breaks_pattern, row = cells))
}
