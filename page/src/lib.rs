//! The page: its state, runs and lessons, which are plain Rust, and their markup,
//! which only a WebAssembly build has.

pub mod app;
pub mod player;
pub mod runs;
