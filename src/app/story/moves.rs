//! What the transport's buttons and keys do.

use super::{Story, Stride};
use crate::app::{Action, App, LAST};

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
    /// The actions that the move comes to at `step` of a story that may still be `growing`.
    pub fn actions(self, app: &App, story: &dyn Story, step: usize, growing: bool) -> Vec<Action> {
        let is_end = |step: usize| step == story.last() && !growing;
        let seek = |to: usize| Action::Seek(if is_end(to) { LAST } else { to });
        let next = story.jump(step, Stride::Small, true);
        // Moving on from an open question reveals its answer.
        let asks = || {
            app.settings.predict
                && next > step
                && app.quiz.as_ref().is_none_or(|quiz| quiz.verdict.is_some())
                && story.question(next).is_some()
        };
        match self {
            Self::Forward(Stride::Small) | Self::Play(_) if asks() => vec![Action::Ask(next)],
            Self::First => vec![Action::Seek(0)],
            Self::Last => vec![Action::Seek(LAST)],
            Self::Back(stride) => vec![Action::Seek(story.jump(step, stride, false))],
            Self::Forward(stride) => vec![seek(story.jump(step, stride, true))],
            Self::Toggle if !app.playing && is_end(step) => {
                vec![Action::Seek(0), Action::Play(true)]
            }
            Self::Toggle => vec![Action::Tick(step), Action::Play(!app.playing)],
            Self::Play(steps) => match if app.settings.predict {
                next
            } else {
                next.max(step + steps).min(story.last())
            } {
                to if is_end(to) => vec![seek(to)],
                to => vec![Action::Tick(to)],
            },
        }
    }
}
