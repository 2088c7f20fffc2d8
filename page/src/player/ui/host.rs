//! What the scripts in `www/` offer.

use super::browser::{is_framed, window};
use crate::player::Action;
use butterfly_lab::say;
use wasm_bindgen::prelude::*;
use web_sys::{Element, File, Worker};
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
    fn download(name: &str, mime: &str, content: &[u8]);

    #[wasm_bindgen(js_name = savePng)]
    fn download_png(name: &str, svg: &str, failed: JsValue);

    /// Red, green, blue and opacity of an SVG picture, drawn at this size.
    pub fn pixels(svg: &str, width: u16, height: u16) -> js_sys::Promise;

    /// The address at which an SVG picture is an image.
    #[wasm_bindgen(js_name = imageUrl)]
    pub fn image_url(svg: &str) -> String;

    /// Types `text` into a field at its caret, so that it can be undone.
    pub fn insert(field: &Element, text: &str);

    /// Red, green and blue of the picture in `file`, scaled to this size. It fails if there is none.
    #[wasm_bindgen(js_name = readImage)]
    pub fn read_image(file: &File, width: usize, height: usize) -> js_sys::Promise;

    /// Copies the text of a field. Returns whether the browser allowed it.
    pub fn copy(field: &Element) -> bool;
}

#[wasm_bindgen(js_namespace = butterflyFit)]
extern "C" {
    /// Resolves to all that `element` holds, scrolled away or on other pages, as an SVG file.
    #[wasm_bindgen(js_name = takeWhole)]
    pub fn whole_snapshot(element: &Element) -> js_sys::Promise;

    /// Resolves to the network and the legend of `stage` as an SVG file for a column of a paper.
    #[wasm_bindgen(js_name = takeForPaper)]
    pub fn paper_snapshot(stage: &Element) -> js_sys::Promise;

    /// Shrinks a slide's parts until they are whole. A list that is too long for that ends in
    /// the `tally` of the rows that it shows and that it has.
    #[wasm_bindgen(js_name = fitSlide)]
    pub fn fit_slide(slide: &Element, tally: &dyn Fn(usize, usize) -> String);
}

#[wasm_bindgen(js_namespace = butterflySnapshot)]
extern "C" {
    /// What `element` shows, as an SVG file.
    #[wasm_bindgen(js_name = take)]
    pub fn snapshot(element: &Element) -> String;

    /// Resolves once `element` has stopped changing.
    #[wasm_bindgen(js_name = stillness)]
    pub fn stillness(element: &Element) -> js_sys::Promise;

    /// Makes the style sheets take the window for a laptop's, or for what it is.
    #[wasm_bindgen(js_name = assumeLaptop)]
    pub fn assume_laptop(on: bool);
}

/// A name that every file system takes.
pub fn file_stem(name: &str) -> String {
    const MOST_WORDS: usize = 8;
    let words = name.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric());
    let words: Vec<_> = words
        .filter(|word| !word.is_empty())
        .take(MOST_WORDS)
        .collect();
    if words.is_empty() {
        "network".into()
    } else {
        words.join("-").to_ascii_lowercase()
    }
}

/// The form in which a picture is saved.
#[derive(Clone, Copy)]
pub enum Image {
    Svg,
    Png,
}

impl Image {
    pub const ALL: [Self; 2] = [Self::Svg, Self::Png];

    pub fn label(self) -> butterfly_lab::text::Phrase {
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

/// Downloads `content`.
pub fn save(dispatch: &Callback<Action>, name: &str, mime: &str, content: impl AsRef<[u8]>) {
    download(name, mime, content.as_ref());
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
