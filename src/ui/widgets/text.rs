//! Phrases as HTML. Every value goes in as a text node.

use super::SYMBOLS;
use crate::figures::drawing::SESSION_COLOURS;
use crate::network::SessionId;
use crate::text::{Level, Phrase, Piece, Span};
use yew::prelude::*;

/// A phrase whose symbols explain themselves on hover, focus or tap.
pub fn rich(phrase: &Phrase) -> Html {
    render(phrase, Some("0"))
}

/// The same without stops for the Tab key, for text that is full of symbols.
pub fn quiet(phrase: &Phrase) -> Html {
    render(phrase, Some("-1"))
}

/// A phrase inside a control, where a symbol cannot be a control of its own.
pub fn words(phrase: &Phrase) -> Html {
    render(phrase, None)
}

fn render(phrase: &Phrase, tab_index: Option<&'static str>) -> Html {
    let span = |span: Span| match span {
        Span::Text(text) => text.into(),
        Span::Strong(text) => html! { <strong>{ text }</strong> },
        Span::Emphasis(text) => html! { <em>{ text }</em> },
        Span::Math(pieces) => {
            html! { <span class="math">{ for pieces.chunk_by(|a, b| a.level == b.level).map(|run| level(run, tab_index)) }</span> }
        }
    };
    phrase.spans().into_iter().map(span).collect()
}

fn level(run: &[Piece], tab_index: Option<&'static str>) -> Html {
    let piece = |piece: &Piece| {
        let text = piece.text.clone();
        match SYMBOLS
            .iter()
            .find(|symbol| symbol.0 == text)
            .filter(|_| tab_index.is_some() && piece.level == Level::Base)
        {
            Some((_, name)) => {
                html! { <i class="term" data-term={*name} tabindex={tab_index} aria-describedby={format!("term-{name}")}>{ text }</i> }
            }
            None if piece.variable => html! { <i>{ text }</i> },
            None => text.into(),
        }
    };
    let inner: Html = run.iter().map(piece).collect();
    match run[0].level {
        Level::Base => inner,
        Level::Below => html! { <sub>{ inner }</sub> },
        Level::Above => html! { <sup>{ inner }</sup> },
    }
}

/// The class that gives an element its session's colour.
pub fn session_class(session: SessionId) -> String {
    format!("session-{}", session.0 % SESSION_COLOURS)
}

/// A session's number on its colour.
pub fn session_tag(session: SessionId) -> Html {
    html! { <span class={classes!("session-tag", session_class(session))}>{ session.number() }</span> }
}
