//! The Packets view's controls and tabs.

mod bits;
mod code;
mod controls;
mod inside;
mod receivers;
mod tabs;

pub use controls::controls;
pub use tabs::details;
