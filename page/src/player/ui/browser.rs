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
    let inner = element.get_bounding_client_rect();
    let outer = frame.get_bounding_client_rect();
    if inner.top() < outer.top() || inner.bottom() > outer.bottom() {
        let margin = (0.5 * (outer.height() - inner.height())).max(0.0);
        frame.scroll_by_with_x_and_y(0.0, inner.top() - outer.top() - margin);
    }
}

/// Gives `element` the focus, and scrolls nothing.
pub fn focus(element: &HtmlElement) {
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
