//! Algorithm 1, line by line.

use super::priced::{Current, Moment, code, fraction};
use super::{Scene, Story, Stride, Tile};
use crate::app::needs::Known;
use crate::app::quiz::Question;
use crate::figures::drawing::{Key, Picture};
use crate::network::{LinkId, SessionId};
use crate::numbers::{count, from_ln, percent, short, significant};
use crate::phrase;
use crate::solve::fptas_trace::FptasTrace;
use crate::solve::{FptasResult, State};
use crate::text::Phrase;

/// The ramp spans at least this much of ln p, so that a first small rise looks small.
const LEAST_SPAN: f64 = 0.3;

const CODE: [(usize, &str); 8] = [
    (0, "fptas.code.start"),
    (0, "fptas.code.test"),
    (1, "fptas.code.each"),
    (2, "fptas.code.oracle"),
    (2, "fptas.code.load"),
    (2, "fptas.code.price"),
    (1, "fptas.code.phase"),
    (0, "fptas.code.output"),
];

/// A line of [`CODE`] that is a step.
#[derive(Clone, Copy, PartialEq)]
enum Line {
    Start = 0,
    Test = 1,
    Oracle = 3,
    Load = 4,
    Price = 5,
    PhaseEnd = 6,
    Output = 7,
}

#[derive(Clone, Copy)]
struct Place {
    line: Line,
    /// The phases that are complete at this step.
    phases: usize,
    /// The iterations before this one.
    moves: usize,
}

pub struct FptasStory<'a> {
    known: Known<'a>,
    trace: &'a FptasTrace,
    sessions: usize,
}

impl<'a> FptasStory<'a> {
    pub fn new(known: Known<'a>) -> Option<Self> {
        let trace = known.main.fptas.as_ref()?;
        Some(Self {
            known,
            trace,
            sessions: trace.scenario.sessions.len(),
        })
    }

    /// The steps of one phase: its test, three for each session, and its end.
    fn period(&self) -> usize {
        3 * self.sessions + 2
    }

    fn place(&self, step: usize) -> Place {
        let Some(index) = step.checked_sub(1) else {
            return Place {
                line: Line::Start,
                phases: 0,
                moves: 0,
            };
        };
        let (phases, within) = (index / self.period(), index % self.period());
        let moves = phases * self.sessions;
        match within {
            0 => Place {
                line: Line::Test,
                phases,
                moves,
            },
            _ if phases == self.trace.completed() => Place {
                line: Line::Output,
                phases,
                moves,
            },
            _ if within + 1 == self.period() => Place {
                line: Line::PhaseEnd,
                phases: phases + 1,
                moves: moves + self.sessions,
            },
            _ => Place {
                line: [Line::Oracle, Line::Load, Line::Price][(within - 1) % 3],
                phases,
                moves: moves + (within - 1) / 3,
            },
        }
    }

    /// The state before the step's iteration, and what the step shows.
    fn moment(&self, place: Place) -> (State, Moment<'a>) {
        let (replay, scenario) = (&self.trace.replay, &*self.trace.scenario);
        let before = replay.state(place.moves);
        let (mut state, mut current) = (before.clone(), None);
        if matches!(place.line, Line::Oracle | Line::Load | Line::Price)
            && let (session, Some(flow)) = replay.move_at(place.moves)
        {
            current = Some(Current::new(scenario, session, replay.flow(flow)));
        }
        match (place.line, &self.trace.result) {
            (Line::Load | Line::Price, _) => replay.apply(&mut state, place.moves),
            (Line::Output, Some(result)) => state.loads.clone_from(&result.flows),
            _ => {}
        }
        if place.line == Line::Load {
            state.ln_prices.clone_from(&before.ln_prices);
        }
        (
            before,
            Moment {
                app: self.known.app,
                scenario,
                state,
                current,
            },
        )
    }

    fn picture(&self, place: Place, moment: &Moment) -> Picture {
        let prices = moment.state.ln_prices.iter().copied();
        let low = prices.clone().fold(f64::INFINITY, f64::min);
        let high = prices.fold(low + LEAST_SPAN, f64::max);
        let utilization = moment.state.utilization(moment.scenario);
        let full = utilization.iter().copied().fold(1.0, f64::max);
        let mut picture = moment.picture(&|price| (price - low) / (high - low), full);
        let band = if full > 1.005 {
            phrase!("legend.load.times", times = significant(full, 3))
        } else {
            phrase!("legend.load")
        };
        picture.legend = Moment::legend(from_ln(low, 2), from_ln(high, 2), band);
        if place.line == Line::Output {
            picture
                .legend
                .retain(|key| !matches!(key, Key::Flow | Key::Shared));
            picture
                .legend
                .push(Key::Remark(phrase!("legend.utilization")));
            picture
                .links
                .iter_mut()
                .zip(utilization)
                .for_each(|(look, used)| look.note = format!("{:.0}%", 100.0 * used));
        }
        picture
    }

