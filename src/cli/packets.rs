//! The `packets` command.

use super::Outcome;
use super::input::Input;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
}

impl Arguments {
    pub fn run(self) -> Outcome {
        Ok(self.input.scenario()?.to_json())
    }
}
