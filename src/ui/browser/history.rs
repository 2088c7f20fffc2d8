//! Keeps the address bar and the page in step, in both directions.

use super::hooks::use_window;
use super::{host, window};
use crate::app::{Action, App, address};
use crate::ui::page::{Page, Shared};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use yew::prelude::*;

/// Browsers refuse too many changes of address, so a step waits this many milliseconds.
const SETTLE: u32 = 300;

fn fragment() -> String {
    window()
        .location()
        .hash()
        .ok()
        .filter(|hash| hash.len() > 1)
        .unwrap_or_else(host::start)
}

/// Goes to where the page's address points.
pub fn restore(app: &mut App) {
    for part in [window().location().search().unwrap_or_default(), fragment()] {
        if part.len() > 1 {
            app.apply(Action::Visit(part));
        }
    }
}

/// A sandboxed frame may refuse; the page works without its address.
fn write(fragment: &str, new_entry: bool) {
    let url = format!("#{fragment}");
    let _ = window().history().and_then(|history| {
        if new_entry {
            history.push_state_with_url(&JsValue::NULL, "", Some(&url))
        } else {
            history.replace_state_with_url(&JsValue::NULL, "", Some(&url))
        }
    });
}

struct Written {
    fragment: String,
    network: Shared<String>,
    visits: usize,
    /// The write that is waiting.
    timer: Option<Timeout>,
}

#[hook]
pub fn use_history(page: &Page) {
    let app = &page.app;
    let network = Shared(use_memo(Shared(app.network.clone()), |network| {
        address::network_part(network)
    }));
    let now = address::write(&network, &app.settings, true);
    let cell = use_mut_ref(|| Written {
        fragment: now.clone(),
        network: network.clone(),
        visits: app.visits,
        timer: None,
    });
    let (dispatch, pending) = (page.dispatch.clone(), cell.clone());
    use_window(
        "popstate",
        Callback::from(move |_| {
            pending.borrow_mut().timer = None;
            dispatch.emit(Action::Visit(fragment()));
        }),
    );
    let mut written = cell.borrow_mut();
    if written.fragment != now {
        let new_entry = written.visits != app.visits;
        if written.timer.take().is_some() && new_entry {
            write(&written.fragment, false);
        }
        if new_entry || written.network != network {
            write(&now, new_entry);
        } else {
            let now = now.clone();
            written.timer = Some(Timeout::new(SETTLE, move || write(&now, false)));
        }
    }
    (written.fragment, written.network, written.visits) = (now, network, app.visits);
}
