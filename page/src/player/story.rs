//! A run step by step.

use super::{Question, Scene};
use butterfly_lab::random::Random;
use butterfly_lab::text::Phrase;

/// The step that stays at the end of a run, however long it becomes.
pub const LAST: usize = usize::MAX;
/// How many questions a worksheet has.
pub const WORKSHEET: usize = 6;
/// How many questions are looked at for each place on a worksheet.
const CANDIDATES: usize = 24;

/// How far one move of the player goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stride {
    Small,
    Medium,
    Large,
}

/// A run as a sequence of steps.
pub trait Story {
    /// The number of the last step so far.
    fn last(&self) -> usize;

    /// The number of steps that the scrubber stands for.
    fn span(&self) -> usize {
        self.last()
    }

    /// Whether `stride` stops at `step`. Where the small one does not, there is nothing to show.
    fn stops(&self, step: usize, stride: Stride) -> bool;

    /// Whether `step` adds so little that Step, Back and Play pass over it.
    fn is_passed_over(&self, _step: usize) -> bool {
        false
    }

    /// The stride that has a button beside "Step", and what that button says.
    fn leap(&self) -> (Stride, Phrase);

    /// What a step that is a stop shows.
    fn scene(&self, step: usize) -> Scene<'_>;

    /// What can be asked just before `step` reveals it.
    fn question(&self, step: usize) -> Option<Question>;

    /// What it takes to make the worksheet for `seed` again.
    fn worksheet_caption(&self, seed: u32) -> Phrase;

    /// The stop at or before `step`.
    fn settle(&self, step: usize) -> usize {
        (1..=step.min(self.last()))
            .rev()
            .find(|&step| self.stops(step, Stride::Small))
            .unwrap_or(0)
    }

    /// The next stop of `stride` after or before `step`, or else that end of the run.
    fn jump(&self, step: usize, stride: Stride, forward: bool) -> usize {
        let stops = |step: &usize| self.stops(*step, stride);
        if forward {
            (step + 1..self.last()).find(stops).unwrap_or(self.last())
        } else {
            (1..step).rev().find(stops).unwrap_or(0)
        }
    }

    /// Questions from all over the run, in its order, with kinds taking turns and no answer twice.
    fn worksheet(&self, seed: u32) -> Vec<Question> {
        let mut random = Random::new(seed.into());
        let mut questions = Vec::<Question>::new();
        let stretch = self.last().div_ceil(WORKSHEET).max(1);
        for start in (0..self.last()).step_by(stretch) {
            let first = start + random.below(stretch.div_ceil(2));
            let chosen = (first..(start + stretch).min(self.last() + 1))
                .filter_map(|step| self.question(step))
                .take(CANDIDATES)
                .filter(|new| questions.iter().all(|old| old.solution != new.solution))
                .min_by_key(|new| questions.iter().rposition(|old| old.is_like(new)));
            questions.extend(chosen);
        }
        questions
    }
}
