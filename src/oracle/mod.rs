//! The cheapest coded multicast under given link prices.

mod ascent;
mod certificate;
mod cut_lp;
mod error;
mod exact;
pub mod lp;
mod memory;
mod polytope;
mod receiver_flows;
mod shift;
pub mod steiner;
pub mod textbook;
pub mod tolerance;
mod unit_flow;

pub use error::SolveError;
pub use exact::{Effort, Oracle, Quote};
pub use shift::{Path, ReceiverShift, Shift};
pub use unit_flow::UnitFlow;
