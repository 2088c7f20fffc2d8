//! The page without a browser.

mod address;
mod architecture;
mod charts;
mod cheapest;
mod construction;
mod course;
mod cuts;
mod drawing;
mod homework;
mod import;
mod languages;
mod lenses;
mod lessons;
mod line;
mod oracles;
mod picks;
mod plain;
mod quiz;
mod reducer;
mod relay;
mod released;
mod screen;
mod sentences;
mod session;
mod slides;
mod sources;
mod stored;
mod stories;
mod sum;
#[path = "../../../tests/support/mod.rs"]
mod support;
mod text;
mod working;
mod writing;
