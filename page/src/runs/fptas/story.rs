//! The steps of a run, and what each one shows.

use super::Fptas;
use crate::player::priced::{Current, Moment, PriceUnit, Subject};
use crate::player::{CodeLine, Question, Results, Scene, State, Story, Stride};
use butterfly_lab::figures::drawing::Picture;
use butterfly_lab::numbers::{count, short};
use butterfly_lab::say;
use butterfly_lab::solve::FptasResult;
use butterfly_lab::solve::fptas_trace::FptasTrace;
use butterfly_lab::text::Phrase;

/// The ramp spans at least this ratio of prices, so that a first small rise looks small.
const LEAST_SPAN: f64 = 2.5;
/// Unused links fall behind without limit. Past this ratio, the dearest link
/// sets the unit in place of the cheapest, so that prices stay short.
const DEAREST: f64 = 1000.0;

/// What a step does.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Line {
    Start,
    /// The loop's test, passed.
    Begin,
    Find,
    Send,
    Raise,
    PhaseEnd,
    /// The loop's test, failed.
    Stop,
    Output,
}

#[derive(Clone, Copy)]
pub(super) struct Place {
    pub line: Line,
    /// The phases that are complete at this step.
    pub phases: usize,
    /// The iterations before this one.
    pub moves: usize,
}

pub(super) struct FptasStory<'a> {
    pub state: &'a State,
    pub trace: &'a FptasTrace,
    pub optimum: Option<f64>,
}

/// The unit of prices in the phase that starts from these.
pub(super) fn ln_unit(ln_prices: &[f64]) -> f64 {
    let cheapest = ln_prices.iter().copied().fold(f64::INFINITY, f64::min);
    let dearest = ln_prices.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    cheapest.max(dearest - DEAREST.ln())
}

/// How far D(p) has come toward 1 after so many phases, on the scale on which it climbs evenly.
pub(super) fn progress(trace: &FptasTrace, phases: usize) -> f64 {
    (1.0 - trace.phases[phases].ln_volume / trace.phases[0].ln_volume).clamp(0.0, 1.0)
}

impl<'a> FptasStory<'a> {
    pub fn new(results: Results<'a>) -> Option<Self> {
        Some(Self {
            state: results.state,
            trace: results.main::<Fptas>()?,
            optimum: results
                .reference::<Fptas>()
                .map(|optima| optima.coded.lambda),
        })
    }

    /// The iterations of a phase.
    pub fn turns(&self) -> usize {
        self.trace.commodities.len()
    }

    /// The steps of one phase: its test, three for each turn, and its end.
    fn period(&self) -> usize {
        3 * self.turns() + 2
    }

    pub fn place(&self, step: usize) -> Place {
        let index = step.saturating_sub(1);
        let phases = index / self.period();
        let is_over = phases == self.trace.completed();
        let (line, turns) = match index % self.period() {
            _ if step == 0 => (Line::Start, 0),
            0 if is_over => (Line::Stop, 0),
            0 => (Line::Begin, 0),
            _ if is_over => (Line::Output, 0),
            within if within + 1 == self.period() => (Line::PhaseEnd, self.turns()),
            within => {
                let line = [Line::Find, Line::Send, Line::Raise][(within - 1) % 3];
                (line, (within - 1) / 3)
            }
        };
        Place {
            line,
            phases: phases + usize::from(line == Line::PhaseEnd),
            moves: phases * self.turns() + turns,
        }
    }

    /// The place that is on the screen.
    pub fn shown_place(&self) -> Place {
        self.place(self.settle(self.state.settings.step))
    }

