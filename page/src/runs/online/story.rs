//! The steps of an online run, and what each one shows.

use super::Online;
use super::job::PrefixOptima;
use crate::player::priced::{Current, Moment, PriceUnit, Subject};
use crate::player::{CodeLine, Question, Results, Scene, State, Story, Stride};
use butterfly_lab::figures::drawing::{Key, Picture};
use butterfly_lab::network::SessionId;
use butterfly_lab::numbers::{count, short};
use butterfly_lab::oracle::Shift;
use butterfly_lab::say;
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
    pub offline: Option<&'a PrefixOptima>,
}

impl<'a> OnlineStory<'a> {
    pub fn new(results: Results<'a>) -> Option<Self> {
        Some(Self {
            state: results.state,
            trace: results.main::<Online>()?,
            offline: results.reference::<Online>(),
        })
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
        let total = count(self.trace.requests());
        place.map_or(say!(place_start), |place| {
            say!(
                online_place,
                request = count(place.index + 1),
                total = total
            )
        })
    }

    fn code(&self, place: Option<Place>) -> Vec<CodeLine> {
        let admission = self.trace.admission;
        let at = place.map(|place| (place.line, place.arrival.accepted()));
        let is_at = |line| at.is_some_and(|at| at.0 == line);
        let line = |depth, words, [rule, symbols]: [Phrase; 2], is_lit: bool| CodeLine {
            depth,
            words,
            formula: if self.state.has_details() {
                symbols
            } else {
                rule
            },
            is_lit: is_lit && !self.state.is_calm(),
        };
        let sigma = short(admission.sigma());
        let start = [say!(online_rule_start), say!(online_symbols_start)];
        let each = [Phrase::default(), say!(online_symbols_each)];
        let find = [
            say!(rule_cost),
            say!(online_symbols_find, greedy = self.greedy()),
        ];
        let shift = [say!(online_rule_shift), say!(online_symbols_shift)];
        let reject = [
            say!(online_rule_reject, threshold = sigma),
            say!(online_symbols_reject, threshold = sigma),
        ];
        let accept = [say!(rule_load), say!(online_symbols_accept, sigma = sigma)];
        let raise = [say!(online_rule_raise), say!(online_symbols_raise)];
        let mut lines = vec![
            line(0, say!(online_code_start), start, at.is_none()),
            line(0, say!(online_code_each), each, false),
            line(
                1,
                say!(code_find, greedy = self.greedy()),
                find,
                is_at(Line::Find),
            ),
            line(
                1,
                say!(online_code_reject),
                reject,
                at == Some((Line::Verdict, false)),
            ),
            line(
                1,
                say!(online_code_accept),
                accept,
                at == Some((Line::Verdict, true)),
            ),
            line(2, say!(online_code_raise), raise, is_at(Line::Raise)),
        ];
        if admission.shift {
            lines.insert(
                3,
                line(1, say!(online_code_shift), shift, is_at(Line::Shift)),
            );
        }
        lines
    }
}

impl Story for OnlineStory<'_> {
    fn last(&self) -> usize {
        let arrivals = &self.trace.arrivals;
        let lacks_rise = arrivals.last().is_some_and(|arrival| !arrival.accepted());
        arrivals.len() * LINES.len() - usize::from(lacks_rise)
    }

    fn span(&self) -> usize {
        self.trace.requests() * LINES.len()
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
        let last_line = if arrival.accepted() {
            Line::Raise
        } else {
            Line::Verdict
        };
        match stride {
            Stride::Small if arrival.offer.is_none() => line == Line::Verdict,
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
        let explained = self.explain(place, &moment);
        Scene {
            picture: self.step_picture(place, &moment),
            headline: self.headline(self.trace.tally(decided)),
            code: self.code(place),
            place: self.position(place),
            cursor: decided as f64,
            table: Some(moment.into_table()),
            ..explained
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(
            self.place(step)
                .filter(|_| self.stops(step, Stride::Small))?,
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
