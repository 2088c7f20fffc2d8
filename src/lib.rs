//! Multicast with network coding: the exact optimum, an FPTAS and online admission.
//!
//! What these pages document is the stable interface. The hidden modules serve
//! the page, the command and the tests, and may change in any release.

mod api;
#[allow(unused_imports)]
pub use api::*;

#[doc(hidden)]
pub mod charts;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod coding;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod layout;
#[doc(hidden)]
pub mod network;
#[doc(hidden)]
pub mod numbers;
#[doc(hidden)]
pub mod oracle;
#[doc(hidden)]
pub mod random;
#[doc(hidden)]
pub mod solve;
