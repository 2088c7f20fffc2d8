//! The command line: a thin shell over the library.

mod cheapest;
mod code;
mod convert;
mod figures;
mod fptas;
mod input;
mod limits;
mod line;
mod online;
mod optimum;
mod packets;
mod progress;
mod relay;
mod sessions;
mod table;
mod terminal;

use clap::{Parser, Subcommand};
use std::io::{ErrorKind, IsTerminal, Write};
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
    #[command(after_help = limits::fptas())]
    Fptas(fptas::Arguments),
    /// Find that multiple exactly, with coding and optionally without
    #[command(after_help = limits::optimum())]
    Optimum(optimum::Arguments),
    /// Accept or reject requests as they arrive (Algorithms 2 and 3)
    #[command(after_help = limits::online())]
    Online(online::Arguments),
    /// Find each session's cheapest coded flow, or its cheapest tree
    #[command(after_help = limits::cheapest())]
    Cheapest(cheapest::Arguments),
    /// Write the experiments' charts as SVG and their data as CSV
    #[command(after_help = limits::network(&[limits::separate()]))]
    Figures(figures::Arguments),
    /// Send coded packets over a computed flow and decode them
    #[command(after_help = limits::packets())]
    Packets(packets::Arguments),
    /// Measure how long a generation takes to cross a line of lossy hops
    #[command(after_help = limits::line())]
    Line(line::Arguments),
    /// Find the fewest XOR broadcasts that serve every station of a wireless relay
    #[command(after_help = limits::relay())]
    Relay(relay::Arguments),
    /// Find a linear code that solves a puzzle, or show that there is none
    #[command(after_help = limits::code())]
    Code(code::Arguments),
    /// Print a network in any supported format as a scenario file, or as a linear program
    #[command(after_help = limits::convert())]
    Convert(convert::Arguments),
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let outcome = match arguments().command {
        Command::Fptas(arguments) => arguments.run(),
        Command::Optimum(arguments) => arguments.run(),
        Command::Online(arguments) => arguments.run(),
        Command::Cheapest(arguments) => arguments.run(),
        Command::Figures(arguments) => arguments.run(),
        Command::Packets(arguments) => arguments.run(),
        Command::Line(arguments) => arguments.run(),
        Command::Relay(arguments) => arguments.run(),
        Command::Code(arguments) => arguments.run(),
        Command::Convert(arguments) => arguments.run(),
    };
    match outcome.and_then(|text| print(&text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {}", terminal::printable(&error.to_string()));
            ExitCode::FAILURE
        }
    }
}

fn arguments() -> Arguments {
    Arguments::try_parse().unwrap_or_else(|error| {
        // A complaint repeats the argument, which may be the name of a stranger's file.
        if error.use_stderr() {
            eprint!("{}", terminal::printable_lines(&error.to_string()));
            std::process::exit(error.exit_code());
        }
        error.exit()
    })
}

/// A reader such as `head` may close the pipe early, which is no fault.
fn print(text: &str) -> Outcome<()> {
    let mut output = std::io::stdout();
    // A converted network keeps its names as they are, unless a terminal would obey them.
    let escaped = output
        .is_terminal()
        .then(|| terminal::printable_lines(text));
    match writeln!(output, "{}", escaped.as_deref().unwrap_or(text).trim_end()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
