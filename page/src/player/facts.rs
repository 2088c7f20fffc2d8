//! The numbers that a lesson can quote and check by name.

use super::chosen::add_chosen;
use super::common::Lens;
use super::lens::damaged;
use super::{Optima, Results, shown_cut};
use butterfly_lab::network::{Draft, LinkId};
use butterfly_lab::numbers::{amount, count};

/// A named number.
#[derive(Clone, Debug, PartialEq)]
pub struct Fact {
    pub name: String,
    pub value: f64,
    /// As the screen writes it.
    pub text: String,
}

/// What is known about a scene.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Facts(pub Vec<Fact>);

impl Facts {
    /// The facts of the network, of the run, and of its `routing` if that is drawn.
    pub fn gather(results: Results, routing: Option<&Optima>) -> Self {
        let state = results.state;
        let network = &*state.network;
        let mut facts = Self::default();
        let receivers = network
            .sessions
            .iter()
            .map(|session| session.receivers.len());
        facts.count("links", network.edges().count());
        facts.count("receivers", receivers.sum());
        if let (Some(link), Some(session)) = (network.links.first(), network.sessions.first()) {
            facts.add("capacity", link.capacity, amount);
            facts.add("demand", session.demand, amount);
        }
        let damaged = damaged(state);
        let cuts = network.session_ids().flat_map(|id| damaged.min_cuts(id));
        if let Some(least) = cuts.reduce(f64::min) {
            facts.add("min-cut", least, amount);
        }
        if let Some((.., cut)) = shown_cut(state).filter(|_| state.lens() == Lens::Cut) {
            facts.add("shown-cut", cut.capacity, amount);
            facts.count("cut-links", cut.links.len());
        }
        if state.is_choosing() {
            add_chosen(state, &mut facts);
        }
        routing.inspect(|optima| optima.add_facts(&mut facts));
        state.settings.view.facts(results, &mut facts);
        facts
    }

    /// Adds a number, as `write` writes it.
    pub fn add(&mut self, name: &str, value: f64, write: impl Fn(f64) -> String) {
        self.0.push(Fact {
            name: name.into(),
            value,
            text: write(value),
        });
    }

    /// Adds a whole number.
    pub fn count(&mut self, name: &str, value: usize) {
        self.add(name, value as f64, |_| count(value));
    }

    /// Adds a number for each link, under names such as `price:4→10`.
    pub fn per_link(
        &mut self,
        name: &str,
        network: &Draft,
        value: impl Fn(LinkId) -> f64,
        write: impl Fn(f64) -> String,
    ) {
        for link in network.link_ids() {
            let ends = butterfly_lab::figures::names::link_name(network, link);
            self.add(&format!("{name}:{ends}"), value(link), &write);
        }
    }

    /// The fact with this `name`.
    pub fn get(&self, name: &str) -> Option<&Fact> {
        self.0.iter().find(|fact| fact.name == name)
    }
}
