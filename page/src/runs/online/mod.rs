//! Algorithms 2 and 3: requests are accepted or rejected one by one, by their cost.

mod charts;
mod exercise;
mod explanation;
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

pub use charts::chart;
pub use inside::look_inside;
pub use job::{OfflineJob, OnlineJob};

use crate::player::common::Lens;
use crate::player::{
    AnySetting, ExerciseGenerator, Facts, InputKind, LAST, Results, Rows, Run, State, Story, priced,
};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use story::OnlineStory;

/// Online admission, request by request.
pub struct Online;

impl Run for Online {
    const NAME: &'static str = "online";
    const FIRST_STEP: usize = LAST;
    const INPUT_KIND: InputKind = InputKind::Scenario;
    const LENSES: &'static [Lens] = priced::LENSES;
    const EXERCISES: Option<ExerciseGenerator> = Some(exercise::draw);
    const SETTINGS: &'static [&'static dyn AnySetting] = settings::ALL;

    type Job = OnlineJob;
    type Reference = OfflineJob;

    fn title() -> Phrase {
        say!(online_title)
    }

    fn job(state: &State) -> Option<OnlineJob> {
        Some(OnlineJob {
            problem: state.problem()?,
            admission: settings::admission(state),
        })
    }

    fn reference(results: Results) -> Option<OfflineJob> {
        Some(OfflineJob {
            problem: results.state.problem()?,
            requests: settings::admission(results.state).requests,
        })
    }

    fn story(results: Results<'_>) -> Option<Box<dyn Story + '_>> {
        Some(Box::new(OnlineStory::new(results)?))
    }

    fn facts(results: Results, facts: &mut Facts) {
        OnlineStory::new(results).inspect(|story| story.add_facts(facts));
    }

    fn export(results: Results<'_>) -> Option<Rows<'_>> {
        export::rows(results.main::<Self>()?)
    }
}
