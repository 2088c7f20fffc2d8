//! Algorithms 2 and 3: requests are accepted or rejected one by one, by their cost.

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
#[cfg(target_arch = "wasm32")]
mod shifting;
mod story;
#[cfg(target_arch = "wasm32")]
mod strip;
mod telling;

pub use charts::chart;
pub use inside::look_inside;
pub use job::{Admitting, Hindsight};

use crate::player::common::Lens;
use crate::player::{Examiner, Facts, Inputs, LAST, Material, Rows, Run, Solved, Story, priced};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use story::OnlineStory;

/// Online admission, request by request.
pub struct Online;

impl Run for Online {
    const NAME: &'static str = "online";
    const FIRST_STEP: usize = LAST;
    const MATERIAL: Material = Material::Scenario;
    const LENSES: &'static [Lens] = priced::LENSES;
    const EXAMINER: Option<Examiner> = Some(exercise::draw);

    type Settings = settings::Settings;
    type Job = Admitting;
    type Reference = Hindsight;

    fn title() -> Phrase {
        say!(online_title)
    }

    fn job(inputs: &Inputs<Self>) -> Option<Admitting> {
        Some(Admitting {
            problem: inputs.problem()?,
            admission: settings::admission(inputs),
        })
    }

    fn reference(solved: &Solved<Self>) -> Option<Hindsight> {
        Some(Hindsight {
            problem: solved.inputs.problem()?,
            requests: settings::admission(&solved.inputs).requests,
        })
    }

    fn story(solved: Solved<'_, Self>) -> Option<Box<dyn Story + '_>> {
        Some(Box::new(OnlineStory::new(&solved)?))
    }

    fn facts(solved: Solved<Self>, facts: &mut Facts) {
        OnlineStory::new(&solved).inspect(|story| story.add_facts(facts));
    }

    fn export(solved: Solved<'_, Self>) -> Option<Rows<'_>> {
        export::rows(solved.outcome?)
    }
}
