//! The dialog that opens a file, pasted text or an empty network.

use crate::app::Action;
use crate::phrase;
use crate::ui::browser::inbox::{open_file, open_text};
use crate::ui::page::PageProps;
use crate::ui::widgets::button;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

#[function_component]
pub fn Open(PageProps { page }: &PageProps) -> Html {
    let (area, dispatch) = (use_node_ref(), page.dispatch.clone());
    let onchange = move |event: Event| {
        if let Some(file) = event
            .target_unchecked_into::<HtmlInputElement>()
            .files()
            .and_then(|files| files.get(0))
        {
            open_file(&dispatch, file);
        }
    };
    let typed = area.clone();
    let paste = page.dispatch.reform(move |_| {
        open_text(
            typed
                .cast::<HtmlTextAreaElement>()
                .map(|area| area.value())
                .unwrap_or_default(),
        )
    });
    html! {
        <>
            <h3>{ phrase!("open.file").to_string() }</h3>
            <input type="file" aria-label={phrase!("open.file").to_string()} {onchange} />
            <p class="hint">{ phrase!("open.formats").to_string() }</p>
            <h3>{ phrase!("open.paste").to_string() }</h3>
            <textarea ref={area} rows="5" spellcheck="false" aria-label={phrase!("open.paste").to_string()} placeholder={phrase!("open.example").to_string().replace("; ", "\n")} />
            if let Some(notice) = page.app.notice.as_ref().filter(|notice| notice.is_error) { <p class="bad" role="alert">{ notice.title.to_string() }</p> }
            <div class="row">{ button("primary", phrase!("open.text"), paste) }{ button("end", phrase!("open.new"), page.on(Action::New)) }</div>
        </>
    }
}
