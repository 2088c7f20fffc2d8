//! Text from files and arguments, made safe for a terminal.

use serde::Serialize;

/// A longer name is shortened in its middle.
const LONGEST_NAME: usize = 80;

/// Whether a terminal may obey `c`, break the line at it, or reorder the text round it.
fn is_control(c: char) -> bool {
    let is_bidi = matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    c.is_control() || is_bidi || matches!(c, '\u{2028}' | '\u{2029}')
}

/// `text` with its controls written out as in JSON, but for those that are `kept`.
fn escaped(text: &str, kept: &[char]) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        if is_control(c) && !kept.contains(&c) {
            shown += &format!("\\u{:04x}", u32::from(c));
        } else {
            shown.push(c);
        }
    }
    shown
}

/// `text` as one line without controls.
pub fn printable(text: &str) -> String {
    escaped(text, &[])
}

/// The same for a text of several lines. JSON keeps its meaning.
pub fn printable_lines(text: &str) -> String {
    escaped(text, &['\n', '\t'])
}

/// A node's name, which may be repeated in thousands of rows.
pub fn name(name: &str) -> String {
    let letters: Vec<_> = name.chars().collect();
    if letters.len() <= LONGEST_NAME {
        return printable(name);
    }
    let half = LONGEST_NAME / 2;
    let parts = [&letters[..half], &['…'], &letters[letters.len() - half..]];
    printable(&String::from_iter(parts.concat()))
}

/// `report` as JSON that holds its texts exactly, and no control as it is.
pub fn json(report: &impl Serialize) -> super::Outcome {
    Ok(printable(&serde_json::to_string(report)?))
}
