//! Files that reach the page: picked, dropped or pasted.

use super::hooks::use_window;
use super::is_typing;
use crate::app::Action;
use crate::network::limits;
use crate::phrase;
use crate::ui::page::Page;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, File};
use yew::prelude::*;

/// Reads `file` and opens it. One that is too large is refused unread.
pub fn open_file(dispatch: &Callback<Action>, file: File) {
    let (dispatch, name) = (dispatch.clone(), file.name());
    let refuse = |dispatch: &Callback<Action>, name: &str, cause: String| {
        dispatch.emit(Action::Warn(phrase!(
            "open.failed",
            name = name,
            cause = cause
        )));
    };
    if file.size() > limits::BYTES as f64 {
        return refuse(
            &dispatch,
            &name,
            phrase!("open.too-large", limit = limits::BYTES / 1_000_000).to_string(),
        );
    }
    yew::platform::spawn_local(async move {
        match wasm_bindgen_futures::JsFuture::from(file.array_buffer()).await {
            Ok(buffer) => dispatch.emit(Action::OpenFile {
                name,
                bytes: js_sys::Uint8Array::new(&buffer).to_vec(),
            }),
            Err(_) => refuse(&dispatch, &name, phrase!("open.unreadable").to_string()),
        }
    });
}

/// The action that opens pasted `text`.
pub fn open_text(text: String) -> Action {
    Action::OpenFile {
        name: phrase!("open.pasted").to_string(),
        bytes: text.into(),
    }
}

fn receive(dispatch: &Callback<Action>, event: &Event, data: Option<DataTransfer>) -> Option<()> {
    let data = data?;
    let text = data
        .get_data("text/plain")
        .ok()
        .filter(|text| !text.trim().is_empty());
    // Spreadsheets offer a picture of the cells beside their text.
    match (text, data.files().and_then(|files| files.get(0))) {
        (text, Some(file)) if text.is_none() || !file.type_().starts_with("image/") => {
            open_file(dispatch, file)
        }
        (Some(text), _) if !is_typing(event) => dispatch.emit(open_text(text)),
        _ => return None,
    }
    event.prevent_default();
    Some(())
}

#[hook]
pub fn use_inbox(page: &Page) {
    let listener = |data: fn(&Event) -> Option<DataTransfer>| {
        let dispatch = page.dispatch.clone();
        Callback::from(move |event: Event| {
            receive(&dispatch, &event, data(&event)).unwrap_or_default()
        })
    };
    use_window(
        "dragover",
        Callback::from(|event: Event| event.prevent_default()),
    );
    use_window(
        "drop",
        listener(|event| event.dyn_ref::<DragEvent>()?.data_transfer()),
    );
    use_window(
        "paste",
        listener(|event| event.dyn_ref::<ClipboardEvent>()?.clipboard_data()),
    );
}
