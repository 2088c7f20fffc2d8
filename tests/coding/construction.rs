//! The constructed code: its theorem, its paths, and what it says when it is stuck.

use crate::examples::{carried, deadlocked_ring, messy_flows, receivers, saturated};
use crate::support::{random_scenario, seeded};
use butterfly_lab::coding::{
    Channel, Construction, DecisionKind, Field, Pick, Plan, construct, plan,
};
use butterfly_lab::network::generators::{Shape, Traffic, generate};
use butterfly_lab::network::{LinkId, Scenario, SessionId};
use butterfly_lab::random::Random;
use proptest::prelude::*;

/// The rank, by an elimination that shares nothing with the construction's inverses.
fn rank(field: Field, mut rows: Vec<Vec<u8>>) -> usize {
    let mut rank = 0;
    while let Some(row) = rows.pop() {
        let Some(column) = row.iter().position(|&entry| entry != 0) else {
            continue;
        };
        rank += 1;
        for other in &mut rows {
            let factor = other[column];
            for (entry, &pivot) in other.iter_mut().zip(&row) {
                *entry = field.multiply(*entry, row[column]) ^ field.multiply(factor, pivot);
            }
        }
    }
    rank
}

/// Whether each receiver reads the message, session after session.
fn served(scenario: &Scenario, plan: &Plan, code: &Construction) -> Vec<bool> {
    let trace = code
        .send(scenario, plan, "née", &Channel::default())
        .unwrap();
    receivers(&trace)
        .map(|receiver| receiver.text() == Some("née"))
        .collect()
}

/// Each path is a walk forward in time from the source to its receiver, a mix is marked as
/// breaking exactly if it lowers the rank, and a frontier that never broke decodes.
fn check(scenario: &Scenario, plan: &Plan, code: &Construction) {
    let mut served = served(scenario, plan, code).into_iter();
    for id in scenario.session_ids() {
        let (session, size) = (scenario.session(id), plan.sessions[id.0].size);
        for (receiver, &node) in session.receivers.iter().enumerate() {
            let mut ends = vec![(session.source, 0); size];
            let mut is_whole = true;
            for (place, path) in code.on_paths(id, receiver, usize::MAX) {
                let decision = &code.decisions[place];
                let link = scenario.link(decision.link);
                assert!(ends[path].0 == link.from && ends[path].1 < decision.slot);
                ends[path] = (link.to, decision.slot);
                let mut frontier = code.frontier(id, receiver, size, place);
                for mix in decision.candidates().iter().chain([&decision.sent]) {
                    frontier[path].clone_from(&mix.vector);
                    let breaks = is_whole && rank(code.field, frontier.clone()) < size;
                    assert_eq!(mix.breaks.contains(&receiver), breaks);
                }
                is_whole &= !decision.sent.breaks.contains(&receiver);
            }
            assert!(ends.iter().all(|end| end.0 == node));
            assert!(served.next().unwrap() || !is_whole || size == 0);
        }
    }
}

