//! The paper's experiments, coding against routing and greed against exactness, on the current network.

#[cfg(target_arch = "wasm32")]
mod captions;
mod job;
#[cfg(target_arch = "wasm32")]
mod panel;

pub use job::SweepJob;

use crate::player::common::Lens;
use crate::player::{
    AnySetting, ExerciseGenerator, Facts, InputKind, OptimumJob, Results, Run, State,
};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// Runs over many values of ε and φ, as charts.
pub struct Experiments;

impl Run for Experiments {
    const NAME: &'static str = "experiments";
    const FIRST_STEP: usize = 0;
    const INPUT_KIND: InputKind = InputKind::Scenario;
    const LENSES: &'static [Lens] = &[];
    const EXERCISES: Option<ExerciseGenerator> = None;
    /// The sweeps are the paper's, so there is nothing to choose.
    const SETTINGS: &'static [&'static dyn AnySetting] = &[];

    type Job = SweepJob;
    type Reference = OptimumJob;

    fn title() -> Phrase {
        say!(experiments_title)
    }

    fn job(state: &State) -> Option<SweepJob> {
        state.problem().map(SweepJob)
    }

    fn reference(results: Results) -> Option<OptimumJob> {
        results.state.network.check_separate().ok()?;
        Some(OptimumJob {
            problem: results.state.problem()?,
            routing: true,
        })
    }

    fn facts(results: Results, facts: &mut Facts) {
        results
            .reference::<Self>()
            .inspect(|optima| optima.add_facts(facts));
    }
}
