//! The one player behind the FPTAS, Online and Packets views.

mod explanation;
mod links;
mod quiz;
mod screen;
mod strip;
mod transport;

pub use links::links_table;
pub use screen::Player;
