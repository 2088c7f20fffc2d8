//! The frame that all dialogs share.

use super::help::{display, keys};
use super::lessons::lessons;
use super::open::Open;
use super::share::Share;
use crate::app::{Action, Overlay};
use crate::phrase;
use crate::ui::browser::document;
use crate::ui::page::Page;
use crate::ui::widgets::{Icon, icon_button};
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

/// The dialog that is open, if any.
pub fn dialog(page: &Page) -> Html {
    let (name, children) = match page.app.overlay {
        Some(Overlay::Open) => ("open", html! { <Open page={page.clone()} /> }),
        Some(Overlay::Lessons) => ("lessons", lessons(page)),
        Some(Overlay::Share) => ("share", html! { <Share page={page.clone()} /> }),
        Some(Overlay::Display) => ("display", display(page)),
        Some(Overlay::Keys) => ("keys", keys()),
        Some(Overlay::Worksheet) | None => return Html::default(),
    };
    html! { <Dialog {name} dispatch={&page.dispatch}>{ children }</Dialog> }
}

#[derive(Properties, PartialEq)]
struct DialogProps {
    name: &'static str,
    dispatch: Callback<Action>,
    children: Html,
}

#[function_component]
fn Dialog(props: &DialogProps) -> Html {
    let node = use_node_ref();
    let element = node.clone();
    use_effect_with((), move |()| {
        let opener = document()
            .active_element()
            .and_then(|element| element.dyn_into::<HtmlElement>().ok());
        let _ = element
            .cast::<HtmlDialogElement>()
            .map(|dialog| dialog.show_modal());
        // The dialog is still modal here, so the focus goes back once it is gone.
        move || {
            drop(
                gloo_timers::callback::Timeout::new(0, move || {
                    drop(opener.map(|opener| opener.focus()))
                })
                .forget(),
            )
        }
    });
    let close = props.dispatch.reform(|_: Event| Action::Show(None));
    let outside = close.clone();
    let onpointerdown = move |event: PointerEvent| {
        if event.target_dyn_into::<HtmlDialogElement>().is_some() {
            outside.emit(event.into());
        }
    };
    let title = phrase!(&format!("dialog.{}", props.name)).to_string();
    html! {
        <dialog ref={node} aria-label={title.clone()} onclose={&close} {onpointerdown}>
            <div class="dialog-head"><h2>{ &title }</h2>{ icon_button(Icon::CLOSE, phrase!("close"), Some(close.reform(Event::from))) }</div>
            <div class="dialog-body" tabindex="0" role="group" aria-label={title}>{ props.children.clone() }</div>
        </dialog>
    }
}
