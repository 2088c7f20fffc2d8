//! The page's logic, without a browser.

mod address;
mod charts;
mod drawing;
mod lessons;
mod quiz;
mod reducer;
mod session;
mod stories;
#[path = "../support/mod.rs"]
mod support;
mod text;
