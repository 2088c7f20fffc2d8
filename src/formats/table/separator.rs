//! Finds what parts the cells.

use super::headings::is_header;
use super::rows::Row;
use super::split::split;
use std::borrow::Cow;

/// The candidates, in the order that settles a tie.
const SEPARATORS: [char; 5] = ['\t', ';', ',', '|', ' '];
/// Enough rows to get past a title.
const SAMPLE: usize = 60;
/// Blank rows and comments are not counted as rows, so the sample's length is bounded too.
const SAMPLE_CHARACTERS: usize = 200_000;

/// Points for a row of two names and a capacity, of two names, and of any cells at all.
const LINK: usize = 8;
const PAIR: usize = 4;
const CELLS: usize = 1;

/// `text` with the full-width commas of an East Asian keyboard made plain, unless its
/// cells are parted otherwise: then they are punctuation within a cell.
pub fn narrowed(text: &str) -> Cow<'_, str> {
    // `a，b,3` mixes the two commas; `a,b,3,slow，old` has no need of the wide one.
    let needs_them = |line: &str| !line.contains(['\t', ';', '"']) && line.matches(',').count() < 2;
    let mut lines = text.lines().filter(|line| line.contains('，')).peekable();
    if lines.peek().is_some() && lines.all(needs_them) {
        text.replace('，', ",").into()
    } else {
        text.into()
    }
}

/// The separator under which the first rows look most like links.
pub fn detect(text: &str) -> char {
    let end = text.char_indices().nth(SAMPLE_CHARACTERS);
    let text = end.map_or(text, |(end, _)| &text[..end]);
    let total = |&separator: &char| -> usize {
        // A fault is for the full reading to report; the first row still shows the separator.
        let table = split(text, separator, SAMPLE).or_else(|_| split(text, separator, 1));
        let rows = table.unwrap_or_default().rows;
        // With a header, "Node 1<tab>2" must not be taken for three words.
        let has_header = rows
            .iter()
            .any(|row| score(row, separator) > 0 && is_header(row));
        let weight = if separator == ' ' { 2 } else { 4 };
        let header = usize::from(has_header) * weight * LINK * SAMPLE;
        header + rows.iter().map(|row| score(row, separator)).sum::<usize>()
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
    let hides = |others: &[char]| from.contains(others) || to.contains(others);
    if separator == ' ' && hides(&[',', ';', '|']) {
        0
    } else if separator == ',' && hides(&[';', '\t']) {
        // The commas of `0;2,5;1,5` are decimal.
        CELLS
    } else if row.looks_like_link() && row.filled().len() == 3 {
        LINK
    } else if !to.is_empty() && (separator != ' ' || row.cells.len() <= 3 || row.looks_like_link())
    {
        PAIR
    } else {
        CELLS
    }
}
