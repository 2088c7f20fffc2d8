//! The picture of the network.

mod canvas;
mod drawing;
mod gallery;
mod legend;
mod marks;
mod node;
mod part;
mod pipes;
mod pointers;
mod polytope;
mod svg;

pub use canvas::{Canvas, Drag, Dragged, Tap};
pub use drawing::Drawing;
pub use gallery::{Gallery, outline, thumbnail, use_thumbnails};
pub use legend::Legend;
pub use part::Part;
pub use polytope::{has_polytope, polytope, polytope_notes};
