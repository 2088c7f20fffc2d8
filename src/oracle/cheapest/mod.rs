//! One oracle call, opened up: several ways to the cheapest flow of one session,
//! each with a lower bound, and the polytope that they search.

mod call;
mod projection;
mod proof;
mod split;
mod subgradient;

pub use call::{Bounded, Call, Turn};
pub use projection::{Axis, Corner, Face, Place, ProjectedPolytope, dot};
pub use proof::Proof;
pub use split::Split;
pub use subgradient::{Iterate, Round, Subgradient};
