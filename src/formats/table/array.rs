//! A list of lists, as JSON and NumPy write it: `[[0, 3], [0, 0]]`.

use super::rows::{MOST_ROWS, Row, Table};
use super::split;
use crate::formats::cursor::Cursor;
use crate::formats::message::{Result, quoted};
use crate::say;

/// Whether the text starts with two opening brackets.
pub fn recognises(text: &str) -> bool {
    let mut cursor = Cursor::new(text);
    open(&mut cursor) && cursor.peek() == Some('[')
}

fn open(cursor: &mut Cursor) -> bool {
    cursor.skip_blanks();
    let is_open = ["[", "array([", "np.array(["]
        .iter()
        .any(|start| cursor.eat(start));
    cursor.skip_blanks();
    is_open
}

/// Makes a row of each inner list.
pub fn split(text: &str) -> Result<Table> {
    let mut cursor = Cursor::new(text);
    open(&mut cursor);
    let start = cursor.place();
    let mut table = Table::default();
    while table.rows.len() <= MOST_ROWS && cursor.eat("[") {
        let place = cursor.place();
        let list = cursor
            .take_through("]")
            .ok_or_else(|| place.unclosed('['))?;
        let separator = if list.contains(',') { ',' } else { ' ' };
        let line = list.replace('\n', " ").replace('\'', "\"");
        let mut rows = split::split(line.trim(), separator, 1)
            .unwrap_or_default()
            .rows;
        let fault = || place.error(say!(file_array_row, row = quoted(list)));
        let row = rows.pop().ok_or_else(fault)?;
        table.rows.push(Row { place, ..row });
        cursor.take_while(|c| c.is_whitespace() || c == ',');
    }
    if table.rows.len() <= MOST_ROWS && !cursor.eat("]") {
        return Err(start.unclosed('['));
    }
    Ok(table)
}
