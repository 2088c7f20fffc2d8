//! A picture sent along a lossy line, by three schemes that race under the same losses.

pub mod charts;
mod exercise;
mod facts;
mod job;
#[cfg(target_arch = "wasm32")]
mod panel;
pub mod photo;
mod questions;
pub mod settings;
mod story;
mod telling;

pub use job::{Measured, Trials};

use crate::player::common::{Lens, SEED};
use crate::player::{AnySetting, Examiner, Facts, Material, NoJob, Results, Run, Story};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use story::LineStory;

/// Why relays recode.
pub struct LossyLine;

impl Run for LossyLine {
    const NAME: &'static str = "line";
    const FIRST_STEP: usize = 0;
    const MATERIAL: Material = Material::Photo;
    const LENSES: &'static [Lens] = &[];
    const EXAMINER: Option<Examiner> = Some(exercise::draw);
    const SETTINGS: &'static [&'static dyn AnySetting] = settings::ALL;

    /// One race is quick enough to follow a slider without a worker.
    type Job = NoJob;
    type Reference = Trials;

    fn title() -> Phrase {
        say!(line_title)
    }

    fn reference(results: Results) -> Option<Trials> {
        Some(Trials {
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
            |measured: &&Measured| measured.is_done() && Some(&measured.job) == job.as_ref();
        if let Some(story) = LineStory::new(results.state) {
            story.add_facts(results.reference::<Self>().filter(is_final), facts);
        }
    }
}
