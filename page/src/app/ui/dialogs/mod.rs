//! The dialogs, and the frame that they share.

mod assign;
mod downloads;
mod help;
mod lessons;
mod link;
mod new;
mod open;
mod puzzles;
mod share;
mod writer;

use super::Lab;
use crate::app::{Action, Overlay};
use crate::player::ui::browser::{document, focus};
use crate::player::ui::widgets::{Icon, icon_button};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

pub fn title(overlay: Overlay) -> Phrase {
    match overlay {
        Overlay::New => say!(dialog_new),
        Overlay::Open => say!(dialog_open),
        Overlay::Lessons => say!(dialog_lessons),
        Overlay::Puzzles => say!(puzzles_title),
        Overlay::Share => say!(dialog_share),
        Overlay::Display => say!(dialog_display),
        Overlay::Help => say!(dialog_help),
        Overlay::Worksheet => say!(share_worksheet),
        Overlay::Slides => say!(share_slides),
        Overlay::Assign => say!(share_homework),
        Overlay::Write(_) => say!(writing_title),
    }
}

/// The dialog that is open, if any.
pub fn dialog(lab: &Lab) -> Html {
    let Some(overlay) = lab.app.overlay else {
        return Html::default();
    };
    let children = match overlay {
        Overlay::New => html! { <new::New lab={lab.clone()} /> },
        Overlay::Open => html! { <open::Open lab={lab.clone()} /> },
        Overlay::Lessons | Overlay::Puzzles => lessons::course(lab, overlay),
        Overlay::Share => html! { <share::Share lab={lab.clone()} /> },
        Overlay::Display => help::display(lab),
        Overlay::Help => help::help(),
        Overlay::Assign => html! { <assign::Assign lab={lab.clone()} /> },
        Overlay::Write(index) => match lab.app.own_lessons.get(index).cloned() {
            Some(lesson) => {
                html! { <writer::Writer key={index} lab={lab.clone()} {index} {lesson} /> }
            }
            None => return Html::default(),
        },
        Overlay::Worksheet | Overlay::Slides => return Html::default(),
    };
    html! { <Dialog title={title(overlay)} dispatch={&lab.dispatch}>{ children }</Dialog> }
}

/// The page's error, which the dialog would otherwise hide.
pub fn error(lab: &Lab) -> Html {
    html! {
        if let Some(notice) = lab.page.state.notice.as_ref().filter(|notice| notice.is_error) {
            <p class="bad" role="alert">{ notice.title.clone() }</p>
        }
    }
}

#[derive(Properties, PartialEq)]
struct DialogProps {
    title: Phrase,
    dispatch: Callback<Action>,
    children: Html,
}

#[function_component]
fn Dialog(
    DialogProps {
        title,
        dispatch,
        children,
    }: &DialogProps,
) -> Html {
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
        move || drop(Timeout::new(0, move || opener.iter().for_each(focus)).forget())
    });
    let close = dispatch.reform(|_: Event| Action::Show(None));
    let outside = close.clone();
    let onpointerdown = move |event: PointerEvent| {
        if event.target_dyn_into::<HtmlDialogElement>().is_some() {
            outside.emit(event.into());
        }
    };
    let label = AttrValue::from(title.to_string());
    html! {
        <dialog ref={node} translate="no" aria-label={&label} onclose={&close} {onpointerdown}>
            <div class="dialog-head">
                <h2>{ title.clone() }</h2>
                { icon_button(Icon::CLOSE, say!(close), Some(close.reform(Event::from))) }
            </div>
            <div class="dialog-body" tabindex="0" role="group" aria-label={&label}>
                { children.clone() }
            </div>
        </dialog>
    }
}
