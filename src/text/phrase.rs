//! A text with its values, not yet rendered.

use super::markup::{self, Span};
use super::{catalogue, placeholders};
use fluent_bundle::{FluentArgs, FluentValue};
use std::borrow::Cow;
use std::fmt;

#[derive(Clone, Debug, PartialEq)]
enum Template {
    /// A key of the catalogue.
    Message(&'static str),
    /// Inline Markdown with `{placeholders}`.
    Markdown(String),
}

/// A template and its values. Values are never parsed, so a user's text stays
/// text. It displays without its styles.
#[derive(Clone, Debug, PartialEq)]
pub struct Phrase {
    template: Template,
    values: Vec<(Cow<'static, str>, String)>,
}

impl Default for Phrase {
    fn default() -> Self {
        Self::markdown("")
    }
}

impl Phrase {
    pub(super) fn message(key: &'static str, values: Vec<(&'static str, String)>) -> Self {
        let named = values.into_iter().map(|(name, value)| (name.into(), value));
        Self {
            template: Template::Message(key),
            values: named.collect(),
        }
    }

    /// Inline Markdown from outside the catalogue, such as a lesson's. A
    /// `{placeholder}` shows as "…" until it is given a value.
    pub fn markdown(text: &str) -> Self {
        Self {
            template: Template::Markdown(text.into()),
            values: Vec::new(),
        }
    }

    /// The names of the `{placeholders}` in Markdown.
    pub fn placeholders(text: &str) -> impl Iterator<Item = &str> {
        let places = placeholders::find(text).into_iter();
        places.map(|at| &text[at.start + 1..at.end - 1])
    }

    /// `text` as it is.
    pub fn verbatim(text: impl fmt::Display) -> Self {
        Self::markdown("{text}").with("text", text)
    }

    /// Fills `{name}` with `value`.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl fmt::Display) -> Self {
        self.values
            .push((name.to_owned().into(), value.to_string()));
        self
    }

    /// The text in runs of one style.
    pub fn spans(&self) -> Vec<Span> {
        let source = match &self.template {
            Template::Message(key) => catalogue::format(key, &self.arguments()),
            Template::Markdown(text) => self.with_stand_ins(text),
        };
        markup::parse(&source, &|index| {
            self.values.get(index).map(|(_, value)| value.as_str())
        })
    }

    /// What the reader can do next with the controls. It is no part of the text itself.
    pub fn hint(&self) -> Option<Self> {
        match self.template {
            Template::Message(key) => Some(Self::markdown(&catalogue::hint(key)?)),
            Template::Markdown(_) => None,
        }
    }

    /// A count goes to Fluent as a number, so that it can choose a plural.
    fn arguments(&self) -> FluentArgs<'_> {
        let argument = |index: usize, value: &str| match value.parse::<u32>() {
            Ok(count) if count.to_string() == value => FluentValue::from(count),
            _ => markup::stand_in(index).to_string().into(),
        };
        let values = self.values.iter().enumerate();
        values
            .map(|(index, (name, value))| (name.as_ref(), argument(index, value)))
            .collect()
    }

    fn with_stand_ins(&self, text: &str) -> String {
        let (mut source, mut done) = (String::new(), 0);
        for at in placeholders::find(text) {
            let name = &text[at.start + 1..at.end - 1];
            let index = self.values.iter().position(|value| value.0 == name);
            source += &text[done..at.start];
            source.push(index.map_or('…', markup::stand_in));
            done = at.end;
        }
        source + &text[done..]
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans()
            .iter()
            .try_for_each(|span| f.write_str(&span.plain()))
    }
}
