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
use crate::player::{Examiner, Facts, Inputs, Material, NoJob, Rows, Run, Solved, Story};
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

    type Settings = settings::Settings;
    /// One race is quick enough to follow a slider without a worker.
    type Job = NoJob;
    type Reference = Trials;

    fn title() -> Phrase {
        say!(line_title)
    }

    fn job(_: &Inputs<Self>) -> Option<NoJob> {
        None
    }

    fn reference(solved: &Solved<Self>) -> Option<Trials> {
        Some(Trials {
            line: solved.inputs.settings.line(),
            whole_line: solved.inputs.settings.whole_line(),
            seed: solved.inputs.state.get(&SEED),
        })
    }

    fn story(solved: Solved<'_, Self>) -> Option<Box<dyn Story + '_>> {
        Some(Box::new(LineStory::new(&solved.inputs)?))
    }

    fn facts(solved: Solved<Self>, facts: &mut Facts) {
        let job = Self::reference(&solved);
        let is_final =
            |measured: &&Measured| measured.is_done() && Some(&measured.job) == job.as_ref();
        if let Some(story) = LineStory::new(&solved.inputs) {
            story.add_facts(solved.reference.filter(is_final), facts);
        }
    }

    fn export(_: Solved<'_, Self>) -> Option<Rows<'_>> {
        None
    }
}
