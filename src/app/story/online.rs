//! Algorithms 2 and 3, request by request.

use super::priced::{Current, Moment, code, fraction};
use super::{Scene, Story, Stride, Tile};
use crate::app::needs::Known;
use crate::app::quiz::{Question, with_ends};
use crate::figures::drawing::{Key, Picture, Tone};
use crate::network::{LinkId, SessionId};
use crate::numbers::{count, from_ln, short, significant};
use crate::oracle::Shift;
use crate::phrase;
use crate::solve::State;
use crate::solve::online::{Tally, is_overloaded};
use crate::solve::online_trace::{Arrival, OnlineTrace};
use crate::text::Phrase;

/// Every request has a step for each line, used or not, so that a step number
/// means the same request at every φ.
const LINES: [Line; 4] = [Line::Oracle, Line::Shift, Line::Verdict, Line::Price];
/// The requests in the largest stride.
const BATCH: usize = 10;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Line {
    Oracle,
    Shift,
    Verdict,
    Price,
}

/// An online run as a story.
pub struct OnlineStory<'a> {
    known: Known<'a>,
    pub trace: &'a OnlineTrace,
}

impl<'a> OnlineStory<'a> {
    /// The story, once its first requests are in.
    pub fn new(known: Known<'a>) -> Option<Self> {
        Some(Self {
            known,
            trace: known.main.online.as_ref()?,
        })
    }

    /// The last step of so many requests.
    pub fn step_after(requests: usize) -> usize {
        requests * LINES.len()
    }

    /// How many requests have their verdict at `step`.
    pub fn decided(&self, step: usize) -> usize {
        self.place(step).map_or(0, |(index, line)| {
            index + usize::from(line >= Line::Verdict)
        })
    }

    /// The shifting of the cheapest flow of the request at `step`, with its cost
    /// before and after.
    pub fn shift(&self, step: usize) -> Option<(SessionId, Shift, [f64; 2])> {
        let (index, _) = self.place(step)?;
        let (session, offer) = (
            self.trace.arrivals[index].session,
            self.trace.arrivals[index].offer?,
        );
        let cheapest = self.trace.replay.flow(offer.cheapest);
        let (shift, prices) = (
            Shift::new(&self.trace.scenario, session, cheapest),
            self.trace.replay.state(index).ln_prices,
        );
        let costs = [
            cheapest.ln_cost(&prices).exp(),
            shift.flow.ln_cost(&prices).exp(),
        ];
        Some((session, shift, costs))
    }

    /// The request's index and the line; none at the start.
    fn place(&self, step: usize) -> Option<(usize, Line)> {
        step.checked_sub(1)
            .map(|index| (index / LINES.len(), LINES[index % LINES.len()]))
    }

    fn last_line(arrival: &Arrival) -> Line {
        if arrival.accepted() {
            Line::Price
        } else {
            Line::Verdict
        }
    }

    fn size(&self, session: SessionId) -> f64 {
        self.trace
            .admission
            .requests
            .size(&self.trace.scenario, session)
    }

    /// The state before the step's request, and what the step shows.
    fn moment(&self, step: usize) -> (State, Moment<'a>) {
        let (replay, scenario, place) =
            (&self.trace.replay, &*self.trace.scenario, self.place(step));
        let before = replay.state(place.map_or(0, |place| place.0));
        let mut moment = Moment {
            app: self.known.app,
            scenario,
            state: before.clone(),
            current: None,
        };
        let Some((index, line)) = place else {
            return (before, moment);
        };
        let arrival = self.trace.arrivals[index];
        moment.current = arrival.offer.map(|offer| {
            let mut current = Current::new(scenario, arrival.session, replay.flow(offer.cheapest));
            if line > Line::Oracle && offer.flow != offer.cheapest {
                let shift = Shift::new(scenario, arrival.session, &current.flow);
                current.conceptual = shift
                    .receivers
                    .iter()
                    .map(|receiver| receiver.conceptual(scenario.links.len()))
                    .collect();
                current.flow = replay.flow(offer.flow).clone();
            }
            current
        });
        if line >= Line::Verdict {
            replay.apply(&mut moment.state, index);
        }
        if line == Line::Verdict {
            moment.state.ln_prices.clone_from(&before.ln_prices);
        }
        (before, moment)
    }

