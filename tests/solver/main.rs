//! Each theorem as a property test, and the paper's example by its reference values.

mod cheapest;
mod fptas;
mod greedy;
mod hard;
mod independent;
mod interior;
mod messages;
mod min_cut;
mod online;
mod optimum;
mod oracle;
mod simplex;
#[path = "../support/mod.rs"]
mod support;
mod sweeps;
mod trees;
