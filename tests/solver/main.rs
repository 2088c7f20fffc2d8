//! Each theorem as a property test, and the paper's example by its reference values.

mod cheapest;
mod first_fit;
mod fptas;
mod greedy;
mod hard;
mod independent;
mod interior;
mod matrix;
mod messages;
mod min_cut;
mod online;
mod optimum;
mod oracle;
mod policy;
mod shared;
mod simplex;
#[path = "../support/mod.rs"]
mod support;
mod sweeps;
#[path = "../../benches/textbook/mod.rs"]
mod textbook;
mod trees;
mod worth;
