//! Reading the reader's own picture, and showing pixels.

use super::widgets::{button, file_button};
use super::{Page, host};
use crate::player::{Action, Photo};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;
use wasm_bindgen::{Clamped, JsCast};
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, File, HtmlCanvasElement, ImageData};
use yew::prelude::*;

/// No camera writes more, and the browser would have to hold all of it.
const MOST_MEGABYTES: f64 = 50.0;

/// Scales `file` down and makes it the photo, or says why not.
pub fn open_photo(dispatch: &Callback<Action>, file: File) {
    let dispatch = dispatch.clone();
    yew::platform::spawn_local(async move {
        dispatch.emit(match read(&file).await {
            Ok(photo) => Action::Photo(Some(photo)),
            Err(cause) => Action::Warn(say!(open_failed, name = file.name(), cause = cause)),
        });
    });
}

async fn read(file: &File) -> Result<Photo, Phrase> {
    if file.size() > MOST_MEGABYTES * 1e6 {
        return Err(say!(open_too_large, limit = MOST_MEGABYTES));
    }
    let pixels = JsFuture::from(host::read_image(file, Photo::WIDTH, Photo::HEIGHT)).await;
    let pixels = pixels.map_err(|_| say!(photo_unreadable))?;
    Ok(Photo(js_sys::Uint8Array::new(&pixels).to_vec().into()))
}

/// The control that picks a picture, or that takes the reader's own away again.
pub fn photo_picker(page: &Page) -> Html {
    if page.state.photo.is_some() {
        return button("small", say!(photo_forget), page.on(Action::Photo(None)));
    }
    let dispatch = page.dispatch.clone();
    let open = Callback::from(move |file| open_photo(&dispatch, file));
    html! {
        <span title={say!(photo_hint)}>
            { file_button(say!(photo_pick), "image/*", open) }
        </span>
    }
}

#[derive(Properties, PartialEq)]
pub struct PhotoProps {
    /// Red, green, blue and opacity of each pixel of a [`Photo`].
    pub pixels: Rc<[u8]>,
    pub label: Phrase,
}

#[function_component]
pub fn PhotoView(PhotoProps { pixels, label }: &PhotoProps) -> Html {
    let node = use_node_ref();
    let canvas = node.clone();
    let pixels = pixels.clone();
    use_effect(move || {
        canvas.cast().and_then(|canvas| paint(&canvas, &pixels));
    });
    let [width, height] = [Photo::WIDTH, Photo::HEIGHT].map(|side| side.to_string());
    html! { <canvas ref={node} {width} {height} role="img" aria-label={label.clone()} /> }
}

fn paint(canvas: &HtmlCanvasElement, pixels: &[u8]) -> Option<()> {
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    let image = ImageData::new_with_u8_clamped_array(Clamped(pixels), canvas.width()).ok()?;
    context.put_image_data(&image, 0.0, 0.0).ok()
}