fn combination(relays: usize, heard: usize) -> (Scenario, Plan) {
    let traffic = Traffic {
        sessions: 1,
        receivers: 1,
        seed: 0,
    };
    let scenario = generate(Shape::Combination { relays, heard }, traffic).unwrap();
    let plan = plan(&scenario, heard as f64, &[scenario.capacities()], 12).unwrap();
    (scenario, plan)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_field_as_large_as_the_receivers_always_serves_them(
        seed: u64,
        acyclic: bool,
        max_size in 1..=12usize,
    ) {
        let scenario = random_scenario(seed, acyclic);
        let flows = messy_flows(&scenario, seed);
        let plan = plan(&scenario, carried(&scenario, &flows), &flows, max_size).unwrap();
        let most = scenario.sessions.iter().map(|session| session.receivers.len()).max().unwrap();
        let field = Field::BINARY.into_iter().find(|field| field.order() >= most).unwrap();
        let code = construct(&scenario, &plan, field, &[]).unwrap();
        prop_assert!(code.decisions.iter().all(|decision| decision.sent.breaks.is_empty()));
        check(&scenario, &plan, &code);
    }

    #[test]
    fn with_any_field_and_any_picks_the_marks_are_true(
        seed: u64,
        field in prop::sample::select(&Field::BINARY[..]),
    ) {
        let scenario = random_scenario(seed, false);
        let flows = messy_flows(&scenario, seed);
        let plan = plan(&scenario, carried(&scenario, &flows), &flows, 6).unwrap();
        let mut random = Random::new(seed);
        let picks = [(); 6].map(|()| Pick { decision: random.below(20), candidate: random.below(10) });
        check(&scenario, &plan, &construct(&scenario, &plan, field, &picks).unwrap());
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn many_receivers_on_a_dense_network_are_served(seed: u64, receivers in prop::sample::select(&[4, 16][..])) {
        let traffic = Traffic { sessions: 1, receivers, seed };
        let scenario = generate(Shape::Random { nodes: 20, links: 130 }, traffic).unwrap();
        let flows = [scenario.capacities()];
        let plan = plan(&scenario, carried(&scenario, &flows), &flows, 8).unwrap();
        let code = construct(&scenario, &plan, Field::binary(receivers).unwrap(), &[]).unwrap();
        prop_assert_eq!(served(&scenario, &plan, &code), vec![true; receivers]);
        check(&scenario, &plan, &code);
    }
}

/// C(n, 2) needs n mixes of which no two are multiples, and a field of q elements has q + 1.
#[test]
fn the_field_is_used_to_its_last_mix() {
    for field in [Field::Gf2, Field::Gf4, Field::Gf16] {
        let mixes = field.order() + 1;
        let (scenario, plan) = combination(mixes, 2);
        let code = construct(&scenario, &plan, field, &[]).unwrap();
        assert!(!served(&scenario, &plan, &code).contains(&false), "{field}");

        let (scenario, plan) = combination(mixes + 1, 2);
        let code = construct(&scenario, &plan, field, &[]).unwrap();
        // The last relay's receivers hold b back for it, so the one before runs out of mixes.
        let stuck: Vec<_> = code
            .stuck(SessionId(0))
            .map(|packet| (packet.link, packet.kind))
            .collect();
        assert_eq!(
            stuck,
            [(LinkId(mixes - 1), DecisionKind::Stuck { tried_all: true })]
        );
        assert_eq!(
            served(&scenario, &plan, &code)
                .iter()
                .filter(|&&served| !served)
                .count(),
            1
        );
        check(&scenario, &plan, &code);
    }
}

#[test]
fn paths_that_wait_for_each_other_round_a_cycle_are_served_over_bits() {
    for capacity in [1.0, 2.0] {
        let (scenario, flows) = deadlocked_ring(capacity);
        let plan = plan(&scenario, 1.0, &flows, 12).unwrap();
        let code = construct(&scenario, &plan, Field::Gf2, &[]).unwrap();
        assert_eq!(served(&scenario, &plan, &code), [true, true]);
        check(&scenario, &plan, &code);
    }
}

#[test]
fn on_the_butterfly_only_the_xor_is_safe_and_another_pick_starves_one_receiver() {
    let (butterfly, plan) = saturated("butterfly");
    let code = construct(&butterfly, &plan, Field::Gf2, &[]).unwrap();
    let decision = code
        .decisions
        .iter()
        .position(|packet| packet.link == LinkId(5))
        .unwrap();
    let mixes = code.decisions[decision].candidates().into_iter();
    let mixes: Vec<_> = mixes.map(|mix| (mix.vector, mix.breaks)).collect();
    assert_eq!(
        mixes,
        [
            (vec![1, 0], vec![0]),
            (vec![0, 1], vec![1]),
            (vec![1, 1], vec![])
        ]
    );
    let with = |candidate| {
        let code = construct(
            &butterfly,
            &plan,
            Field::Gf2,
            &[Pick {
                decision,
                candidate,
            }],
        );
        served(&butterfly, &plan, &code.unwrap())
    };
    assert_eq!(
        [0, 1, 2, 99].map(with),
        [[false, true], [true, false], [true, true], [true, true]]
    );
}
