//! Recognises a file by its content and hands it to its reader.

use super::choices::Choices;
use super::format::Format;
use super::graph::{Graph, demands, interpret};
use super::message::{FormatError, Result, quoted};
use super::opened::Opened;
use super::{
    dimacs, dot, encoding, gml, graphml, json, node_link, puzzle, repetita, scenario, sndlib, stp,
    table, unread, xml,
};
use crate::network::{Link, limits};
use crate::say;

/// Reads a network in any supported format. It is called `fallback_name`
/// unless the file names it.
pub fn open(bytes: &[u8], fallback_name: &str) -> Result<Opened> {
    open_with(bytes, fallback_name, &Choices::default())
}

/// Like [`open`], where the reader's `choices` overrule the usual rules.
pub fn open_with(bytes: &[u8], fallback_name: &str, choices: &Choices) -> Result<Opened> {
    check_size(bytes)?;
    unread::refuse_binary(bytes)?;
    let choices = &Choices {
        skips_sessions: choices.skips_sessions || choices.demands.is_some(),
        ..choices.clone()
    };
    let mut opened = if table::is_zip(bytes) {
        table::open_workbook(bytes, choices)?
    } else {
        open_text(bytes, choices)?
    };
    if let Some(file) = &choices.demands {
        add_demands(&mut opened, &file.bytes, choices)
            .map_err(|error| error.in_demands(&file.name))?;
    }
    if opened.draft.name.trim().is_empty() {
        opened.draft.name = fallback_name.into();
    }
    Ok(opened)
}

/// Whether `bytes` can only be demands, for a network in another file.
pub fn holds_demands(bytes: &[u8]) -> bool {
    encoding::decode(bytes, None).is_ok_and(|(text, _)| repetita::is_demands(&text))
}

fn add_demands(opened: &mut Opened, bytes: &[u8], choices: &Choices) -> Result<()> {
    check_size(bytes)?;
    unread::refuse_binary(bytes)?;
    let table = if table::is_zip(bytes) {
        table::demands_sheet(bytes)?
    } else {
        match unfenced(encoding::decode(bytes, choices.encoding.as_deref())?.0) {
            text if is_json(&text) => node_link::read(&json::parse(&text)?)?,
            text => read_graph(&text)?,
        }
    };
    let network = &mut opened.draft;
    network.unit = network
        .unit
        .take()
        .or(choices.unit.map(|unit| unit.to_string()));
    network.sessions = demands::read(table, network, choices, &mut opened.notices)?;
    Ok(network.check()?)
}

pub(super) fn check_size(bytes: &[u8]) -> Result<()> {
    if bytes.len() > limits::BYTES {
        let megabytes = limits::BYTES / 1_000_000;
        return Err(FormatError::new(say!(
            file_too_large,
            megabytes = megabytes
        )));
    }
    Ok(())
}

fn open_text(bytes: &[u8], choices: &Choices) -> Result<Opened> {
    let (text, encoding) = encoding::decode(bytes, choices.encoding.as_deref())?;
    let mut opened = read_text(&unfenced(text), choices)?;
    if encoding.output_encoding() != encoding_rs::UTF_8 {
        let name = encoding.name();
        opened.reading.encoding = Some(name);
        if choices.encoding.is_none() {
            opened
                .notices
                .push(say!(file_guessed_encoding, encoding = name));
        }
    }
    Ok(opened)
}

/// Text pasted from a chat or a README may still have its Markdown fence.
/// The first line stays, empty, so that lines keep their numbers.
pub(super) fn unfenced(text: String) -> String {
    let inside = text
        .trim()
        .strip_prefix("```")
        .and_then(|rest| rest.strip_suffix("```"));
    match inside.and_then(|inside| inside.split_once('\n')) {
        Some((_, body)) => format!("\n{body}"),
        None => text,
    }
}

fn read_text(text: &str, choices: &Choices) -> Result<Opened> {
    if is_json(text) {
        return read_json(text, choices);
    }
    match read_graph(text)? {
        _ if repetita::is_demands(text) => Err(FormatError::new(say!(file_only_demands))),
        graph if graph.format == Format::Sndlib && graph.edges.is_empty() => {
            Err(FormatError::new(say!(file_sndlib_no_links)))
        }
        graph => interpret(graph, choices),
    }
}

fn is_json(text: &str) -> bool {
    !table::is_array(text) && json::recognises(text)
}

/// DOT comes before GML, since `digraph { graph [` could start either.
fn read_graph(text: &str) -> Result<Graph> {
    if text.trim().is_empty() {
        Err(FormatError::new(say!(file_empty)))
    } else if table::is_array(text) {
        table::read_array(text)
    } else if repetita::is_network(text) || repetita::is_demands(text) {
        repetita::read(text)
    } else if stp::recognises(text) {
        stp::read(text)
    } else if dot::recognises(text) {
        dot::read(text)
    } else if gml::recognises(text) {
        gml::read(text)
    } else if dimacs::recognises(text) {
        dimacs::read(text)
    } else if sndlib::is_native(text) {
        sndlib::read_native(text)
    } else if let Some(refusal) = unread::text(text) {
        Err(refusal)
    } else if text.trim_start().starts_with('<') {
        read_xml(text)
    } else {
        table::read_text(text)
    }
}

fn read_json(text: &str, choices: &Choices) -> Result<Opened> {
    let root = json::parse(text)?;
    if let Some(refusal) = unread::json(&root) {
        Err(refusal)
    } else if puzzle::has_symbols(&root) {
        Err(FormatError::new(say!(puzzle_not_a_network)))
    } else if scenario::has_gaps(&root) {
        let choices = Choices {
            missing_cost: choices.missing_cost.or(Some(Link::DEFAULT_COST)),
            ..choices.clone()
        };
        interpret(node_link::read(&root)?, &choices)
    } else if scenario::recognises(&root) {
        scenario::read(text, &root, choices)
    } else {
        interpret(node_link::read(&root)?, choices)
    }
}

fn read_xml(text: &str) -> Result<Graph> {
    let text = xml::declaration_first(text);
    let document = xml::parse(&text)?;
    let root = document.root_element();
    let lines = xml::Lines::of(&text);
    if graphml::recognises(root) {
        graphml::read(root, &lines)
    } else if sndlib::is_xml(root) {
        sndlib::read_xml(root, &lines)
    } else {
        let name = quoted(root.tag_name().name());
        let cause = say!(file_xml_not_a_network, root = name);
        Err(lines.place(root).error(cause))
    }
}
