//! What runs with link prices share: their picture, arithmetic, questions and chart.

mod chart;
mod mixing;
mod moment;
mod picture;
mod polytope;
mod questions;
mod working;

pub use chart::{SAMPLES, price_lines, samples};
pub use moment::{Current, Moment, PriceUnit};
pub use picture::Subject;
pub use polytope::PolytopeScene;
pub use questions::OracleCall;

use super::common::Lens;

/// The lenses that a run with prices has.
pub const LENSES: &[Lens] = &[Lens::Price, Lens::Flow, Lens::Load];
