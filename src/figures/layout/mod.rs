//! Positions for nodes that have none.

mod afresh;
mod complete;
mod geometry;
mod layered;
mod layers;
mod part;
mod positions;
mod spread;
mod stress;

pub use positions::positions;
pub use spread::spread;
