//! What the picture's numbers, colours and marks mean.

use crate::player::ui::widgets::{session_class, words};
use butterfly_lab::figures::drawing::{Key, SOURCE_COLOURS};
use butterfly_lab::figures::symbols::symbol_for;
use butterfly_lab::network::SessionId;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct LegendProps {
    pub numbers: Option<Phrase>,
    pub keys: Vec<Key>,
    pub session: Option<SessionId>,
}

#[function_component]
pub fn Legend(props: &LegendProps) -> Html {
    let class = classes!("legend", props.session.map(session_class));
    // The search renders many messages, and the keys change at every step.
    let symbol = use_memo(props.numbers.clone(), |numbers| {
        symbol_for(&numbers.as_ref()?.to_string())
    });
    html! {
        <ul {class} data-part="legend" aria-label={say!(legend_label)}>
            if let Some(numbers) = &props.numbers {
                <li class="numbers-key">{ words(numbers) }</li>
                <li class="on-paper">{ words(Option::as_ref(&symbol).unwrap_or(numbers)) }</li>
            }
            { for props.keys.iter().map(entry) }
        </ul>
    }
}

fn entry(key: &Key) -> Html {
    let (sign, label) = match key {
        Key::Price(low, high) => {
            return html! {
                <li class="price-key">
                    { say!(legend_cheap, price = low) }
                    <span class="sign ramp" />
                    { say!(legend_dear, price = high) }
                </li>
            };
        }
        Key::Remark(label) => return html! { <li><span>{ words(label) }</span></li> },
        Key::Hint(label) => return html! { <li class="on-screen">{ words(label) }</li> },
        Key::Glow(label) => (classes!("sign-glow"), label),
        Key::Flow(label) => (classes!("sign-flow"), label),
        Key::Strand(colour, label) => (
            classes!("sign-strand", session_class(SessionId(*colour))),
            label,
        ),
        Key::Source(source, label) => (
            classes!("sign-source", format!("source-{}", source % SOURCE_COLOURS)),
            label,
        ),
        Key::Room(label) => (classes!("sign-room"), label),
        Key::Overloaded(label) => (classes!("sign-overload"), label),
        Key::Cut(label) => (classes!("sign-cut"), label),
    };
    html! { <li><span class={classes!("sign", sign)} /><span>{ words(label) }</span></li> }
}
