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
mod json;
mod message;
mod node_link;
mod number;
mod open;
mod opened;
mod scenario;
pub mod share;
mod xml;

pub use escape::{csv_field, guarded, xml_text};
pub use export::Export;
pub use message::FormatError;
pub use number::amount;
pub use open::open;
pub use opened::Opened;
