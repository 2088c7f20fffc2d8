//! Graphviz DOT.

mod drawing;
mod read;
mod tokens;
mod write;

pub use read::{read, recognises};
pub use write::write;
