//! The paper's offline programs at their optimum, side by side, and what a link is worth.

mod job;
#[cfg(target_arch = "wasm32")]
mod panel;
mod rows;
pub mod settings;
mod story;
mod widening;

use crate::player::common::{LINK, Lens};
use crate::player::{AnySetting, ExerciseGenerator, Facts, InputKind, Results, Run, State, Story};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use job::{ProgramJob, WideningJob};
use story::ProgramStory;
pub use widening::chart;

/// The primal, the dual, and a wider link.
pub struct Program;

impl Run for Program {
    const NAME: &'static str = "program";
    const FIRST_STEP: usize = 0;
    const INPUT_KIND: InputKind = InputKind::Scenario;
    const LENSES: &'static [Lens] = &[];
    const EXERCISES: Option<ExerciseGenerator> = None;
    const SETTINGS: &'static [&'static dyn AnySetting] = settings::ALL;

    type Job = ProgramJob;
    type Reference = WideningJob;

    fn title() -> Phrase {
        say!(program_title)
    }

    fn job(state: &State) -> Option<ProgramJob> {
        state.problem().map(ProgramJob)
    }

    fn reference(results: Results) -> Option<WideningJob> {
        let state = results.state;
        let link = state
            .get(&LINK)
            .filter(|_| state.settings.step >= story::WIDENING)?;
        Some(WideningJob {
            problem: state.problem()?,
            link,
            extra: settings::extra(state, link),
        })
    }

    fn story(results: Results<'_>) -> Option<Box<dyn Story + '_>> {
        Some(Box::new(ProgramStory::new(results)?))
    }

    fn facts(results: Results, facts: &mut Facts) {
        ProgramStory::new(results).inspect(|story| story.add_facts(facts));
    }
}
