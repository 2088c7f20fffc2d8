//! The prices, the loads and the flow at one step.

use crate::player::common::NODE;
use crate::player::{Facts, LinkTable, State};
use butterfly_lab::figures::names::{bundle_name, session_name, written_capacity};
use butterfly_lab::network::{LinkId, NodeId, Scenario, SessionId};
use butterfly_lab::numbers::{amount, fixed, fraction, from_ln, load};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::tolerance::BINDING;
use butterfly_lab::say;
use butterfly_lab::solve::{self, Commodity};
use std::rc::Rc;

/// A change of price is written with at most this many decimals.
const MOST_DECIMALS: usize = 8;

/// How prices are written, so that a student can add them up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PriceUnit {
    /// The logarithm of the price that counts as 1.
    pub ln_unit: f64,
    pub decimals: usize,
}

impl PriceUnit {
    /// The price in this unit.
    pub fn value(self, ln_price: f64) -> f64 {
        (ln_price - self.ln_unit).exp()
    }

    /// A price or a cost in this unit, as text. A large one needs fewer decimals.
    pub fn write(self, value: f64) -> String {
        match value {
            1e6.. => amount(value),
            100.0.. => fixed(value, 0),
            _ => fixed(value, self.decimals),
        }
    }

    /// The decimals that show a rise from `old` to `new`.
    pub fn decimals_between(self, old: f64, new: f64) -> usize {
        let shows = |&decimals: &usize| (new - old) * 10f64.powi(decimals as i32) >= 2.0;
        (self.decimals..=MOST_DECIMALS)
            .find(shows)
            .unwrap_or(self.decimals)
    }
}

/// The flow of the current iteration.
pub struct Current {
    pub session: SessionId,
    /// The rate that is sent on it.
    pub size: f64,
    pub flow: Rc<UnitFlow>,
    /// One conceptual flow per receiver. A bundle has none, as its receivers share nothing.
    pub conceptual: Vec<UnitFlow>,
    /// What it is called in a sentence.
    pub name: String,
}

impl Current {
    /// A `flow` that carries `size` for `session`.
    pub fn new(scenario: &Scenario, session: SessionId, size: f64, flow: &Rc<UnitFlow>) -> Self {
        Self {
            session,
            size,
            conceptual: flow.conceptual(scenario, session),
            flow: flow.clone(),
            name: session_name(scenario, session),
        }
    }

    /// The same for any `commodity`.
    pub fn of(scenario: &Scenario, commodity: &Commodity, size: f64, flow: &Rc<UnitFlow>) -> Self {
        let mut current = Self::new(scenario, commodity.session(), size, flow);
        if commodity.is_bundle {
            current.conceptual.clear();
            current.name = bundle_name(scenario, current.session);
        }
        current
    }

    /// Whether it carries a source's many sessions, of which `session` is only the first.
    pub fn is_bundle(&self) -> bool {
        self.conceptual.is_empty()
    }

    /// What `link` would carry if the receivers could not share it.
    pub fn sum(&self, link: LinkId) -> f64 {
        self.conceptual.iter().map(|flow| flow.share(link)).sum()
    }

    /// Whether several receivers use `link` for the price of one.
    pub fn is_shared(&self, link: LinkId) -> bool {
        self.sum(link) > self.flow.share(link) + BINDING
    }
}

/// One step of a run with prices.
pub struct Moment<'a> {
    pub state: &'a State,
    pub scenario: &'a Rc<Scenario>,
    pub unit: PriceUnit,
    /// The prices and loads before the step's iteration, and after it.
    pub before: solve::State,
    pub after: solve::State,
    /// Whether the prices of `after` are in force yet.
    pub is_repriced: bool,
    /// What each commodity's loads are divided by before they are shown.
    pub divisors: Vec<f64>,
    pub current: Option<Current>,
}

impl<'a> Moment<'a> {
    /// The logarithms of the prices in force.
    pub fn ln_prices(&self) -> &[f64] {
        if self.is_repriced {
            &self.after.ln_prices
        } else {
            &self.before.ln_prices
        }
    }

    /// The price in force, as shown.
    pub fn price(&self, link: LinkId) -> f64 {
        self.unit.value(self.ln_prices()[link.0])
    }

    /// The price before and after the iteration, as shown.
    pub fn price_change(&self, link: LinkId) -> [f64; 2] {
        [&self.before, &self.after].map(|state| self.unit.value(state.ln_prices[link.0]))
    }

    /// The share of the current flow on `link`.
    pub fn share(&self, link: LinkId) -> f64 {
        let current = self.current.as_ref();
        current.map_or(0.0, |current| current.flow.share(link))
    }

    /// The rate that the current flow puts on `link`.
    pub fn sent(&self, link: LinkId) -> f64 {
        self.share(link) * self.current.as_ref().map_or(0.0, |current| current.size)
    }

