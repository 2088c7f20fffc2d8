//! Where everything goes in the picture of a network, and what it should show.

mod area;
mod camera;
mod captions;
mod curve;
mod geometry;
mod magnifier;
mod marks;
mod picture;
mod pipes;

pub use area::{Area, text_width};
pub use camera::Camera;
pub use captions::{Membership, TRAY, memberships};
pub use geometry::{Geometry, NodeShape, Sizes};
pub use marks::PlacedMarks;
pub use picture::{
    Band, Emphasis, Key, LinkLook, Mark, Mix, NodeLook, Picture, Role, SESSION_COLOURS,
    SOURCE_COLOURS, Tone,
};
pub use pipes::LinkShape;
