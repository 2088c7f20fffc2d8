//! The dialogs about the page itself: how it looks, and its keys and symbols.

use crate::app::{Action, Key};
use crate::phrase;
use crate::ui::browser::display::present;
use crate::ui::page::Page;
use crate::ui::widgets::{SYMBOLS, choices, segmented, switch, words};
use yew::prelude::*;

const KEYS: [&str; 10] = [
    "space",
    "small",
    "medium",
    "large",
    "ends",
    "clicker",
    "presenter",
    "undo",
    "delete",
    "help",
];

pub fn display(page: &Page) -> Html {
    let (settings, shown) = (&page.app.settings, page.clone());
    let toggle = Callback::from(move |_| {
        shown.act(Action::Show(None));
        present(&shown, !shown.app.settings.presenter);
    });
    html! {
        <>
            <h3>{ phrase!("theme.label").to_string() }</h3>
            { segmented("segmented fill", phrase!("theme.label"), &choices("theme", &["system", "light", "dark", "contrast"]), &settings.get(Key::Theme), &page.setter(Key::Theme)) }
            <h3>{ phrase!("display.projector").to_string() }</h3>
            { switch(phrase!("display.presenter"), settings.presenter, toggle) }
            <p class="hint">{ phrase!("display.presenter.hint").to_string() }</p>
        </>
    }
}

pub fn keys() -> Html {
    let key = |name: &str| html! { <><dt><kbd>{ phrase!(&format!("key.{name}")).to_string() }</kbd></dt><dd>{ phrase!(&format!("key.{name}.does")).to_string() }</dd></> };
    html! {
        <>
            <dl>{ for KEYS.into_iter().map(key) }</dl>
            <h3>{ phrase!("keys.symbols").to_string() }</h3>
            { for SYMBOLS.iter().map(|(_, name)| html! { <p>{ words(&phrase!(&format!("term.{name}"))) }</p> }) }
        </>
    }
}
