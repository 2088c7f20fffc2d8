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
