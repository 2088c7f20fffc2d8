//! A run told step by step. One player shows every kind of run through [`Story`].

mod fptas;
mod moves;
mod online;
mod packet_questions;
mod packets;
mod priced;

pub use moves::Move;
pub use online::OnlineStory;
pub use packets::PacketStory;
pub use priced::fraction;

use super::View;
use super::needs::Known;
use super::quiz::Question;
use crate::figures::drawing::{Picture, Tone};
use crate::network::LinkId;
use crate::random::Random;
use crate::text::Phrase;

/// How many questions a worksheet has.
const WORKSHEET: usize = 6;

/// How far one move of the player goes. Each view names its own three.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stride {
    Small,
    Medium,
    Large,
}

/// A number worth watching, with its bound or its meaning.
#[derive(Clone, Debug, PartialEq)]
pub struct Tile {
    /// What lessons call it.
    pub part: &'static str,
    pub label: Phrase,
    pub value: String,
    pub detail: Phrase,
    pub tone: Tone,
}

impl Tile {
    /// A tile in the plain tone.
    pub fn new(part: &'static str, label: Phrase, value: String, detail: Phrase) -> Self {
        Self {
            part,
            label,
            value,
            detail,
            tone: Tone::Plain,
        }
    }
}

/// One step, ready to be shown.
pub struct Scene<'a> {
    pub picture: Picture,
    pub tiles: Vec<Tile>,
    /// The pseudocode, each line with its depth, and the line that is lit.
    pub code: Vec<(usize, Phrase)>,
    pub line: usize,
    /// Where in the run this is.
    pub place: Phrase,
    pub sentence: Phrase,
    pub formulas: Vec<Phrase>,
    /// The link that the formulas are about.
    pub focus: LinkId,
    /// The step's place on the charts' horizontal axis.
    pub cursor: f64,
    /// The columns of the table of links, and a link's cells.
    pub columns: Vec<Phrase>,
    pub cells: Box<dyn Fn(LinkId) -> Vec<String> + 'a>,
}

/// A run as a sequence of steps.
pub trait Story {
    /// The number of the last step so far.
    fn last(&self) -> usize;

    /// Whether `stride` stops at `step`. Where the small one does not, there is nothing to show.
    fn stops(&self, step: usize, stride: Stride) -> bool;

    /// What a step that is a stop shows.
    fn scene(&self, step: usize) -> Scene<'_>;

    /// What can be asked just before `step` reveals it.
    fn question(&self, step: usize) -> Option<Question>;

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
        let (mut random, mut questions) = (Random::new(seed.into()), Vec::<Question>::new());
        let stretch = self.last().div_ceil(WORKSHEET).max(1);
        for start in (0..self.last()).step_by(stretch) {
            let steps =
                start + random.below(stretch.div_ceil(2))..(start + stretch).min(self.last() + 1);
            let all = steps.filter_map(|step| self.question(step));
            let fresh: Vec<_> = all
                .take(24)
                .filter(|new| questions.iter().all(|old| old.solution != new.solution))
                .collect();
            let last_use = |new: &Question| questions.iter().rposition(|old| old.is_like(new));
            let chosen = fresh.into_iter().min_by_key(last_use);
            questions.extend(chosen);
        }
        questions
    }
}

/// The story of the current view, once there is something to tell.
pub fn current(known: Known<'_>) -> Option<Box<dyn Story + '_>> {
    Some(match known.app.settings.view {
        View::Fptas => Box::new(fptas::FptasStory::new(known)?),
        View::Online => Box::new(OnlineStory::new(known)?),
        View::Packets => Box::new(PacketStory::new(known)?),
        View::Experiments | View::Edit => return None,
    })
}
