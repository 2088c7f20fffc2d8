//! How fast Play goes when it is left to choose: one round slowly, and then ever faster.

use super::common::PREDICT;
use super::{State, Story};

/// A round counts as no longer than this many steps.
const LONGEST_ROUND: usize = 10;

struct Pace {
    /// Steps a second in the first round.
    slow: f64,
    /// To the end of the run.
    seconds: f64,
}

/// A step's sentence can be read, and a slow screen has time to spare within a minute.
const PLAY: Pace = Pace {
    slow: 0.5,
    seconds: 50.0,
};
/// Its words do not change with each step.
const OPENING: Pace = Pace {
    slow: 1.0,
    seconds: 19.0,
};

/// The steps a second from `step` on, in play that began at the step `from`.
pub fn pace(state: &State, story: &dyn Story, from: usize, step: usize) -> f64 {
    let (Pace { slow, seconds }, from) = if state.is_opening {
        (OPENING, 0)
    } else {
        (PLAY, from)
    };
    let round = story.jump(0, story.leap().0, true).min(LONGEST_ROUND);
    if state.get(&PREDICT) || step < from + round {
        return slow;
    }
    // An even acceleration covers what is left in the time that is left.
    let steps = story.span().saturating_sub(from + round) as f64;
    let time = seconds - round as f64 / slow;
    let acceleration = (2.0 * (steps - slow * time) / time.powi(2)).max(0.0);
    // The speed half a step on is the mean over this step.
    let covered = (step - from - round) as f64 + 0.5;
    (slow.powi(2) + 2.0 * acceleration * covered).sqrt()
}
