//! The command line: a thin shell over the library.

mod cheapest;
mod convert;
mod figures;
mod fptas;
mod input;
mod line;
mod online;
mod optimum;
mod packets;
mod progress;
mod relay;
mod table;

use clap::{Parser, Subcommand};
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

/// What a command prints, or why it failed.
type Outcome<T = String> = Result<T, Box<dyn std::error::Error>>;

#[derive(Parser)]
#[command(version, about)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Approximate the largest multiple of all demands that fits (Algorithm 1)
    Fptas(fptas::Arguments),
    /// Find that multiple exactly, with coding and optionally without
    Optimum(optimum::Arguments),
    /// Accept or reject requests as they arrive (Algorithms 2 and 3)
    Online(online::Arguments),
    /// Find each session's cheapest coded flow, or its cheapest tree
    Cheapest(cheapest::Arguments),
    /// Write the experiments' charts as SVG and their data as CSV
    Figures(figures::Arguments),
    /// Send coded packets over a computed flow and decode them
    Packets(packets::Arguments),
    /// Measure how long a generation takes to cross a line of lossy hops
    Line(line::Arguments),
    /// Find the fewest XOR broadcasts that serve every station of a wireless relay
    Relay(relay::Arguments),
    /// Print the scenario file for a network in any supported format
    Convert(convert::Arguments),
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Fptas(arguments) => arguments.run(),
        Command::Optimum(arguments) => arguments.run(),
        Command::Online(arguments) => arguments.run(),
        Command::Cheapest(arguments) => arguments.run(),
        Command::Figures(arguments) => arguments.run(),
        Command::Packets(arguments) => arguments.run(),
        Command::Line(arguments) => arguments.run(),
        Command::Relay(arguments) => arguments.run(),
        Command::Convert(arguments) => arguments.run(),
    };
    match outcome.and_then(|text| print(&text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

/// A reader such as `head` may close the pipe early, which is no fault.
fn print(text: &str) -> Outcome<()> {
    match writeln!(std::io::stdout(), "{}", text.trim_end()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
