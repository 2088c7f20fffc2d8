//! Recognises a file by its content and hands it to its reader.

use super::message::Result;
use super::{FormatError, Notice};
use super::{dimacs, dot, edge_list, encoding, gml, graphml, node_link, scenario};
use crate::network::{Draft, limits};
use serde_json::Value;

/// A network read from a file.
#[derive(Clone, Debug, PartialEq)]
pub struct Opened {
    /// It has passed [`Draft::check`], but may lack sessions.
    pub draft: Draft,
    /// Every assumption made on the way.
    pub notices: Vec<Notice>,
}

/// Reads a network in any supported format. It is called `fallback_name`
/// unless the file names it.
pub fn open(bytes: &[u8], fallback_name: &str) -> Result<Opened> {
    if bytes.len() > limits::BYTES {
        let megabytes = limits::BYTES / 1_000_000;
        let cause = format!("the file is over the limit of {megabytes} MB");
        return Err(FormatError::File(cause));
    }
    let (text, notice) = encoding::decode(bytes)?;
    let mut opened = read(&unfenced(text))?;
    opened.notices.extend(notice);
    if opened.draft.name.trim().is_empty() {
        opened.draft.name = fallback_name.into();
    }
    Ok(opened)
}

/// Text pasted from a chat or a README may still have its Markdown fence.
/// The first line stays, empty, so that lines keep their numbers.
fn unfenced(text: String) -> String {
    let inside = text
        .trim()
        .strip_prefix("```")
        .and_then(|rest| rest.strip_suffix("```"));
    match inside.and_then(|inside| inside.split_once('\n')) {
        Some((_, body)) => format!("\n{body}"),
        None => text,
    }
}

fn read(text: &str) -> Result<Opened> {
    let graph = if text.trim().is_empty() {
        return Err(FormatError::File("the file is empty".into()));
    } else if is_json(text) {
        return read_json(text);
    } else if text.trim_start().starts_with('<') {
        graphml::read(text)?
    } else if gml::recognises(text) {
        gml::read(text)?
    } else if dot::recognises(text) {
        dot::read(text)?
    } else if dimacs::recognises(text) {
        dimacs::read(text)?
    } else {
        edge_list::read(text)?
    };
    graph.finish()
}

/// JSON has no comments, but a file with one deserves an error about JSON.
fn is_json(text: &str) -> bool {
    let is_content = |line: &&str| !(line.is_empty() || line.starts_with(['#', '/']));
    let first = text.lines().map(str::trim).find(is_content).unwrap_or("");
    match first.strip_prefix('[') {
        Some(rest) => !rest.starts_with(char::is_alphabetic),
        None => first.starts_with('{'),
    }
}

fn read_json(text: &str) -> Result<Opened> {
    let root: Value = serde_json::from_str(text).map_err(|error| {
        let cause = error.to_string();
        FormatError::File(if error.is_eof() {
            format!(
                "the JSON ends early, on line {}; is the file cut short?",
                error.line()
            )
        } else {
            let cause = cause.replace("recursion limit exceeded", "nested too deep");
            let is_value = cause.starts_with("expected value");
            let hint = if is_value {
                "; JSON allows no comments, NaN or Infinity"
            } else {
                ""
            };
            format!("not valid JSON: {cause}{hint}")
        })
    })?;
    if scenario::recognises(&root) {
        scenario::read(text, &root)
    } else {
        node_link::read(&root)?.finish()
    }
}
