//! Pictures as data: where a network's parts go, and charts.

pub mod charts;
pub mod drawing;
pub mod layout;
