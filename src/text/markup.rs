//! The inline Markdown that texts and lessons use: `**strong**`, `*emphasis*`,
//! `$mathematics$` with `_` and `^`, and `{placeholders}`.

/// Where a piece of mathematics sits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Base,
    Below,
    Above,
}

/// A run of mathematics in one style.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub text: String,
    pub level: Level,
    /// A letter on its own is a variable; `log` and numbers are not.
    pub variable: bool,
}

/// A run of text in one style.
#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    Text(String),
    Strong(String),
    Emphasis(String),
    Math(Vec<Piece>),
}

impl Span {
    /// The text without its style.
    pub fn plain(&self) -> String {
        match self {
            Self::Text(text) | Self::Strong(text) | Self::Emphasis(text) => text.clone(),
            Self::Math(pieces) => pieces.iter().map(|piece| piece.text.as_str()).collect(),
        }
    }
}

type Values<'a> = &'a dyn Fn(&str) -> &'a str;

pub(super) fn parse(mut rest: &str, values: Values) -> Vec<Span> {
    let mut spans = Vec::new();
    while !rest.is_empty() {
        let marker = ["$", "**", "*"]
            .into_iter()
            .find(|marker| rest.starts_with(marker));
        let (inner, after) = match marker {
            Some(marker) => rest[marker.len()..]
                .split_once(marker)
                .unwrap_or((&rest[marker.len()..], "")),
            None => rest.split_at(rest.find(['$', '*']).unwrap_or(rest.len())),
        };
        spans.push(match marker {
            Some("$") => Span::Math(math(inner, Level::Base, values)),
            Some("**") => Span::Strong(fill(inner, values)),
            Some(_) => Span::Emphasis(fill(inner, values)),
            None => Span::Text(fill(inner, values)),
        });
        rest = after;
    }
    spans
}

fn fill(text: &str, values: Values) -> String {
    let mut parts = text.split('{');
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |filled, part| match part.split_once('}') {
        Some((name, after)) => filled + values(name) + after,
        None => filled + "{" + part,
    })
}

fn math(mut rest: &str, level: Level, values: Values) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    while let Some(first) = rest.chars().next() {
        if matches!(first, '_' | '^') {
            let (script, after) = group(&rest[1..]);
            pieces.extend(math(
                script,
                if first == '_' {
                    Level::Below
                } else {
                    Level::Above
                },
                values,
            ));
            rest = after;
            continue;
        }
        let word = rest
            .find(|c: char| !c.is_ascii_alphabetic())
            .unwrap_or(rest.len());
        let (token, after) = if word > 1 {
            rest.split_at(word)
        } else {
            group(rest)
        };
        let variable = word <= 1 && (first.is_ascii_alphabetic() || ('α'..='ω').contains(&first));
        let text = if first == '{' { values(token) } else { token };
        match pieces
            .last_mut()
            .filter(|last| !variable && !last.variable && last.level == level)
        {
            Some(last) => last.text += text,
            None => pieces.push(Piece {
                text: text.into(),
                level,
                variable,
            }),
        }
        rest = after;
    }
    pieces
}

/// Splits off one character, or what is inside balanced braces.
fn group(text: &str) -> (&str, &str) {
    let Some(inside) = text.strip_prefix('{') else {
        return text.split_at(text.chars().next().map_or(0, char::len_utf8));
    };
    let mut depth = 1;
    let end = inside.find(|c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    });
    end.map_or((inside, ""), |end| (&inside[..end], &inside[end + 1..]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_never_markup() {
        let spans = parse("**{a}** and {a}", &|_| "$*{a}<b>");
        assert_eq!(
            spans,
            [
                Span::Strong("$*{a}<b>".into()),
                Span::Text(" and $*{a}<b>".into())
            ]
        );
    }

    #[test]
    fn scripts_nest_and_words_stay_upright() {
        let piece = |text: &str, level, variable| Piece {
            text: text.into(),
            level,
            variable,
        };
        let expected = vec![
            piece("log", Level::Base, false),
            piece("1+", Level::Below, false),
            piece("ε", Level::Below, true),
            piece("p", Level::Base, true),
            piece("10", Level::Below, false),
        ];
        assert_eq!(
            parse("$log_{1+ε}p_{{link}}$", &|_| "10"),
            [Span::Math(expected)]
        );
    }
}
