//! The board, on which the reader writes a linear code by hand. Its steps are the reader's moves.

mod decoding;
mod exercise;
mod job;
pub mod moves;
mod outcome;
#[cfg(target_arch = "wasm32")]
mod panel;
mod picture;
mod questions;
pub mod set_up;
pub mod settings;
mod story;

pub use moves::open_with;
pub use outcome::Outcome;
pub use story::BoardStory;

use crate::player::common::Lens;
use crate::player::{
    AnySetting, ExerciseGenerator, Facts, InputKind, LAST, Results, Run, State, Story,
};
use butterfly_lab::network::Draft;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use job::{AppraisalJob, InquiryJob};
use settings::{ASK, Ask};
use std::rc::Rc;

/// Any linear code, on a puzzle or on the network.
pub struct Board;

impl Run for Board {
    const NAME: &'static str = "board";
    const FIRST_STEP: usize = LAST;
    const INPUT_KIND: InputKind = InputKind::Puzzle;
    const LENSES: &'static [Lens] = &[];
    const EXERCISES: Option<ExerciseGenerator> = Some(exercise::draw);
    const SETTINGS: &'static [&'static dyn AnySetting] = settings::ALL;

    type Job = InquiryJob;
    type Reference = AppraisalJob;

    fn title() -> Phrase {
        say!(board_title)
    }

    fn job(state: &State) -> Option<InquiryJob> {
        state.get(&ASK).filter(|&ask| ask != Ask::Hint)?;
        let story = BoardStory::alone(state).ok()?;
        (!story.puzzle.receivers().is_empty()).then(|| InquiryJob {
            mixes: story.mixes(story.step()),
            puzzle: story.puzzle,
        })
    }

    fn reference(results: Results) -> Option<AppraisalJob> {
        let story = BoardStory::alone(results.state).ok()?;
        let code = story.code(story.step());
        code.works().then(|| AppraisalJob {
            puzzle: story.puzzle.clone(),
            mixing: code.mixing().len(),
        })
    }

    fn own_network(state: &State) -> Option<Rc<Draft>> {
        let mut network = Draft::clone(settings::puzzle(state).ok()?.network());
        if let Some(source) = state.puzzle() {
            network.name = source.title().to_string();
        }
        Some(Rc::new(network))
    }

    fn story(results: Results<'_>) -> Option<Box<dyn Story + '_>> {
        Some(Box::new(BoardStory::new(results).ok()?))
    }

    fn facts(results: Results, facts: &mut Facts) {
        if let Ok(story) = BoardStory::new(results) {
            story.add_facts(facts);
        }
    }
}
