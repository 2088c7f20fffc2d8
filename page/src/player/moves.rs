//! What the transport's buttons and keys do.

use super::common::PREDICT;
use super::pace::pace;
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
        let jump = |stride, forward| match story.jump(step, stride, forward) {
            to if story.is_passed_over(to) => story.jump(to, stride, forward),
            to => to,
        };
        let next = jump(Stride::Small, true);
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
            Self::Back(stride) => Action::Seek(jump(stride, false)),
            Self::Forward(stride) => seek(jump(stride, true)),
            Self::Toggle => {
                let restarts = !state.playing && is_end(step);
                let from = if restarts { 0 } else { step };
                Action::All(vec![
                    Action::Tick(from),
                    Action::Pace(pace(state, story, from, from)),
                    Action::Play(!state.playing),
                ])
            }
            Self::Play(steps) => {
                // Steps that show nothing count too, or the end would come late.
                let far = state.settings.step.saturating_add(steps);
                let to = if predicts { next } else { far }.clamp(next, story.last());
                Action::All(if is_end(to) {
                    vec![Action::Tick(LAST), Action::Play(false)]
                } else {
                    let pace = pace(state, story, state.played_from, to);
                    vec![Action::Tick(to), Action::Pace(pace)]
                })
            }
        }
    }
}
