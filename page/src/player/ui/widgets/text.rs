//! Phrases as HTML. Every value goes in as a text node.

use super::SYMBOLS;
use butterfly_lab::figures::drawing::SESSION_COLOURS;
use butterfly_lab::figures::names::session_name;
use butterfly_lab::network::{Draft, SessionId};
use butterfly_lab::text::{Level, Phrase, Piece, Span};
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
            let runs = pieces.chunk_by(|a, b| a.level == b.level);
            let runs = runs.map(|run| level(run, tab_index));
            html! { <span class="math" translate="no">{ for runs }</span> }
        }
    };
    phrase.spans().into_iter().map(span).collect()
}

fn level(run: &[Piece], tab_index: Option<&'static str>) -> Html {
    let piece = |Piece {
                     text,
                     level,
                     variable,
                 }: &Piece| {
        let is_symbol = *level == Level::Base && SYMBOLS.iter().any(|symbol| symbol.letter == text);
        match tab_index {
            Some(tabindex) if is_symbol => html! {
                <i
                    class="term"
                    data-term={text.clone()}
                    {tabindex}
                    aria-describedby={format!("term-{text}")}
                >
                    { text }
                </i>
            },
            _ if *variable => html! { <i>{ text }</i> },
            _ => text.into(),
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

/// A session's name on its colour.
pub fn session_tag(network: &Draft, session: SessionId) -> Html {
    let class = classes!("session-tag", session_class(session));
    html! { <span {class}>{ session_name(network, session) }</span> }
}
