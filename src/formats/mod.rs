//! Network files as other programs write them, and share links.

mod cursor;
mod dimacs;
mod dot;
mod edge_list;
mod encoding;
mod escape;
mod export;
mod gml;
mod graph;
mod graphml;
mod message;
mod node_link;
mod number;
mod open;
mod scenario;
pub mod share;

pub use escape::{csv_field, xml_text};
pub use export::Export;
pub use message::{FormatError, Notice, Place};
pub use number::amount;
pub use open::{Opened, open};
