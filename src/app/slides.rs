//! Which moments make a deck of slides.

use super::lessons::{Lesson, Reading};
use crate::player::common::Region;
use crate::player::{State, Story, Stride};
use crate::say;
use crate::text::Phrase;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// A browser holds every slide as a picture until it is printed.
pub const MOST_SLIDES: usize = 500;
/// So many steps are on offer at first.
const FIRST_OFFER: usize = 12;

/// What a deck is made from.
#[derive(Clone, Debug, PartialEq)]
pub enum Deck {
    /// These steps of the current run.
    Steps(Vec<usize>),
    Lesson(Rc<Lesson>),
}

/// One slide, before it is solved and drawn.
pub struct Slide {
    pub state: State,
    pub reading: Option<Reading>,
}

/// A few steps from `step` on, or up to it if it is the last.
pub fn first_range(story: &dyn Story, step: usize) -> RangeInclusive<usize> {
    let away =
        |forward| (1..FIRST_OFFER).fold(step, |at, _| story.jump(at, Stride::Small, forward));
    if step < story.last() {
        step..=away(true)
    } else {
        away(false)..=step
    }
}

impl Deck {
    /// Both ends of `range`, and the stops of `stride` between them.
    pub fn steps(
        story: &dyn Story,
        range: RangeInclusive<usize>,
        stride: Stride,
    ) -> Result<Self, Phrase> {
        let [first, last] = [range.start(), range.end()].map(|&end| story.settle(end));
        if range.is_empty() {
            return Err(say!(slides_backwards));
        }
        let next = |&step: &usize| (step < last).then(|| story.jump(step, stride, true).min(last));
        let steps = std::iter::successors(Some(first), next);
        let steps: Vec<_> = steps.take(MOST_SLIDES + 1).collect();
        if steps.len() > MOST_SLIDES {
            return Err(say!(slides_too_many, limit = MOST_SLIDES));
        }
        Ok(Self::Steps(steps))
    }

    /// How many slides it has.
    pub fn size(&self) -> usize {
        match self {
            Self::Steps(steps) => steps.len(),
            Self::Lesson(lesson) => lesson.pages.len(),
        }
    }

    /// The slide at `index`, when the page shows `current`.
    pub fn slide(&self, index: usize, current: &State) -> Option<Slide> {
        let (mut state, reading) = match self {
            Self::Steps(steps) => {
                let mut state = current.clone();
                state.settings.step = *steps.get(index)?;
                state.regions = Some(vec![
                    Region::Explanation,
                    Region::Legend,
                    Region::Headline,
                    Region::Tab,
                ]);
                (state, None)
            }
            Self::Lesson(lesson) => {
                let reading = Reading::new(lesson, index + 1)?;
                let mut state = reading.page().state().unwrap_or_else(|_| current.clone());
                state.photo = current.photo.clone();
                (state, Some(reading))
            }
        };
        state.calm_down();
        if let Some(regions) = &mut state.regions {
            regions.retain(|&region| region != Region::Transport);
        }
        Some(Slide { state, reading })
    }
}
