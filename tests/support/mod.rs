//! Seeded random networks for the property tests.
#![allow(dead_code, reason = "each test binary uses its own part")]

use butterfly_lab::network::{Draft, Link, Node, NodeId, Scenario, Session};
use butterfly_lab::random::Random;
use proptest::test_runner::{Config, RngSeed};

/// `cases` runs from a fixed seed.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Up to nine nodes, with parallel links, and with cycles unless `acyclic`.
pub fn random_scenario(seed: u64, acyclic: bool) -> Scenario {
    let mut random = Random::new(seed);
    let n = 4 + random.below(6);
    let mut ends: Vec<_> = (1..n).map(|to| (random.below(to), to)).collect();
    for _ in 0..n + random.below(2 * n) {
        let (a, b) = (random.below(n), random.below(n));
        ends.push(if acyclic {
            (a.min(b), a.max(b))
        } else {
            (a, b)
        });
    }
    ends.retain(|(from, to)| from != to);
    let mut draft = Draft {
        name: format!("Random {seed}"),
        unit: None,
        nodes: (0..n)
            .map(|i| Node {
                name: format!("n{i}"),
                position: None,
            })
            .collect(),
        links: ends
            .iter()
            .map(|&(from, to)| Link::new(NodeId(from), NodeId(to), (1 + random.below(9)) as f64))
            .collect(),
        sessions: Vec::new(),
    };
    let sessions = 1 + random.below(3);
    while draft.sessions.len() < sessions {
        let mut nodes: Vec<_> = (0..n).map(NodeId).collect();
        random.shuffle(&mut nodes);
        draft.sessions.push(Session {
            source: nodes[0],
            receivers: nodes[1..2 + random.below(3)].to_vec(),
            demand: 0.5 + 8.0 * random.unit(),
        });
        if Scenario::new(draft.clone()).is_err() {
            draft.sessions.pop();
        }
    }
    Scenario::new(draft).unwrap()
}

/// The same with cycles, where most links, or all, share their capacity with a new opposite one.
pub fn shared_scenario(seed: u64) -> Scenario {
    let mut draft = Draft::clone(&random_scenario(seed, false));
    let mut random = Random::stream(seed, 1);
    for link in draft.link_ids() {
        // Equal capacities make the two directions compete.
        draft.links[link.0].capacity = 1.0 + random.below(1 + seed as usize % 3) as f64;
        if seed.is_multiple_of(2) || random.below(4) > 0 {
            draft.add_opposite(link);
        }
    }
    Scenario::new(draft).unwrap()
}
