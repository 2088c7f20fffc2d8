//! A link, a flow or a session as a row of one program and a variable of the other.

use super::settings::COLUMN;
use super::story::ProgramStory;
use crate::player::common::{LINK, SESSION};
use crate::player::{Facts, Scene, Term};
use butterfly_lab::figures::drawing::{Key, Picture};
use butterfly_lab::figures::names::{edge_name, session_name};
use butterfly_lab::network::{LinkId, SessionId};
use butterfly_lab::numbers::{amount, fraction, short};
use butterfly_lab::oracle::tolerance::BINDING;
use butterfly_lab::say;
use butterfly_lab::solve::WeightedFlow;

/// A sum names this many terms, and the others share one.
const NAMED: usize = 4;

/// What a row and its variable are about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Row {
    Session(SessionId),
    Link(LinkId),
    /// By its place among all flows in use.
    Flow(usize),
}

/// A term of a sum: what it is about, its factors as written, and its value.
type Product = (Row, String, f64);

impl ProgramStory<'_> {
    pub fn flows(&self) -> &[WeightedFlow] {
        &self.solution.packing.parts
    }

    fn is_full(&self, link: LinkId) -> bool {
        self.utilization(link) > 1.0 - BINDING
    }

    pub fn selection(&self) -> Option<Row> {
        let column = self
            .state
            .get(&COLUMN)
            .and_then(|number| number.checked_sub(1));
        let flow = column
            .filter(|&index| index < self.flows().len())
            .map(Row::Flow);
        let link = self
            .state
            .get(&LINK)
            .map(|link| Row::Link(self.network.edge(link)));
        link.or(flow).or(self.state.get(&SESSION).map(Row::Session))
    }

    /// `A`, `4→10`, or `A.2` for A's second flow.
    pub fn name(&self, row: Row) -> String {
        match row {
            Row::Session(session) => session_name(self.network, session),
            Row::Link(link) => edge_name(self.network, link),
            Row::Flow(index) => {
                let session = self.flows()[index].session;
                let siblings = self.flows()[..=index]
                    .iter()
                    .filter(|it| it.session == session);
                format!(
                    "{}.{}",
                    session_name(self.network, session),
                    siblings.count()
                )
            }
        }
    }

    fn sum(&self, products: impl Iterator<Item = Product>, answer: Term) -> Vec<Term> {
        let products: Vec<_> = products.filter(|product| product.2 > 0.0).collect();
        let (named, rest) = products.split_at(products.len().min(NAMED));
        let terms = named
            .iter()
            .map(|(row, factors, _)| Term::number(self.name(*row), factors));
        let rest: Vec<_> = rest.iter().map(|product| product.2).collect();
        match named {
            [] => Vec::new(),
            _ => Term::sum(terms.collect(), &rest, amount, [Term::Sign("="), answer]),
        }
    }

    /// z_r. At the optimum, every flow in use is a cheapest one.
    fn least_cost(&self, session: SessionId) -> f64 {
        let own = self.flows().iter().filter(|part| part.session == session);
        own.map(|part| part.flow.cost(&self.solution.prices))
            .fold(f64::INFINITY, f64::min)
    }

    /// Σ p_e c_e, written out.
    pub fn volume_working(&self, volume: f64) -> Vec<Term> {
        let product = |link| {
            let (price, capacity) = (self.price(link), self.network.link(link).capacity);
            let factors = format!("{} × {}", amount(price), amount(capacity));
            (Row::Link(link), factors, price * capacity)
        };
        self.sum(
            self.network.edges().map(product),
            Term::answer(say!(program_term_volume), short(volume)),
        )
    }

    /// The step's `scene`, changed to tell of the row that is selected.
    pub fn explain_selection(&self, scene: Scene<'static>) -> Scene<'static> {
        match self.selection() {
            None => scene,
            Some(Row::Link(link)) => Scene {
                picture: scene.picture,
                ..self.explain_link(link)
            },
            Some(Row::Session(session)) => Scene {
                picture: Picture {
                    session: Some(session),
                    ..scene.picture
                },
                ..self.explain_session(session)
            },
            Some(Row::Flow(index)) => self.explain_flow(index),
        }
    }

    fn explain_link(&self, link: LinkId) -> Scene<'static> {
        let capacity = self.network.link(link).capacity;
        let product = |(index, part): (usize, &WeightedFlow)| {
            let share = self.network.both_ways(link, |way| part.flow.share(way));
            let factors = format!("{} × {}", fraction(share), amount(part.rate));
            (Row::Flow(index), factors, share * part.rate)
        };
        let load = amount(self.utilization(link) * capacity);
        let (capacity, price) = (amount(capacity), amount(self.price(link)));
        Scene {
            title: say!(program_link_title, link = self.name(Row::Link(link))),
            sentence: match self.price(link) {
                0.0 if self.is_full(link) => say!(program_link_free, capacity = capacity),
                0.0 => say!(program_link_slack, load = load, capacity = capacity),
                _ => say!(program_link_priced, capacity = capacity, price = price),
            },
            working: self.sum(
                self.flows().iter().enumerate().map(product),
                Term::answer(say!(program_term_load), load),
            ),
            ..Scene::default()
        }
    }

    fn explain_session(&self, session: SessionId) -> Scene<'static> {
        let own = self
            .flows()
            .iter()
            .enumerate()
            .filter(|it| it.1.session == session);
        let rates = own.map(|(index, part)| (Row::Flow(index), amount(part.rate), part.rate));
        let (name, demand) = (
            self.name(Row::Session(session)),
            self.network.session(session).demand,
        );
        let rate = amount(self.lambda() * demand);
        Scene {
            title: say!(program_session_title, session = name),
            sentence: say!(
                program_session,
                rate = rate,
                demand = amount(demand),
                cost = amount(self.least_cost(session))
            ),
            working: self.sum(rates, Term::answer(say!(sum_rate, session = name), rate)),
            ..Scene::default()
        }
    }

    fn explain_flow(&self, index: usize) -> Scene<'static> {
        let (part, name) = (&self.flows()[index], self.name(Row::Flow(index)));
        let product = |&(link, share): &(LinkId, f64)| {
            let factors = format!("{} × {}", amount(self.price(link)), fraction(share));
            (Row::Link(link), factors, self.price(link) * share)
        };
        let cost = amount(part.flow.cost(&self.solution.prices));
        let mut picture = Picture::of_flow(self.network, part.session, &part.flow);
        picture.legend = vec![Key::Flow(say!(sum_flow, number = name))];
        Scene {
            title: say!(program_flow_title, flow = name),
            sentence: say!(program_flow, rate = amount(part.rate), cost = cost),
            working: self.sum(
                part.flow.shares().iter().map(product),
                Term::answer(say!(program_term_cost), cost),
            ),
            picture,
            ..Scene::default()
        }
    }

    /// Adds the load and the price of the selected link, or zero.
    pub fn add_selection(&self, facts: &mut Facts) {
        let link = self.state.get(&LINK);
        let of = |value: &dyn Fn(LinkId) -> f64| link.map_or(0.0, value);
        facts.add(
            "link-load",
            of(&|link| self.utilization(link)),
            butterfly_lab::numbers::load,
        );
        facts.add("link-price", of(&|link| self.price(link)), amount);
    }
}
