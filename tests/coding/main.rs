//! Fields, plans, the packet simulation and the `packets` command.

mod classic;
mod codes;
mod damage;
mod examples;
mod fields;
mod laws;
mod messages;
mod plans;
mod random_networks;
#[path = "../support/mod.rs"]
mod support;
