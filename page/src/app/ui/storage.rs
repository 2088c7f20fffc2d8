//! Keeps the user's networks, lessons, puzzles and preferences in the browser's storage.

use super::Lab;
use crate::app::{App, stored};
use crate::player::Action;
use crate::player::ui::Shared;
use crate::player::ui::browser::window;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::Once;
use wasm_bindgen::prelude::*;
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
            stored::restore(app, &name, &value);
        }
    }
}

/// The value of the item with this `name`.
pub fn read(name: &str) -> Option<String> {
    storage()?.get_item(name).ok()?
}

/// Sets an item, if the browser lets it.
pub fn write(name: &str, value: &str) -> Option<()> {
    storage()?.set_item(name, value).ok()
}

#[wasm_bindgen(js_namespace = ["navigator", "storage"])]
extern "C" {
    #[wasm_bindgen(catch, js_name = persist)]
    async fn ask_to_persist() -> Result<JsValue, JsValue>;
}

/// Asks the browser, once a visit, not to clear the storage by itself. It is free to refuse.
pub fn persist() {
    static ASKED: Once = Once::new();
    ASKED.call_once(|| yew::platform::spawn_local(async { drop(ask_to_persist().await) }));
}

/// The items that hold the things of one kind.
struct Items<T> {
    names: Vec<(Shared<T>, String)>,
    /// Those that this tab has loaded or made. Any other is another tab's work, and stays.
    own: BTreeSet<String>,
}

impl<T> Items<T> {
    /// Writes the new `things` before it removes the old, so that a failure loses nothing.
    fn keep(&mut self, things: &[Shared<T>], item: fn(&T) -> (String, String)) -> Option<()> {
        let mut names = Vec::new();
        for thing in things {
            let name = match self.names.iter().find(|known| known.0 == *thing) {
                Some((_, name)) => name.clone(),
                None => self.add(item(thing))?,
            };
            names.push((thing.clone(), name));
        }
        let is_wanted = |name: &String| names.iter().any(|(_, other)| other == name);
        for name in self.own.iter().filter(|name| !is_wanted(name)) {
            storage()?.remove_item(name).ok()?;
        }
        self.own.retain(is_wanted);
        self.names = names;
        Some(())
    }

    fn add(&mut self, (name, value): (String, String)) -> Option<String> {
        if read(&name).is_none() {
            write(&name, &value)?;
            self.own.insert(name.clone());
            persist();
        }
        Some(name)
    }
}

/// Keeps each of `things` as an `item`, and says so with `failure` if it cannot.
#[hook]
fn use_kept<T: 'static>(
    lab: &Lab,
    things: &[Rc<T>],
    item: fn(&T) -> (String, String),
    failure: Phrase,
) {
    let things: Vec<_> = things.iter().cloned().map(Shared).collect();
    let named = |thing: &Shared<T>| (thing.clone(), item(thing).0);
    let items = use_mut_ref(|| {
        let names: Vec<_> = things.iter().map(named).collect();
        let own = names.iter().map(|(_, name)| name.clone()).collect();
        Items { names, own }
    });
    let dispatch = lab.page.dispatch.clone();
    use_effect_with(things, move |things| {
        if items.borrow_mut().keep(things, item).is_none() {
            dispatch.emit(Action::Warn(failure));
        }
    });
}

#[hook]
pub fn use_storage(lab: &Lab) {
    use_kept(
        lab,
        &lab.app.own_networks,
        stored::item,
        say!(storage_failed),
    );
    use_kept(
        lab,
        &lab.app.own_lessons,
        stored::lesson_item,
        say!(writing_not_kept),
    );
    use_kept(
        lab,
        &lab.app.own_puzzles,
        stored::puzzle_item,
        say!(puzzles_not_kept),
    );
    // Only what changes during the visit is kept: a theme in a link is not a preference.
    let preferences = stored::preferences(&lab.app);
    let known = use_mut_ref(|| preferences.clone());
    let before = known.replace(preferences.clone());
    for (name, value) in preferences.iter().filter(|item| !before.contains(item)) {
        // A preference that cannot be kept is not worth a notice.
        write(name, value);
    }
}
