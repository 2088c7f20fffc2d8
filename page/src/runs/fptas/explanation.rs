//! Each step in words, with its arithmetic in plain numbers and in the paper's symbols.

use super::story::{FptasStory, Line, Place, progress};
use crate::player::priced::{Current, Moment, Subject};
use crate::player::{Scene, Term};
use butterfly_lab::figures::names::{edge_name, link_name};
use butterfly_lab::network::LinkId;
use butterfly_lab::numbers::{
    amount, count, fraction, from_ln, load, percent, percent_at_least, percent_at_most, rounded,
    short, significant,
};
use butterfly_lab::oracle::tolerance::BINDING;
use butterfly_lab::say;
use butterfly_lab::solve::{FptasResult, OracleKind};
use butterfly_lab::text::Phrase;

/// An overload is written with at most this many digits.
const MOST_DIGITS: usize = 8;

/// The share of each demand that the piled-up flows deliver once they are divided by `overload`.
fn delivered(result: &FptasResult, overload: f64) -> String {
    percent_at_least(result.parameters.scale * result.phases_used as f64 / overload)
}

/// `overload` with four digits, or as many more as a reader needs to get the share that it delivers.
pub(super) fn written_overload(result: &FptasResult, overload: f64) -> String {
    let share = delivered(result, overload);
    let suffices = |&digits: &usize| delivered(result, rounded(overload, digits)) == share;
    significant(
        overload,
        (4..MOST_DIGITS).find(suffices).unwrap_or(MOST_DIGITS),
    )
}

