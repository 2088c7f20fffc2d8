//! Networks, flows and plans that several tests use.

use butterfly_lab::coding::{Channel, Plan, Reception, Settings, Trace, limits, plan};
use butterfly_lab::network::{Draft, Link, MaxFlow, Node, NodeId, Scenario, Session, presets};
use butterfly_lab::random::Random;

/// Nodes are numbers, and each session is (source, receivers, demand).
pub fn network(links: &[(usize, usize, f64)], sessions: &[(usize, &[usize], f64)]) -> Scenario {
    let last = links.iter().map(|link| link.0.max(link.1)).max().unwrap();
    let node = |number: usize| Node {
        name: number.to_string(),
        position: None,
    };
    let link =
        |&(from, to, capacity): &(usize, usize, f64)| Link::new(NodeId(from), NodeId(to), capacity);
    let session = |&(source, receivers, demand): &(usize, &[usize], f64)| Session {
        source: NodeId(source),
        receivers: receivers.iter().copied().map(NodeId).collect(),
        demand,
    };
    Scenario::new(Draft {
        name: "Example".into(),
        unit: None,
        nodes: (0..=last).map(node).collect(),
        links: links.iter().map(link).collect(),
        sessions: sessions.iter().map(session).collect(),
    })
    .unwrap()
}

/// Two receivers whose paths round the ring 3, 4, 5, 6 wait for each other.
pub fn deadlocked_ring(ring_capacity: f64) -> (Scenario, Vec<Vec<f64>>) {
    let spokes = [
        (0, 1),
        (0, 2),
        (1, 3),
        (2, 5),
        (1, 7),
        (2, 8),
        (4, 7),
        (6, 8),
    ];
    let mut links: Vec<_> = spokes.map(|(from, to)| (from, to, 1.0)).into();
    links.extend([(3, 4), (4, 5), (5, 6), (6, 3)].map(|(from, to)| (from, to, ring_capacity)));
    (
        network(&links, &[(0, &[7, 8], 2.0)]),
        vec![vec![1.0; links.len()]],
    )
}

/// A preset of one session, with a plan for its full capacities.
pub fn saturated(key: &str) -> (Scenario, Plan) {
    let scenario = presets::preset(key).unwrap();
    let flows = [scenario.capacities()];
    let plan = plan(
        &scenario,
        carried(&scenario, &flows),
        &flows,
        limits::DEFAULT_GENERATION,
    )
    .unwrap();
    (scenario, plan)
}

/// Each capacity, split at random among the sessions.
pub fn messy_flows(scenario: &Scenario, seed: u64) -> Vec<Vec<f64>> {
    let mut random = Random::stream(seed, 1);
    let mut flows = vec![Vec::new(); scenario.sessions.len()];
    for link in &scenario.links {
        let weights: Vec<_> = flows.iter().map(|_| 0.2 + random.unit()).collect();
        for (flow, weight) in flows.iter_mut().zip(&weights) {
            flow.push(link.capacity * weight / weights.iter().sum::<f64>());
        }
    }
    flows
}

/// The λ that `flows` carry.
pub fn carried(scenario: &Scenario, flows: &[Vec<f64>]) -> f64 {
    let mut lambda = f64::INFINITY;
    for (session, flow) in scenario.sessions.iter().zip(flows) {
        for &receiver in &session.receivers {
            lambda = lambda.min(min_cut(scenario, flow, session.source, receiver) / session.demand);
        }
    }
    lambda
}

pub fn min_cut(scenario: &Scenario, capacities: &[f64], from: NodeId, to: NodeId) -> f64 {
    MaxFlow::new(scenario).run(capacities, from, to, f64::INFINITY)
}

pub fn sending(message: &str, seed: u64) -> Settings {
    Settings {
        message: message.into(),
        channel: Channel {
            seed,
            ..Channel::default()
        },
        ..Settings::default()
    }
}

/// Never none, so that a claim about all of them says something.
pub fn receivers(trace: &Trace) -> impl Iterator<Item = &Reception> {
    let all = trace
        .generations
        .iter()
        .flat_map(|generation| &generation.receivers);
    assert!(all.clone().next().is_some());
    all
}
