//! What all foreign formats share: a graph with attributes, and the rules that
//! make a network of it.

mod attributes;
mod builder;
mod capacities;
mod names;
mod positions;
mod sessions;

pub use attributes::{Attributes, capacity_unit, known_key, simplified};
pub use builder::{Direction, Edge, Graph, MOST_EDGES};
pub use capacities::{CAPACITY_KEYS, Decimals};
