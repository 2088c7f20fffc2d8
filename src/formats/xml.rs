//! XML in general. The parser recurses and compares attributes pairwise, so it is guarded.

use super::cursor::Cursor;
use super::message::{FormatError, Place, Result, quoted};
use crate::say;
pub use roxmltree::Node as Element;
use roxmltree::{Document, Error, ParsingOptions};

const MOST_ATTRIBUTES: usize = 100;
const MOST_NAMESPACES: usize = 30;

/// Where the lines of a text end. The parser would count them anew for each element.
pub struct Lines(Vec<usize>);

impl Lines {
    pub fn of(text: &str) -> Self {
        Self(text.match_indices('\n').map(|(at, _)| at).collect())
    }

    pub fn place(&self, element: Element) -> Place {
        let start = element.range().start;
        Place::Line(1 + self.0.partition_point(|&end| end < start))
    }
}

/// Whether `element` is called `name`, in any namespace.
pub fn is(element: Element, name: &str) -> bool {
    element.tag_name().name() == name
}

pub fn children<'a>(
    parent: Element<'a, 'a>,
    name: &'static str,
) -> impl Iterator<Item = Element<'a, 'a>> {
    parent.children().filter(move |child| is(*child, name))
}

/// An element's own text, which comments may interrupt.
pub fn content(element: Element) -> String {
    let texts = element.children().filter(Element::is_text);
    texts.filter_map(|text| text.text()).collect()
}

/// `text` with any blank lines moved behind the XML declaration, which must
/// come first. All later lines keep their numbers.
pub fn declaration_first(text: &str) -> String {
    let (blanks, rest) = text.split_at(text.len() - text.trim_start().len());
    match rest.split_once("?>") {
        Some((declaration, rest)) if declaration.starts_with("<?xml") => {
            format!("{declaration}?>{blanks}{rest}")
        }
        _ => text.into(),
    }
}

/// Parses `text`, unless its shape would exhaust the stack or take too long.
pub fn parse(text: &str) -> Result<Document<'_>> {
    check_shape(text)?;
    let options = ParsingOptions {
        allow_dtd: true,
        ..ParsingOptions::default()
    };
    Document::parse_with_options(text, options).map_err(|error| explain(&error, text))
}

fn explain(error: &Error, text: &str) -> FormatError {
    let line = error.pos().row;
    FormatError::new(match error {
        Error::UnexpectedEndOfStream | Error::UnclosedRootNode | Error::NoRootNode => {
            return Place::Line(text.lines().count()).error(say!(file_xml_ends_early));
        }
        Error::UnexpectedCloseTag(open, ..) => {
            say!(file_xml_wrong_end, line = line, open = quoted(open))
        }
        Error::UnknownEntityReference(..) | Error::MalformedEntityReference(_) => {
            say!(file_xml_ampersand, line = line)
        }
        _ => say!(file_xml_invalid, line = line, column = error.pos().col),
    })
}

fn check_shape(text: &str) -> Result<()> {
    let mut cursor = Cursor::new(text);
    // For each open element, how many namespaces are in scope.
    let mut open: Vec<usize> = Vec::new();
    while cursor.take_through("<").is_some() {
        let place = cursor.place();
        let skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")];
        if let Some((_, end)) = skipped.iter().find(|(start, _)| cursor.eat(start)) {
            cursor
                .take_through(end)
                .ok_or_else(|| place.error(say!(file_unclosed_tag)))?;
        } else if cursor.eat("/") {
            open.pop();
        } else {
            let tag = tag(&mut cursor)?;
            if tag.starts_with('!') && tag.contains('[') {
                return Err(place.error(say!(file_xml_entities)));
            }
            let namespaces = open.last().unwrap_or(&0) + tag.matches("xmlns").count();
            if namespaces > MOST_NAMESPACES {
                return Err(place.error(say!(file_too_many_namespaces, limit = MOST_NAMESPACES)));
            }
            if !tag.starts_with('!') && !tag.ends_with("/>") {
                open.push(namespaces);
                place.check_depth(open.len())?;
            }
        }
    }
    Ok(())
}

/// Moves past the rest of a tag, whose attribute values may hold `>`, and returns it.
fn tag<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    let start = cursor.rest;
    let place = cursor.place();
    for _ in 0..=MOST_ATTRIBUTES {
        cursor.take_while(|c| !"\"'>".contains(c));
        if cursor.eat(">") {
            return Ok(&start[..start.len() - cursor.rest.len()]);
        }
        let quote = ["\"", "'"].into_iter().find(|quote| cursor.eat(quote));
        quote
            .and_then(|quote| cursor.take_through(quote))
            .ok_or_else(|| place.error(say!(file_unclosed_tag)))?;
    }
    Err(place.error(say!(file_too_many_attributes, limit = MOST_ATTRIBUTES)))
}
