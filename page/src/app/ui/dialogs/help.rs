//! The dialogs about the page itself: how it looks, its keys and symbols, and what it is made of.

use crate::app::Action;
use crate::app::ui::display::present;
use crate::app::ui::{Lab, language};
use crate::player::common::{PRESENTER, THEME};
use crate::player::ui::browser::find;
use crate::player::ui::widgets::{SYMBOLS, options, scroller, segmented, switch, words};
use butterfly_lab::say;
use wasm_bindgen::JsCast;
use web_sys::HtmlTemplateElement;
use yew::prelude::*;

pub fn display(lab: &Lab) -> Html {
    let page = lab.page.clone();
    let theme = segmented(
        "segmented fill",
        say!(theme_label),
        &options(),
        &page.state.get(&THEME),
        &page.setter(&THEME),
    );
    let is_on = page.state.get(&PRESENTER);
    let toggle = lab.dispatch.reform(move |_| {
        present(&page, !is_on);
        Action::Show(None)
    });
    html! {
        <>
            <h3>{ say!(language_label) }</h3>
            { language::menu(lab) }
            <p class="hint">{ say!(language_origin) }</p>
            <h3>{ say!(theme_label) }</h3>
            { theme }
            <h3>{ say!(display_projector) }</h3>
            { switch(say!(display_presenter), is_on, toggle) }
            <p class="hint">{ say!(display_presenter_hint) }</p>
        </>
    }
}

pub fn help() -> Html {
    let keys = [
        (say!(key_play), say!(key_play_does)),
        (say!(key_small), say!(key_small_does)),
        (say!(key_medium), say!(key_medium_does)),
        (say!(key_large), say!(key_large_does)),
        (say!(key_ends), say!(key_ends_does)),
        (say!(key_clicker), say!(key_clicker_does)),
        (say!(key_presenter), say!(display_presenter)),
        (say!(key_undo), say!(key_undo_does)),
        (say!(key_delete), say!(key_delete_does)),
        (say!(key_help), say!(key_help_does)),
    ];
    let key =
        |(key, does)| html! { <><dt><kbd>{ words(&key) }</kbd></dt><dd>{ words(&does) }</dd></> };
    html! {
        <>
            <h3>{ say!(keys_label) }</h3>
            <dl>{ for keys.map(key) }</dl>
            <h3>{ say!(symbols_label) }</h3>
            { for SYMBOLS.iter().map(|symbol| html! { <p>{ words(&(symbol.meaning)()) }</p> }) }
            <h3>{ say!(about_label) }</h3>
            <p>{ words(&say!(about, version = env!("CARGO_PKG_VERSION"))) }</p>
            if let Some(notices) = licences() {
                <details class="licences">
                    <summary>{ say!(about_licences) }</summary>
                    { scroller(say!(about_licences), html! { <pre>{ notices }</pre> }) }
                </details>
            }
        </>
    }
}

/// The notices of the crates in the page, which the build puts into its HTML.
fn licences() -> Option<String> {
    find("#notices")?
        .dyn_into::<HtmlTemplateElement>()
        .ok()?
        .content()
        .text_content()
}
