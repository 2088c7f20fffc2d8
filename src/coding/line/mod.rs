//! A line of lossy hops without feedback, and three ways to send a generation along it.
//!
//! A [`Race`] records the three under the same losses. [`Statistics`] average many trials of one.

mod model;
mod payload;
mod race;
mod simulator;
mod span;
mod statistics;

pub use model::{LARGEST_GENERATION, Line, LineError, MOST_HOPS, MOST_STEPS, Scheme};
pub use payload::decode;
pub use race::{Race, Record, Slot};
pub use simulator::{Packet, Sent};
pub use statistics::Statistics;
