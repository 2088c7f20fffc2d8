//! A race as steps: the start, a step for each slot, and the result.

use super::settings;
use crate::player::common::{PREDICT, SEED};
use crate::player::{Headline, Question, Scene, State, Story, Stride, Tile};
use butterfly_lab::coding::line::{Line, Race, Scheme, Sent};
use butterfly_lab::numbers::{count, percent};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::cell::RefCell;
use std::rc::Rc;

/// A race is called off after this many slots.
const MOST_SLOTS: usize = 2000;

thread_local! {
    /// One rendering asks for the story several times, and stepping leaves the race as it is.
    static LATEST: RefCell<Option<Rc<Race>>> = const { RefCell::new(None) };
}

pub(super) struct LineStory<'a> {
    pub state: &'a State,
    pub race: Rc<Race>,
}

impl<'a> LineStory<'a> {
    pub fn new(state: &'a State) -> Option<Self> {
        let line = settings::line(state);
        let seed = state.get(&SEED).into();
        let is_same = |race: &Rc<Race>| race.line == line && race.seed == seed;
        let race = match LATEST.take().filter(is_same) {
            Some(race) => race,
            None => Rc::new(Race::new(&line, seed, MOST_SLOTS).ok()?),
        };
        LATEST.set(Some(race.clone()));
        Some(Self { state, race })
    }

    pub fn line(&self) -> &Line {
        &self.race.line
    }

    /// The step that is on the screen.
    pub fn step(&self) -> usize {
        self.settle(self.state.settings.step)
    }

    /// What each hop does for `scheme` in `slot`: nothing, once it has finished.
    pub fn hops(&self, scheme: Scheme, slot: usize) -> &[Sent] {
        let slot = self.race.record(scheme).slot(slot);
        slot.map_or(&[], |slot| &slot.hops)
    }

    /// The relays, from 1, that send in `slot` only because they recode.
    pub fn gaps(&self, slot: usize) -> impl Iterator<Item = usize> {
        let lanes = self.hops(Scheme::Repeat, slot).iter();
        let lanes = lanes.zip(self.hops(Scheme::Recode, slot)).enumerate();
        lanes
            .filter(|(_, (passed, recoded))| passed.packet.is_none() && recoded.packet.is_some())
            .map(|(relay, _)| relay)
    }

    /// The first of those whose packet is news to the next node.
    pub fn filling_relay(&self, slot: usize) -> Option<usize> {
        let recoded = self.hops(Scheme::Recode, slot);
        self.gaps(slot).find(|&relay| recoded[relay].is_new)
    }

    fn headline(&self, step: usize) -> Headline {
        let line = self.line();
        // The first two questions ask for the limits.
        let limit = |share: f64, asked_at: usize| {
            let is_secret = self.state.get(&PREDICT) && step < asked_at;
            if is_secret {
                "?".into()
            } else {
                percent(share)
            }
        };
        Headline {
            question: say!(line_question),
            tiles: vec![
                Tile::new(
                    "survival",
                    say!(line_survival),
                    limit(line.survival(), 1),
                    say!(line_survival_detail),
                ),
                Tile::new(
                    "worst-hop",
                    say!(line_min_cut),
                    limit(line.min_cut(), 2),
                    say!(line_min_cut_detail),
                ),
            ],
            ..Headline::default()
        }
    }
}

impl Story for LineStory<'_> {
    fn last(&self) -> usize {
        self.race.slots() + 1
    }

    fn stops(&self, step: usize, stride: Stride) -> bool {
        let mut records = self.race.records.iter();
        match stride {
            Stride::Small => true,
            Stride::Medium => {
                records.any(|record| record.slot(step).is_some_and(|it| it.last_hop().is_new))
            }
            Stride::Large => records.any(|record| record.finish == Some(step)),
        }
    }

    fn leap(&self) -> (Stride, Phrase) {
        (Stride::Large, say!(line_leap))
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let place = match step {
            0 => say!(place_start),
            _ if step == self.last() => say!(place_end),
            _ => say!(
                line_place,
                slot = count(step),
                slots = count(self.race.slots())
            ),
        };
        let (title, sentence) = self.explain(step);
        Scene {
            title,
            sentence,
            place,
            headline: self.headline(step),
            ..Scene::default()
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        let mut asked = self.questions().into_iter();
        asked.find(|asked| asked.0 == step).map(|asked| asked.1)
    }

    fn worksheet_caption(&self, seed: u32) -> Phrase {
        say!(
            line_worksheet,
            hops = self.line().hops(),
            strips = self.line().generation,
            seed = seed
        )
    }

    /// The seed has drawn the race already.
    fn worksheet(&self, _: u32) -> Vec<Question> {
        self.questions().into_iter().map(|asked| asked.1).collect()
    }
}
