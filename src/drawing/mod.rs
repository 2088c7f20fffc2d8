//! Where everything goes in the picture of a network, and what it should show.

mod camera;
mod curve;
mod geometry;
mod labels;
mod picture;

pub use camera::Camera;
pub use geometry::{Geometry, LinkShape, NodeShape, Sizes};
pub use labels::width as text_width;
pub use picture::{Chip, Key, LinkLook, NodeLook, Picture, SESSION_COLOURS, Tone, roles};
