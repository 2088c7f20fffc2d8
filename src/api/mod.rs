//! The stable interface. The command's JSON and the JavaScript API are these
//! same options and reports, serialised.

mod cheapest;
mod error;
mod fptas;
mod online;
mod optimum;
mod packets;
mod scenario;

pub use crate::oracle::OracleKind;
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use cheapest::ITERATIONS;
pub use cheapest::{CheapestFlow, CheapestMethod, CheapestOptions, CheapestReport, cheapest};
pub use error::Error;
pub use fptas::{FptasOptions, FptasReport, fptas};
pub use online::{AdmissionPolicy, OnlineOptions, OnlineReport, RequestOrder, online};
pub use optimum::{OptimumOptions, OptimumReport, optimum};
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use packets::Sent;
pub use packets::{PacketsOptions, PacketsReceiver, PacketsReport, PacketsSession, packets};
pub use scenario::Scenario;
use std::ops::Range;

/// Is told, now and then, which share of a long run is done.
type Watch<'a> = &'a mut dyn FnMut(f64);

/// The watch for a stage that takes this `part` of a run.
pub(crate) fn stage(watch: Watch<'_>, part: Range<f64>) -> impl FnMut(f64) {
    move |done| watch(part.start + done * (part.end - part.start))
}
