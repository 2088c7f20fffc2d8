//! A coded flow split into each receiver's paths.

use super::UnitFlow;
use super::tolerance::NOISE;
use crate::network::{LinkId, NodeId, Scenario, SessionId};

/// A path from the source to a receiver, and the share of the unit that takes it.
#[derive(Clone, Debug, PartialEq)]
pub struct Route {
    pub links: Vec<LinkId>,
    pub share: f64,
}

/// For each receiver of `session`, paths within `flow` whose shares add up to 1.
pub fn routes(scenario: &Scenario, session: SessionId, flow: &UnitFlow) -> Vec<Vec<Route>> {
    let ends = scenario.session(session);
    let own_flows = flow.conceptual(scenario, session).into_iter();
    let split = |(own, &receiver): (UnitFlow, &NodeId)| {
        let shares = own.dense(scenario.links.len());
        split(scenario, shares, ends.source, receiver)
    };
    own_flows.zip(&ends.receivers).map(split).collect()
}

/// Splits a flow into paths, the shortest first. Cycles are left behind.
fn split(scenario: &Scenario, mut left: Vec<f64>, source: NodeId, receiver: NodeId) -> Vec<Route> {
    let mut routes = Vec::new();
    while let Some(links) = shortest_path(scenario, &left, source, receiver) {
        let share = links.iter().map(|link| left[link.0]).fold(1.0, f64::min);
        links.iter().for_each(|link| left[link.0] -= share);
        routes.push(Route { links, share });
    }
    routes
}

fn shortest_path(
    scenario: &Scenario,
    left: &[f64],
    source: NodeId,
    receiver: NodeId,
) -> Option<Vec<LinkId>> {
    let mut onward = vec![None; scenario.nodes.len()];
    let mut queue = std::collections::VecDeque::from([receiver]);
    while onward[source.0].is_none() {
        for &link in scenario.entering(queue.pop_front()?) {
            let from = scenario.links[link.0].from;
            if left[link.0] > NOISE && from != receiver && onward[from.0].is_none() {
                onward[from.0] = Some(link);
                queue.push_back(from);
            }
        }
    }
    Some(
        std::iter::successors(onward[source.0], |link| onward[scenario.links[link.0].to.0])
            .collect(),
    )
}
