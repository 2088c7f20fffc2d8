//! Fields, plans, the packet simulation, the lossy line, the relay, and their commands.

mod classic;
mod codes;
mod command;
mod construction;
mod damage;
mod examples;
mod fields;
mod laws;
mod line;
mod line_and_relay_commands;
mod messages;
mod plans;
mod random_networks;
mod relay;
mod solver_flows;
#[path = "../support/mod.rs"]
mod support;
