//! The page without a browser.

mod address;
mod architecture;
mod building;
mod charts;
mod cheapest;
mod course;
mod drawing;
mod homework;
mod import;
mod languages;
mod lenses;
mod lessons;
mod line;
mod oracles;
mod plain;
mod quiz;
mod reducer;
mod relay;
mod released;
mod screen;
mod session;
mod slides;
mod sources;
mod stored;
mod stories;
mod sum;
#[path = "../support/mod.rs"]
mod support;
mod text;
mod working;
mod writing;
