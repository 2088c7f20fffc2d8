//! The `convert` command.

use super::Outcome;
use super::input::Input;
use crate::formats::{Export, lp};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The format to print
    #[arg(long, value_enum, ignore_case = true, default_value = "scenario")]
    to: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    #[value(alias = "json")]
    Scenario,
    Dot,
    Graphml,
    Csv,
    /// The linear program for λ*, in the CPLEX LP format
    Lp,
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let export = match self.to {
            Format::Scenario => Export::Scenario,
            Format::Dot => Export::Dot,
            Format::Graphml => Export::GraphMl,
            Format::Csv => Export::Csv,
            Format::Lp => return Ok(lp::write(&self.input.scenario()?)?),
        };
        let draft = self.input.draft()?;
        if export == Export::Csv && draft.nodes.iter().any(|node| node.position.is_some()) {
            eprintln!("note: CSV does not hold the nodes' positions.");
        }
        Ok(export.write(&draft))
    }
}
