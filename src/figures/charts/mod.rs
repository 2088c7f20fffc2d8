//! Charts as data, drawn to SVG by plotters: the same code for the page, for
//! downloads and for the command.

mod axis;
mod chart;
mod frame;
mod pen;
mod pick;
mod svg;
mod table;
mod ticks;

pub use axis::{Axis, Scale};
pub use chart::{Chart, Ink, Mark, Series, Style};
pub use frame::{Frame, Size};
pub use table::Table;
