//! Everything that touches the browser beyond the page's own elements.

pub mod display;
pub mod history;
pub mod hooks;
pub mod host;
pub mod inbox;
pub mod lane;
pub mod storage;

use wasm_bindgen::{JsCast, UnwrapThrowExt};
use web_sys::{Document, Element, Event, Window};

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

/// The element that an event happened to, or its nearest ancestor that matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event
        .target()?
        .dyn_into::<Element>()
        .ok()?
        .closest(selector)
        .ok()?
}

/// Whether a key press or a paste is meant for a field or a dialog.
pub fn is_typing(event: &Event) -> bool {
    closest(event, "input[type=text], textarea, select, dialog").is_some()
}
