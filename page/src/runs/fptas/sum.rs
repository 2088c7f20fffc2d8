//! The answer as a weighted sum of extreme flows, and one of those as each receiver's paths.

use super::settings::{FLOW, TAB, Tab};
use super::story::{FptasStory, Line};
use crate::player::common::NODE;
use crate::player::{Results, Scene, Story, Term};
use butterfly_lab::figures::drawing::{Key, Picture};
use butterfly_lab::figures::names::{bundle_name, path_name, session_name};
use butterfly_lab::network::{NodeId, Scenario};
use butterfly_lab::numbers::{amount, count, fraction};
use butterfly_lab::oracle::tolerance::NOISE;
use butterfly_lab::oracle::{Route, UnitFlow, routes};
use butterfly_lab::say;
use butterfly_lab::solve::{Commodity, WeightedFlow};
use butterfly_lab::text::Phrase;

/// A sum names this many flows or paths, and the others share a term.
const NAMED: usize = 4;

/// The extreme flow that the reader has chosen.
pub struct Chosen<'a> {
    pub network: &'a Scenario,
    pub part: WeightedFlow,
    /// Its place among its session's flows, from 1.
    number: usize,
    /// The rates of all those flows.
    rates: Vec<f64>,
    /// Each receiver with its paths; none for a bundle.
    pub receivers: Vec<(NodeId, Vec<Route>)>,
}

/// The flow that is chosen, while the answer and its tab are on the screen.
pub fn chosen<'a>(results: Results<'a>) -> Option<Chosen<'a>> {
    let story = FptasStory::new(results)?;
    story.chosen(story.settle(story.state.settings.step))
}

impl<'a> FptasStory<'a> {
    pub fn chosen(&self, step: usize) -> Option<Chosen<'a>> {
        let is_shown =
            self.state.get(&TAB) == Some(Tab::Flows) && self.place(step).line == Line::Output;
        let index = self.state.get(&FLOW).filter(|_| is_shown)?.checked_sub(1)?;
        let parts = self.trace.decomposition();
        let part = parts.get(index)?.clone();
        let is_sibling = |other: &&WeightedFlow| other.session == part.session;
        let network = &*self.trace.scenario;
        let nodes = network.session(part.session).receivers.iter().copied();
        let nodes = nodes.filter(|_| !Commodity::is_bundled(network, part.session));
        Some(Chosen {
            network,
            number: parts[..=index].iter().filter(is_sibling).count(),
            rates: parts.iter().filter(is_sibling).map(|it| it.rate).collect(),
            receivers: nodes
                .zip(routes(network, part.session, &part.flow))
                .collect(),
            part,
        })
    }

    /// The step's words and picture, if they are about a chosen flow.
    pub fn explain_chosen(&self, step: usize) -> Option<Scene<'static>> {
        let chosen = self.chosen(step)?;
        let node = self.state.get(&NODE);
        Some(
            match chosen.receivers.iter().find(|it| Some(it.0) == node) {
                Some((node, routes)) => chosen.explain_paths(*node, routes),
                None => chosen.explain_whole(),
            },
        )
    }
}

impl Chosen<'_> {
    /// Whether copying is enough: every link carries the whole unit, to a node of its own.
    fn is_tree(&self) -> bool {
        let shares = self.part.flow.shares();
        let mut is_entered = vec![false; self.network.nodes.len()];
        shares.iter().all(|&(link, share)| {
            let head = self.network.link(link).to;
            share > 1.0 - NOISE && !std::mem::replace(&mut is_entered[head.0], true)
        })
    }

    fn picture(&self, flow: &UnitFlow, name: Phrase) -> Picture {
        let mut picture = Picture::of_flow(self.network, self.part.session, flow);
        picture.legend = vec![Key::Flow(name)];
        if self.receivers.is_empty() {
            (picture.session, picture.flow_colour) = (None, Some(0));
        }
        picture
    }

    fn explain_whole(&self) -> Scene<'static> {
        let session = match self.receivers.len() {
            0 => bundle_name(self.network, self.part.session),
            _ => session_name(self.network, self.part.session),
        };
        let name = |number: usize| say!(sum_flow, number = count(number));
        let is_named = |number: usize| number < NAMED || number == self.number;
        let numbered = (1..).zip(self.rates.iter().copied());
        let (named, rest): (Vec<_>, Vec<_>) = numbered.partition(|it| is_named(it.0));
        let terms = named
            .iter()
            .map(|&(number, rate)| Term::number(name(number), amount(rate)));
        let rest: Vec<_> = rest.iter().map(|it| it.1).collect();
        let total = amount(self.rates.iter().sum());
        let total = Term::answer(say!(sum_rate, session = session), total);
        let sentence = match self.receivers.len() {
            0 => say!(sum_bundle),
            1 if self.is_tree() => say!(sum_path),
            1 => say!(sum_paths),
            _ if self.is_tree() => say!(sum_tree),
            _ => say!(sum_coded),
        };
        let rate = amount(self.part.rate);
        Scene {
            title: say!(
                sum_title,
                number = count(self.number),
                session = session,
                rate = rate
            ),
            sentence,
            working: Term::sum(terms.collect(), &rest, amount, [Term::Sign("≈"), total]),
            picture: self.picture(&self.part.flow, name(self.number)),
            ..Scene::default()
        }
    }

    fn explain_paths(&self, node: NodeId, routes: &[Route]) -> Scene<'static> {
        let receiver = self.network.node_name(node);
        let (named, rest) = routes.split_at(routes.len().min(NAMED));
        let term =
            |it: &Route| Term::number(path_name(self.network, &it.links), fraction(it.share));
        let rest: Vec<_> = rest.iter().map(|route| route.share).collect();
        let total = fraction(routes.iter().map(|route| route.share).sum());
        let total = Term::answer(say!(sum_gets, receiver = receiver), total);
        let name = say!(legend_flow_to, receiver = receiver);
        Scene {
            title: say!(sum_paths_title, receiver = receiver, paths = routes.len()),
            sentence: say!(sum_receiver, number = count(self.number)),
            working: Term::sum(
                named.iter().map(term).collect(),
                &rest,
                fraction,
                [Term::Sign("="), total],
            ),
            picture: self.picture(&self.along(routes), name),
            ..Scene::default()
        }
    }

    /// The flow that these paths make up.
    pub fn along(&self, routes: &[Route]) -> UnitFlow {
        let mut shares = vec![0.0; self.network.links.len()];
        for route in routes {
            for link in &route.links {
                shares[link.0] += route.share;
            }
        }
        UnitFlow::new(&shares)
    }
}
