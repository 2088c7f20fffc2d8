//! Algorithm 1: the largest share of all demands that fits, found by prices.

mod charts;
mod exercise;
mod explanation;
mod export;
mod facts;
mod headline;
mod inside;
mod job;
mod opening;
#[cfg(target_arch = "wasm32")]
mod panel;
pub mod proof;
mod questions;
pub mod settings;
mod story;
pub mod sum;
#[cfg(target_arch = "wasm32")]
mod sum_panel;

pub use charts::chart;
pub use inside::{look_inside, polytope_scene};
pub use job::FptasJob;

use crate::player::common::{Lens, ORACLE};
use crate::player::{
    AnySetting, ExerciseGenerator, Facts, InputKind, OptimumJob, Results, Rows, Run, State, Story,
    priced,
};
use crate::runs::accuracy::EPSILON;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use settings::GAP;
use story::FptasStory;

/// The FPTAS, step by step.
pub struct Fptas;

impl Run for Fptas {
    const NAME: &'static str = "fptas";
    const FIRST_STEP: usize = 0;
    const INPUT_KIND: InputKind = InputKind::Scenario;
    const LENSES: &'static [Lens] = priced::LENSES;
    const EXERCISES: Option<ExerciseGenerator> = Some(exercise::draw);
    const SETTINGS: &'static [&'static dyn AnySetting] = settings::ALL;

    type Job = FptasJob;
    type Reference = OptimumJob;

    fn title() -> Phrase {
        say!(fptas_title)
    }

    fn job(state: &State) -> Option<FptasJob> {
        Some(FptasJob {
            problem: state.problem()?,
            epsilon: state.get(&EPSILON),
            gap: state.get(&GAP),
            oracle: state.get(&ORACLE),
        })
    }

    fn reference(results: Results) -> Option<OptimumJob> {
        Some(OptimumJob {
            problem: results.state.problem()?,
            routing: false,
        })
    }

    fn story(results: Results<'_>) -> Option<Box<dyn Story + '_>> {
        Some(Box::new(FptasStory::new(results)?))
    }

    fn facts(results: Results, facts: &mut Facts) {
        results
            .reference::<Self>()
            .inspect(|optima| optima.add_facts(facts));
        FptasStory::new(results).inspect(|story| story.add_facts(facts));
    }

    fn export(results: Results<'_>) -> Option<Rows<'_>> {
        export::rows(results.main::<Self>()?)
    }
}
