//! The page around the runs: its address, lessons, slides, homework, storage and editor.
//! Only [`ui`] and the editor's panel know the browser.

pub mod address;
mod authoring;
pub mod editor;
pub mod homework;
mod import;
pub mod lessons;
mod puzzles;
mod runs;
pub mod slides;
mod state;
pub mod stored;
#[cfg(target_arch = "wasm32")]
pub mod ui;

pub use authoring::Authoring;
pub use import::Import;
pub use runs::{BAR, Entry, FIRST_VIEW, PUZZLE_VIEW, RUNS, run_named};
pub use state::{Action, App, Overlay};
