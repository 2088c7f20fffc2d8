//! The page's frame in the browser. It draws what the app says and sends it actions.

mod banners;
mod dialogs;
mod display;
mod file_input;
mod header;
mod homework;
mod lab;
mod language;
mod lesson;
mod lesson_facts;
mod lesson_text;
mod location;
mod opening;
mod report;
mod root;
mod side_scene;
mod slides;
mod storage;
mod views;
mod worksheet;

pub use lab::{Lab, LabProps};

use crate::player::ui::browser::find;
use crate::player::ui::host;

/// Puts the page on the screen.
pub fn start() {
    yew::set_custom_panic_hook(Box::new(|panic| host::fail(&panic.to_string())));
    if let Some(element) = find("#app") {
        yew::Renderer::<root::Root>::with_root(element).render();
    }
}
