//! The runs in the top bar, and the menus that hold most of them.

use crate::app::{BAR, Entry};
use crate::player::ui::Page;
use crate::player::ui::browser::{closest, find, focus};
use crate::player::ui::hooks::use_window;
use crate::player::ui::widgets::{Icon, icon};
use crate::player::{Action, View};
use butterfly_lab::say;
use wasm_bindgen::JsCast;
use yew::prelude::*;

const OPEN_MENU: &str = ":is(.views details, .menu)[open]";

pub fn views(page: &Page) -> Html {
    let current = page.state.settings.view;
    let opener = |&run: &View| {
        let pressed = (run == current).to_string();
        let onclick = page.on(Action::Open(run));
        html! { <button type="button" aria-pressed={pressed} {onclick}>{ run.title() }</button> }
    };
    let entry = |entry: &Entry| match entry {
        Entry::Run(run) => opener(run),
        Entry::Menu(title, runs) => {
            let is_current = runs.contains(&current);
            html! {
                <details>
                    <summary aria-current={is_current.then_some("true")}>
                        if is_current {
                            { current.title() }
                        } else {
                            { title() }
                        }
                        { icon(Icon::FORWARD) }
                    </summary>
                    <div>{ for runs.iter().map(opener) }</div>
                </details>
            }
        }
    };
    html! { <nav class="views" aria-label={say!(views_label)}>{ for BAR.iter().map(entry) }</nav> }
}

/// Closes the open menu, of the top bar or of a chart, once the reader has chosen, pressed Escape
/// or gone elsewhere.
#[hook]
pub fn use_closing_menus() {
    use_window("click", close_menu.into());
    use_window("focusin", close_menu.into());
    use_window("keydown", close_menu.into());
}

fn close_menu(event: Event) {
    let Some(menu) = find(OPEN_MENU) else { return };
    let is_inside = closest(&event, OPEN_MENU).is_some();
    let click = event.dyn_ref::<MouseEvent>();
    let closes = match event.dyn_ref::<KeyboardEvent>() {
        Some(key) => key.key() == "Escape",
        None => !is_inside || (click.is_some() && closest(&event, "button").is_some()),
    };
    if !closes {
        return;
    }
    let _ = menu.remove_attribute("open");
    // The keyboard's focus would be lost with the button that had it.
    let is_by_key = click.is_none_or(|click| click.detail() == 0);
    if let Some(summary) = menu
        .first_element_child()
        .filter(|_| is_inside && is_by_key)
    {
        focus(summary.unchecked_ref());
    }
}
