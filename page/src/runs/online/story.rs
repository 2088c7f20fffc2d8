//! The steps of an online run, and what each one shows.

use super::Online;
use super::job::Rivals;
use super::settings::Policy;
use crate::player::priced::{Current, Moment, PriceUnit, Subject};
use crate::player::{Question, Results, Scene, State, Story, Stride};
use butterfly_lab::figures::drawing::{Key, Picture};
use butterfly_lab::network::SessionId;
use butterfly_lab::numbers::{count, short};
use butterfly_lab::oracle::Shift;
use butterfly_lab::say;
use butterfly_lab::solve::online::Tally;
use butterfly_lab::solve::online_trace::{Arrival, OnlineTrace};
use butterfly_lab::text::Phrase;

/// Every request has a step for each line, used or not, so that a step number
/// means the same request at every φ.
const LINES: [Line; 4] = [Line::Find, Line::Shift, Line::Verdict, Line::Raise];
/// The requests in the largest stride.
const BATCH: usize = 10;
/// The ramp ends at no less than this share of the threshold, so that first prices look low.
const LEAST_SPAN: f64 = 0.2;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Line {
    Find,
    Shift,
    Verdict,
    Raise,
}

/// A step after the start.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub index: usize,
    pub line: Line,
    pub arrival: Arrival,
}

pub(super) struct OnlineStory<'a> {
    pub state: &'a State,
    pub trace: &'a OnlineTrace,
    pub rivals: Option<&'a Rivals>,
}

impl<'a> OnlineStory<'a> {
    pub fn new(results: Results<'a>) -> Option<Self> {
        Some(Self {
            state: results.state,
            trace: results.main::<Online>()?,
            rivals: results.reference::<Online>(),
        })
    }

    /// Who decides in this trace, which may be older than the state.
    pub fn policy(&self) -> Policy {
        match self.trace.open {
            Some(_) => Policy::Own,
            None if self.trace.admission.has_prices() => Policy::Prices,
            None => Policy::FirstFit,
        }
    }

    /// The request that waits for the reader's verdict.
    pub fn awaiting(&self) -> Option<Arrival> {
        self.trace.arrivals.get(self.trace.open?).copied()
    }

    /// The last line that the request at `index` comes to.
    fn last_line(&self, index: usize) -> Line {
        match self.policy() {
            Policy::Own if self.trace.open == Some(index) => Line::Find,
            Policy::Prices if self.trace.arrivals[index].accepted() => Line::Raise,
            _ => Line::Verdict,
        }
    }

    /// The step that is on the screen.
    pub fn step(&self) -> usize {
        self.settle(self.state.settings.step)
    }

    pub fn place(&self, step: usize) -> Option<Place> {
        let index = step.checked_sub(1)? / LINES.len();
        Some(Place {
            index,
            line: LINES[(step - 1) % LINES.len()],
            arrival: self.trace.arrivals[index],
        })
    }

    /// How many requests have their verdict at `step`.
    pub fn decided(&self, step: usize) -> usize {
        let decided = |place: Place| place.index + usize::from(place.line >= Line::Verdict);
        self.place(step).map_or(0, decided)
    }

    /// The totals after the last request so far.
    pub fn end(&self) -> Tally {
        self.trace.tally(self.trace.arrivals.len())
    }

    /// The offline optimum's rate on the first so many `requests`, once it is known.
    pub fn hindsight(&self, requests: usize) -> Option<f64> {
        self.rivals?.hindsight(requests)
    }

    pub fn size(&self, session: SessionId) -> f64 {
        self.trace
            .admission
            .requests
            .size(&self.trace.scenario, session)
    }

    /// The shifting of the request's cheapest flow.
    pub fn shift(&self, place: Place) -> Option<Shift> {
        let cheapest = self.trace.replay.flow(place.arrival.offer?.cheapest);
        Some(Shift::new(
            &self.trace.scenario,
            place.arrival.session,
            cheapest,
        ))
    }

    fn current(&self, place: Place) -> Option<Current> {
        let Arrival { session, offer, .. } = place.arrival;
        let offer = offer?;
        let scenario = &self.trace.scenario;
        let cheapest = self.trace.replay.flow(offer.cheapest);
        let mut current = Current::new(scenario, session, self.size(session), cheapest);
        if place.line > Line::Find && offer.flow != offer.cheapest {
            let receivers = self.shift(place)?.receivers;
            let conceptual = receivers
                .iter()
                .map(|shifted| shifted.conceptual(scenario.links.len()));
            current.conceptual = conceptual.collect();
            current.flow = self.trace.replay.flow(offer.flow).clone();
        }
        Some(current)
    }

