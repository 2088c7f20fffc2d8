//! What the page keeps in the browser's storage, version 1.
//!
//! Each of the user's networks is one item, named by a hash of its content. An
//! edit adds the new item and then removes the old one, so two tabs can never
//! overwrite each other's work.

use super::App;
use super::lessons::Reading;
use crate::network::Draft;
use crate::player::AnySetting;
use crate::player::common::{DETAILS, THEME};
use std::rc::Rc;

const NETWORK: &str = "butterfly-lab/1/network/";
/// The items that each hold the word of a setting that is remembered.
static PREFERENCES: [(&str, &dyn AnySetting); 2] = [
    ("butterfly-lab/1/theme", &THEME),
    ("butterfly-lab/1/details", &DETAILS),
];
/// Present once the lessons have been offered and taken or declined.
const WELCOMED: &str = "butterfly-lab/1/welcomed";
/// The lesson last read and its step, as `name/step`.
const BOOKMARK: &str = "butterfly-lab/1/bookmark";

/// The name and value of the item that holds `network`.
pub fn item(network: &Draft) -> (String, String) {
    let json = network.to_json();
    let hash = json.bytes().fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    (format!("{NETWORK}{hash:016x}"), json)
}

/// Takes in one item. One that is not the page's, or cannot be read, is left alone.
pub fn restore(app: &mut App, name: &str, value: &str) {
    if name.starts_with(NETWORK) {
        app.shelf.extend(Draft::from_json(value).ok().map(Rc::new));
    } else if name == WELCOMED {
        app.welcomed = true;
    } else if name == BOOKMARK {
        let place = value.rsplit_once('/');
        app.bookmark =
            place.and_then(|(lesson, number)| Reading::find(lesson, number.parse().ok()?));
    } else if let Some((_, setting)) = PREFERENCES.iter().find(|item| item.0 == name)
        && let Ok(change) = setting.read(value)
    {
        app.state.settings.apply(change);
    }
}

/// The name and value of each item that is not a network.
pub fn preferences(app: &App) -> Vec<(&'static str, String)> {
    let words = PREFERENCES
        .iter()
        .map(|(name, setting)| (*name, setting.word(&app.state.settings)));
    let welcomed = app.welcomed.then(|| (WELCOMED, "1".into()));
    let bookmark = |reading: Reading| {
        (
            BOOKMARK,
            format!("{}/{}", reading.lesson.name, reading.number),
        )
    };
    words
        .chain(welcomed)
        .chain(app.bookmark.map(bookmark))
        .collect()
}
