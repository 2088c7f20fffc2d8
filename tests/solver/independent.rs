//! Checks that share no algorithm with the solver.

use butterfly_lab::network::{Draft, NodeId, Scenario, presets};
use butterfly_lab::oracle::lp::{Program, Relation};
use std::rc::Rc;

pub fn preset(key: &str) -> Rc<Scenario> {
    Rc::new(presets::preset(key).unwrap())
}

pub fn changed(scenario: &Scenario, change: impl FnOnce(&mut Draft)) -> Rc<Scenario> {
    let mut draft = Draft::clone(scenario);
    change(&mut draft);
    Rc::new(Scenario::new(draft).unwrap())
}

/// Infinity is close to nothing, though it is within a millionth of itself from any number.
pub fn close(a: f64, b: f64) -> bool {
    (a - b).is_finite() && (a - b).abs() <= 1e-6 * a.abs().max(b.abs())
}

pub fn at_most(a: f64, b: f64) -> bool {
    a <= b || close(a, b)
}

/// The max flow as the least of all cuts, each one tried.
pub fn min_cut(network: &Draft, capacities: &[f64], source: NodeId, sink: NodeId) -> f64 {
    // `f64::min` skips a NaN, and the cut would pass for infinite.
    assert!(
        capacities.len() == network.links.len() && capacities.iter().all(|room| room.is_finite())
    );
    let has = |set: usize, node: NodeId| set >> node.0 & 1 == 1;
    let value = |set: usize| {
        network
            .links
            .iter()
            .zip(capacities)
            .filter(|(link, _)| has(set, link.from) && !has(set, link.to))
            .map(|(_, capacity)| capacity)
            .sum()
    };
    (0..1 << network.nodes.len())
        .filter(|&set| has(set, source) && !has(set, sink))
        .map(value)
        .fold(f64::INFINITY, f64::min)
}

/// The least that any receiver of a session can get within `loads`.
pub fn delivered(network: &Draft, session: usize, loads: &[f64]) -> f64 {
    let session = &network.sessions[session];
    session
        .receivers
        .iter()
        .map(|&receiver| min_cut(network, loads, session.source, receiver))
        .fold(f64::INFINITY, f64::min)
}

pub fn assert_feasible(network: &Draft, lambda: f64, flows: &[Vec<f64>]) {
    for (index, link) in network.links.iter().enumerate() {
        assert!(flows.iter().all(|loads| loads[index] >= 0.0));
        let both =
            |loads: &Vec<f64>| loads[index] + link.shares_with.map_or(0.0, |other| loads[other.0]);
        assert!(
            at_most(flows.iter().map(both).sum(), link.capacity),
            "link {index} is over capacity"
        );
    }
    for (index, session) in network.sessions.iter().enumerate() {
        assert!(
            at_most(
                lambda * session.demand,
                delivered(network, index, &flows[index])
            ),
            "session {index} goes short"
        );
    }
}

/// The compact LP, with a flow variable per receiver and link. Without `most` it
/// gives λ*; with it, the largest total rate if no session gets more than its entry.
pub fn compact_optimum(scenario: &Scenario, most: Option<&[f64]>) -> f64 {
    let mut program = Program::default();
    let lambda = program.variable(-f64::from(most.is_none()), f64::INFINITY);
    let mut loads = vec![Vec::new(); scenario.links.len()];
    for (index, session) in scenario.sessions.iter().enumerate() {
        let rate = most.map_or((lambda, -session.demand), |most| {
            (program.variable(-1.0, most[index]), -1.0)
        });
        loads
            .iter_mut()
            .for_each(|load| load.push((program.variable(0.0, f64::INFINITY), 1.0)));
        for &receiver in &session.receivers {
            let parts: Vec<_> = loads
                .iter()
                .map(|_| program.variable(0.0, f64::INFINITY))
                .collect();
            for (load, &part) in loads.iter().zip(&parts) {
                program.row(&[load[index], (part, -1.0)], Relation::AtLeast, 0.0);
            }
            for node in (0..scenario.nodes.len())
                .map(NodeId)
                .filter(|&node| node != session.source)
            {
                let mut terms: Vec<_> = scenario
                    .entering(node)
                    .iter()
                    .map(|link| (parts[link.0], 1.0))
                    .collect();
                terms.extend(
                    scenario
                        .leaving(node)
                        .iter()
                        .map(|link| (parts[link.0], -1.0)),
                );
                terms.extend((node == receiver).then_some(rate));
                program.row(&terms, Relation::Equal, 0.0);
            }
        }
    }
    for (load, link) in loads.iter().zip(&scenario.links) {
        let opposite = link.shares_with.map_or(&[][..], |other| &loads[other.0]);
        program.row(&[load, opposite].concat(), Relation::AtMost, link.capacity);
    }
    -program.solve().unwrap().objective()
}
