//! The relay's work as steps: packets go up, XORs come down, and each station decodes.

use super::settings::{CASE, Case, HAS, STRATEGY, Strategy, TEXTS, XORS};
use crate::player::common::PREDICT;
use crate::player::{Gauge, Headline, Question, Scene, State, Story, Stride, Tile, Zone};
use butterfly_lab::coding::relay::{self, Decoding, Holdings, Packets, Radio, Station};
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// What a step shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Event {
    Start,
    /// This packet is sent to the relay.
    Up(usize),
    /// The broadcast at this place in the list is sent.
    Down(usize),
    /// The station that wants this packet tries to work it out.
    Decode(usize),
    End,
}

pub(super) struct RelayStory<'a> {
    pub state: &'a State,
    pub case: Case,
    pub strategy: Strategy,
    pub radio: Radio,
    pub holdings: Holdings,
    /// The XORs of each strategy, in the order of [`Strategy`].
    codes: [Vec<Packets>; 4],
    pub payloads: Vec<Vec<u8>>,
    pub events: Vec<Event>,
}

impl<'a> RelayStory<'a> {
    pub fn new(state: &'a State) -> Self {
        let (case, has) = (state.get(&CASE), state.get(&HAS));
        let radio = match case {
            Case::Swap => Radio::swap(),
            Case::X => Radio::x(),
            Case::Cross => Radio::cross(),
            Case::Puzzle => Radio::listeners(has.stations()),
        };
        let (holdings, strategy) = match (case, state.get(&STRATEGY)) {
            (Case::Puzzle, strategy) => (has, strategy),
            (_, Strategy::Forward) => (radio.holdings(), Strategy::Forward),
            _ => (radio.holdings(), Strategy::Fewest),
        };
        let texts = TEXTS[..holdings.stations()].iter();
        let mut story = Self {
            state,
            case,
            strategy,
            codes: [
                relay::forwarding(&holdings),
                relay::instant(&holdings),
                relay::fewest(&holdings),
                state.get(&XORS).among(holdings.stations()),
            ],
            payloads: texts.map(|text| state.get(text).into()).collect(),
            events: Vec::new(),
            radio,
            holdings,
        };
        story.events = story.plan();
        story
    }

    fn plan(&self) -> Vec<Event> {
        let broadcasts = self.broadcasts();
        let stations = self.radio.stations.iter();
        let mut events = vec![Event::Start];
        events.extend(stations.clone().filter_map(|it| it.sends.map(Event::Up)));
        events.extend((0..broadcasts.len()).map(Event::Down));
        let must_decode = |packet: &usize| {
            !broadcasts.is_empty() && !broadcasts.contains(&Packets::only(*packet))
        };
        let wanted = stations.filter_map(|station| station.wants);
        events.extend(wanted.filter(must_decode).map(Event::Decode));
        events.push(Event::End);
        events
    }

    /// The step that is on the screen.
    pub fn step(&self) -> usize {
        self.settle(self.state.settings.step)
    }

    pub fn is_puzzle(&self) -> bool {
        self.case == Case::Puzzle
    }

    pub fn code(&self, strategy: Strategy) -> &[Packets] {
        &self.codes[strategy as usize]
    }

    /// What the relay sends.
    pub fn broadcasts(&self) -> &[Packets] {
        self.code(self.strategy)
    }

    /// The broadcasts of `strategy`, and the transmissions to the relay if there are any.
    pub fn transmissions(&self, strategy: Strategy) -> usize {
        let senders = self.radio.stations.iter().filter_map(|it| it.sends);
        senders.count() + self.code(strategy).len()
    }

    /// The number, from 1, of the first station that `is_it`.
    pub fn number(&self, is_it: impl Fn(&Station) -> bool) -> usize {
        self.radio.stations.iter().position(is_it).unwrap_or(0) + 1
    }

    /// The number of the station that wants `packet`.
    pub fn receiver(&self, packet: usize) -> usize {
        self.number(|station| station.wants == Some(packet))
    }

