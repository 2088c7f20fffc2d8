//! What the picture's colours and marks mean.

use crate::figures::drawing::{Key, Picture};
use crate::network::SessionId;
use crate::phrase;
use crate::text::Phrase;
use crate::ui::widgets::{session_class, words};
use yew::prelude::*;

pub fn legend(picture: &Picture) -> Html {
    let item = |sign: &'static str, label: &Phrase| html! { <li><span class={classes!("sign", sign)} /><span>{ words(label) }</span></li> };
    let entry = |key: &Key| match key {
        Key::Price(low, high) => {
            html! { <li class="price-key">{ phrase!("legend.price").to_string() }<span class="end">{ low }</span><span class="sign ramp" /><span class="end">{ high }</span></li> }
        }
        Key::Load(label) => item("sign-load", label),
        Key::Flow => item("sign-flow", &phrase!("legend.flow")),
        Key::Shared => item("sign-shared", &phrase!("legend.shared")),
        Key::Overloaded => item("sign-overload", &phrase!("legend.overload")),
        Key::Packet(label) => item("sign-packet", label),
        Key::Remark(label) => html! { <li><span>{ words(label) }</span></li> },
        Key::Lost => item("sign-overload", &phrase!("legend.lost")),
        Key::Cut => item("sign-cut", &phrase!("legend.cut")),
    };
    html! {
        <ul class={classes!("legend", session_class(picture.session.unwrap_or(SessionId(0))))} data-part="legend" aria-label={phrase!("legend.label").to_string()}>
            { item("sign-source", &phrase!("legend.source")) }
            { item("sign-receiver", &phrase!("legend.receiver")) }
            { for picture.legend.iter().map(entry) }
        </ul>
    }
}
