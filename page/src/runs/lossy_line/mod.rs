//! A picture sent along a lossy line, by three schemes that race under the same losses.

pub mod charts;
mod exercise;
mod explanation;
mod facts;
mod job;
#[cfg(target_arch = "wasm32")]
mod panel;
pub mod photo;
mod questions;
pub mod settings;
mod story;

pub use job::{Measurements, TrialsJob};

use crate::player::common::{Lens, SEED};
use crate::player::{AnySetting, ExerciseGenerator, Facts, InputKind, NoJob, Results, Run, Story};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use story::LineStory;

/// Why relays recode.
pub struct LossyLine;

impl Run for LossyLine {
    const NAME: &'static str = "line";
    const FIRST_STEP: usize = 0;
    const INPUT_KIND: InputKind = InputKind::Photo;
    const LENSES: &'static [Lens] = &[];
    const EXERCISES: Option<ExerciseGenerator> = Some(exercise::draw);
    const SETTINGS: &'static [&'static dyn AnySetting] = settings::ALL;

    /// One race is quick enough to follow a slider without a worker.
    type Job = NoJob;
    type Reference = TrialsJob;

    fn title() -> Phrase {
        say!(line_title)
    }

    fn reference(results: Results) -> Option<TrialsJob> {
        Some(TrialsJob {
            line: settings::line(results.state),
            whole_line: settings::whole_line(results.state),
            seed: results.state.get(&SEED),
        })
    }

    fn story(results: Results<'_>) -> Option<Box<dyn Story + '_>> {
        Some(Box::new(LineStory::new(results.state)?))
    }

    fn facts(results: Results, facts: &mut Facts) {
        let job = Self::reference(results);
        let is_final =
            |measured: &&Measurements| measured.is_done() && Some(&measured.job) == job.as_ref();
        if let Some(story) = LineStory::new(results.state) {
            story.add_facts(results.reference::<Self>().filter(is_final), facts);
        }
    }
}
