//! JSON in general: parsing it, and laying it out for people.

use super::escape::escape_controls;
use super::message::{FormatError, Place, Result};
use super::number::exact;
use crate::say;
use serde::Serialize;
use serde_json::ser::Formatter;
use serde_json::{Serializer, Value};
use std::io::{self, Write};

/// JSON has no comments, but a file with one deserves an error about JSON.
pub fn recognises(text: &str) -> bool {
    let is_content = |line: &&str| !(line.is_empty() || line.starts_with(['#', '/']));
    let first = text.lines().map(str::trim).find(is_content).unwrap_or("");
    match first.strip_prefix('[') {
        Some(rest) => !rest.starts_with(char::is_alphabetic),
        None => first.starts_with('{'),
    }
}

/// Parses `text`. Python's bare `NaN` and `Infinity` become strings, so that they
/// are a fault only where a number is needed.
pub fn parse(text: &str) -> Result<Value> {
    let text = replace_non_finite(text, |word| format!("\"{word}\""));
    serde_json::from_str(&text).map_err(|error| explain(&error))
}

/// `text` with each `NaN` and `Infinity` outside its strings replaced.
pub fn replace_non_finite(text: &str, replacement: fn(&str) -> String) -> String {
    let mut replaced = String::with_capacity(text.len());
    let mut rest = text;
    let mut in_string = false;
    let mut is_escaped = false;
    while let Some(next) = rest.chars().next() {
        let mut words = ["NaN", "Infinity", "-Infinity"].into_iter();
        if let Some(word) = words.find(|word| !in_string && rest.starts_with(word)) {
            replaced += &replacement(word);
            rest = &rest[word.len()..];
            continue;
        }
        in_string ^= next == '"' && !is_escaped;
        is_escaped = next == '\\' && !is_escaped;
        replaced.push(next);
        rest = &rest[next.len_utf8()..];
    }
    replaced
}

/// The parser tells its faults apart only in its English wording.
fn explain(error: &serde_json::Error) -> FormatError {
    let wording = error.to_string();
    let line = error.line();
    let cause = if error.is_eof() {
        say!(file_json_ends_early)
    } else if wording.starts_with("recursion limit") {
        say!(file_json_too_deep)
    } else if wording.starts_with("trailing comma") {
        say!(file_json_trailing_comma)
    } else if wording.starts_with("number out of range") {
        return FormatError::new(say!(file_json_out_of_range, line = line));
    } else {
        say!(file_json_invalid, column = error.column())
    };
    Place::Line(line).error(cause)
}

/// A string's content, or any other value as JSON: NetworkX allows numbers and tuples as ids.
pub fn text(value: &Value) -> String {
    value
        .as_str()
        .map_or_else(|| value.to_string(), String::from)
}

/// `value` with a line for each item of its outer `levels`, and the rest inline.
pub fn write(value: &impl Serialize, levels: usize) -> String {
    let layout = Layout {
        levels,
        depth: 0,
        has_items: false,
    };
    let mut bytes = Vec::new();
    value
        .serialize(&mut Serializer::with_formatter(&mut bytes, layout))
        .expect("strings and numbers always serialise");
    escape_controls(&String::from_utf8_lossy(&bytes), |code| {
        format!("\\u{code:04x}")
    })
}

struct Layout {
    levels: usize,
    depth: usize,
    /// Whether the innermost open list or object has an item yet.
    has_items: bool,
}

impl Layout {
    fn open(&mut self, out: &mut (impl Write + ?Sized), bracket: char) -> io::Result<()> {
        self.depth += 1;
        self.has_items = false;
        write!(out, "{bracket}")
    }

    fn item(&mut self, out: &mut (impl Write + ?Sized), is_first: bool) -> io::Result<()> {
        self.has_items = true;
        let indent = "  ".repeat(self.depth);
        match (self.depth <= self.levels, is_first) {
            (true, true) => write!(out, "\n{indent}"),
            (true, false) => write!(out, ",\n{indent}"),
            (false, true) => Ok(()),
            (false, false) => write!(out, ", "),
        }
    }

    fn close(&mut self, out: &mut (impl Write + ?Sized), bracket: char) -> io::Result<()> {
        self.depth -= 1;
        if self.has_items && self.depth < self.levels {
            write!(out, "\n{}", "  ".repeat(self.depth))?;
        }
        self.has_items = true;
        write!(out, "{bracket}")
    }
}

impl Formatter for Layout {
    fn write_f64<W: Write + ?Sized>(&mut self, out: &mut W, value: f64) -> io::Result<()> {
        write!(out, "{}", exact(value))
    }

    fn begin_array<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, '[')
    }

    fn begin_array_value<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.item(out, first)
    }

    fn end_array<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, ']')
    }

    fn begin_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, '{')
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.item(out, first)
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        write!(out, ": ")
    }

    fn end_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, '}')
    }
}
