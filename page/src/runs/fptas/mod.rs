//! Algorithm 1: the largest share of all demands that fits, found by prices.

mod charts;
mod exercise;
mod export;
mod facts;
mod headline;
mod inside;
mod job;
#[cfg(target_arch = "wasm32")]
mod panel;
mod questions;
pub mod settings;
mod story;
pub mod sum;
#[cfg(target_arch = "wasm32")]
mod sum_panel;
mod telling;

pub use charts::chart;
pub use inside::{look_inside, sight};
pub use job::Approximation;

use crate::player::common::{Lens, ORACLE};
use crate::player::{Examiner, Facts, Inputs, Material, Optimum, Rows, Run, Solved, Story, priced};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use story::FptasStory;

/// The FPTAS, step by step.
pub struct Fptas;

impl Run for Fptas {
    const NAME: &'static str = "fptas";
    const FIRST_STEP: usize = 0;
    const MATERIAL: Material = Material::Scenario;
    const LENSES: &'static [Lens] = priced::LENSES;
    const EXAMINER: Option<Examiner> = Some(exercise::draw);

    type Settings = settings::Settings;
    type Job = Approximation;
    type Reference = Optimum;

    fn title() -> Phrase {
        say!(fptas_title)
    }

    fn job(inputs: &Inputs<Self>) -> Option<Approximation> {
        Some(Approximation {
            problem: inputs.problem()?,
            epsilon: inputs.settings.epsilon,
            gap: inputs.settings.gap,
            oracle: inputs.state.get(&ORACLE),
        })
    }

    fn reference(solved: &Solved<Self>) -> Option<Optimum> {
        Some(Optimum {
            problem: solved.inputs.problem()?,
            routing: false,
        })
    }

    fn story(solved: Solved<'_, Self>) -> Option<Box<dyn Story + '_>> {
        Some(Box::new(FptasStory::new(&solved)?))
    }

    fn facts(solved: Solved<Self>, facts: &mut Facts) {
        solved.reference.inspect(|survey| survey.add_facts(facts));
        FptasStory::new(&solved).inspect(|story| story.add_facts(facts));
    }

    fn export(solved: Solved<'_, Self>) -> Option<Rows<'_>> {
        export::rows(solved.outcome?)
    }
}
