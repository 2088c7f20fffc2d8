//! Finite fields, linear codes and packet simulation.
//!
//! [`plan()`] turns a flow into whole packets and time slots. [`simulate`] sends
//! one generation by that plan and returns a [`Trace`] of everything that happened.

pub mod board;
mod circuit;
mod classic;
mod construction;
mod elimination;
mod error;
mod field;
mod framing;
pub mod limits;
pub mod line;
mod min_cut;
mod plan;
mod reception;
pub mod relay;
mod search;
mod settings;
mod simulation;
mod trace;
mod transmission;
mod trials;
mod wiring;

pub use classic::{Middle, classic};
pub use construction::{Candidate, Construction, Decision, DecisionKind, PathId, Pick, construct};
pub use elimination::{Elimination, Row, RowOperation};
pub use error::CodingError;
pub use field::Field;
pub use plan::{Burst, Plan, SessionPlan, plan};
pub use reception::{Arrival, Failure, Reception};
pub use search::{Search, search_codes};
pub use settings::{Channel, Settings, check};
pub use simulation::simulate;
pub use trace::{Fate, Generation, Input, Origin, Packet, PacketId, Trace};
pub use trials::{SuccessCount, Trials};