    fn tiles(&self, place: Place) -> Vec<Tile> {
        let (end, epsilon) = (
            self.trace.phases[place.phases],
            short(self.trace.parameters.epsilon),
        );
        let result = match &self.trace.result {
            Some(result) => Tile::new(
                "result",
                phrase!("fptas.result", epsilon = epsilon),
                format!("λ = {}", significant(result.lambda, 3)),
                phrase!(
                    if result.stopped_early {
                        "fptas.result.early"
                    } else {
                        "fptas.result.phases"
                    },
                    phases = count(result.phases)
                ),
            ),
            None => Tile::new(
                "result",
                phrase!("fptas.result", epsilon = epsilon),
                "λ = …".into(),
                phrase!(
                    "fptas.result.so-far",
                    phases = count(self.trace.completed())
                ),
            ),
        };
        let optimum = self.known.reference.optimum().map_or("…".into(), short);
        let interval = format!(
            "[{}, {}]",
            significant(end.interval.lower, 4),
            significant(end.interval.upper, 4)
        );
        vec![
            result,
            Tile::new(
                "interval",
                phrase!("fptas.interval"),
                interval,
                phrase!("fptas.interval.optimum", optimum = optimum),
            ),
            Tile::new(
                "volume",
                phrase!("fptas.volume"),
                from_ln(end.ln_volume, 3),
                phrase!("fptas.volume.stop"),
            ),
        ]
    }

    fn position(&self, place: Place) -> Phrase {
        let total =
            count(self.trace.completed()) + if self.trace.result.is_some() { "" } else { "+" };
        match place.line {
            Line::Start => phrase!("place.start"),
            Line::Output => phrase!("place.output"),
            Line::Test if place.phases == self.trace.completed() => {
                phrase!("place.phase", phase = count(place.phases), total = total)
            }
            Line::Test => phrase!(
                "place.phase",
                phase = count(place.phases + 1),
                total = total
            ),
            Line::PhaseEnd => phrase!("place.phase", phase = count(place.phases), total = total),
            _ => phrase!(
                "place.iteration",
                phase = count(place.phases + 1),
                total = total,
                session = place.moves % self.sessions + 1
            ),
        }
    }

    /// The sentence and the formulas for the lines outside an iteration.
    fn tell_frame(&self, place: Place, moment: &Moment, link: LinkId) -> (Phrase, Vec<Phrase>) {
        let (scenario, parameters, end) = (
            moment.scenario,
            self.trace.parameters,
            self.trace.phases[place.phases],
        );
        let volume = from_ln(end.ln_volume, 3);
        let sum = phrase!("formula.volume", volume = volume);
        match (place.line, &self.trace.result) {
            (Line::Start, _) => (
                if parameters.scale == 1.0 {
                    phrase!("fptas.start")
                } else {
                    phrase!("fptas.start.scaled", scale = short(parameters.scale))
                },
                vec![phrase!(
                    "formula.start",
                    link = link.number(),
                    delta = from_ln(parameters.ln_delta(scenario), 3),
                    capacity = short(scenario.links[link.0].capacity),
                    price = from_ln(moment.state.ln_prices[link.0], 3)
                )],
            ),
            (Line::Output, Some(result)) => self.tell_output(result, moment, link),
            (Line::Test, Some(result)) if place.phases == result.phases && result.stopped_early => {
                (
                    phrase!("fptas.test.early", gap = percent(end.interval.gap())),
                    vec![sum],
                )
            }
            (Line::Test, Some(result)) if place.phases == result.phases => {
                (phrase!("fptas.test.over", volume = volume), vec![sum])
            }
            (Line::Test, _) => (
                phrase!(
                    "fptas.test",
                    volume = volume,
                    phase = count(place.phases + 1)
                ),
                vec![sum],
            ),
            _ => (
                phrase!(
                    "fptas.phase",
                    phase = count(place.phases),
                    lower = significant(end.interval.lower, 4),
                    upper = significant(end.interval.upper, 4)
                ),
                vec![sum],
            ),
        }
    }

