//! The dialog that opens a file, pasted text or an empty network.

use crate::app::Action;
use crate::app::ui::LabProps;
use crate::app::ui::file_input::{demands_button, open_file, open_text};
use crate::player::ui::widgets::{button, file_button};
use butterfly_lab::say;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[function_component]
pub fn Open(LabProps { lab }: &LabProps) -> Html {
    let area = use_node_ref();
    let dispatch = lab.dispatch.clone();
    let open = Callback::from(move |file| open_file(&dispatch, file));
    let typed = area.clone();
    let paste = lab.dispatch.reform(move |_| {
        open_text(
            typed
                .cast::<HtmlTextAreaElement>()
                .map(|area| area.value())
                .unwrap_or_default(),
        )
    });
    html! {
        <>
            <h3>{ say!(open_file) }</h3>
            <div class="row">{ file_button(say!(open_choose), "", open) }{ demands_button(lab) }</div>
            <p class="hint">{ say!(open_formats) }</p>
            <h3>{ say!(open_paste) }</h3>
            <textarea
                ref={area}
                rows="5"
                spellcheck="false"
                aria-label={say!(open_paste)}
                placeholder={say!(open_example)}
            />
            { super::error(lab) }
            <div class="row">
                { button("primary", say!(open_text), paste) }
                { button("end", say!(open_new), lab.on(Action::New)) }
            </div>
        </>
    }
}
