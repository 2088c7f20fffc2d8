//! The page without a browser.

mod address;
mod architecture;
mod charts;
mod drawing;
mod import;
mod lenses;
mod lessons;
mod plain;
mod quiz;
mod reducer;
mod released;
mod screen;
mod session;
mod sources;
mod stories;
#[path = "../support/mod.rs"]
mod support;
mod text;
mod working;
