//! GML, as the Internet Topology Zoo, yEd and NetworkX write it.

use super::cursor::Cursor;
use super::format::Format;
use super::graph::{Attributes, Edge, Graph, Orientation};
use super::message::{Place, Result, quoted};
use crate::say;
use html_escape::decode_html_entities;

/// A key with either a text or a list as its value.
struct Entry<'a> {
    key: &'a str,
    text: &'a str,
    list: Vec<Entry<'a>>,
    place: Place,
}

impl<'a> Entry<'a> {
    fn all(&self, key: &'static str) -> impl Iterator<Item = &Entry<'a>> {
        self.list
            .iter()
            .filter(move |entry| entry.key.eq_ignore_ascii_case(key))
    }

    fn get(&self, key: &'static str) -> Option<&Entry<'a>> {
        self.all(key).next()
    }

    fn text_of(&self, key: &'static str) -> Option<String> {
        self.get(key)
            .map(|entry| decode_html_entities(entry.text).into())
    }
}

/// Whether `graph [` comes first, or after a few entries such as `Version 1`.
pub fn recognises(text: &str) -> bool {
    let mut cursor = Cursor::new(text);
    for _ in 0..8 {
        let key = word(&mut cursor);
        cursor.skip_blanks();
        match cursor.peek() {
            Some('[') => return key.eq_ignore_ascii_case("graph"),
            Some('"') if key == "Creator" => return true,
            _ if scalar(&mut cursor, key).is_err() => return false,
            _ => {}
        }
    }
    false
}

/// Reads the file's graph.
pub fn read(text: &str) -> Result<Graph> {
    let place = Place::Line(1);
    let list = list(&mut Cursor::new(text), place, 0)?;
    let file = Entry {
        key: "",
        text: "",
        list,
        place,
    };
    let root = file
        .get("graph")
        .ok_or_else(|| place.error(say!(file_gml_no_graph)))?;
    let mut graph = Graph::new(Format::Gml);
    graph.attributes = attributes(root);
    if let Some(second) = file.all("graph").nth(1) {
        return Err(second.place.error(say!(file_second_graph)));
    }
    for node in root.all("node") {
        let id = node
            .text_of("id")
            .or(node.text_of("label"))
            .unwrap_or_default();
        graph.declare(&id, attributes(node), node.place)?;
    }
    let usual = direction(root, Orientation::Both)?;
    for edge in root.all("edge") {
        let from = edge.text_of("source");
        let to = edge.text_of("target");
        let place = edge.place;
        let ends = graph.ends([from.as_deref(), to.as_deref()], place)?;
        graph.connect(Edge {
            ends,
            arrow: direction(edge, usual)?,
            attributes: attributes(edge),
            place,
        })?;
    }
    Ok(graph)
}

fn direction(owner: &Entry, usual: Orientation) -> Result<Orientation> {
    owner.get("directed").map_or(Ok(usual), |entry| {
        Orientation::read(entry.text, entry.place)
    })
}

fn attributes(owner: &Entry) -> Attributes {
    let mut found = Attributes::default();
    if let Some(label) = owner
        .get("LabelGraphics")
        .and_then(|label| label.text_of("text"))
    {
        found.set("label", &label);
    }
    for entry in owner.list.iter().filter(|entry| entry.list.is_empty()) {
        found.set(entry.key, &decode_html_entities(entry.text));
    }
    // NetworkX writes a pair as the same key twice.
    let pair: Vec<_> = owner.all("pos").map(|entry| entry.text).collect();
    found.set("pos", &pair.join(","));
    if let Some(graphics) = owner.get("graphics") {
        let centre = graphics.get("center").unwrap_or(graphics);
        for entry in centre.all("x").chain(centre.all("y")) {
            found.set(entry.key, entry.text);
        }
    }
    found
}

/// The entries up to the `]` that matches the `[` at `start`, or at depth 0 to the end.
fn list<'a>(cursor: &mut Cursor<'a>, start: Place, depth: usize) -> Result<Vec<Entry<'a>>> {
    start.check_depth(depth)?;
    let mut entries = Vec::new();
    loop {
        let key = word(cursor);
        let place = cursor.place();
        cursor.skip_blanks();
        match (key, cursor.peek()) {
            ("", None) if depth == 0 => return Ok(entries),
            (_, None) if depth > 0 => return Err(start.unclosed('[')),
            ("", _) if depth > 0 && cursor.eat("]") => return Ok(entries),
            _ if !key.starts_with(|c: char| c.is_alphabetic() || c == '_') => {
                let found = quoted(if key.is_empty() { cursor.rest } else { key });
                return Err(place.error(say!(file_gml_expected_key, found = found)));
            }
            _ if cursor.eat("[") => entries.push(Entry {
                key,
                text: "",
                list: list(cursor, place, depth + 1)?,
                place,
            }),
            _ => entries.push(Entry {
                key,
                text: scalar(cursor, key)?,
                list: Vec::new(),
                place,
            }),
        }
    }
}

fn word<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    cursor.skip_blanks();
    cursor.take_while(|c| !c.is_whitespace() && !"[]\"".contains(c))
}

fn scalar<'a>(cursor: &mut Cursor<'a>, key: &str) -> Result<&'a str> {
    let place = cursor.place();
    if cursor.eat("\"") {
        return cursor
            .take_through("\"")
            .ok_or_else(|| place.error(say!(file_unclosed_quote)));
    }
    match word(cursor) {
        "" => Err(place.error(say!(file_gml_no_value, key = quoted(key)))),
        value => Ok(value),
    }
}
