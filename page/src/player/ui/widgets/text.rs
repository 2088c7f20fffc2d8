//! Phrases as HTML. Every value goes in as a text node.

use super::SYMBOLS;
use crate::player::math::{Node, typeset};
use butterfly_lab::figures::drawing::SESSION_COLOURS;
use butterfly_lab::figures::names::session_name;
use butterfly_lab::network::{Draft, SessionId};
use butterfly_lab::text::{Formula, Phrase, Span};
use yew::prelude::*;
use yew::virtual_dom::VTag;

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
        Span::Math(formula) => math(&formula, tab_index),
    };
    phrase.spans().into_iter().map(span).collect()
}

/// A formula that cannot be read shows as it was typed.
fn math(formula: &Formula, tab_index: Option<&'static str>) -> Html {
    let tab_index = tab_index.map(|index| if formula.is_display { "-1" } else { index });
    let content = match typeset(formula) {
        Ok(node) => mathml(node, tab_index),
        Err(_) => formula.fill(&formula.tex).into(),
    };
    let class = classes!("math", formula.is_display.then_some("display"));
    // A control's name is flat text, in which MathML would be lost.
    let label = tab_index.is_none().then(|| formula.fill(&formula.tex));
    let role = label.is_some().then_some("img");
    html! { <span {class} {role} aria-label={label} translate="no">{ content }</span> }
}

fn mathml(node: Node, tab_index: Option<&'static str>) -> Html {
    let (name, attributes, children) = match node {
        Node::Text(text) => return text.into(),
        Node::Element {
            name,
            attributes,
            children,
        } => (name, attributes, children),
    };
    let mut tag = VTag::new(name);
    if let ("mi", [], [Node::Text(letter)]) = (name, &attributes[..], &children[..]) {
        // A browser would slant a letter by taking another, which not every device has a font for.
        tag.add_attribute("mathvariant", "normal");
        if matches!(
            letter.parse(),
            Ok('a'..='z' | 'A'..='Z' | 'α'..='ω' | 'ϑ'..='ϵ')
        ) {
            tag.add_attribute("class", "variable");
        }
        if let Some(index) = tab_index.filter(|_| SYMBOLS.iter().any(|it| it.letter == letter)) {
            tag.add_attribute("data-term", letter.clone());
            tag.add_attribute("tabindex", index);
            tag.add_attribute("aria-describedby", format!("term-{letter}"));
        }
    }
    for (name, value) in attributes {
        tag.add_attribute(name, value);
    }
    tag.add_children(children.into_iter().map(|child| mathml(child, tab_index)));
    tag.into()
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