    fn picture(&self, step: usize, moment: &Moment) -> Picture {
        let high = moment
            .state
            .ln_prices
            .iter()
            .map(|price| price.exp())
            .fold(0.1 * self.trace.admission.sigma(), f64::max);
        let mut picture = moment.picture(&|price| price.exp() / high, 1.0);
        for (look, used) in picture
            .links
            .iter_mut()
            .zip(moment.state.utilization(moment.scenario))
        {
            if is_overloaded(used) {
                (look.overloaded, look.note) = (true, format!("{:.0}%", (100.0 * used).ceil()));
            }
        }
        picture.legend = Moment::legend("0".into(), significant(high, 2), phrase!("legend.load"));
        picture.legend.push(Key::Overloaded);
        match self
            .place(step)
            .map(|(index, line)| (self.trace.arrivals[index], line))
        {
            Some((arrival, Line::Verdict)) => picture.refused = !arrival.accepted(),
            Some((
                Arrival {
                    offer: Some(offer), ..
                },
                Line::Shift,
            )) => {
                let before = self.trace.replay.flow(offer.cheapest).shares().iter();
                before.for_each(|&(link, _)| picture.links[link.0].cut = moment.share(link) == 0.0);
            }
            _ => {}
        }
        picture
    }

    fn tiles(&self, tally: Tally) -> Vec<Tile> {
        let admission = self.trace.admission;
        let ratio = |value: Option<f64>| {
            if tally.primal > 0.0 {
                value.map_or("…".into(), |value| significant(value / tally.primal, 3))
            } else {
                "–".into()
            }
        };
        let bound = short(admission.competitive_bound());
        let violation_bound = significant(
            admission.violation_bound(&self.trace.scenario, tally.granularity),
            3,
        );
        let violation =
            tally
                .bottleneck
                .map_or(phrase!("online.bound", bound = violation_bound), |link| {
                    phrase!(
                        "online.violation.bound",
                        link = link.number(),
                        bound = violation_bound
                    )
                });
        let objectives = if tally.primal > 0.0 {
            phrase!(
                "online.objectives.bound",
                ratio = ratio(Some(tally.dual)),
                bound = bound
            )
        } else {
            phrase!("online.bound", bound = bound)
        };
        let least = if admission.shift {
            phrase!(
                "online.granularity.bound",
                bound = short(0.5 / tally.most_paths.pow(2) as f64)
            )
        } else {
            phrase!("online.granularity.free")
        };
        vec![
            Tile::new(
                "acceptance",
                phrase!("online.acceptance"),
                if tally.arrived > 0 {
                    format!("{:.2}", tally.acceptance())
                } else {
                    "–".into()
                },
                phrase!(
                    "online.acceptance.count",
                    accepted = count(tally.accepted),
                    arrived = count(tally.arrived)
                ),
            ),
            Tile {
                tone: if is_overloaded(tally.violation) {
                    Tone::Bad
                } else {
                    Tone::Plain
                },
                ..Tile::new(
                    "violation",
                    phrase!("online.violation"),
                    significant(tally.violation, 3),
                    violation,
                )
            },
            Tile::new(
                "objectives",
                phrase!("online.objectives"),
                format!(
                    "{} / {}",
                    significant(tally.dual, 3),
                    significant(tally.primal, 3)
                ),
                objectives,
            ),
            Tile::new(
                "competitive",
                phrase!("online.competitive"),
                ratio(self.known.reference.offline(tally.arrived)),
                phrase!("online.bound", bound = bound),
            ),
            Tile::new(
                "granularity",
                phrase!("online.granularity"),
                if tally.accepted > 0 {
                    fraction(tally.granularity)
                } else {
                    "–".into()
                },
                least,
            ),
        ]
    }

