//! Keeps the user's networks and preferences in the browser's storage.

use super::window;
use crate::app::{Action, App, Key, Word, shelf};
use crate::network::Draft;
use crate::phrase;
use crate::ui::page::{Page, Shared};
use std::rc::Rc;
use web_sys::Storage;
use yew::prelude::*;

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// Loads what earlier visits kept.
pub fn restore(app: &mut App) {
    let Some(storage) = storage() else { return };
    let item = |name: &str| storage.get_item(name).ok()?;
    let names = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    app.shelf = names
        .filter_map(|name| shelf::network(&name, &item(&name)?))
        .map(Rc::new)
        .collect();
    app.settings.theme = item(shelf::THEME)
        .and_then(|word| Word::read(&word))
        .unwrap_or(app.settings.theme);
    app.welcomed = item(shelf::WELCOMED).is_some();
    app.bookmark = item(shelf::BOOKMARK).and_then(|mark| {
        mark.rsplit_once('/')
            .and_then(|(name, page)| Some((name.into(), page.parse().ok()?)))
    });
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
    for name in stored
        .iter()
        .filter(|network| !networks.contains(network))
        .map(|network| shelf::item(network).0)
    {
        if !written.contains(&name) {
            storage.remove_item(&name).ok()?;
        }
    }
    *stored = networks.into();
    Some(())
}

#[hook]
pub fn use_storage(page: &Page) {
    let (app, dispatch) = (&page.app, page.dispatch.clone());
    let networks: Vec<_> = app.shelf.iter().cloned().map(Shared).collect();
    let stored = use_mut_ref(|| networks.clone());
    use_effect_with(networks, move |networks| {
        let failed =
            *stored.borrow() != *networks && keep(&mut stored.borrow_mut(), networks).is_none();
        if failed {
            dispatch.emit(Action::Warn(phrase!("storage.failed")));
        }
    });
    let preferences = [
        (shelf::THEME, Some(app.settings.get(Key::Theme))),
        (shelf::WELCOMED, app.welcomed.then(|| true.word())),
        (
            shelf::BOOKMARK,
            app.bookmark
                .as_ref()
                .map(|(name, page)| format!("{name}/{page}")),
        ),
    ];
    // Only what changes during the visit is kept: a theme in a link is not a preference.
    let known = use_mut_ref(|| preferences.clone());
    for ((name, value), before) in preferences.iter().zip(known.replace(preferences.clone())) {
        if let Some(value) = value.as_ref().filter(|_| *value != before.1) {
            // A preference that cannot be kept is not worth a notice.
            let _ = storage().map(|storage| storage.set_item(name, value));
        }
    }
}
