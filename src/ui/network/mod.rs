//! The picture of the network.

mod gallery;
mod legend;
mod markup;
mod node;
mod svg;
mod view;

pub use gallery::Gallery;
pub use legend::legend;
pub use svg::{Drawing, Part};
pub use view::NetworkView;
