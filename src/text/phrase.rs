//! A text with its values, not yet rendered.

use super::markup::{Span, parse};
use std::fmt;

/// A template and the values for its placeholders. Values are never parsed, so
/// a user's text stays text. It displays as plain text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Phrase {
    template: &'static str,
    values: Vec<(&'static str, String)>,
}

impl Phrase {
    /// `template`, with no values yet.
    pub fn new(template: &'static str) -> Self {
        Self {
            template,
            values: Vec::new(),
        }
    }

    /// Fills `{name}` with `value`.
    #[must_use]
    #[inline(never)]
    pub fn with(mut self, name: &'static str, value: &dyn fmt::Display) -> Self {
        self.values.push((name, value.to_string()));
        self
    }

    /// The text in runs of one style. A placeholder without a value shows as "…".
    pub fn spans(&self) -> Vec<Span> {
        parse(self.template, &|name| {
            self.values
                .iter()
                .find(|value| value.0 == name)
                .map_or("…", |value| &value.1)
        })
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans()
            .iter()
            .try_for_each(|span| f.write_str(&span.plain()))
    }
}
