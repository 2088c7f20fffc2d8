//! What `www/loader.js` and `www/files.js` offer.

use super::browser::{is_framed, window};
use crate::player::Action;
use crate::say;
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
    #[wasm_bindgen(js_name = save)]
    fn download(name: &str, mime: &str, text: &str);

    #[wasm_bindgen(js_name = savePng)]
    fn download_png(name: &str, svg: &str, failed: JsValue);

    /// An SVG element as a file of its own, with its styles inside.
    pub fn standalone(svg: &Element) -> String;

    /// Copies the text of a field. Returns whether the browser allowed it.
    pub fn copy(field: &Element) -> bool;
}

/// The form in which a picture is saved.
#[derive(Clone, Copy)]
pub enum Image {
    Svg,
    Png,
}

impl Image {
    pub const ALL: [Self; 2] = [Self::Svg, Self::Png];

    pub fn label(self) -> crate::text::Phrase {
        match self {
            Self::Svg => say!(format_svg),
            Self::Png => say!(format_png),
        }
    }

    /// Downloads an SVG picture in this form, under `stem`.
    pub fn save(self, dispatch: &Callback<Action>, stem: &str, svg: &str) {
        match self {
            Self::Svg => save(dispatch, &format!("{stem}.svg"), "image/svg+xml", svg),
            Self::Png => {
                let warn = dispatch.reform(|()| Action::Warn(say!(save_png_failed)));
                let failed = Closure::once_into_js(move || warn.emit(()));
                download_png(&format!("{stem}.png"), svg, failed);
                warn_of_sandbox(dispatch);
            }
        }
    }
}

/// Downloads `text`.
pub fn save(dispatch: &Callback<Action>, name: &str, mime: &str, text: &str) {
    download(name, mime, text);
    warn_of_sandbox(dispatch);
}

/// A sandbox drops a download in silence, and a frame of another origin cannot see its own sandbox.
fn warn_of_sandbox(dispatch: &Callback<Action>) {
    let allows = |frame: Element| {
        let sandbox = frame.get_attribute("sandbox");
        sandbox.is_none_or(|allowed| allowed.contains("allow-downloads"))
    };
    if is_framed() && !window().frame_element().ok().flatten().is_some_and(allows) {
        dispatch.emit(Action::Warn(say!(save_framed)));
    }
}
