//! The sheets of an Excel workbook (`.xlsx`), as rows of text.

use super::extras::MARKS;
use super::rows::{MOST_ROWS, Row, Table, check_width, is_comment, is_padding};
use crate::formats::choices::Question;
use crate::formats::message::{FormatError, Place, Result, listed, quoted};
use crate::formats::number::exact;
use crate::network::limits;
use crate::say;
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use std::collections::BTreeMap;
use std::io::{Cursor, Read};
use zip::ZipArchive;

/// The XML of a matrix of the largest network takes about 30 MB.
const MOST_UNPACKED_BYTES: usize = 5 * limits::BYTES;
const MOST_SHEETS: usize = 20;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// A sheet, and its cells unless they are too many.
pub struct Sheet {
    pub name: String,
    pub table: Result<Table>,
}

/// Whether `bytes` are a ZIP archive, as every workbook is.
pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// The question which of the sheets with these `names` holds the network.
pub fn which_sheet(names: Vec<String>) -> FormatError {
    let cause = say!(
        file_several_sheets,
        names = listed(names.iter().take(MOST_SHEETS))
    );
    FormatError::new(cause).asking(Question::Sheet(names))
}

/// The sheet that is `chosen`, or else the visible ones that are not empty.
pub fn sheets(bytes: &[u8], chosen: Option<&str>) -> Result<Vec<Sheet>> {
    check_archive(bytes)?;
    let is_computed = !asks_to_be_computed(bytes).unwrap_or(false);
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut all = workbook.sheets_metadata().to_vec();
    all.retain(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible);
    let mut names: Vec<_> = all.into_iter().map(|sheet| sheet.name).collect();
    match chosen {
        Some(name) if names.iter().any(|other| other == name) => names = vec![name.into()],
        Some(name) => {
            let (name, names) = (quoted(name), listed(names.iter().take(MOST_SHEETS)));
            return Err(FormatError::new(say!(
                file_no_such_sheet,
                name = name,
                names = names
            )));
        }
        None if names.len() > MOST_SHEETS => return Err(which_sheet(names)),
        None => {}
    }
    let mut room = limits::BYTES;
    let sheets = names.into_iter().map(|name| Sheet {
        table: table(&mut workbook, &name, is_computed, &mut room),
        name,
    });
    let is_empty = |sheet: &Sheet| {
        sheet
            .table
            .as_ref()
            .is_ok_and(|table| table.rows.is_empty())
    };
    Ok(sheets.filter(|sheet| !is_empty(sheet)).collect())
}

fn damaged(_: impl std::error::Error) -> FormatError {
    FormatError::new(say!(file_workbook_damaged))
}

fn too_large() -> FormatError {
    FormatError::new(say!(file_workbook_too_large))
}

/// calamine unpacks without a limit, and reserves room for as many strings as a file claims.
fn check_archive(bytes: &[u8]) -> Result<()> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.index_for_name("xl/workbook.xml").is_none() {
        return Err(FormatError::new(say!(file_archive)));
    }
    let mut room = MOST_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let mut content = Vec::new();
        let part = archive.by_index(index).map_err(damaged)?;
        part.take(room as u64 + 1)
            .read_to_end(&mut content)
            .map_err(damaged)?;
        room = room.checked_sub(content.len()).ok_or_else(too_large)?;
        let text = String::from_utf8_lossy(&content);
        if text
            .split("uniqueCount")
            .skip(1)
            .any(|rest| is_beyond(rest, content.len()))
        {
            return Err(FormatError::new(say!(file_workbook_damaged)));
        }
    }
    Ok(())
}

/// A program that cannot compute saves 0 as each formula's result, and leaves this request.
fn asks_to_be_computed(bytes: &[u8]) -> Option<bool> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let text = std::io::read_to_string(archive.by_name("xl/workbook.xml").ok()?).ok()?;
    let (_, rest) = text.split_once("fullCalcOnLoad")?;
    Some(matches!(rest.split(['"', '\'']).nth(1)?, "1" | "true"))
}

/// Whether the attribute value that `rest` starts with is a number above `most`.
fn is_beyond(rest: &str, most: usize) -> bool {
    let value = rest.split(['"', '\'']).nth(1).unwrap_or("");
    value
        .trim()
        .parse::<f64>()
        .is_ok_and(|count| count > most as f64)
}

/// Cells are taken one by one, since a stray one far away would make a huge range.
/// Their text is paid for from `room`, as many may share one long string.
fn table(
    workbook: &mut Workbook,
    name: &str,
    is_computed: bool,
    room: &mut usize,
) -> Result<Table> {
    let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut rows: BTreeMap<usize, Vec<String>> = BTreeMap::new();
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
        let text = match (text(&cell.value), cell.formula.is_some()) {
            (_, true) if cell.value == DataRef::Empty => say!(file_cell_formula).to_string(),
            (text, true) if text == "0" && !is_computed => say!(file_cell_formula).to_string(),
            (text, _) => text,
        };
        let number = (cell.pos.0 as usize).saturating_add(1);
        let column = cell.pos.1 as usize;
        if rows.len() > MOST_ROWS {
            return Err(Place::Row(number).too_many_links());
        }
        if !text.is_empty() {
            check_width(column.saturating_add(1), Place::Row(number))?;
            let cells = rows.entry(number).or_default();
            let gap = (column + 1).saturating_sub(cells.len());
            *room = room.checked_sub(gap + text.len()).ok_or_else(too_large)?;
            cells.resize(cells.len() + gap, String::new());
            cells[column] = text;
        }
    }
    let width = rows.values().map(Vec::len).max().unwrap_or(0);
    let mut table = Table::default();
    for (number, cells) in rows {
        let row = Row {
            width,
            ..Row::new(cells, Place::Row(number))?
        };
        match row.filled() {
            [only] if is_comment(only) => table.comments.push((row.place, only.clone())),
            [mark, ..] if MARKS.contains(&mark.as_str()) => table.extras.push(row),
            _ if row.is_blank() => {}
            _ => table.rows.push(row),
        }
    }
    Ok(table)
}

/// What is no number or text is spelt so that it cannot pass for a capacity.
fn text(value: &DataRef) -> String {
    match value {
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => unambiguous(*number),
        DataRef::String(text) => text.trim_matches(is_padding).into(),
        DataRef::SharedString(text) => text.trim_matches(is_padding).into(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::Error(error) => error.to_string(),
        DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => {
            say!(file_cell_date).to_string()
        }
        DataRef::Empty => String::new(),
    }
}

/// Beside a cell typed as `2,5`, the number 1.125 must not become 1125.
fn unambiguous(number: f64) -> String {
    let text = exact(number);
    match text.split_once('.') {
        Some((_, decimals)) if decimals.len() == 3 && !text.contains('e') => text + "0",
        _ => text,
    }
}
