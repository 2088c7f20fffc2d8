//! The links that a lesson's task has the reader choose, and the numbers that judge them.

use super::common::{CHOSEN, NODE, SESSION};
use super::{Change, Facts, State, toggle};
use butterfly_lab::network::{Link, LinkId, MaxFlow, NodeId};
use butterfly_lab::numbers::{amount, count};

impl State {
    /// Whether a tap on a link chooses it.
    pub fn is_choosing(&self) -> bool {
        self.is_asked_for("chosen")
    }

    /// The links that are chosen.
    pub fn chosen(&self) -> Vec<LinkId> {
        let is_chosen = |link: &LinkId| self.get(&CHOSEN).contains(link);
        let links = self.is_choosing().then(|| self.network.link_ids());
        links.into_iter().flatten().filter(is_chosen).collect()
    }

    /// The change that chooses `link`, or takes it back.
    pub fn choosing(&self, link: LinkId) -> Change {
        let mut chosen = self.get(&CHOSEN);
        toggle(&mut chosen, self.network.edge(link));
        CHOSEN.to(chosen)
    }
}

pub(super) fn add_chosen(state: &State, facts: &mut Facts) {
    let (network, chosen) = (&*state.network, state.chosen());
    let total = |of: fn(&Link) -> f64| {
        chosen
            .iter()
            .fold(0.0, |sum, &it| sum + of(network.link(it)))
    };
    facts.count("chosen", chosen.len());
    facts.add("chosen-capacity", total(|link| link.capacity), amount);
    facts.add("chosen-cost", total(|link| link.cost), amount);
    let is_chosen = |link| f64::from(chosen.contains(&link));
    facts.per_link("chosen", network, is_chosen, |flag| count(flag as usize));
    let Some(session) = network
        .sessions
        .get(state.get(&SESSION).map_or(0, |id| id.0))
    else {
        return;
    };
    // The most that flows from `sources` together to `sink`, on the chosen links or on the others.
    let flow = |sources: &[NodeId], sink, on_chosen| {
        let start = NodeId(network.nodes.len());
        let links = network
            .link_ids()
            .filter(|&it| chosen.contains(&network.edge(it)) == on_chosen);
        let ample = network.capacities().iter().sum();
        let feeds = sources
            .iter()
            .map(|&source| Link::new(start, source, ample));
        let links: Vec<_> = links.map(|it| *network.link(it)).chain(feeds).collect();
        let capacities: Vec<_> = links.iter().map(|link| link.capacity).collect();
        let ends = links.iter().map(|link| (link.from, link.to));
        MaxFlow::over(start.0 + 1, ends).run(&capacities, start, sink, f64::INFINITY)
    };
    let rates = session
        .receivers
        .iter()
        .map(|&it| flow(&[session.source], it, true));
    facts.add("chosen-rate", rates.reduce(f64::min).unwrap_or(0.0), amount);
    if let Some(receiver) = state.get(&NODE).or(session.receivers.first().copied()) {
        let wanted = network
            .sessions
            .iter()
            .filter(|it| it.receivers.contains(&receiver));
        let sources: Vec<_> = wanted.map(|session| session.source).collect();
        facts.add("chosen-left", flow(&sources, receiver, false), amount);
    }
}
