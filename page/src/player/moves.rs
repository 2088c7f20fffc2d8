//! What the transport's buttons and keys do.

use super::common::PREDICT;
use super::{Action, LAST, State, Story, Stride};

/// A move through a story.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    First,
    Back(Stride),
    /// Play or pause.
    Toggle,
    Forward(Stride),
    Last,
    /// So many steps of play.
    Play(usize),
}

impl Move {
    /// What the move comes to in a story that may still be `growing`.
    pub fn action(self, state: &State, story: &dyn Story, growing: bool) -> Action {
        let step = story.settle(state.settings.step);
        let next = story.jump(step, Stride::Small, true);
        let predicts = state.get(&PREDICT);
        let is_end = |step: usize| step == story.last() && !growing;
        let seek = |to: usize| Action::Seek(if is_end(to) { LAST } else { to });
        // Moving on from an open question reveals its answer.
        let is_asking = state
            .quiz
            .as_ref()
            .is_some_and(|quiz| quiz.verdict.is_none());
        let asks = || predicts && next > step && !is_asking && story.question(next).is_some();
        match self {
            Self::Forward(Stride::Small) | Self::Play(_) if asks() => Action::Ask(next),
            Self::First => Action::Seek(0),
            Self::Last => Action::Seek(LAST),
            Self::Back(stride) => Action::Seek(story.jump(step, stride, false)),
            Self::Forward(stride) => seek(story.jump(step, stride, true)),
            Self::Toggle if !state.playing && is_end(step) => {
                Action::All(vec![Action::Seek(0), Action::Play(true)])
            }
            Self::Toggle => Action::All(vec![Action::Tick(step), Action::Play(!state.playing)]),
            Self::Play(steps) => {
                let far = if predicts { next } else { step + steps };
                let to = far.clamp(next, story.last());
                if is_end(to) {
                    seek(to)
                } else {
                    Action::Tick(to)
                }
            }
        }
    }
}
