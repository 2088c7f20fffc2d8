//! Where everything goes in the picture of a network, and what it should show.

mod camera;
mod chips;
mod curve;
mod geometry;
mod labels;
mod lens;
mod picture;

pub use camera::Camera;
pub use chips::PlacedChip;
pub use geometry::{Geometry, LinkShape, NodeShape, Sizes};
pub use picture::{Chip, Key, LinkLook, NodeLook, Picture, SESSION_COLOURS, Tone, roles};