    fn pseudocode(&self, step: usize) -> (Vec<(usize, Phrase)>, usize) {
        let shift = self.trace.admission.shift;
        let mut lines = vec![
            (0, "online.code.start"),
            (0, "online.code.each"),
            (1, "online.code.oracle"),
        ];
        lines.extend(if shift {
            &[
                (1, "online.code.shift"),
                (1, "online.code.reject-3"),
                (1, "online.code.accept-3"),
                (2, "online.code.price-3"),
            ][..]
        } else {
            &[
                (1, "online.code.reject-2"),
                (1, "online.code.accept-2"),
                (2, "online.code.price-2"),
            ]
        });
        let lit = match self.place(step) {
            None => 0,
            Some((_, Line::Oracle)) => 2,
            Some((_, Line::Shift)) => 3,
            Some((index, Line::Verdict)) => {
                lines.len() - 3 + usize::from(self.trace.arrivals[index].accepted())
            }
            Some((_, Line::Price)) => lines.len() - 1,
        };
        (code(&lines), lit)
    }

    fn position(&self, step: usize) -> Phrase {
        self.place(step)
            .map_or(phrase!("place.start"), |(index, _)| {
                phrase!(
                    "place.request",
                    request = count(index + 1),
                    total = count(self.trace.requests()),
                    session = self.trace.arrivals[index].session.number()
                )
            })
    }

    fn verdict(&self, arrival: &Arrival) -> Phrase {
        let (size, threshold) = (
            short(self.size(arrival.session)),
            short(self.trace.admission.sigma()),
        );
        match arrival.offer {
            None => phrase!("online.no-flow", size = size),
            Some(offer) => phrase!(
                if arrival.accepted() {
                    "online.accept"
                } else {
                    "online.reject"
                },
                cost = significant(offer.cost, 4),
                threshold = threshold
            ),
        }
    }

    fn tell(
        &self,
        step: usize,
        before: &State,
        moment: &Moment,
        link: LinkId,
    ) -> (Phrase, Option<Phrase>) {
        let Some((index, line)) = self.place(step) else {
            return (
                phrase!("online.start", requests = count(self.trace.requests())),
                None,
            );
        };
        let arrival = &self.trace.arrivals[index];
        let size = short(self.size(arrival.session));
        let (Some(offer), Some(current)) = (arrival.offer, &moment.current) else {
            return (self.verdict(arrival), None);
        };
        let cost = from_ln(current.flow.ln_cost(&before.ln_prices), 3);
        match (line, offer.surplus) {
            (Line::Oracle, _) => (
                phrase!(
                    "online.oracle",
                    request = count(index + 1),
                    session = arrival.session.number(),
                    size = size,
                    cost = cost
                ),
                moment.maximum(link),
            ),
            (Line::Shift, _) if offer.flow == offer.cheapest => {
                (phrase!("online.shift.none"), moment.maximum(link))
            }
            (Line::Shift, _) => {
                let cheapest = self.trace.replay.flow(offer.cheapest);
                (
                    phrase!(
                        "online.shift",
                        before = from_ln(cheapest.ln_cost(&before.ln_prices), 3),
                        after = cost
                    ),
                    Some(phrase!(
                        "formula.shift",
                        link = link.number(),
                        before = fraction(cheapest.share(link)),
                        after = fraction(moment.share(link))
                    )),
                )
            }
            (Line::Verdict, Some(surplus)) => (
                self.verdict(arrival),
                Some(phrase!(
                    "formula.surplus",
                    size = size,
                    cost = cost,
                    halved = if self.trace.admission.shift { "/2" } else { "" },
                    surplus = significant(surplus, 3)
                )),
            ),
            (Line::Verdict, None) => (self.verdict(arrival), None),
            (Line::Price, _) => (
                phrase!("online.price", request = count(index + 1)),
                Some(self.price_formula(before, moment, arrival.session, link, 3)),
            ),
        }
    }

