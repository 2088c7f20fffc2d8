//! Fields, plans, the packet simulation and the `packets` command.

mod classic;
mod codes;
mod command;
mod damage;
mod examples;
mod fields;
mod laws;
mod messages;
mod plans;
mod random_networks;
mod solver_flows;
#[path = "../support/mod.rs"]
mod support;