impl FptasStory<'_> {
    /// A scene with only its words.
    pub fn explain(&self, place: Place, moment: &Moment) -> Scene<'static> {
        match (place.line, &moment.current, self.ending(place)) {
            _ if self.state.is_calm() => Scene {
                title: say!(fptas_playing_title),
                sentence: say!(fptas_playing, greedy = self.greedy()),
                ..Scene::default()
            },
            (Line::Start, ..) => self.explain_start(moment),
            (Line::Begin, ..) => self.explain_begin(place, moment),
            (Line::Find, Some(current), _) => self.explain_find(moment, current),
            (Line::Send, Some(current), _) => self.explain_send(moment, current),
            (Line::Raise, Some(current), _) => self.explain_raise(moment, current),
            (Line::PhaseEnd, ..) => self.explain_phase_end(place, moment),
            (Line::Stop, _, Some(result)) => self.explain_stop(place, moment, result),
            (Line::Output, _, Some(result)) => self.explain_output(moment, result),
            // Every iteration has a flow, and a run has these last steps only with its result.
            (Line::Find | Line::Send | Line::Raise, None, _)
            | (Line::Stop | Line::Output, _, None) => Scene::default(),
        }
    }

    /// 1 with the greedy oracle: the text chooses its words by numbers alone.
    pub fn greedy(&self) -> u8 {
        u8::from(self.trace.parameters.oracle == OracleKind::Greedy)
    }

    /// What counts as 1.
    fn unit_note(moment: &Moment) -> Phrase {
        let prices = || moment.scenario.link_ids().map(|link| moment.price(link));
        if prices().all(|price| price > 0.999) {
            say!(fptas_unit_cheapest)
        } else {
            say!(
                fptas_unit_dearest,
                price = moment.unit.write(prices().fold(0.0, f64::max))
            )
        }
    }

    fn explain_start(&self, moment: &Moment) -> Scene<'static> {
        let link = moment.focus();
        let formula = say!(
            fptas_formula_start,
            link = link.number(),
            delta = from_ln(self.trace.parameters.ln_delta(moment.scenario), 3),
            capacity = short(moment.scenario.link(link).capacity),
            price = from_ln(moment.ln_prices()[link.0], 3),
        );
        Scene {
            title: say!(fptas_start_title),
            sentence: say!(
                fptas_start,
                greedy = self.greedy(),
                unit = Self::unit_note(moment)
            ),
            formulas: vec![formula],
            ..Scene::default()
        }
    }

    fn volume_formula(&self, place: Place) -> Phrase {
        let volume = from_ln(self.trace.phases[place.phases].ln_volume, 3);
        say!(fptas_formula_volume, volume = volume)
    }

    fn explain_begin(&self, place: Place, moment: &Moment) -> Scene<'static> {
        let done = format!(
            "{:.0}%",
            (100.0 * progress(self.trace, place.phases)).floor()
        );
        Scene {
            title: say!(fptas_begin_title, phase = count(place.phases + 1)),
            sentence: say!(fptas_begin, done = done, unit = Self::unit_note(moment)),
            formulas: vec![self.volume_formula(place)],
            ..Scene::default()
        }
    }

    fn explain_find(&self, moment: &Moment, current: &Current) -> Scene<'static> {
        let session = &current.name;
        let cost = moment.unit.write(moment.cost());
        let links = || current.flow.shares().iter().map(|&(link, _)| link);
        let is_part = |link| fraction(moment.share(link)) != "1";
        let is_full = |link| {
            moment.sent_on_edge(link) > (1.0 - BINDING) * moment.scenario.link(link).capacity
        };
        let mixed = current.mixed_links(moment.scenario).first().copied();
        let mixed = mixed
            .filter(|_| matches!(moment.shown(Subject::Offer), Subject::Offer | Subject::Flow));
        let sentence = match (moment.shown_receiver(), mixed) {
            _ if current.is_bundle() => say!(
                fptas_find_bundle,
                source = moment.ends(current.session).0,
                cost = cost
            ),
            (Some(node), _) => say!(flow_to_receiver, receiver = moment.scenario.node_name(node)),
            _ if self.trace.parameters.oracle == OracleKind::Greedy => {
                say!(fptas_find_greedy, cost = cost)
            }
            (None, Some(link)) => say!(
                fptas_find_mixed,
                cost = cost,
                link = link_name(moment.scenario, link),
                sent = amount(moment.sent(link)),
                apart = amount(current.sum(link) * current.size),
            ),
            _ if links().any(|link| is_part(link) && is_full(link)) => {
                say!(fptas_find_split, cost = cost, demand = amount(current.size))
            }
            _ if links().any(is_part) => say!(fptas_find_shares, cost = cost),
            _ => say!(
                fptas_find,
                source = moment.ends(current.session).0,
                cost = cost
            ),
        };
        let raw_cost = from_ln(current.flow.ln_cost(&moment.before.ln_prices), 3);
        let mut formulas = Vec::from_iter(moment.maximum_formula(moment.focus()));
        formulas.push(say!(formula_cost, cost = raw_cost));
        Scene {
            title: say!(fptas_find_title, greedy = self.greedy(), session = session),
            sentence,
            working: moment.flow_working(),
            formulas,
            ..Scene::default()
        }
    }

    fn explain_send(&self, moment: &Moment, current: &Current) -> Scene<'static> {
        let link = moment.focus();
        let session = &current.name;
        let share = fraction(moment.share(link));
        let demand = amount(current.size);
        let terms = vec![
            Term::number(
                say!(term_share, link = link_name(moment.scenario, link)),
                &share,
            ),
            Term::Sign("×"),
            Term::number(say!(term_demand), &demand),
        ];
        let working = Term::equation(terms, say!(term_sent), &amount(moment.sent(link)));
        let shows_loads = matches!(moment.shown(Subject::Sent), Subject::Sent | Subject::Loads);
        let formula = say!(
            fptas_formula_load,
            link = link.number(),
            before = significant(moment.before.load(moment.scenario, link), 4),
            share = fraction(moment.sent_on_edge(link) / current.size),
            demand = short(current.size),
            after = significant(moment.after.load(moment.scenario, link), 4),
        );
        Scene {
            title: say!(fptas_send_title, session = session),
            sentence: say!(
                fptas_send,
                session = session,
                demand = demand,
                coded = u8::from(!current.is_bundle()),
                loads = u8::from(shows_loads)
            ),
            working,
            formulas: vec![formula],
            ..Scene::default()
        }
    }

    /// The price of `link` times its factor.
    pub fn price_working(&self, moment: &Moment, link: LinkId) -> Vec<Term> {
        let [old, new] = moment.written_change(link);
        let terms = vec![
            Term::number(
                say!(term_price, link = edge_name(moment.scenario, link)),
                old,
            ),
            Term::Sign("× ( 1 +"),
            Term::number("ε", short(self.trace.parameters.epsilon)),
            Term::Sign("×"),
            Term::number(say!(term_sent), amount(moment.sent_on_edge(link))),
            Term::Sign("÷"),
            Term::number(
                say!(term_capacity),
                amount(moment.scenario.link(link).capacity),
            ),
            Term::Sign(")"),
        ];
        Term::equation(terms, say!(term_new_price), &new)
    }

    fn explain_raise(&self, moment: &Moment, current: &Current) -> Scene<'static> {
        let link = moment.focus();
        let formula = say!(
            fptas_formula_price,
            link = link.number(),
            before = from_ln(moment.before.ln_prices[link.0], 3),
            epsilon = short(self.trace.parameters.epsilon),
            share = fraction(moment.sent_on_edge(link) / current.size),
            demand = short(current.size),
            capacity = short(moment.scenario.link(link).capacity),
            after = from_ln(moment.after.ln_prices[link.0], 3),
        );
        Scene {
            title: say!(fptas_raise_title, session = current.name),
            sentence: say!(fptas_raise),
            working: self.price_working(moment, link),
            formulas: vec![formula],
            ..Scene::default()
        }
    }

    fn explain_phase_end(&self, place: Place, moment: &Moment) -> Scene<'static> {
        let link = moment.busiest();
        let scale = self.trace.parameters.scale;
        let fits = percent_at_least(scale / moment.load(link));
        let busiest = say!(term_load, link = edge_name(moment.scenario, link));
        let terms = vec![
            Term::number(say!(fptas_term_demands), percent(scale)),
            Term::Sign("÷"),
            Term::number(busiest, percent(moment.load(link))),
        ];
        let working = Term::equation(terms, say!(fptas_term_fits), &fits);
        let end = self.trace.phases[place.phases];
        let upper = percent_at_most(end.interval.upper);
        Scene {
            title: say!(fptas_phase_title, phase = count(place.phases)),
            sentence: say!(
                fptas_phase,
                fits = fits,
                upper = upper,
                cut = u8::from(end.by_cut)
            ),
            working,
            formulas: vec![self.volume_formula(place)],
            ..Scene::default()
        }
    }

    fn explain_stop(&self, place: Place, moment: &Moment, result: &FptasResult) -> Scene<'static> {
        let link = moment.busiest();
        let gap = self.trace.phases[place.phases].interval.gap();
        Scene {
            title: if result.stopped_early {
                say!(fptas_stop_early_title, gap = percent_at_most(gap))
            } else {
                say!(fptas_stop_title)
            },
            sentence: say!(
                fptas_stop,
                phases = count(result.phases_used),
                early = u8::from(result.stopped_early),
                link = edge_name(moment.scenario, link),
                load = load(moment.load(link)),
            ),
            formulas: vec![self.volume_formula(place)],
            ..Scene::default()
        }
    }

    /// The tight answer is the best of all phases, so the pile on the screen may give less.
    fn real_overload(moment: &Moment, result: &FptasResult) -> Phrase {
        let real = moment.load(moment.busiest()) * Self::divisor(result);
        let (overload, share) = (written_overload(result, real), delivered(result, real));
        let tight = percent_at_least(result.tight_lambda);
        if share == tight {
            return say!(fptas_real_tight, overload = overload, tight = tight);
        }
        say!(
            fptas_real,
            overload = overload,
            share = share,
            tight = tight
        )
    }

    fn explain_output(&self, moment: &Moment, result: &FptasResult) -> Scene<'static> {
        let link = self.state.chosen_link().unwrap_or_else(|| moment.busiest());
        let divisor = written_overload(result, Self::divisor(result));
        let phases = count(result.phases_used);
        let share = percent_at_least(result.lambda);
        let scale = (result.parameters.scale != 1.0).then(|| short(result.parameters.scale));
        let mut working = vec![Term::number(say!(fptas_term_phases), &phases)];
        if let Some(scale) = &scale {
            working.extend([Term::Sign("×"), Term::number(say!(fptas_term_scale), scale)]);
        }
        working.extend([
            Term::Sign("÷"),
            Term::number(say!(fptas_term_divisor), &divisor),
        ]);
        let working = Term::equation(working, say!(fptas_term_fits), &share);
        let scaled_load = say!(
            fptas_formula_scale,
            link = link.number(),
            raw = significant(moment.after.load(moment.scenario, link), 4),
            divisor = divisor,
            load = significant(
                moment.after.load(moment.scenario, link) / Self::divisor(result),
                4
            ),
            capacity = short(moment.scenario.link(link).capacity),
        );
        let lambda = say!(
            fptas_formula_lambda,
            phases = phases,
            divisor = divisor,
            scale = scale.map(|scale| format!(" · {scale}")).unwrap_or_default(),
            lambda = significant(result.lambda, 4),
        );
        Scene {
            title: say!(fptas_output_title),
            sentence: if result.stopped_early {
                say!(fptas_output_early, divisor = divisor, share = share)
            } else {
                let real = Self::real_overload(moment, result);
                say!(fptas_output, divisor = divisor, share = share, real = real)
            },
            working,
            formulas: vec![scaled_load, lambda],
            ..Scene::default()
        }
    }
}
