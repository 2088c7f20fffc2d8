//! The paper's experiments, coding against routing and greed against exactness, on the current network.

#[cfg(target_arch = "wasm32")]
mod captions;
mod job;
#[cfg(target_arch = "wasm32")]
mod panel;

pub use job::Sweeps;

use crate::player::common::Lens;
use crate::player::{AnySetting, Examiner, Facts, Material, Optimum, Results, Run, State};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// Runs over many values of ε and φ, as charts.
pub struct Experiments;

impl Run for Experiments {
    const NAME: &'static str = "experiments";
    const FIRST_STEP: usize = 0;
    const MATERIAL: Material = Material::Scenario;
    const LENSES: &'static [Lens] = &[];
    const EXAMINER: Option<Examiner> = None;
    /// The sweeps are the paper's, so there is nothing to choose.
    const SETTINGS: &'static [&'static dyn AnySetting] = &[];

    type Job = Sweeps;
    type Reference = Optimum;

    fn title() -> Phrase {
        say!(experiments_title)
    }

    fn job(state: &State) -> Option<Sweeps> {
        state.problem().map(Sweeps)
    }

    fn reference(results: Results) -> Option<Optimum> {
        Some(Optimum {
            problem: results.state.problem()?,
            routing: true,
        })
    }

    fn facts(results: Results, facts: &mut Facts) {
        results
            .reference::<Self>()
            .inspect(|survey| survey.add_facts(facts));
    }
}
