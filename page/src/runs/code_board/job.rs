//! The board's two searches: for any code, and for a better one.

use crate::player::{Clock, Fallible, Job, Slice, Slicer};
use butterfly_lab::coding::board::{Appraisal, Finding, Inquiry, Mixes, Puzzle, Score};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The steps of a search between two looks at the clock.
const STEPS_AT_ONCE: usize = 200;

fn advance<T>(goes_on: &mut dyn FnMut() -> bool, mut step: impl FnMut() -> Option<T>) -> Option<T> {
    while goes_on() {
        if let Some(answer) = (0..STEPS_AT_ONCE).find_map(|_| step()) {
            return Some(answer);
        }
    }
    None
}

/// Whether the puzzle has a code, and one that keeps the reader's mixes.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct InquiryJob {
    pub puzzle: Rc<Puzzle>,
    pub mixes: Mixes,
}

impl Job for InquiryJob {
    type Reply = Finding;
    type Output = Finding;

    fn start(self, _: Clock) -> Fallible<Slicer<Finding>> {
        let mut inquiry = Inquiry::new(self.puzzle, &self.mixes);
        Ok(Box::new(move |goes_on| {
            let finding = advance(goes_on, || inquiry.step());
            let is_done = finding.is_some();
            Slice::new(finding, inquiry.share_done(), is_done)
        }))
    }

    fn absorb(&self, _: Option<Finding>, reply: Finding) -> Option<Finding> {
        Some(reply)
    }
}

/// How a code with so many mixing links compares with the best.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AppraisalJob {
    pub puzzle: Rc<Puzzle>,
    pub mixing: usize,
}

impl Job for AppraisalJob {
    type Reply = Score;
    type Output = Score;

    fn start(self, _: Clock) -> Fallible<Slicer<Score>> {
        let mut appraisal = Appraisal::new(self.puzzle, self.mixing);
        Ok(Box::new(move |goes_on| {
            let score = advance(goes_on, || appraisal.step());
            Slice::new(score, 0.0, score.is_some())
        }))
    }

    fn absorb(&self, _: Option<Score>, reply: Score) -> Option<Score> {
        Some(reply)
    }
}
