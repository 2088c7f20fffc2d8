//! Which moments make a deck of slides.

use super::lessons::{Lesson, Reading};
use crate::player::common::Region;
use crate::player::{State, Story, Stride};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec;
use std::ops::{Range, RangeInclusive};
use std::rc::Rc;

/// A deck is drawn at a few slides a second.
pub const MOST_SLIDES: usize = 500;
/// A browser keeps each picture that it shows or prints as a document of its own, many times the
/// size of its SVG. So it is given one batch at a time, of at most so many slides and bytes.
pub const BATCH_SLIDES: usize = 100;
const BATCH_BYTES: usize = 10_000_000;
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

/// A finished slide. Its picture is kept deflated.
#[derive(Debug, PartialEq)]
pub struct Drawn {
    deflated: Box<[u8]>,
    svg_bytes: usize,
    /// What it says, for those who cannot see it.
    pub words: String,
}

impl Drawn {
    /// The slide whose picture is `svg`.
    pub fn new(svg: &str, words: String) -> Self {
        Self {
            deflated: compress_to_vec(svg.as_bytes(), 6).into(),
            svg_bytes: svg.len(),
            words,
        }
    }

    /// Its picture.
    pub fn svg(&self) -> String {
        let bytes = decompress_to_vec(&self.deflated).unwrap_or_default();
        String::from_utf8_lossy(&bytes).into()
    }
}

/// The runs of slides that are shown and printed together. Further slides change only the last.
pub fn batches(slides: &[Rc<Drawn>]) -> Vec<Range<usize>> {
    let mut batches: Vec<Range<usize>> = Vec::new();
    let mut bytes = 0;
    for (index, slide) in slides.iter().enumerate() {
        bytes += slide.svg_bytes;
        match batches.last_mut() {
            Some(last) if last.len() < BATCH_SLIDES && bytes <= BATCH_BYTES => last.end += 1,
            _ => {
                batches.push(index..index + 1);
                bytes = slide.svg_bytes;
            }
        }
    }
    batches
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
