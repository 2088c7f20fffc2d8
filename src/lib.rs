//! Multicast with network coding: the exact optimum, an FPTAS and online admission.
//!
//! ```
//! use butterfly_lab::{FptasOptions, Scenario, fptas};
//!
//! let scenario = Scenario::preset("extended-butterfly")?;
//! let report = fptas(&scenario, &FptasOptions::epsilon(0.1))?;
//! assert_eq!(report.phases, 290);
//! assert!(report.lambda <= 1.0 && 1.0 <= report.upper_bound);
//! # Ok::<(), butterfly_lab::Error>(())
//! ```
//!
//! What these pages document is the stable interface. The hidden modules serve
//! the page, the command and the tests, and may change in any release.

// The benchmark's baseline, in `benches/textbook`, names the crate as any other user does.
#[cfg(all(target_arch = "wasm32", feature = "bench"))]
extern crate self as butterfly_lab;

mod api;
pub use api::{
    AdmissionPolicy, CheapestFlow, CheapestMethod, CheapestOptions, CheapestReport, Error,
    FptasOptions, FptasReport, OnlineOptions, OnlineReport, OptimumOptions, OptimumReport,
    OracleKind, PacketsOptions, PacketsReceiver, PacketsReport, PacketsSession, RequestOrder,
    Scenario, cheapest, fptas, online, optimum, packets,
};

#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod coding;
#[doc(hidden)]
pub mod figures;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod network;
#[cfg(all(target_arch = "wasm32", feature = "npm"))]
mod npm;
#[doc(hidden)]
pub mod numbers;
#[doc(hidden)]
pub mod oracle;
#[doc(hidden)]
pub mod random;
#[doc(hidden)]
pub mod solve;
#[doc(hidden)]
pub mod text;
