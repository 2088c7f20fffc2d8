//! The oracle opened up: how one session's cheapest flow is found, and why none is cheaper.

mod call;
mod chart;
mod exercise;
mod greedy;
mod job;
#[cfg(target_arch = "wasm32")]
mod panel;
mod proof;
pub mod settings;
mod story;
mod subgradient;
mod tree;
mod trial;
#[cfg(target_arch = "wasm32")]
mod trial_controls;

pub use chart::chart;
pub use job::CheapestJob;
pub use settings::{go_back, look_inside};

use crate::player::common::Lens;
use crate::player::{
    AnySetting, Cell, ExerciseGenerator, Facts, InputKind, NoJob, Results, Rows, Run, State, Story,
};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use job::MethodTrace;
use story::CheapestStory;

/// One session's cheapest flow, by several methods.
pub struct CheapestFlow;

impl Run for CheapestFlow {
    const NAME: &'static str = "cheapest";
    const FIRST_STEP: usize = 0;
    const INPUT_KIND: InputKind = InputKind::Scenario;
    const LENSES: &'static [Lens] = &[Lens::Price];
    const EXERCISES: Option<ExerciseGenerator> = Some(exercise::draw);
    const SETTINGS: &'static [&'static dyn AnySetting] = settings::ALL;

    type Job = CheapestJob;
    type Reference = NoJob;

    fn title() -> Phrase {
        say!(cheapest_title)
    }

    fn job(state: &State) -> Option<CheapestJob> {
        CheapestJob::new(state)
    }

    fn story(results: Results<'_>) -> Option<Box<dyn Story + '_>> {
        Some(Box::new(CheapestStory::new(results)?))
    }

    fn facts(results: Results, facts: &mut Facts) {
        CheapestStory::new(results).inspect(|story| story.add_facts(facts));
    }

    fn export(results: Results<'_>) -> Option<Rows<'_>> {
        let MethodTrace::Rounds(rounds) = &results.main::<Self>()?.trace else {
            return None;
        };
        let columns = &["round", "lower_bound", "upper_bound"];
        Rows::new(columns, rounds.len(), move || {
            let numbered = rounds.iter().zip(1u32..);
            numbered.map(|(round, number)| {
                Vec::from([number.into(), round.lower, round.upper].map(Cell::Number))
            })
        })
    }
}
