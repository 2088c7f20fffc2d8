//! The command line: a thin shell over the library.

mod convert;
mod input;
mod packets;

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
    /// Send coded packets over a computed flow and decode them
    Packets(packets::Arguments),
    /// Print the scenario file for a network in any supported format
    Convert(convert::Arguments),
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Packets(arguments) => arguments.run(),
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
