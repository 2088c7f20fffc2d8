//! What `www/loader.js` and `www/files.js` offer.

use crate::app::Action;
use crate::phrase;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Worker};
use yew::Callback;

#[wasm_bindgen(js_namespace = butterflyLoader)]
extern "C" {
    /// A new worker that runs this same module.
    #[wasm_bindgen(catch)]
    pub fn spawn() -> Result<Worker, JsValue>;

    /// Replaces the page by a message.
    pub fn fail(cause: &str);

    /// The fragment that a hand-out opens on.
    pub fn start() -> String;

    /// The one-file page, opening on `fragment`.
    #[wasm_bindgen(js_name = handOut)]
    pub fn hand_out(fragment: &str) -> String;
}

#[wasm_bindgen(js_namespace = butterflyFiles)]
extern "C" {
    /// Downloads `text`.
    pub fn save(name: &str, mime: &str, text: &str);

    /// Downloads an SVG picture as PNG, or calls `failed`.
    #[wasm_bindgen(js_name = savePng)]
    pub fn save_png(name: &str, svg: &str, failed: JsValue);

    /// An SVG element as a file of its own, with its styles inside.
    pub fn standalone(svg: &Element) -> String;

    /// Copies the text of a field. Returns whether the browser allowed it.
    pub fn copy(field: &Element) -> bool;
}

/// Downloads an SVG picture under `stem`, as it is or as PNG.
pub fn save_picture(dispatch: &Callback<Action>, stem: &str, svg: &str, png: bool) {
    let dispatch = dispatch.clone();
    if png {
        save_png(
            &format!("{stem}.png"),
            svg,
            Closure::once_into_js(move || dispatch.emit(Action::Warn(phrase!("share.png-failed")))),
        );
    } else {
        save(&format!("{stem}.svg"), "image/svg+xml", svg);
    }
}
