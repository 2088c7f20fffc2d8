//! Formats that are known but not read. Each is refused by its name, with a way out.

use super::message::{FormatError, Result};
use crate::say;
use crate::text::Phrase;
use serde_json::Value;
use std::collections::HashSet;

/// A format shows itself within this many lines that are not blank.
const FIRST_LINES: usize = 40;

/// How to get a file that opens.
#[derive(Clone, Copy)]
enum Remedy {
    /// A line of Python that converts it.
    Python(&'static str),
    /// A program that opens the format and exports GraphML.
    Program(&'static str),
    /// The links are rows already, and need only a header.
    KeepRows,
    /// The file is a drawing or a document, so the links must be typed.
    TypeRows,
}

use Remedy::{KeepRows, Program, Python, TypeRows};

const FROM_PAJEK: &str = r#"networkx.write_graphml(networkx.read_pajek("FILE"), "new.graphml")"#;
const FROM_MATRIX_MARKET: &str =
    r#"numpy.savetxt("new.txt", scipy.sparse.coo_array(scipy.io.mmread("FILE")).toarray())"#;

/// How a line of each format starts, in lower case and with single spaces.
const LINE_STARTS: [(&str, Remedy, &[&str]); 11] = [
    (
        "Pajek",
        Python(FROM_PAJEK),
        &["*vertices", "*arcs", "*edges"],
    ),
    (
        "Matrix Market",
        Python(FROM_MATRIX_MARKET),
        &["%%matrixmarket", "%matrixmarket"],
    ),
    ("TNTP", KeepRows, &["<number of ", "<end of metadata>"]),
    ("TSPLIB", TypeRows, &["edge_weight_type"]),
    ("BRITE", KeepRows, &["topology: ("]),
    ("LEDA", KeepRows, &["leda.graph"]),
    ("UCINET DL", Program("Gephi"), &["dl n=", "dl n =", "dl, n"]),
    ("GDF", Program("Gephi"), &["nodedef>"]),
    ("Tulip", Program("Gephi"), &["(tlp "]),
    ("PlantUML", TypeRows, &["@startuml"]),
    (
        "TikZ",
        TypeRows,
        &["\\begin{tikzpicture}", "\\documentclass"],
    ),
];

/// The root element of each XML format.
const XML_ROOTS: [(&str, Remedy, &[&str]); 5] = [
    ("GEXF", Program("Gephi"), &["gexf"]),
    ("draw.io", TypeRows, &["mxfile", "mxgraphmodel"]),
    ("XGMML", Program("Cytoscape"), &["graph"]),
    ("SVG", TypeRows, &["svg"]),
    ("HTML", TypeRows, &["html", "table"]),
];

fn refusal(format: &str, remedy: Remedy) -> FormatError {
    let remedy: Phrase = match remedy {
        Python(code) => say!(file_remedy_python, code = code),
        Program(program) => say!(file_remedy_program, program = program),
        KeepRows => say!(file_remedy_keep_rows),
        TypeRows => say!(file_remedy_type_rows),
    };
    FormatError::new(say!(file_unread_format, format = format, remedy = remedy))
}

/// Refuses a file whose first bytes show that it is not text or a workbook.
pub fn refuse_binary(bytes: &[u8]) -> Result<()> {
    let compressed = |method| FormatError::new(say!(file_compressed, method = method));
    Err(match bytes {
        [0xD0, 0xCF, 0x11, 0xE0, ..] => FormatError::new(say!(file_old_workbook)),
        [0x1F, 0x8B, ..] => compressed("gzip"),
        [0xFD, b'7', b'z', b'X', b'Z', ..] => compressed("xz"),
        [b'%', b'P', b'D', b'F', b'-', ..] => refusal("PDF", TypeRows),
        _ => return Ok(()),
    })
}

/// The refusal of `text`, if it is in a known format.
pub fn text(text: &str) -> Option<FormatError> {
    let lines = text.lines().filter(|line| !line.trim().is_empty());
    let lines: Vec<_> = lines.take(FIRST_LINES).map(plain_start).collect();
    let starts_line = |start: &&str| lines.iter().any(|line| line.starts_with(start));
    let root = xml_root(text).unwrap_or_default();
    let by_line = LINE_STARTS
        .iter()
        .find(|(.., starts)| root.is_empty() && starts.iter().any(starts_line));
    let by_root = XML_ROOTS
        .iter()
        .find(|(.., roots)| roots.contains(&root.as_str()));
    if let Some(&(format, remedy, _)) = by_line.or(by_root) {
        Some(refusal(format, remedy))
    } else if !root.is_empty() {
        None
    } else if lines.iter().any(|line| starts_mermaid(line)) {
        Some(refusal("Mermaid", TypeRows))
    } else {
        is_tgf(text).then(|| refusal("TGF", Program("yEd")))
    }
}

/// The refusal of the JSON `root`, if it is in a known format.
pub fn json(root: &Value) -> Option<FormatError> {
    let is_edge = |item: &Value| !item["data"]["source"].is_null();
    let has_edges = |list: &Value| list.as_array().is_some_and(|list| list.iter().any(is_edge));
    let lists = [
        root,
        &root["edges"],
        &root["elements"],
        &root["elements"]["edges"],
    ];
    let is_cytoscape = lists.into_iter().any(has_edges) && root["edges"][0]["target"].is_null();
    is_cytoscape.then(|| refusal("Cytoscape.js", Program("Cytoscape")))
}

fn plain_start(line: &str) -> String {
    let words: Vec<_> = line.split_whitespace().take(6).collect();
    words.join(" ").to_ascii_lowercase()
}

/// The first element's name in lower case. TNTP's `<NUMBER OF NODES>` is no element.
fn xml_root(text: &str) -> Option<String> {
    let mut tags = text.trim_start().strip_prefix('<')?.split('<');
    let tag = tags.find(|tag| tag.starts_with(char::is_alphabetic))?;
    let name = tag.split(|c: char| !c.is_alphanumeric()).next()?;
    Some(name.to_ascii_lowercase()).filter(|name| name != "number")
}

fn starts_mermaid(line: &str) -> bool {
    let mut words = line.split([' ', ';']);
    let kinds = [
        "flowchart",
        "statediagram",
        "statediagram-v2",
        "sankey-beta",
    ];
    match (words.next(), words.next()) {
        (Some("flowchart" | "graph"), Some(way)) => ["lr", "rl", "td", "tb", "bt"].contains(&way),
        (Some(kind), None) => kinds.contains(&kind),
        _ => false,
    }
}

/// The Trivial Graph Format lists the nodes, a line `#`, and edges between those nodes.
fn is_tgf(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let mut ids = HashSet::new();
    let are_distinct = lines
        .by_ref()
        .take_while(|&line| line != "#")
        .all(|line| ids.insert(line.split_whitespace().next()));
    let joins_nodes = |line: &str| {
        let mut words = line.split_whitespace();
        ids.contains(&words.next()) && ids.contains(&words.next())
    };
    are_distinct && !ids.contains(&Some("#")) && lines.next().is_some_and(joins_nodes)
}
