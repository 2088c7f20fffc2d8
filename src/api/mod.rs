//! The stable interface. The command's JSON and the JavaScript API are these
//! same options and reports, serialised.

mod error;
mod fptas;
mod online;
mod optimum;
mod scenario;

pub use error::Error;
pub use fptas::{FptasOptions, FptasReport, fptas};
pub use online::{OnlineOptions, OnlineReport, RequestOrder, online};
pub use optimum::{OptimumOptions, OptimumReport, optimum};
pub use scenario::Scenario;

/// Is told, now and then, which share of a long run is done.
type Watch<'a> = &'a mut dyn FnMut(f64);
