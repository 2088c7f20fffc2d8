//! The puzzle file as people read and edit it.

use super::message::{FormatError, Place, Result};
use super::open::{check_size, unfenced};
use super::scenario::Unknown;
use super::{encoding, json};
use crate::coding::board::{Puzzle, PuzzleFile};
use crate::network::NetworkError;
use crate::say;
use crate::text::Phrase;
use serde::Deserialize;
use serde_json::Value;

#[rustfmt::skip]
const FIELDS: [&str; 14] = [
    "version", "name", "text", "hint", "moral", "field", "goal", "symbols", "keys", "taps",
    "failures", "values", "nodes", "links",
];

/// Tells a puzzle, even a faulty one, from a network.
pub(super) fn has_symbols(root: &Value) -> bool {
    let link = &root["links"][0];
    root.get("symbols").is_some() && link["capacity"].is_null() && link["source"].is_null()
}

/// Whether a file that may as well be a network is a puzzle.
pub fn recognises(bytes: &[u8]) -> bool {
    let root = || json::parse(&unfenced(encoding::decode(bytes, None)?.0));
    check_size(bytes).is_ok() && root().is_ok_and(|root| has_symbols(&root))
}

/// The puzzle in a file, and what was ignored or guessed in reading it.
pub fn open(bytes: &[u8]) -> Result<(Puzzle, Vec<Phrase>)> {
    check_size(bytes)?;
    let (text, encoding) = encoding::decode(bytes, None)?;
    let text = unfenced(text);
    let mut root = json::parse(&text)?;
    drop_points(&mut root);
    // A newer file may have another shape, so its version is judged first.
    if let Some(version) = root["version"].as_u64().filter(|&version| version != 1) {
        return Err(NetworkError::Version(version).into());
    }
    if root.get("symbols").is_none() {
        return Err(FormatError::new(say!(puzzle_no_symbols)));
    }
    // Only the text can tell on which line a fault is.
    let file = PuzzleFile::deserialize(&root)
        .or_else(|_| serde_json::from_str(&text))
        .map_err(|cause| FormatError::new(say!(puzzle_syntax, cause = cause)))?;
    let puzzle = Puzzle::new(file).map_err(|error| FormatError::new(error.0))?;
    let mut unknown = Unknown::default();
    unknown.find(&root, &FIELDS, None);
    let node_fields = ["id", "x", "y", "has", "wants", "disk"];
    unknown.find_in_list(&root["nodes"], &node_fields, Place::Node);
    unknown.find_in_list(&root["links"], &["from", "to", "carries"], Place::Link);
    let is_guessed = encoding.output_encoding() != encoding_rs::UTF_8;
    let guess = is_guessed.then(|| say!(file_guessed_encoding, encoding = encoding.name()));
    Ok((puzzle, unknown.notices.into_iter().chain(guess).collect()))
}

/// Scripts write a whole number as `2.0`.
fn drop_points(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(drop_points),
        Value::Object(fields) => fields.values_mut().for_each(drop_points),
        _ => {
            if let Some(whole) = value.as_f64().filter(|&it| f64::from(it as u32) == it) {
                *value = (whole as u32).into();
            }
        }
    }
}

/// Writes one node or link a line.
pub fn write(puzzle: &Puzzle) -> String {
    json::write(puzzle.file(), 2) + "\n"
}
