//! Keeps the address bar and the page in step, in both directions.

use super::Lab;
use crate::app::{Action, App, Overlay, address};
use crate::player::Role;
use crate::player::ui::browser::{is_framed, window};
use crate::player::ui::hooks::use_window;
use crate::player::ui::{Shared, host};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use yew::prelude::*;

/// Browsers refuse too many changes of address, so a step waits this many milliseconds.
const SETTLE: u32 = 300;
pub const REDUCED_MOTION: &str = "(prefers-reduced-motion: reduce)";

fn fragment() -> String {
    let hash = window().location().hash().ok();
    hash.filter(|hash| hash.len() > 1)
        .unwrap_or_else(host::start)
}

/// The opening, if the address asks for nothing else.
fn greeting() -> Option<Action> {
    let query = window().location().search().unwrap_or_default();
    let pairs = [address::own_pairs(&query), address::pairs(&fragment())].concat();
    let motion = window().match_media(REDUCED_MOTION).ok().flatten();
    let plays = !motion.is_some_and(|query| query.matches());
    address::is_bare(&pairs).then_some(Action::Greet(plays))
}

/// Goes to where the page's address points.
pub fn restore(app: &mut App) {
    let query = window().location().search().unwrap_or_default();
    app.apply(Action::Visit(address::own_pairs(&query)));
    app.state.photo = address::photo_in(&host::start());
    let fragment = fragment();
    if !fragment.is_empty() {
        app.apply(Action::Visit(address::pairs(&fragment)));
    }
    greeting().into_iter().for_each(|action| app.apply(action));
}

/// A frame's entries would fill the history of the page around it, so it makes none.
fn write(fragment: &str, is_new_entry: bool) {
    let url = format!("#{fragment}");
    // A sandboxed frame may refuse; the page works without its address.
    let _ = window().history().and_then(|history| {
        if is_new_entry && !is_framed() {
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
    has_sheet: bool,
    /// The write that is waiting.
    timer: Option<Timeout>,
}

#[hook]
pub fn use_location(lab: &Lab) {
    let state = &lab.page.state;
    let network = Shared(use_memo(lab.page.network(), |network| {
        address::network_part(network)
    }));
    let now = match &lab.app.homework {
        Some(homework) => address::write_homework(homework),
        // The address stays bare, so that whoever is sent it sees the opening too.
        None if state.is_opening && state.settings.changes_in(&[Role::Input]).is_empty() => {
            address::parameters(&state.settings).join("&")
        }
        None => address::write(&network, &state.settings, lab.app.reading.as_ref()),
    };
    let cell = use_mut_ref(|| Written {
        fragment: now.clone(),
        network: network.clone(),
        visits: state.visits,
        has_sheet: false,
        timer: None,
    });
    let pending = cell.clone();
    let go_back = lab.dispatch.reform(move |_| {
        pending.borrow_mut().timer = None;
        let visit = Action::Visit(address::pairs(&fragment()));
        Action::All([visit].into_iter().chain(greeting()).collect())
    });
    use_window("popstate", go_back);
    let mut written = cell.borrow_mut();
    // A sheet takes the whole page, so Back should close it.
    let has_sheet = lab.app.overlay.is_some_and(Overlay::is_sheet);
    let opens_sheet = has_sheet && !written.has_sheet;
    if written.fragment != now || opens_sheet {
        let is_new_entry = written.visits != state.visits || opens_sheet;
        if written.timer.take().is_some() && is_new_entry {
            write(&written.fragment, false);
        }
        if is_new_entry || written.network != network {
            write(&now, is_new_entry);
        } else {
            let now = now.clone();
            written.timer = Some(Timeout::new(SETTLE, move || write(&now, false)));
        }
    }
    written.fragment = now;
    written.network = network;
    written.visits = state.visits;
    written.has_sheet = has_sheet;
}
