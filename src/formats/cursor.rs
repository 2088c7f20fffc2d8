//! A place in a text that knows its line, for the readers that scan by hand.

use super::message::Place;

/// The text not yet read.
#[derive(Clone)]
pub struct Cursor<'a> {
    pub rest: &'a str,
    line: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            rest: text,
            line: 1,
        }
    }

    pub fn place(&self) -> Place {
        Place::Line(self.line)
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    /// Moves past the next `bytes` bytes and returns them.
    pub fn take(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(bytes);
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        taken
    }

    /// Moves past the characters that `keep` accepts and returns them.
    pub fn take_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !keep(c)).unwrap_or(self.rest.len()))
    }

    /// Moves past the next `end` and returns what lies before it.
    pub fn take_through(&mut self, end: &str) -> Option<&'a str> {
        let taken = self.take(self.rest.find(end)?);
        self.take(end.len());
        Some(taken)
    }

    /// Moves past `start` if it comes next.
    pub fn eat(&mut self, start: &str) -> bool {
        let found = self.rest.starts_with(start);
        if found {
            self.take(start.len());
        }
        found
    }

    /// Moves past white space and comments: `#…`, `//…` and `/*…*/`.
    pub fn skip_blanks(&mut self) {
        loop {
            self.take_while(char::is_whitespace);
            if self.eat("#") || self.eat("//") {
                self.take_while(|c| c != '\n');
            } else if !(self.rest.starts_with("/*") && self.take_through("*/").is_some()) {
                return;
            }
        }
    }
}
