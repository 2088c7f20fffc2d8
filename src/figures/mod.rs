//! Pictures as data: where a network's parts go, what they are called, and charts.

pub mod charts;
pub mod drawing;
pub mod experiments;
pub mod layout;
pub mod names;
pub mod polytope;
pub mod symbols;
