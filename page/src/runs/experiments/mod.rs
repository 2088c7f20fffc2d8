//! The paper's experiments, coding against routing and greed against exactness, on the current network.

#[cfg(target_arch = "wasm32")]
mod captions;
mod job;
#[cfg(target_arch = "wasm32")]
mod panel;

pub use job::Sweeps;

use crate::player::common::Lens;
use crate::player::{
    Examiner, Facts, Inputs, Material, Optimum, Rows, Run, Solved, Story, settings,
};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

settings! {
    /// The sweeps are the paper's, so there is nothing to choose.
    pub struct Settings {}
}

/// Runs over many values of ε and φ, as charts.
pub struct Experiments;

impl Run for Experiments {
    const NAME: &'static str = "experiments";
    const FIRST_STEP: usize = 0;
    const MATERIAL: Material = Material::Scenario;
    const LENSES: &'static [Lens] = &[];
    const EXAMINER: Option<Examiner> = None;

    type Settings = Settings;
    type Job = Sweeps;
    type Reference = Optimum;

    fn title() -> Phrase {
        say!(experiments_title)
    }

    fn job(inputs: &Inputs<Self>) -> Option<Sweeps> {
        inputs.problem().map(Sweeps)
    }

    fn reference(solved: &Solved<Self>) -> Option<Optimum> {
        Some(Optimum {
            problem: solved.inputs.problem()?,
            routing: true,
        })
    }

    fn story(_: Solved<'_, Self>) -> Option<Box<dyn Story + '_>> {
        None
    }

    fn facts(solved: Solved<Self>, facts: &mut Facts) {
        solved.reference.inspect(|survey| survey.add_facts(facts));
    }

    fn export(_: Solved<'_, Self>) -> Option<Rows<'_>> {
        None
    }
}
