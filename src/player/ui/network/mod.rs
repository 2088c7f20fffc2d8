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
mod svg;

pub use canvas::{Canvas, Drag, Dragged, Tap};
pub use drawing::Drawing;
pub use gallery::Gallery;
pub use legend::Legend;
pub use part::Part;