    /// u = f_e d_r / (σ c_e).
    fn used(&self, moment: &Moment, session: SessionId, link: LinkId) -> String {
        short(
            moment.share(link) * self.size(session)
                / (self.trace.admission.sigma() * moment.scenario.links[link.0].capacity),
        )
    }

    fn price_formula(
        &self,
        before: &State,
        moment: &Moment,
        session: SessionId,
        link: LinkId,
        digits: usize,
    ) -> Phrase {
        phrase!(
            "formula.online",
            link = link.number(),
            before = from_ln(before.ln_prices[link.0], digits),
            used = self.used(moment, session, link),
            phi = short(self.trace.admission.phi),
            links = moment.scenario.links.len(),
            after = from_ln(moment.state.ln_prices[link.0], digits)
        )
    }
}

impl Story for OnlineStory<'_> {
    fn last(&self) -> usize {
        let unused = self
            .trace
            .arrivals
            .last()
            .is_some_and(|arrival| !arrival.accepted());
        Self::step_after(self.trace.arrivals.len()) - usize::from(unused)
    }

    fn stops(&self, step: usize, stride: Stride) -> bool {
        let Some((index, line)) = self.place(step) else {
            return true;
        };
        let arrival = &self.trace.arrivals[index];
        match stride {
            Stride::Small if arrival.offer.is_none() => line == Line::Verdict,
            Stride::Small => {
                line <= Self::last_line(arrival)
                    && (line != Line::Shift || self.trace.admission.shift)
            }
            Stride::Medium => line == Self::last_line(arrival),
            Stride::Large => line == Self::last_line(arrival) && (index + 1).is_multiple_of(BATCH),
        }
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let (before, moment) = self.moment(step);
        let (focus, decided, (code, line)) =
            (moment.focus(), self.decided(step), self.pseudocode(step));
        let (sentence, formula) = self.tell(step, &before, &moment, focus);
        Scene {
            picture: self.picture(step, &moment),
            tiles: self.tiles(self.trace.tally(decided)),
            code,
            line,
            place: self.position(step),
            sentence,
            formulas: formula.into_iter().collect(),
            focus,
            cursor: decided as f64,
            columns: Moment::columns(),
            cells: moment.into_cells(),
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        let (index, line) = self
            .place(step)
            .filter(|_| self.stops(step, Stride::Small))?;
        let (arrival, (before, moment)) = (&self.trace.arrivals[index], self.moment(step));
        let (scenario, session, size) = (
            &self.trace.scenario,
            arrival.session,
            self.size(arrival.session),
        );
        match (line, &moment.current) {
            // The cheapest flow's cost gives the verdict away, so a request gets one question or the other.
            (Line::Oracle, Some(current)) if index % 3 == 2 => Some(Question::links(
                self.position(step),
                scenario,
                session,
                size,
                &before.ln_prices,
                &current.flow,
            )),
            (Line::Oracle, _) | (Line::Verdict, None) => {
                let prompt = with_ends(
                    phrase!(
                        "quiz.accept",
                        size = short(size),
                        threshold = short(self.trace.admission.sigma())
                    ),
                    scenario,
                    session,
                );
                Some(
                    Question::yes_or_no(
                        self.position(step),
                        prompt,
                        arrival.accepted(),
                        self.verdict(arrival),
                    )
                    .with_prices(scenario, size, &before.ln_prices, 0.0),
                )
            }
            (Line::Price, Some(current)) => {
                let link = current.flow.shares()[index % current.flow.shares().len()].0;
                let facts = phrase!(
                    "quiz.price.online",
                    used = self.used(&moment, session, link),
                    phi = short(self.trace.admission.phi),
                    links = scenario.links.len()
                );
                Some(Question::price(
                    self.position(step),
                    link,
                    facts,
                    [&before, &moment.state],
                    self.price_formula(&before, &moment, session, link, 5),
                ))
            }
            _ => None,
        }
    }
}
