//! Recognises a file by its content and hands it to its reader.

use super::message::{FormatError, Result};
use super::opened::Opened;
use super::{dimacs, dot, edge_list, encoding, gml, graph, graphml, json, node_link, scenario};
use crate::network::limits;
use crate::say;

/// Reads a network in any supported format. It is called `fallback_name`
/// unless the file names it.
pub fn open(bytes: &[u8], fallback_name: &str) -> Result<Opened> {
    if bytes.len() > limits::BYTES {
        let megabytes = limits::BYTES / 1_000_000;
        return Err(FormatError(say!(file_too_large, megabytes = megabytes)));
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
        return Err(FormatError(say!(file_empty)));
    } else if json::recognises(text) {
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
    graph::interpret(graph)
}

fn read_json(text: &str) -> Result<Opened> {
    let root = json::parse(text)?;
    if scenario::recognises(&root) {
        scenario::read(text, &root)
    } else {
        graph::interpret(node_link::read(&root)?)
    }
}
