//! What all foreign formats share: a graph with attributes, and the rules that
//! make a network of it. Readers fill the `model`; the rules only read it.

mod attributes;
mod capacities;
mod costs;
pub mod demands;
mod direction;
mod interpret;
mod keys;
mod model;
mod names;
mod positions;
pub mod sessions;

pub use attributes::{Attributes, MOST_ATTRIBUTES};
pub use interpret::{common_direction, interpret, sharing_notice};
pub use keys::{Key, Name, simplified};
pub use model::{Demand, Edge, Graph, MOST_EDGES, Orientation, Vertex, composed};
