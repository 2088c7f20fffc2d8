//! The inline Markdown of texts and lessons: `**strong**`, `*emphasis*` and `$mathematics$`.
//!
//! A value is parsed as a stand-in character and put in afterwards, so nothing
//! in it can become markup.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// The start of Unicode's private use area.
const FIRST_STAND_IN: u32 = 0xE000;
/// A noncharacter, which Markdown takes for a letter. It is dropped again after parsing.
const JOINER: char = '\u{FDD0}';

/// A run of text in one style.
#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    Text(String),
    Strong(String),
    Emphasis(String),
    Math(Formula),
}

/// What stands between dollar signs.
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    /// With a stand-in character for each value.
    pub tex: String,
    /// Whether it has a line of its own.
    pub is_display: bool,
    values: Vec<(char, String)>,
}

impl Formula {
    /// A piece of it, with the values for their stand-ins.
    pub fn fill(&self, piece: &str) -> String {
        let value = |index| self.values.iter().find(|it| it.0 == stand_in(index));
        fill(piece, &|index| value(index).map(|it| it.1.as_str()))
    }
}

impl Span {
    /// The text without its style.
    pub fn plain(&self) -> String {
        match self {
            Self::Text(text) | Self::Strong(text) | Self::Emphasis(text) => text.clone(),
            Self::Math(formula) => formula.fill(&formula.tex),
        }
    }
}

type Values<'a> = &'a dyn Fn(usize) -> Option<&'a str>;

/// The character that holds the place of the value at `index`.
pub(super) fn stand_in(index: usize) -> char {
    char::from_u32(FIRST_STAND_IN + index as u32).unwrap_or('…')
}

pub(super) fn parse(source: &str, values: Values) -> Vec<Span> {
    // Most texts have no markup, and one such as "+ Node" must not become a list.
    if !source.contains(['$', '*']) {
        let text = source.replace("\\{", "{").replace("\\}", "}");
        return vec![Span::Text(fill(&text, values))];
    }
    let mut spans = Vec::new();
    let mut styled: fn(String) -> Span = Span::Text;
    for event in Parser::new_ext(&with_joiners(source), Options::ENABLE_MATH) {
        match event {
            Event::Start(Tag::Strong) => styled = Span::Strong,
            Event::Start(Tag::Emphasis) => styled = Span::Emphasis,
            Event::End(TagEnd::Strong | TagEnd::Emphasis) => styled = Span::Text,
            Event::Text(text) | Event::Code(text) | Event::Html(text) | Event::InlineHtml(text) => {
                spans.push(styled(fill(&text, values)));
            }
            Event::InlineMath(tex) => spans.push(math(&tex, false, values)),
            Event::DisplayMath(tex) => spans.push(math(&tex, true, values)),
            Event::SoftBreak | Event::HardBreak => spans.push(Span::Text(" ".into())),
            // Of a link or any other construct, only the text is kept.
            _ => {}
        }
    }
    spans
}

fn math(tex: &str, is_display: bool, values: Values) -> Span {
    let used = tex
        .chars()
        .filter_map(|it| Some((it, value_of(it, values)?.into())));
    Span::Math(Formula {
        tex: tex.replace(JOINER, ""),
        is_display,
        values: used.collect(),
    })
}

fn value_of<'a>(character: char, values: Values<'a>) -> Option<&'a str> {
    values(u32::from(character).checked_sub(FIRST_STAND_IN)? as usize)
}

/// Markdown wants a space outside an asterisk that has punctuation inside, and Chinese has
/// no spaces. So its punctuation is kept from touching one.
fn with_joiners(source: &str) -> String {
    let is_mark = |character| "，。、；：？！…“”‘’（）《》【】「」".contains(character);
    let mut joined = String::with_capacity(source.len());
    for character in source.chars() {
        if character == '*' && joined.ends_with(is_mark)
            || joined.ends_with('*') && is_mark(character)
        {
            joined.push(JOINER);
        }
        joined.push(character);
    }
    joined
}

fn fill(text: &str, values: Values) -> String {
    let mut filled = String::with_capacity(text.len());
    for character in text.chars().filter(|&it| it != JOINER) {
        match value_of(character, values) {
            Some(value) => filled += value,
            None => filled.push(character),
        }
    }
    filled
}

#[cfg(test)]
mod tests {
    use super::super::Phrase;
    use super::*;

    #[test]
    fn values_are_never_markup() {
        let hostile = "$*{a}<b>\u{E000}";
        let text = |text: &str| Span::Text(text.into());
        assert_eq!(
            Phrase::markdown("**{a}** and {a}")
                .with("a", hostile)
                .spans(),
            [
                Span::Strong(hostile.into()),
                text(&format!(" and {hostile}"))
            ]
        );
    }
}
