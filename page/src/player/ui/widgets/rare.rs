//! Controls that are not always on the screen.

use crate::player::common::PRESENTER;
use crate::player::ui::Page;
use butterfly_lab::say;
use yew::prelude::*;

/// `controls`, while they are `wanted`. Once the reader has used them they stay, so that a
/// switch which goes back to its default does not remove itself.
pub fn while_wanted(page: &Page, wanted: bool, controls: impl Fn(&Page) -> Html + 'static) -> Html {
    let key = format!("{} {}", page.state.visits, page.state.has_details());
    let page = page.clone();
    let controls = Callback::from(move |()| controls(&page));
    html! { <>{ for [html! { <Kept {key} {wanted} {controls} /> }] }</> }
}

#[derive(Properties, PartialEq)]
struct KeptProps {
    wanted: bool,
    controls: Callback<(), Html>,
}

#[function_component]
fn Kept(props: &KeptProps) -> Html {
    let is_used = use_state_eq(|| false);
    let setter = is_used.setter();
    let keep = Callback::from(move |()| setter.set(true));
    html! {
        if props.wanted || *is_used {
            <div class="kept" onclick={keep.reform(drop)} oninput={keep.reform(drop)}>
                { props.controls.emit(()) }
            </div>
        }
    }
}

/// The `fields` that set a run up. In a lecture they fold away.
pub fn set_up(page: &Page, fields: Html) -> Html {
    html! {
        if page.state.get(&PRESENTER) && page.state.regions.is_none() {
            <details class="folded">
                <summary>{ say!(set_up) }</summary>
                <div class="controls">{ fields }</div>
            </details>
        } else {
            { fields }
        }
    }
}
