//! The cheapest coded multicast under given link prices.
//! [`policy`] says which method runs when.

mod ascent;
mod bundle;
mod cache;
mod certificate;
pub mod cheapest;
mod cut_lp;
mod dual;
mod error;
mod exact;
mod greedy;
mod interior;
mod kind;
mod large_lp;
pub mod lp;
mod min_cost;
mod orientation;
pub mod policy;
mod polytope;
mod receiver_flows;
mod routes;
mod shift;
pub mod simplex;
pub mod steiner;
pub mod tolerance;
mod turns;
mod unit_flow;
mod warm_lp;

pub use bundle::Bundle;
pub use error::SolveError;
pub use exact::{CallCounts, Oracle};
pub use greedy::Greedy;
pub use kind::{AnyOracle, OracleKind, PricedFlow};
pub use min_cost::MinCost;
pub use polytope::Polytope;
pub use routes::{Route, routes};
pub use shift::{Path, ReceiverShift, Shift};
pub use turns::{fitting_turns, take_turns};
pub use unit_flow::UnitFlow;
