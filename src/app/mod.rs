//! The page without the browser: its state, and what it shows as a function of
//! that state and the solver's results.

pub mod address;
mod edit;
pub mod facts;
pub mod lessons;
pub mod needs;
pub mod notation;
pub mod quiz;
mod settings;
pub mod shelf;
mod state;
pub mod story;
pub mod trace_export;
mod words;

pub use edit::{Edit, toggle};
pub use settings::{Key, LAST, Settings};
pub use state::{Action, App, Notice, Overlay, Quiz};
pub use words::{Mode, Theme, View, Word};
