//! Finds what parts the cells.

use super::columns::is_header;
use super::split::split;
use super::table::Row;

/// The candidates, in the order that settles a tie.
const SEPARATORS: [char; 5] = ['\t', ';', ',', '|', ' '];
/// Enough rows to get past a title.
const SAMPLE: usize = 60;
/// Blank rows and comments are not counted as rows, so the sample's length is bounded too.
const SAMPLE_CHARACTERS: usize = 200_000;

/// The separator under which the first rows look most like links.
pub fn detect(text: &str) -> char {
    let end = text.char_indices().nth(SAMPLE_CHARACTERS);
    let text = end.map_or(text, |(end, _)| &text[..end]);
    let total = |&separator: &char| -> usize {
        // A fault is for the full reading to report; the first row still shows the separator.
        let table = split(text, separator, SAMPLE).or_else(|_| split(text, separator, 1));
        table
            .unwrap_or_default()
            .rows
            .iter()
            .map(|row| score(row, separator))
            .sum()
    };
    SEPARATORS
        .into_iter()
        .rev()
        .max_by_key(total)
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
        usize::from(
            !to.is_empty() && (separator != ' ' || row.cells.len() <= 3 || row.looks_like_link()),
        )
    }
}
