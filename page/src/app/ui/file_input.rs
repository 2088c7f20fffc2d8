//! Files that reach the page: picked, dropped or pasted.

use super::Lab;
use crate::app::Action;
use crate::player::ui::browser::is_typing;
use crate::player::ui::hooks::use_window;
use crate::player::ui::open_photo;
use crate::player::ui::widgets::file_button;
use crate::player::{self, InputKind};
use butterfly_lab::network::limits;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, DataTransfer, File};
use yew::prelude::*;

/// Reads `file` and opens it.
pub fn open_file(dispatch: &Callback<Action>, file: File) {
    read_file(dispatch, file, opening);
}

fn opening(name: String, bytes: Vec<u8>) -> Action {
    Action::OpenFile { name, bytes }
}

/// The button that reads a table of demands for the current network.
pub fn demands_button(lab: &Lab) -> Html {
    let dispatch = lab.dispatch.clone();
    let open = move |file| {
        read_file(&dispatch, file, |name, bytes| Action::OpenDemands {
            name,
            bytes,
        })
    };
    file_button(say!(open_demands), "", Callback::from(open))
}

/// Reads `file`, and does what `open` makes of its name and content.
pub fn read_file(dispatch: &Callback<Action>, file: File, open: fn(String, Vec<u8>) -> Action) {
    read_files(dispatch, vec![file], open);
}

/// The same for several `files`, one after another.
fn read_files(dispatch: &Callback<Action>, files: Vec<File>, open: fn(String, Vec<u8>) -> Action) {
    let dispatch = dispatch.clone();
    yew::platform::spawn_local(async move {
        let mut actions = Vec::new();
        for file in files {
            let name = file.name();
            actions.push(match bytes_of(&file).await {
                Ok(bytes) => open(name, bytes),
                Err(cause) => {
                    player::Action::Warn(say!(open_failed, name = name, cause = cause)).into()
                }
            });
        }
        dispatch.emit(Action::All(actions));
    });
}

/// A file that is too large is refused unread.
async fn bytes_of(file: &File) -> Result<Vec<u8>, Phrase> {
    if file.size() > limits::BYTES as f64 {
        return Err(say!(open_too_large, limit = limits::BYTES / 1_000_000));
    }
    let buffer = JsFuture::from(file.array_buffer())
        .await
        .map_err(|_| say!(open_unreadable))?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

/// The action that opens pasted `text`.
pub fn open_text(text: String) -> Action {
    Action::OpenFile {
        name: say!(open_pasted).to_string(),
        bytes: text.into(),
    }
}

fn receive(lab: &Lab, event: &Event, data: &DataTransfer) {
    let dispatch = &lab.dispatch;
    let wants_photo = lab.page.state.settings.view.input_kind() == InputKind::Photo;
    let text = data
        .get_data("text/plain")
        .ok()
        .filter(|text| !text.trim().is_empty());
    // Spreadsheets offer a picture of the cells beside their text.
    match (text, data.files().and_then(|files| files.get(0))) {
        (_, Some(file)) if wants_photo => open_photo(&lab.page.dispatch, file),
        (text, Some(file)) if text.is_none() || !file.type_().starts_with("image/") => {
            // REPETITA's two files may come together, in either order.
            let is_demands = |file: &File| file.name().ends_with(".demands");
            let second = data.files().and_then(|files| files.get(1));
            let second = second.filter(|second| is_demands(second) != is_demands(&file));
            let mut files = Vec::from_iter(second.into_iter().chain([file]));
            files.sort_by_key(is_demands);
            read_files(dispatch, files, opening);
        }
        (Some(text), _) if !is_typing(event) => dispatch.emit(open_text(text)),
        _ => return,
    }
    event.prevent_default();
}

#[hook]
pub fn use_file_input(lab: &Lab) {
    let listener = |data_of: fn(&Event) -> Option<DataTransfer>| {
        let lab = lab.clone();
        Callback::from(move |event: Event| {
            data_of(&event).inspect(|data| receive(&lab, &event, data));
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
