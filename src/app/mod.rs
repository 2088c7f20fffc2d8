//! The page around the runs: its address, lessons, storage and editor.
//! Only [`ui`] and the editor's panel know the browser.

pub mod address;
pub mod editor;
mod import;
pub mod lessons;
mod runs;
pub mod shelf;
mod state;
#[cfg(browser)]
pub mod ui;

pub use import::Import;
pub use runs::{FIRST_VIEW, RUNS, run_named};
pub use state::{Action, App, Overlay};