    fn tell_output(
        &self,
        result: &FptasResult,
        moment: &Moment,
        link: LinkId,
    ) -> (Phrase, Vec<Phrase>) {
        let divisor = significant(
            result.parameters.scale * result.phases_used as f64 / result.lambda,
            4,
        );
        let raw = self
            .trace
            .replay
            .state(result.phases_used * self.sessions)
            .load(link);
        let scale = if result.parameters.scale == 1.0 {
            String::new()
        } else {
            format!(" · {}", short(result.parameters.scale))
        };
        (
            phrase!(
                if result.stopped_early {
                    "fptas.output.early"
                } else {
                    "fptas.output"
                },
                phases = count(result.phases_used),
                divisor = divisor,
                lambda = significant(result.lambda, 3)
            ),
            vec![
                phrase!(
                    "formula.scale",
                    link = link.number(),
                    raw = significant(raw, 4),
                    divisor = divisor,
                    load = significant(moment.state.load(link), 4),
                    capacity = short(moment.scenario.links[link.0].capacity)
                ),
                phrase!(
                    "formula.lambda",
                    phases = count(result.phases_used),
                    divisor = divisor,
                    scale = scale,
                    lambda = significant(result.lambda, 4)
                ),
            ],
        )
    }

    fn tell_iteration(
        &self,
        line: Line,
        before: &State,
        moment: &Moment,
        current: &Current,
        link: LinkId,
    ) -> (Phrase, Vec<Phrase>) {
        let (session, demand) = (
            current.session.number(),
            short(self.demand(current.session)),
        );
        let (sentence, formula) = match line {
            Line::Oracle => (
                phrase!(
                    "fptas.oracle",
                    session = session,
                    links = current.flow.shares().len(),
                    cost = from_ln(current.flow.ln_cost(&before.ln_prices), 3)
                ),
                moment.maximum(link),
            ),
            Line::Load => (
                phrase!("fptas.load", session = session, demand = demand),
                Some(phrase!(
                    "formula.load",
                    link = link.number(),
                    before = significant(before.load(link), 4),
                    share = fraction(moment.share(link)),
                    demand = demand,
                    after = significant(moment.state.load(link), 4)
                )),
            ),
            _ => (
                phrase!("fptas.price"),
                Some(self.price_formula(before, moment, current.session, link, 3)),
            ),
        };
        (sentence, formula.into_iter().collect())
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
            "formula.price",
            link = link.number(),
            before = from_ln(before.ln_prices[link.0], digits),
            epsilon = short(self.trace.parameters.epsilon),
            share = fraction(moment.share(link)),
            demand = short(self.demand(session)),
            capacity = short(moment.scenario.links[link.0].capacity),
            after = from_ln(moment.state.ln_prices[link.0], digits)
        )
    }

    fn demand(&self, session: SessionId) -> f64 {
        self.trace.parameters.demand(&self.trace.scenario, session)
    }
}

impl Story for FptasStory<'_> {
    fn last(&self) -> usize {
        self.trace.completed() * self.period() + if self.trace.result.is_some() { 2 } else { 0 }
    }

    fn stops(&self, step: usize, stride: Stride) -> bool {
        match stride {
            Stride::Small => true,
            Stride::Medium => self.place(step).line == Line::Price,
            Stride::Large => self.place(step).line == Line::PhaseEnd,
        }
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let place = self.place(step);
        let (before, moment) = self.moment(place);
        let focus = moment.focus();
        let (sentence, formulas) = match &moment.current {
            Some(current) => self.tell_iteration(place.line, &before, &moment, current, focus),
            None => self.tell_frame(place, &moment, focus),
        };
        Scene {
            picture: self.picture(place, &moment),
            tiles: self.tiles(place),
            code: code(&CODE),
            line: place.line as usize,
            place: self.position(place),
            sentence,
            formulas,
            focus,
            cursor: place.moves as f64 / self.sessions as f64,
            columns: Moment::columns(),
            cells: moment.into_cells(),
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        let place = Some(self.place(step))
            .filter(|place| matches!(place.line, Line::Oracle | Line::Price))?;
        let (before, moment) = self.moment(place);
        let current = moment.current.as_ref()?;
        let (session, demand) = (current.session, self.demand(current.session));
        if place.line == Line::Oracle {
            return Some(Question::links(
                self.position(place),
                &self.trace.scenario,
                session,
                demand,
                &before.ln_prices,
                &current.flow,
            ));
        }
        let link = current.flow.shares()[place.moves % current.flow.shares().len()].0;
        let facts = phrase!(
            "quiz.price.fptas",
            share = fraction(moment.share(link)),
            demand = short(demand),
            capacity = short(moment.scenario.links[link.0].capacity),
            epsilon = short(self.trace.parameters.epsilon)
        );
        Some(Question::price(
            self.position(place),
            link,
            facts,
            [&before, &moment.state],
            self.price_formula(&before, &moment, session, link, 5),
        ))
    }
}
