//! The words, strings and signs of DOT.

use crate::formats::cursor::Cursor;
use crate::formats::message::{FormatError, Place, Result, quoted};
use crate::say;
use crate::text::Phrase;
use html_escape::decode_html_entities;

/// Stands for `\N`, the node's own name, since no decoded text holds a NUL.
pub const OWN_NAME: &str = "\0";

const SIGNS: [&str; 10] = ["->", "--", "{", "}", "[", "]", ";", ",", "=", ":"];

#[derive(PartialEq)]
enum Token {
    /// Unquoted, so perhaps a keyword.
    Word(String),
    Text(String),
    Sign(&'static str),
    End,
}

/// A text with its next token already read.
pub struct Tokens<'a> {
    cursor: Cursor<'a>,
    next: Token,
    /// Where the next token starts.
    pub place: Place,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let mut tokens = Self {
            cursor: Cursor::new(text),
            next: Token::End,
            place: Place::Line(1),
        };
        tokens.advance()?;
        Ok(tokens)
    }

    /// Whether the sign or keyword `wanted` comes next.
    pub fn at(&self, wanted: &str) -> bool {
        match &self.next {
            Token::Sign(sign) => *sign == wanted,
            Token::Word(word) => word.eq_ignore_ascii_case(wanted),
            _ => false,
        }
    }

    pub fn at_end(&self) -> bool {
        self.next == Token::End
    }

    /// Moves past the sign or keyword `wanted` if it comes next.
    pub fn eat(&mut self, wanted: &str) -> Result<bool> {
        let found = self.at(wanted);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    pub fn expect(&mut self, wanted: &str) -> Result<()> {
        if self.eat(wanted)? {
            Ok(())
        } else {
            Err(self.unexpected(&say!(file_quoted, text = wanted)))
        }
    }

    /// Takes a name, number or string, with its character entities resolved.
    pub fn id(&mut self) -> Result<String> {
        let (Token::Word(text) | Token::Text(text)) = &self.next else {
            return Err(self.unexpected(&say!(file_dot_a_name)));
        };
        let text = decode_html_entities(text).into();
        self.advance()?;
        Ok(text)
    }

    pub fn unexpected(&self, wanted: &Phrase) -> FormatError {
        let found = match &self.next {
            Token::End => return self.place.error(say!(file_ends_before, wanted = wanted)),
            Token::Sign(sign) => quoted(sign),
            Token::Word(text) | Token::Text(text) => quoted(text),
        };
        self.place
            .error(say!(file_expected, wanted = wanted, found = found))
    }

    fn advance(&mut self) -> Result<()> {
        let cursor = &mut self.cursor;
        cursor.skip_blanks();
        self.place = cursor.place();
        self.next = match SIGNS.into_iter().find(|sign| cursor.eat(sign)) {
            Some(sign) => Token::Sign(sign),
            None if cursor.rest.is_empty() => Token::End,
            None if cursor.rest.starts_with("/*") => {
                return Err(self.place.error(say!(file_unclosed_comment)));
            }
            None if cursor.eat("\"") => Token::Text(joined_strings(cursor)?),
            None if cursor.eat("<") => Token::Text(html(cursor)?),
            None => Token::Word(word(cursor)?),
        };
        Ok(())
    }
}

/// Unlike Graphviz, this keeps `1Gbps` and `1e-3` in one piece.
fn word(cursor: &mut Cursor) -> Result<String> {
    let is_part = |c: char| {
        c.is_ascii_alphanumeric() || "_.".contains(c) || !(c.is_ascii() || c.is_whitespace())
    };
    let start = cursor.rest;
    let is_number = cursor.eat("-") || start.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    let stem = cursor.take_while(is_part);
    if stem.is_empty() || start.starts_with('-') && stem.starts_with(char::is_alphabetic) {
        let rest = quoted(start.lines().next().unwrap_or(""));
        return Err(cursor
            .place()
            .error(say!(file_dot_needs_quotes, found = rest)));
    }
    if is_number
        && stem.ends_with(['e', 'E'])
        && matches!(cursor.rest.as_bytes(), [b'+' | b'-', b'0'..=b'9', ..])
    {
        cursor.take(1);
        cursor.take_while(is_part);
    }
    Ok(start[..start.len() - cursor.rest.len()].into())
}

/// Reads on from an opening quote, through any `"…" + "…"`.
fn joined_strings(cursor: &mut Cursor) -> Result<String> {
    let mut text = String::new();
    loop {
        string(cursor, &mut text)?;
        cursor.skip_blanks();
        if !cursor.eat("+") {
            return Ok(text);
        }
        cursor.skip_blanks();
        if !cursor.eat("\"") {
            return Err(cursor.place().error(say!(file_dot_after_plus)));
        }
    }
}

fn string(cursor: &mut Cursor, text: &mut String) -> Result<()> {
    let escapes = [
        ("\"", "\""),
        ("\\", "\\"),
        ("\n", ""),
        ("n", "\n"),
        ("l", "\n"),
        ("r", "\r"),
        ("N", OWN_NAME),
    ];
    let start = cursor.place();
    loop {
        *text += cursor.take_while(|c| c != '"' && c != '\\');
        if cursor.eat("\"") {
            return Ok(());
        }
        if !cursor.eat("\\") {
            return Err(start.error(say!(file_unclosed_quote)));
        }
        *text += escapes
            .iter()
            .find(|escape| cursor.eat(escape.0))
            .map_or("\\", |escape| escape.1);
    }
}

/// Reads on from an opening `<` and returns the text without its tags.
fn html(cursor: &mut Cursor) -> Result<String> {
    let start = cursor.place();
    let mut text = String::new();
    loop {
        text += cursor.take_while(|c| c != '<' && c != '>');
        if cursor.eat(">") {
            return Ok(text);
        }
        let tag = cursor
            .take_through(">")
            .ok_or_else(|| start.unclosed('<'))?;
        let name = tag.get(..3).unwrap_or("").to_ascii_lowercase();
        if name == "<br" || name == "<td" {
            text.push(' ');
        }
    }
}