    /// The same for both directions, if it is shared: what raises its price.
    pub fn sent_on_edge(&self, link: LinkId) -> f64 {
        self.scenario.both_ways(link, |way| self.sent(way))
    }

    /// What one unit costs on the current flow, at the prices before it is sent.
    pub fn cost(&self) -> f64 {
        let cost = |current: &Current| {
            self.unit
                .value(current.flow.ln_cost(&self.before.ln_prices))
        };
        self.current.as_ref().map_or(0.0, cost)
    }

    /// Each commodity's load on `link`, as shown: a share of its capacity.
    pub fn loads(&self, link: LinkId) -> impl Iterator<Item = f64> {
        let capacity = self.scenario.link(link).capacity;
        let sessions = self.after.loads.iter().zip(&self.divisors);
        sessions.map(move |(loads, divisor)| loads[link.0] / divisor / capacity)
    }

    /// The load of all sessions on the edge of `link`, as shown.
    pub fn load(&self, link: LinkId) -> f64 {
        self.scenario.both_ways(link, |way| self.loads(way).sum())
    }

    /// The selected receiver, if the current flow serves it, and its conceptual flow.
    pub fn chosen_receiver(&self) -> Option<(NodeId, &UnitFlow)> {
        let (current, node) = self.current.as_ref().zip(self.state.get(&NODE))?;
        let receivers = &self.scenario.session(current.session).receivers;
        let place = receivers.iter().position(|&receiver| receiver == node)?;
        Some((node, current.conceptual.get(place)?))
    }

    /// The link that the arithmetic is about: the reader's, or else the flow's dearest.
    pub fn focus(&self) -> LinkId {
        let used = self.scenario.link_ids();
        let used = used.filter(|&link| self.current.is_none() || self.share(link) > 0.0);
        let dearest = || highest(used, |link| self.before.ln_prices[link.0]);
        let fuller = |link| highest(self.scenario.directions(link), |way| self.share(way));
        self.state.chosen_link().map_or_else(dearest, fuller)
    }

    /// The link with the highest load.
    pub fn busiest(&self) -> LinkId {
        highest(self.scenario.link_ids(), |link| self.load(link))
    }

    /// Adds what this very step shows.
    pub fn add_facts(&self, facts: &mut Facts) {
        let network = &**self.scenario;
        let price = |value| self.unit.write(value);
        facts.add("cost", self.cost(), price);
        facts.per_link("price", network, |link| self.price(link), price);
        facts.per_link(
            "old-price",
            network,
            |link| self.price_change(link)[0],
            price,
        );
        facts.per_link("share", network, |link| self.share(link), fraction);
        facts.per_link("sent", network, |link| self.sent(link), amount);
        facts.per_link("load", network, |link| self.load(link), load);
        facts.add("busiest", self.load(self.busiest()), load);
        let dearest = highest(network.link_ids(), |link| self.ln_prices()[link.0]);
        facts.add("dearest", self.price(dearest), price);
        if let Some(current) = &self.current {
            let rate = |flow: &UnitFlow, link| flow.share(link) * current.size;
            facts.per_link(
                "sum",
                network,
                |link| current.sum(link) * current.size,
                amount,
            );
            let receivers = &network.session(current.session).receivers;
            for (&node, flow) in receivers.iter().zip(&current.conceptual) {
                let name = format!("to-{}", network.node_name(node));
                facts.per_link(&name, network, |link| rate(flow, link), amount);
            }
        }
    }

    /// The table of links. With details, its prices and loads are the raw ones.
    pub fn into_table(self) -> LinkTable<'a> {
        let is_raw = self.state.has_details();
        let is_offer = self.current.is_some() && self.before.loads == self.after.loads;
        let flow = if is_offer {
            say!(links_offer)
        } else {
            say!(links_flow)
        };
        let mut columns = vec![say!(links_capacity), say!(links_price), flow];
        columns.extend(is_raw.then(|| say!(links_raw_load)));
        columns.push(say!(links_load));
        let cells = move |link: LinkId| {
            let price = if is_raw {
                from_ln(self.ln_prices()[link.0], 3)
            } else {
                self.unit.write(self.price(link))
            };
            let capacity = written_capacity(self.scenario, link);
            let rate = self.current.as_ref().map(|_| amount(self.sent(link)));
            let mut cells = vec![capacity, price, rate.unwrap_or("–".into())];
            cells
                .extend(is_raw.then(|| amount(self.after.loads.iter().map(|it| it[link.0]).sum())));
            cells.push(load(self.loads(link).sum()));
            cells
        };
        LinkTable {
            columns,
            cells: Box::new(cells),
        }
    }
}

/// The first of the links with the highest `value`. Noise does not break a tie.
fn highest(links: impl Iterator<Item = LinkId>, value: impl Fn(LinkId) -> f64) -> LinkId {
    let better = |best, link| {
        if value(link) > value(best) + BINDING {
            link
        } else {
            best
        }
    };
    links.reduce(better).unwrap_or(LinkId(0))
}
