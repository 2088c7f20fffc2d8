//! What all foreign formats share: a graph with attributes, and the rules that
//! make a network of it. Readers fill the `model`; the rules only read it.

mod attributes;
mod capacities;
mod interpret;
mod model;
mod names;
mod positions;
pub mod sessions;

pub use attributes::{Attributes, CAPACITY_KEYS, capacity_unit, known_key, simplified};
pub use interpret::interpret;
pub use model::{Arrow, Decimals, Edge, Graph, MOST_EDGES};
