//! Each theorem as a property test, and the paper's example by its reference values.

mod fptas;
mod independent;
mod messages;
mod min_cut;
mod online;
mod optimum;
mod oracle;
#[path = "../support/mod.rs"]
mod support;
mod sweeps;
