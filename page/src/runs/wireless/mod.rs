//! A wireless relay, whose one broadcast of an XOR serves several stations.

mod exercise;
mod explanation;
mod facts;
mod notation;
#[cfg(target_arch = "wasm32")]
mod panel;
mod questions;
pub mod settings;
mod story;

use crate::player::common::Lens;
use crate::player::{AnySetting, ExerciseGenerator, Facts, InputKind, NoJob, Results, Run, Story};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use story::RelayStory;

/// Three classic cases, and a puzzle. Even its largest search is too quick to need a worker.
pub struct Wireless;

impl Run for Wireless {
    const NAME: &'static str = "relay";
    const FIRST_STEP: usize = 0;
    const INPUT_KIND: InputKind = InputKind::Settings;
    const LENSES: &'static [Lens] = &[];
    const EXERCISES: Option<ExerciseGenerator> = Some(exercise::draw);
    const SETTINGS: &'static [&'static dyn AnySetting] = settings::ALL;

    type Job = NoJob;
    type Reference = NoJob;

    fn title() -> Phrase {
        say!(relay_title)
    }

    fn story(results: Results<'_>) -> Option<Box<dyn Story + '_>> {
        Some(Box::new(RelayStory::new(results.state)))
    }

    fn facts(results: Results, facts: &mut Facts) {
        RelayStory::new(results.state).add_facts(facts);
    }
}
