//! From the rates of a flow to whole packets in time slots.

mod budget;
mod choice;
mod model;
mod pruning;
mod rounding;
mod schedule;

pub use choice::plan;
pub use model::{Burst, Plan, SessionPlan};
