//! GraphML, as the Internet Topology Zoo, yEd and NetworkX write it.

mod read;
mod write;

pub use read::{read, recognises};
pub use write::write;
