//! Splits text into rows of cells.
//!
//! The `csv` crate finds the cells. It forgives every fault of quoting and knows
//! one kind of comment, so both are looked after here.

use super::extras::MARKS;
use super::rows::{Row, Table, is_comment, is_padding};
use crate::formats::cursor::Cursor;
use crate::formats::escape::unguarded;
use crate::formats::graph::Orientation;
use crate::formats::message::{Place, Result};
use crate::formats::number::{Unit, is_number};
use crate::say;
use csv::{Position, ReaderBuilder, StringRecord};
use std::io::{self, SeekFrom};

/// Follows the text. No decoded text holds a NUL, so a cell with one has run past the end.
const END_MARK: &str = "\n\0";
/// The reader's buffer is filled anew for each row, so it is about a row long.
const BUFFER_BYTES: usize = 128;

/// Reads at most `most` rows. A space as `separator` means any run of blanks.
pub fn split(text: &str, separator: char, most: usize) -> Result<Table> {
    let input = match separator {
        // Each blank keeps its length in bytes, so that the two texts keep in step.
        ' ' => text.replace('\t', " ").replace('\u{3000}', "   ") + END_MARK,
        _ => text.to_owned() + END_MARK,
    };
    let mut reader = ReaderBuilder::new()
        .delimiter(separator as u8)
        .has_headers(false)
        .flexible(true)
        .buffer_capacity(BUFFER_BYTES)
        .from_reader(io::Cursor::new(input));
    let mut record = StringRecord::new();
    let mut cursor = Cursor::new(text);
    let mut table = Table {
        separator: Some(separator),
        ends_abruptly: !text.ends_with('\n'),
        ..Table::default()
    };
    while table.rows.len() < most && skip_to_row(&mut cursor, separator, &mut table) {
        let place = cursor.place();
        let start = SeekFrom::Start((text.len() - cursor.rest.len()) as u64);
        let outcome = reader
            .seek_raw(start, Position::new())
            .and_then(|()| reader.read_record(&mut record));
        if outcome.is_err() || record.as_slice().contains('\0') {
            return Err(place.error(say!(file_unclosed_quote)));
        }
        let line = cursor.take(cursor.rest.len().min(reader.position().byte() as usize));
        if record
            .get(0)
            .is_some_and(|first| MARKS.contains(&first.trim()))
        {
            table
                .extras
                .push(Row::new(cells(&record, separator, place)?, place)?);
            continue;
        }
        let row = row(&record, line, separator, place)?;
        table.rows.extend((!row.is_blank()).then_some(row));
    }
    Ok(table)
}

/// Moves past empty lines and comments, and tells whether a row follows.
fn skip_to_row(cursor: &mut Cursor, separator: char, table: &mut Table) -> bool {
    while !cursor.rest.is_empty() {
        let line = cursor.rest.split('\n').next().unwrap_or("");
        let content = line.trim_matches(is_padding);
        let is_extra = |separator: char| {
            let first = content.split_once(separator).map(|(first, _)| first.trim());
            first.is_some_and(|first| MARKS.contains(&first))
        };
        if is_extra(separator) {
            return true;
        } else if is_extra(',')
            && let Ok(own) = split(content.trim_end_matches(separator), ',', 1)
        {
            // A program that changes the separator leaves comments as they are.
            let place = cursor.place();
            table
                .extras
                .extend(own.extras.into_iter().map(|row| Row { place, ..row }));
        } else if is_comment(content) {
            table.comments.push((cursor.place(), content.into()));
        } else if !content.trim_matches(separator).is_empty() {
            return true;
        }
        cursor.take(line.len());
        cursor.eat("\n");
    }
    false
}

/// The row of `record`, which was read from `line`.
fn row(record: &StringRecord, line: &str, separator: char, place: Place) -> Result<Row> {
    check_line_breaks(record, line, place)?;
    let mut cells = cells(record, separator, place)?;
    if separator == ' ' {
        cells.retain(|cell| !cell.is_empty());
        keep_dictionary_whole(&mut cells, line);
    }
    drop_remark(&mut cells, line);
    let mut row = Row::new(cells, place)?;
    if separator == ' ' {
        join_words(&mut row);
    }
    Ok(row)
}

/// A stray quote pairs with the next one, and would swallow the rows between.
fn check_line_breaks(record: &StringRecord, line: &str, place: Place) -> Result<()> {
    let mut rest = line;
    for field in record.iter().filter(|field| field.contains('\n')) {
        let written = format!("\"{}\"", field.trim_end_matches(' ').replace('"', "\"\""));
        let (_, after) = rest
            .split_once(&written)
            .ok_or_else(|| place.error(say!(file_unclosed_quote)))?;
        rest = after;
    }
    Ok(())
}

/// The fields, trimmed. To `csv`, a quote after a space is text, as in `a, "b, c"`.
fn cells(record: &StringRecord, separator: char, place: Place) -> Result<Vec<String>> {
    let mut cells = Vec::new();
    let mut fields = record.iter();
    while let Some(field) = fields.next() {
        let mut cell = field.to_owned();
        if field.starts_with(is_padding)
            && let Some(start) = field.trim_start_matches(is_padding).strip_prefix('"')
        {
            cell = start.into();
            while !cell.trim_end().ends_with('"') {
                let more = fields
                    .next()
                    .ok_or_else(|| place.error(say!(file_unclosed_quote)))?;
                cell.push(separator);
                cell += more;
            }
            cell.truncate(cell.trim_end().len() - 1);
            cell = cell.replace("\"\"", "\"");
        }
        cells.push(
            unguarded(cell.trim_matches(is_padding))
                .trim_matches(is_padding)
                .into(),
        );
    }
    Ok(cells)
}

/// NetworkX writes `a b {'capacity': 3, 'weight': 1}`.
fn keep_dictionary_whole(cells: &mut Vec<String>, line: &str) {
    if cells.get(2).is_some_and(|cell| cell.starts_with('{'))
        && let Some(start) = line.find('{')
    {
        cells.truncate(2);
        cells.push(line[start..].trim_end().into());
    }
}

/// Cuts off a comment after the link, as in `a,b,3 # slow`. A quoted `#` is text.
fn drop_remark(cells: &mut Vec<String>, line: &str) {
    let unquoted_end = line.rsplit('"').next().unwrap_or(line);
    if !unquoted_end.contains("# ") {
        return;
    }
    let is_remark = |cell: &String| cell == "#" || cell.starts_with("# ");
    if let Some(column) = cells.iter().skip(2).position(is_remark) {
        cells.truncate(2 + column);
    } else if let [_, _, .., last] = cells.as_mut_slice()
        && let Some((value, _)) = last.split_once(" # ")
    {
        *last = value.trim_end().into();
    }
}

/// Reads `a -> b 10 Gbps` as three cells and an arrow.
fn join_words(row: &mut Row) {
    split_at_arrow(&mut row.cells);
    row.arrow = match row.cell(1) {
        "->" | "-->" | "→" => Some(Orientation::Forward),
        "<-" | "<--" | "←" => Some(Orientation::Backward),
        "--" | "<->" | "↔" => Some(Orientation::Both),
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
