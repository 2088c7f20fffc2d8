//! Network files as other programs write them, share links and animations.
//!
//! `open` decodes a file and picks its reader. Each reader fills a `graph`, and
//! one set of rules makes a network of that, whatever the format was.

mod animation;
mod choices;
mod cursor;
mod dimacs;
mod dot;
mod encoding;
mod escape;
mod export;
mod format;
mod gml;
mod graph;
mod graphml;
mod json;
pub mod lp;
mod message;
mod node_link;
mod number;
mod open;
mod opened;
pub mod puzzle;
mod repetita;
mod scenario;
pub mod share;
mod sndlib;
mod stp;
mod table;
mod unread;
mod xml;

pub use animation::Animation;
pub use choices::{Choices, DemandsFile, Direction, Filler, Question};
pub use escape::{csv_field, guarded, xml_text};
pub use export::Export;
pub use graph::composed;
pub use message::FormatError;
pub use number::narrow;
pub use number::{Amount, Unit, amount};
pub use open::{holds_demands, open, open_with};
pub use opened::{Opened, Reading};
