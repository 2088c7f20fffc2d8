//! The algorithms and their traces.

mod coded;
mod commodity;
mod cut_bound;
mod first_fit;
pub mod fptas;
pub mod fptas_proof;
pub mod fptas_run;
pub mod fptas_trace;
mod interval;
mod master;
pub mod offline;
pub mod online;
pub mod online_trace;
mod packing;
mod pricing;
pub mod requests;
pub mod routing;
mod scaling;
mod state;
pub mod sweeps;
mod timing;
mod trace;
pub mod worth;

pub use crate::oracle::{OracleKind, SolveError};
pub use coded::{coded_search, coded_search_with, extreme_search, optimum};
pub use commodity::{Commodity, by_session};
pub use fptas_run::{FptasResult, fptas};
pub use interval::Interval;
pub use packing::{Packing, RowGeneration, WeightedFlow};
pub use state::{State, scaled, utilization};
pub use trace::{Move, Recorder, Recording, Replay};
