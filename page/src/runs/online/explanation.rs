//! Each step in words, with its arithmetic in plain numbers and in the paper's symbols.

use super::story::{Line, OnlineStory, Place};
use crate::player::priced::Moment;
use crate::player::{Scene, Term};
use butterfly_lab::figures::names::{edge_name, session_name};
use butterfly_lab::network::LinkId;
use butterfly_lab::numbers::{amount, count, fixed, fraction, from_ln, short, significant};
use butterfly_lab::say;
use butterfly_lab::solve::OracleKind;
use butterfly_lab::solve::online_trace::TracedOffer;
use butterfly_lab::text::Phrase;

impl OnlineStory<'_> {
    /// A scene with only its words.
    pub fn explain(&self, place: Option<Place>, moment: &Moment) -> Scene<'static> {
        let captioned = |title, sentence| Scene {
            title,
            sentence,
            ..Scene::default()
        };
        if self.state.is_calm() {
            return captioned(say!(online_playing_title), say!(online_playing));
        }
        if self.trace.requests == 0 {
            return captioned(say!(online_start_title), say!(game_start));
        }
        let Some(place) = place else {
            let requests = count(self.trace.requests);
            return captioned(
                say!(online_start_title),
                say!(online_start, greedy = self.greedy(), requests = requests),
            );
        };
        match (place.line, place.arrival.offer) {
            (Line::Find, Some(_)) => self.explain_find(place, moment),
            (Line::Shift, Some(offer)) => self.explain_shift(offer, moment),
            (Line::Raise, Some(_)) => self.explain_raise(place, moment),
            (Line::Verdict, _) | (_, None) => self.explain_verdict(place, moment),
        }
    }

    /// 1 with the greedy oracle: the text chooses its words by numbers alone.
    pub fn greedy(&self) -> u8 {
        u8::from(self.trace.admission.oracle == OracleKind::Greedy)
    }

    fn explain_find(&self, place: Place, moment: &Moment) -> Scene<'static> {
        let session = place.arrival.session;
        let sentence = match moment.shown_receiver() {
            Some(node) => say!(flow_to_receiver, receiver = moment.scenario.node_name(node)),
            None => say!(
                online_find,
                size = amount(self.size(session)),
                session = session_name(moment.scenario, session),
                cost = moment.unit.write(moment.cost()),
            ),
        };
        let mut formulas = Vec::from_iter(moment.maximum_formula(moment.focus()));
        formulas.push(say!(formula_cost, cost = significant(moment.cost(), 3)));
        Scene {
            title: say!(
                online_find_title,
                request = count(place.index + 1),
                find = say!(code_find, greedy = self.greedy())
            ),
            sentence,
            working: moment.flow_working(),
            formulas,
            ..Scene::default()
        }
    }

    fn explain_shift(&self, offer: TracedOffer, moment: &Moment) -> Scene<'static> {
        let cheapest = self.trace.replay.flow(offer.cheapest);
        let link = moment.focus();
        let [before, after] = [
            cheapest.ln_cost(&moment.before.ln_prices).exp(),
            moment.cost(),
        ]
        .map(|cost| moment.unit.write(cost));
        let formula = say!(
            online_formula_shift,
            link = link.number(),
            before = fraction(cheapest.share(link)),
            after = fraction(moment.share(link)),
        );
        Scene {
            title: say!(online_shift_title),
            sentence: if offer.flow == offer.cheapest {
                say!(online_shift_none)
            } else {
                say!(online_shift, before = before, after = after)
            },
            formulas: vec![formula],
            ..Scene::default()
        }
    }

    /// Why the request is accepted or rejected.
    pub fn verdict(&self, place: Place, moment: &Moment) -> Phrase {
        let Some(offer) = place.arrival.offer else {
            return say!(
                online_no_flow,
                size = amount(self.size(place.arrival.session))
            );
        };
        let sigma = self.trace.admission.sigma();
        // A cost just past the threshold must not be written as equal to it.
        let decimals = moment
            .unit
            .decimals_between(offer.cost.min(sigma), offer.cost.max(sigma));
        let cost = fixed(offer.cost, decimals);
        if place.arrival.accepted() {
            say!(online_accept, cost = cost, threshold = short(sigma))
        } else {
            say!(online_reject, cost = cost, threshold = short(sigma))
        }
    }

    fn explain_verdict(&self, place: Place, moment: &Moment) -> Scene<'static> {
        let request = count(place.index + 1);
        let offer = place.arrival.offer;
        let formula = offer.and_then(|offer| offer.surplus).map(|surplus| {
            say!(
                online_formula_surplus,
                size = short(self.size(place.arrival.session)),
                cost = significant(moment.cost(), 3),
                sigma = short(self.trace.admission.sigma()),
                surplus = significant(surplus, 3),
            )
        });
        let is_rejected = !place.arrival.accepted();
        Scene {
            title: if is_rejected {
                say!(online_reject_title, request = request)
            } else {
                say!(online_accept_title, request = request)
            },
            sentence: self.verdict(place, moment),
            working: if is_rejected && offer.is_some() {
                moment.bill()
            } else {
                Vec::new()
            },
            formulas: Vec::from_iter(formula),
            ..Scene::default()
        }
    }

    /// u = f_e d_r / (σ c_e).
    pub fn used(&self, moment: &Moment, link: LinkId) -> String {
        let capacity = moment.scenario.link(link).capacity;
        amount(moment.sent_on_edge(link) / (self.trace.admission.sigma() * capacity))
    }

    /// The rule p (1 + u) + u φ/m for `link`.
    pub fn price_working(&self, moment: &Moment, link: LinkId) -> Vec<Term> {
        let [old, new] = moment.written_change(link);
        let used = Term::number(say!(online_term_used), self.used(moment, link));
        let terms = vec![
            Term::number(
                say!(term_price, link = edge_name(moment.scenario, link)),
                old,
            ),
            Term::Sign("× ( 1 +"),
            used.clone(),
            Term::Sign(") +"),
            used,
            Term::Sign("×"),
            Term::number("φ", short(self.trace.admission.phi)),
            Term::Sign("÷"),
            Term::number(
                say!(online_term_links),
                count(moment.scenario.edges().count()),
            ),
        ];
        Term::equation(terms, say!(term_new_price), &new)
    }

    fn explain_raise(&self, place: Place, moment: &Moment) -> Scene<'static> {
        let link = moment.focus();
        let formula = say!(
            online_formula_price,
            link = link.number(),
            before = from_ln(moment.before.ln_prices[link.0], 3),
            used = self.used(moment, link),
            phi = short(self.trace.admission.phi),
            links = moment.scenario.edges().count(),
            after = from_ln(moment.after.ln_prices[link.0], 3),
        );
        Scene {
            title: say!(online_raise_title, request = count(place.index + 1)),
            sentence: if self.trace.admission.shift {
                say!(online_raise_half)
            } else {
                say!(online_raise)
            },
            working: self.price_working(moment, link),
            formulas: vec![formula],
            ..Scene::default()
        }
    }
}
