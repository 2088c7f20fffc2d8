//! One oracle call, opened up: several ways to the cheapest flow of one session,
//! each with a lower bound, and the polytope that they search.

mod call;
mod proof;
mod shadow;
mod split;
mod subgradient;

pub use call::{Bounded, Call, Turn};
pub use proof::Proof;
pub use shadow::{Axis, Corner, Face, Place, Shadow, dot};
pub use split::Split;
pub use subgradient::{Ledger, Round, Subgradient};