    /// How that station decodes, if it can.
    pub fn decoding(&self, packet: usize) -> Option<Decoding> {
        relay::decoding(&self.holdings, packet, self.broadcasts())
    }

    /// What a station XORs by `decoding`: the broadcasts, then what it holds.
    pub fn parts(&self, decoding: &Decoding) -> Vec<Packets> {
        let heard = decoding.broadcasts.iter().map(|&it| self.broadcasts()[it]);
        let held = (!decoding.held.is_empty()).then_some(decoding.held);
        heard.chain(held).collect()
    }

    /// The bytes that the station which wants `packet` has worked out by `step`.
    pub fn decoded(&self, packet: usize, step: usize) -> Option<Vec<u8>> {
        let serves = |event: &Event| match *event {
            Event::Down(index) => self.broadcasts()[index] == Packets::only(packet),
            other => other == Event::Decode(packet),
        };
        self.events[..=step].iter().find(|event| serves(event))?;
        let parts = self.parts(&self.decoding(packet)?);
        let heard: Vec<_> = parts.iter().map(|it| it.payload(&self.payloads)).collect();
        Some(relay::xor(&heard))
    }

    /// How many stations have their packet by `step`.
    pub fn served(&self, step: usize) -> usize {
        let packets = 0..self.holdings.stations();
        packets.filter_map(|it| self.decoded(it, step)).count()
    }

    fn headline(&self, step: usize) -> Headline {
        let has_begun = self.events[..=step].contains(&Event::Down(0)) || step == self.last();
        let tile = |part, label, strategy| {
            let value = if self.state.get(&PREDICT) && !has_begun {
                "?".into()
            } else {
                count(self.transmissions(strategy))
            };
            Tile::new(part, label, value, Phrase::default())
        };
        let mut tiles = vec![tile(
            "forwarding",
            say!(relay_forwarding),
            Strategy::Forward,
        )];
        let question = if self.is_puzzle() {
            tiles.extend([
                tile("instant", say!(relay_instant_tile), Strategy::Instant),
                tile("fewest", say!(relay_fewest_tile), Strategy::Fewest),
            ]);
            say!(relay_puzzle_question)
        } else {
            tiles.push(tile("fewest", say!(relay_coding), Strategy::Fewest));
            say!(relay_question)
        };
        let (some, all) = (self.served(step), self.holdings.stations());
        let served = Gauge {
            part: "served",
            text: say!(relay_gauge, some = some, all = all),
            zones: vec![
                (Zone::Sure, some as f64 / all as f64, None),
                (Zone::Empty, 1.0, None),
            ],
            mark: None,
        };
        Headline {
            comparison: None,
            question,
            data: Vec::new(),
            gauges: vec![served],
            tiles,
        }
    }
}

impl Story for RelayStory<'_> {
    fn last(&self) -> usize {
        self.events.len() - 1
    }

    fn stops(&self, step: usize, stride: Stride) -> bool {
        let kind = |step: usize| self.events.get(step).map(std::mem::discriminant);
        stride == Stride::Small || kind(step) != kind(step.saturating_sub(1))
    }

    fn leap(&self) -> (Stride, Phrase) {
        (Stride::Large, say!(packets_leap))
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let place = match self.events[step] {
            Event::Start => say!(place_start),
            Event::End => say!(place_end),
            Event::Up(_) | Event::Down(_) => say!(relay_place_sending, number = step),
            Event::Decode(_) => say!(relay_place_decoding),
        };
        Scene {
            place,
            headline: self.headline(step),
            ..self.explain(self.events[step])
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(*self.events.get(step)?)
    }

    fn worksheet_caption(&self, seed: u32) -> Phrase {
        say!(relay_worksheet, seed = seed)
    }

    fn worksheet(&self, seed: u32) -> Vec<Question> {
        self.sheet(seed)
    }
}