    /// The result, at the steps that show it.
    pub fn ending(&self, place: Place) -> Option<&'a FptasResult> {
        let result = self.trace.result.as_ref();
        result.filter(|_| matches!(place.line, Line::Stop | Line::Output))
    }

    /// Whether what `line` brings is on the screen: once the run has come to it, or with Details.
    pub fn has_reached(&self, place: Place, line: Line) -> bool {
        let is_past = line <= place.line || (line <= Line::PhaseEnd && place.phases > 0);
        is_past || self.state.has_details()
    }

    /// What the piled-up loads are divided by.
    pub fn divisor(result: &FptasResult) -> f64 {
        result.parameters.scale * result.phases_used as f64 / result.lambda
    }

    pub fn moment(&self, place: Place) -> Moment<'a> {
        let replay = &self.trace.replay;
        let scenario = &self.trace.scenario;
        let before = replay.state(place.moves);
        let mut after = before.clone();
        let mut current = None;
        if matches!(place.line, Line::Find | Line::Send | Line::Raise)
            && let (turn, Some(flow)) = replay.move_at(place.moves)
        {
            let commodity = &self.trace.commodities[turn];
            let demand = self.trace.parameters.demand(commodity);
            current = Some(Current::of(scenario, commodity, demand, replay.flow(flow)));
        }
        let has_sent = matches!(place.line, Line::Send | Line::Raise);
        if has_sent {
            replay.apply(&mut after, place.moves);
        }
        let turns = |turn| {
            let moves = place.moves + usize::from(has_sent);
            (moves.saturating_sub(turn).div_ceil(self.turns()) as f64).max(1.0)
        };
        let mut divisors: Vec<_> = (0..self.turns()).map(turns).collect();
        if let Some(result) = self.ending(place) {
            after.loads = self.trace.state_after(result.phases_used).loads;
            divisors.fill(if place.line == Line::Output {
                Self::divisor(result)
            } else {
                1.0
            });
        }
        let phase = place.phases - usize::from(place.line == Line::PhaseEnd);
        let unit = PriceUnit {
            ln_unit: ln_unit(&self.trace.state_after(phase).ln_prices),
            decimals: 2,
        };
        Moment {
            state: self.state,
            scenario,
            unit,
            before,
            after,
            is_repriced: place.line == Line::Raise,
            divisors,
            current,
        }
    }

    pub fn picture(&self, place: Place, moment: &Moment, subject: Subject) -> Picture {
        let prices = moment.scenario.link_ids().map(|link| moment.price(link));
        let dearest = prices.fold(LEAST_SPAN, f64::max);
        let loads = match self.ending(place) {
            Some(_) => say!(numbers_load),
            None => say!(fptas_numbers_load),
        };
        moment.picture(
            subject,
            &|price| price.ln() / dearest.ln(),
            [1.0, dearest],
            loads,
        )
    }

    pub fn position(&self, place: Place) -> Phrase {
        let more = if self.trace.result.is_some() { "" } else { "+" };
        let phase = match place.line {
            Line::Start => return say!(place_start),
            Line::Output => return say!(place_end),
            Line::PhaseEnd | Line::Stop => place.phases,
            Line::Begin | Line::Find | Line::Send | Line::Raise => place.phases + 1,
        };
        let total = count(self.trace.completed()) + more;
        say!(fptas_place, phase = count(phase), total = total)
    }

    fn code(&self, place: Place) -> Vec<CodeLine> {
        let done = format!(
            "{:.0}%",
            (100.0 * progress(self.trace, place.phases)).floor()
        );
        let has_bundles = self.trace.commodities.iter().any(|it| it.is_bundle);
        let words = [
            (0, say!(fptas_code_start), &[Line::Start][..]),
            (0, say!(fptas_code_test), &[Line::Begin, Line::Stop]),
            (
                1,
                if has_bundles {
                    say!(fptas_code_each_source)
                } else {
                    say!(fptas_code_each)
                },
                &[],
            ),
            (2, say!(code_find, greedy = self.greedy()), &[Line::Find]),
            (2, say!(fptas_code_send), &[Line::Send]),
            (2, say!(fptas_code_raise), &[Line::Raise]),
            (1, say!(fptas_code_phase), &[Line::PhaseEnd]),
            (0, say!(fptas_code_output), &[Line::Output]),
        ];
        let symbols = [
            say!(fptas_symbols_start),
            say!(fptas_symbols_test),
            say!(fptas_symbols_each),
            say!(fptas_symbols_find, greedy = self.greedy()),
            say!(fptas_symbols_send),
            say!(fptas_symbols_raise),
            say!(fptas_symbols_phase),
            say!(fptas_symbols_output),
        ];
        let rules = [
            say!(fptas_rule_start),
            say!(fptas_rule_test, done = done),
            Phrase::default(),
            say!(rule_cost),
            say!(rule_load),
            say!(fptas_rule_raise),
            Phrase::default(),
            say!(fptas_rule_output),
        ];
        let line = |(((depth, words, lines), rule), symbols): (((_, _, &[Line]), _), _)| {
            let is_ahead = lines
                .first()
                .is_some_and(|&line| !self.has_reached(place, line));
            let rule = if is_ahead { Phrase::default() } else { rule };
            let is_lit = lines.contains(&place.line) && !self.state.is_calm();
            CodeLine::new(self.state, depth, [words, rule, symbols], is_lit)
        };
        words
            .into_iter()
            .zip(rules)
            .zip(symbols)
            .map(line)
            .collect()
    }
}

impl Story for FptasStory<'_> {
    fn last(&self) -> usize {
        let ending = if self.trace.result.is_some() { 2 } else { 0 };
        self.trace.completed() * self.period() + ending
    }

    fn stops(&self, step: usize, stride: Stride) -> bool {
        match stride {
            Stride::Small => true,
            Stride::Medium => self.place(step).line == Line::Raise,
            Stride::Large => self.place(step).line == Line::PhaseEnd,
        }
    }

    /// The first phase's test would show the start once more.
    fn is_passed_over(&self, step: usize) -> bool {
        step == 1
    }

    fn leap(&self) -> (Stride, Phrase) {
        (Stride::Large, say!(fptas_leap))
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let place = self.place(step);
        let moment = self.moment(place);
        let subject = match place.line {
            Line::Start | Line::Begin => Subject::Prices,
            Line::Find => Subject::Offer,
            Line::Send => Subject::Sent,
            Line::Raise => Subject::Raised,
            Line::PhaseEnd | Line::Stop | Line::Output => Subject::Loads,
        };
        let opening = self.state.is_opening.then(|| self.opening(place, &moment));
        let special = opening.or_else(|| self.explain_chosen(step));
        let explained = special.unwrap_or_else(|| Scene {
            picture: self.picture(place, &moment, subject),
            ..self.explain(place, &moment)
        });
        Scene {
            headline: self.headline(place),
            code: self.code(place),
            place: self.position(place),
            cursor: place.moves as f64 / self.turns() as f64,
            table: Some(moment.into_table()),
            ..explained
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(self.place(step))
    }

    fn worksheet_caption(&self, seed: u32) -> Phrase {
        say!(
            fptas_worksheet,
            epsilon = short(self.trace.parameters.epsilon),
            seed = seed
        )
    }
}
