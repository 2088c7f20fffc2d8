//! The Edit view.

mod canvas;
mod cells;
mod editor;
mod gesture;
mod tables;

pub use editor::Editor;
