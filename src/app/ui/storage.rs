//! Keeps the user's networks and preferences in the browser's storage.

use super::Lab;
use crate::app::{App, shelf};
use crate::network::Draft;
use crate::player::Action;
use crate::player::ui::Shared;
use crate::player::ui::browser::window;
use crate::say;
use web_sys::Storage;
use yew::prelude::*;

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// Loads what earlier visits kept.
pub fn restore(app: &mut App) {
    let Some(storage) = storage() else { return };
    for index in 0..storage.length().unwrap_or(0) {
        if let Ok(Some(name)) = storage.key(index)
            && let Ok(Some(value)) = storage.get_item(&name)
        {
            shelf::restore(app, &name, &value);
        }
    }
}

/// Writes the new networks before it removes the old, so that a failure loses nothing.
fn keep(stored: &mut Vec<Shared<Draft>>, networks: &[Shared<Draft>]) -> Option<()> {
    let storage = storage()?;
    let mut written = Vec::new();
    for network in networks.iter().filter(|network| !stored.contains(network)) {
        let (name, value) = shelf::item(network);
        storage.set_item(&name, &value).ok()?;
        written.push(name);
    }
    for network in stored.iter().filter(|network| !networks.contains(network)) {
        let (name, _) = shelf::item(network);
        if !written.contains(&name) {
            storage.remove_item(&name).ok()?;
        }
    }
    *stored = networks.into();
    Some(())
}

#[hook]
pub fn use_storage(lab: &Lab) {
    let networks: Vec<_> = lab.app.shelf.iter().cloned().map(Shared).collect();
    let stored = use_mut_ref(|| networks.clone());
    let dispatch = lab.page.dispatch.clone();
    use_effect_with(networks, move |networks| {
        let is_changed = *stored.borrow() != *networks;
        if is_changed && keep(&mut stored.borrow_mut(), networks).is_none() {
            dispatch.emit(Action::Warn(say!(storage_failed)));
        }
    });
    // Only what changes during the visit is kept: a theme in a link is not a preference.
    let preferences = shelf::preferences(&lab.app);
    let known = use_mut_ref(|| preferences.clone());
    let before = known.replace(preferences.clone());
    for (name, value) in preferences.iter().filter(|item| !before.contains(item)) {
        // A preference that cannot be kept is not worth a notice.
        let _ = storage().map(|storage| storage.set_item(name, value));
    }
}
