//! The scenario that a command works on.

use super::Outcome;
use crate::network::{Draft, Scenario, presets};

#[derive(clap::Args)]
pub struct Input {
    /// A network file, or the name of a preset
    scenario: String,
}

impl Input {
    /// The network, which may lack sessions.
    pub fn draft(&self) -> Outcome<Draft> {
        match presets::preset(&self.scenario) {
            Some(scenario) => Ok((*scenario).clone()),
            None => Ok(Draft::from_json(&std::fs::read_to_string(&self.scenario)?)?),
        }
    }

    /// The network, ready to be solved.
    pub fn scenario(&self) -> Outcome<Scenario> {
        Ok(Scenario::new(self.draft()?)?)
    }
}
