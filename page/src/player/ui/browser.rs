//! Small questions to the window and its document.

use wasm_bindgen::{JsCast, UnwrapThrowExt};
use web_sys::{Document, Element, Event, FocusOptions, HtmlElement, KeyboardEvent, Window};

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

/// The first element that matches `selector`.
pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

/// Whether the page is a frame in another page.
pub fn is_framed() -> bool {
    window().top().is_ok_and(|top| top != Some(window()))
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

/// The key's name in lower case. A letter of another script goes by its place on the keyboard.
/// While an input method composes, the keys are its own and have no name.
pub fn key_name(event: &KeyboardEvent) -> String {
    /// Safari ends the composition before it reports the key that ended it, with this code.
    const PROCESSED: u32 = 229;
    let (key, code) = (event.key(), event.code());
    match code.strip_prefix("Key") {
        _ if event.is_composing() || event.key_code() == PROCESSED => String::new(),
        Some(letter) if !key.is_ascii() => letter.to_ascii_lowercase(),
        _ => key.to_ascii_lowercase(),
    }
}

/// Whether a key press is the page's to take as a shortcut.
pub fn is_plain_key(event: &KeyboardEvent) -> bool {
    let is_modified = event.ctrl_key() || event.meta_key() || event.alt_key();
    !(is_modified || is_typing(event) || event.default_prevented())
}

/// Scrolls the nearest box that matches `frame` until `element` shows.
/// `scrollIntoView` would scroll a course page around this one too.
pub fn reveal(element: &Element, frame: &str) {
    let Ok(Some(frame)) = element.closest(frame) else {
        return;
    };
    let outer = frame.get_bounding_client_rect();
    frame.scroll_by_with_x_and_y(0.0, way_to(element, outer.top(), outer.bottom()));
}

/// The same, and on a phone the page scrolls too, until `element` is clear of what sticks to its edges.
pub fn reveal_in_page(element: &Element, frame: &str) {
    if !matches!(element.closest(frame), Ok(Some(_))) {
        return;
    }
    reveal(element, frame);
    let edge = |selector| Some(find(selector)?.get_bounding_client_rect().height());
    let height = document()
        .document_element()
        .map_or(0, |root| root.client_height());
    let top = edge(".lesson-head").unwrap_or(0.0);
    let bottom = f64::from(height) - edge(".transport").unwrap_or(0.0);
    window().scroll_by_with_x_and_y(0.0, way_to(element, top, bottom));
}

/// Scrolls a phone's page back to its top.
pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// The least scrolling that brings `element`, or else its start, between `top` and `bottom`.
fn way_to(element: &Element, top: f64, bottom: f64) -> f64 {
    const MARGIN: f64 = 8.0;
    let inner = element.get_bounding_client_rect();
    if inner.top() >= top && inner.bottom() <= bottom {
        return 0.0;
    }
    (inner.bottom() + MARGIN - bottom)
        .max(0.0)
        .min(inner.top() - MARGIN - top)
}

/// Gives `element` the focus, and scrolls nothing. A frame that the reader is not in takes none.
pub fn focus(element: &HtmlElement) {
    if is_framed() && document().has_focus() != Ok(true) {
        return;
    }
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    // An element that is gone takes no focus, and needs none.
    let _ = element.focus_with_options(&options);
}

/// A seed by chance: long enough to tell a class or its assignments apart, and short enough to read out.
pub fn fresh_seed() -> u32 {
    const SEEDS: f64 = 1e6;
    (js_sys::Math::random() * SEEDS) as u32
}
