//! Finds what parts the cells.

use super::columns::is_header;
use super::table::{Row, Table};

/// The candidates, in the order that settles a tie.
const SEPARATORS: [char; 5] = ['\t', ';', ',', '|', ' '];
/// Enough rows to get past a title.
const SAMPLE: usize = 60;

/// The separator under which the first rows look most like links.
pub fn detect(text: &str) -> char {
    let score = |&separator: &char| match Table::split(text, separator, SAMPLE) {
        Ok(table) => table.rows.iter().map(|row| score(row, separator)).sum(),
        // The fault is reported by the full reading, if the first row shows the separator.
        Err(_) => Table::split(text, separator, 1).map_or(0, |table| {
            table.rows.iter().map(|row| score(row, separator)).sum()
        }),
    };
    SEPARATORS
        .into_iter()
        .rev()
        .max_by_key::<usize, _>(score)
        .unwrap_or(',')
}

fn score(row: &Row, separator: char) -> usize {
    let [from, to, ..] = row.filled() else {
        return 0;
    };
    let hides_separator = |cell: &String| cell.contains([',', ';', '|']);
    if separator == ' ' && (hides_separator(from) || hides_separator(to)) {
        0
    } else if is_header(row) {
        // With a header, "Node 1<tab>2" must not be taken for three words.
        if separator == ' ' {
            2 * SAMPLE
        } else {
            4 * SAMPLE
        }
    } else if row.looks_like_link() && row.filled().len() == 3 {
        2
    } else {
        usize::from(!to.is_empty() && (separator != ' ' || row.cells.len() <= 3))
    }
}
