//! Fields, plans, the packet simulation, the lossy line, the relay, the board, and their commands.

mod board;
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
mod plain_search;
mod plans;
mod puzzle_files;
mod random_networks;
mod relay;
mod solver_flows;
#[path = "../support/mod.rs"]
mod support;
