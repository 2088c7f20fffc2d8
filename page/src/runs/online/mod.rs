//! Requests are accepted or rejected one by one: by Algorithms 2 and 3, by first fit, or by the reader.

mod charts;
mod comparison;
mod exercise;
mod explanation;
mod export;
mod facts;
#[cfg(target_arch = "wasm32")]
mod games;
mod headline;
mod inside;
mod job;
#[cfg(target_arch = "wasm32")]
mod panel;
pub mod proof;
mod pseudocode;
mod questions;
mod room;
pub mod settings;
#[cfg(target_arch = "wasm32")]
mod shifting;
mod story;
#[cfg(target_arch = "wasm32")]
mod strip;

pub use charts::chart;
pub use inside::look_inside;
pub use job::{OnlineJob, RivalsJob};

use crate::player::common::Lens;
use crate::player::{
    AnySetting, ExerciseGenerator, Facts, InputKind, LAST, Results, Rows, Run, State, Story, priced,
};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use settings::{ARRIVALS, ORDER, Order, POLICY, Policy, VERDICTS};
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
    type Reference = RivalsJob;

    fn title() -> Phrase {
        say!(online_title)
    }

    fn job(state: &State) -> Option<OnlineJob> {
        let policy = state.get(&POLICY);
        Some(OnlineJob {
            verdicts: (policy == Policy::Own).then(|| state.get(&VERDICTS)),
            ..job(state, policy == Policy::Prices)?
        })
    }

    fn reference(results: Results) -> Option<RivalsJob> {
        let state = results.state;
        job(state, state.get(&POLICY) != Policy::Prices).map(RivalsJob)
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

/// The run on the state's requests, by prices or else by first fit.
fn job(state: &State, by_prices: bool) -> Option<OnlineJob> {
    let admission = settings::admission(state);
    Some(OnlineJob {
        problem: state.problem()?,
        admission: if by_prices {
            admission
        } else {
            admission.first_fit()
        },
        sequence: (state.get(&ORDER) == Order::Own).then(|| state.get(&ARRIVALS)),
        verdicts: None,
    })
}
