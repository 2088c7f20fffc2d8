//! A wireless relay, whose one broadcast of an XOR serves several stations.

mod exercise;
mod facts;
mod notation;
#[cfg(target_arch = "wasm32")]
mod panel;
mod questions;
pub mod settings;
mod story;
mod telling;

use crate::player::common::Lens;
use crate::player::{Examiner, Facts, Inputs, Material, NoJob, Rows, Run, Solved, Story};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use story::RelayStory;

/// Three classic cases, and a puzzle. Even its largest search is too quick to need a worker.
pub struct Wireless;

impl Run for Wireless {
    const NAME: &'static str = "relay";
    const FIRST_STEP: usize = 0;
    const MATERIAL: Material = Material::Settings;
    const LENSES: &'static [Lens] = &[];
    const EXAMINER: Option<Examiner> = Some(exercise::draw);

    type Settings = settings::Settings;
    type Job = NoJob;
    type Reference = NoJob;

    fn title() -> Phrase {
        say!(relay_title)
    }

    fn job(_: &Inputs<Self>) -> Option<NoJob> {
        None
    }

    fn reference(_: &Solved<Self>) -> Option<NoJob> {
        None
    }

    fn story(solved: Solved<'_, Self>) -> Option<Box<dyn Story + '_>> {
        Some(Box::new(RelayStory::new(&solved.inputs)))
    }

    fn facts(solved: Solved<Self>, facts: &mut Facts) {
        RelayStory::new(&solved.inputs).add_facts(facts);
    }

    fn export(_: Solved<'_, Self>) -> Option<Rows<'_>> {
        None
    }
}
