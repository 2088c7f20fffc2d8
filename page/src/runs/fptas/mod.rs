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
use crate::player::{
    AnySetting, Examiner, Facts, Material, Optimum, Results, Rows, Run, State, Story, priced,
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
    const MATERIAL: Material = Material::Scenario;
    const LENSES: &'static [Lens] = priced::LENSES;
    const EXAMINER: Option<Examiner> = Some(exercise::draw);
    const SETTINGS: &'static [&'static dyn AnySetting] = settings::ALL;

    type Job = Approximation;
    type Reference = Optimum;

    fn title() -> Phrase {
        say!(fptas_title)
    }

    fn job(state: &State) -> Option<Approximation> {
        Some(Approximation {
            problem: state.problem()?,
            epsilon: state.get(&EPSILON),
            gap: state.get(&GAP),
            oracle: state.get(&ORACLE),
        })
    }

    fn reference(results: Results) -> Option<Optimum> {
        Some(Optimum {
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
            .inspect(|survey| survey.add_facts(facts));
        FptasStory::new(results).inspect(|story| story.add_facts(facts));
    }

    fn export(results: Results<'_>) -> Option<Rows<'_>> {
        export::rows(results.main::<Self>()?)
    }
}