    pub fn moment(&self, place: Option<Place>) -> Moment<'a> {
        let before = self
            .trace
            .replay
            .state(place.map_or(0, |place| place.index));
        let mut after = before.clone();
        if let Some(place) = place.filter(|place| place.line >= Line::Verdict) {
            self.trace.replay.apply(&mut after, place.index);
        }
        let is_tiny = before
            .ln_prices
            .iter()
            .all(|ln_price| ln_price.exp() < 0.01);
        let unit = PriceUnit {
            ln_unit: 0.0,
            decimals: if is_tiny { 4 } else { 3 },
        };
        Moment {
            state: self.state,
            scenario: &self.trace.scenario,
            unit,
            before,
            after,
            is_repriced: place.is_some_and(|place| place.line == Line::Raise),
            divisors: vec![1.0; self.trace.scenario.sessions.len()],
            current: place.and_then(|place| self.current(place)),
        }
    }

    pub fn picture(&self, moment: &Moment, subject: Subject) -> Picture {
        let network = moment.scenario;
        let prices = network.link_ids().map(|link| moment.price(link));
        let dearest = prices.fold(LEAST_SPAN * self.trace.admission.sigma(), f64::max);
        let ramp = |price| price / dearest;
        moment.picture(subject, &ramp, [0.0, dearest], say!(numbers_load))
    }

    fn step_picture(&self, place: Option<Place>, moment: &Moment) -> Picture {
        let Some(Place { line, arrival, .. }) = place else {
            return self.picture(moment, Subject::Prices);
        };
        let subject = match line {
            Line::Verdict if arrival.offer.is_none() => Subject::Prices,
            Line::Verdict if arrival.accepted() => Subject::Sent,
            Line::Find | Line::Verdict => Subject::Offer,
            Line::Shift => Subject::Flow,
            Line::Raise => Subject::Raised,
        };
        let mut picture = self.picture(moment, subject);
        picture.is_refused = line == Line::Verdict && !arrival.accepted();
        if let Some(offer) = arrival
            .offer
            .filter(|_| line == Line::Shift && !self.state.is_calm())
        {
            for &(link, _) in self.trace.replay.flow(offer.cheapest).shares() {
                picture.links[link.0].is_cut = moment.share(link) == 0.0;
            }
            if picture.links.iter().any(|look| look.is_cut) {
                picture.legend.push(Key::Cut(say!(online_dropped)));
            }
        }
        picture
    }

    pub fn position(&self, place: Option<Place>) -> Phrase {
        let total = count(self.trace.requests);
        place.map_or(say!(place_start), |place| {
            say!(
                online_place,
                request = count(place.index + 1),
                total = total
            )
        })
    }
}

impl Story for OnlineStory<'_> {
    fn last(&self) -> usize {
        let last = self.trace.arrivals.len().checked_sub(1);
        last.map_or(0, |index| {
            index * LINES.len() + 1 + self.last_line(index) as usize
        })
    }

    fn span(&self) -> usize {
        self.trace.requests * LINES.len()
    }

    fn stops(&self, step: usize, stride: Stride) -> bool {
        let Some(Place {
            index,
            line,
            arrival,
        }) = self.place(step)
        else {
            return true;
        };
        let last_line = self.last_line(index);
        match stride {
            Stride::Small if arrival.offer.is_none() => line == last_line,
            Stride::Small => {
                line <= last_line && (line != Line::Shift || self.trace.admission.shift)
            }
            Stride::Medium => line == last_line,
            Stride::Large => line == last_line && (index + 1).is_multiple_of(BATCH),
        }
    }

    fn leap(&self) -> (Stride, Phrase) {
        (Stride::Medium, say!(online_leap))
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let place = self.place(step);
        let moment = self.moment(place);
        let decided = self.decided(step);
        let explained = if self.policy() == Policy::Prices {
            Scene {
                picture: self.step_picture(place, &moment),
                code: self.code(place),
                ..self.explain(place, &moment)
            }
        } else {
            Scene {
                picture: self.room_picture(place, &moment),
                code: self.room_code(place),
                ..self.explain_room(place, &moment)
            }
        };
        Scene {
            headline: self.headline(self.trace.tally(decided)),
            place: self.position(place),
            cursor: decided as f64,
            table: Some(moment.into_table()),
            ..explained
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(
            self.place(step)
                .filter(|_| self.policy() == Policy::Prices && self.stops(step, Stride::Small))?,
        )
    }

    fn worksheet_caption(&self, seed: u32) -> Phrase {
        let admission = self.trace.admission;
        let algorithm = if admission.shift {
            say!(online_algorithm_3)
        } else {
            say!(online_algorithm_2)
        };
        say!(
            online_worksheet,
            algorithm = algorithm,
            phi = short(admission.phi),
            seed = seed
        )
    }
}
