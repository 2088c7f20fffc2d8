//! A code that is sure to work, by the construction of Jaggi, Sanders and others.
//!
//! Each receiver gets h paths that share no packet. Its *frontier* is the latest
//! packet on each of them, and starts as the h source packets. The packets are
//! visited in order of time, and each is chosen so that every frontier that it
//! joins stays a basis. So in the end every receiver holds a basis.

mod build;
mod choice;
mod frontier;
mod model;
mod paths;

pub use build::construct;
pub use choice::Candidate;
pub use model::{Construction, Decision, DecisionKind, PathId, Pick};
