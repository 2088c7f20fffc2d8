//! What is hard for an LP solver: well-connected networks, and amounts of very different sizes.

use crate::independent::*;
use crate::support::{random_scenario, seeded};
use crate::textbook;
use butterfly_lab::network::generators::{Shape, Traffic, generate};
use butterfly_lab::network::{Draft, MaxFlow, Scenario, SessionId};
use butterfly_lab::oracle::policy::Policy;
use butterfly_lab::oracle::{Oracle, UnitFlow};
use butterfly_lab::random::Random;
use butterfly_lab::solve::fptas::guarantee;
use butterfly_lab::solve::fptas_run::FptasRun;
use butterfly_lab::solve::routing::tree_search;
use butterfly_lab::solve::{OracleKind, coded_search, coded_search_with, fptas, optimum};
use butterfly_lab::{OnlineOptions, online};
use proptest::prelude::*;
use std::rc::Rc;

const SHAPES: [Shape; 6] = [
    Shape::Grid {
        rows: 4,
        columns: 6,
    },
    Shape::Torus {
        rows: 4,
        columns: 5,
    },
    Shape::Hypercube { dimensions: 4 },
    Shape::FatTree { ports: 4 },
    Shape::Combination {
        relays: 6,
        heard: 3,
    },
    Shape::Random {
        nodes: 16,
        links: 70,
    },
];

fn made(shape: Shape, sessions: usize, receivers: usize, seed: u64) -> Rc<Scenario> {
    Rc::new(
        generate(
            shape,
            Traffic {
                sessions,
                receivers,
                seed,
            },
        )
        .unwrap(),
    )
}

/// As `assert_feasible`, for networks with too many cuts to try each.
fn assert_carries(network: &Draft, lambda: f64, flows: &[Vec<f64>]) {
    for (index, link) in network.links.iter().enumerate() {
        assert!(at_most(
            flows.iter().map(|loads| loads[index]).sum(),
            link.capacity
        ));
    }
    for (session, loads) in network.sessions.iter().zip(flows) {
        for &receiver in &session.receivers {
            let carried = MaxFlow::new(network).run(loads, session.source, receiver, f64::INFINITY);
            assert!(at_most(lambda * session.demand, carried));
        }
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn generated_networks_have_the_compact_lps_optimum(shape in prop::sample::select(&SHAPES[..]), seed: u64) {
        let scenario = made(shape, 3, 3, seed);
        let best = compact_optimum(&scenario, None);
        for exact_pricing_links in [0, usize::MAX] {
            let policy = Policy { exact_pricing_links, ..Policy::default() };
            let packing = coded_search_with(&scenario, policy).finish(&mut |_| ()).unwrap();
            prop_assert!(close(packing.lambda, best) && close(packing.upper_bound, best));
            assert_carries(&scenario, best, &packing.flows(&scenario));
        }
        for oracle in [OracleKind::Exact, OracleKind::Greedy] {
            let result = FptasRun::new(&scenario, 0.4, None, oracle).unwrap().finish(&mut |_| ()).unwrap();
            let least = if result.has_guarantee() { guarantee(0.4) * best } else { 0.0 };
            let chain = [least, result.lambda, result.tight_lambda, best, result.upper_bound];
            // Cuts keep a greedy run's bound near, where the prices of so coarse a run do not.
            prop_assert!(oracle == OracleKind::Exact || result.upper_bound <= 1.25 * best);
            prop_assert!(chain.is_sorted_by(|&a, &b| at_most(a, b)), "{chain:?}");
            assert_carries(&scenario, result.lambda, &result.flows);
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_spread_of_amounts_makes_a_run_fail(seed: u64, decades in prop::sample::select(vec![4.0, 9.0, 14.0, 60.0])) {
        let mut random = Random::new(seed);
        let scenario = changed(&random_scenario(seed, false), |draft| {
            let mut amount = || 10f64.powf(decades * random.unit());
            draft.links.iter_mut().for_each(|link| link.capacity = amount());
            draft.sessions.iter_mut().for_each(|session| session.demand = amount());
        });
        let best = optimum(&scenario).unwrap();
        prop_assert!(best.is_exact());
        assert_feasible(&scenario, best.lambda, &best.flows(&scenario));
        let trees = tree_search(&scenario, &best).finish(&mut |_| ()).unwrap();
        prop_assert!(trees.is_exact() && at_most(trees.lambda, best.lambda));
        let result = fptas(&scenario, 0.5).unwrap();
        prop_assert!(at_most(result.tight_lambda, best.lambda) && at_most(best.lambda, result.upper_bound));
        let opened = butterfly_lab::Scenario::from_json(&scenario.to_json()).unwrap();
        let report = online(&opened, &OnlineOptions::phi(1.0).requests(20)).unwrap();
        prop_assert!(at_most(report.offline_optimum, report.dual));
    }
}

#[test]
fn the_oracle_stays_exact_once_minilp_has_given_way() {
    let (scenario, first) = (
        made(Shape::Hypercube { dimensions: 5 }, 1, 6, 1),
        SessionId(0),
    );
    let size = 0.6 * scenario.min_cuts(first)[0];
    let mut oracle = Oracle::new(&scenario, first, size).unwrap();
    let mut prices = vec![1.0_f64; scenario.links.len()];
    for _ in 0..8 {
        let ln_prices: Vec<_> = prices.iter().map(|price| price.ln()).collect();
        let flow = oracle.cheapest(&ln_prices).unwrap().flow;
        let least = UnitFlow::new(&textbook::cheapest(&scenario, first, size, &prices).unwrap());
        assert!(close(flow.cost(&prices), least.cost(&prices)));
        let lambda = size / scenario.sessions[0].demand;
        let mut loads = vec![0.0; prices.len()];
        flow.add_to(&mut loads, size);
        assert_carries(&scenario, lambda, &[loads]);
        for &(link, share) in flow.shares() {
            prices[link.0] *= 1.0 + 0.3 * share;
        }
    }
    let counts = oracle.counts();
    assert!(counts.by_simplex + counts.by_interior >= 5, "{counts:?}");
}

/// Both sessions reach every node, so they share each node's six links.
#[test]
fn a_six_cube_is_solved_in_few_rounds() {
    let scenario = made(Shape::Hypercube { dimensions: 6 }, 2, 63, 1);
    let mut search = coded_search(&scenario);
    let best = search.finish(&mut |_| ()).unwrap();
    let expected = 3.0 * scenario.links[0].capacity / scenario.sessions[0].demand;
    assert!(
        close(best.lambda, expected),
        "{} for {expected}",
        best.lambda
    );
    assert!(search.rounds() < 200, "{} rounds", search.rounds());
    assert_carries(&scenario, best.lambda, &best.flows(&scenario));
}

/// One session's demand is a billionth of another's. Its row's tiny terms made minilp's basis singular.
#[test]
fn a_mouse_among_elephants_is_admitted() {
    let scenario = butterfly_lab::Scenario::from_json(
        r#"{"version": 1,
        "nodes": [{"id": "1"}, {"id": "3"}, {"id": "4"}, {"id": "5"}, {"id": "6"}, {"id": "7"}, {"id": "9"}],
        "links": [
            {"from": "1", "to": "3", "capacity": 1e9}, {"from": "3", "to": "9", "capacity": 622e6},
            {"from": "4", "to": "5", "capacity": 1e11}, {"from": "6", "to": "4", "capacity": 622e6},
            {"from": "7", "to": "4", "capacity": 155e6}, {"from": "3", "to": "6", "capacity": 25e8},
            {"from": "7", "to": "1", "capacity": 1e10}],
        "sessions": [
            {"source": "1", "receivers": ["5"], "demand": 1},
            {"source": "7", "receivers": ["4"], "demand": 1e8},
            {"source": "7", "receivers": ["9", "4"], "demand": 1e9}]}"#,
    );
    let report = online(&scenario.unwrap(), &OnlineOptions::phi(1.0)).unwrap();
    // The third session is held to link 3→9, and the other two fit whole.
    assert!(close(report.offline_optimum, 622e6 + 1e8 + 1.0));
}

#[test]
fn the_oracles_of_many_sessions_share_their_memory_and_lose_no_answer() {
    /// 128 MB, in numbers.
    const ALL_ENTRIES: usize = 16_000_000;
    let lone = made(Shape::Hypercube { dimensions: 6 }, 1, 12, 1);
    let crowded = changed(&lone, |draft| {
        draft.sessions = vec![draft.sessions[0].clone(); 200];
    });
    let size = 0.9
        * lone
            .min_cuts(SessionId(0))
            .into_iter()
            .fold(f64::MAX, f64::min);
    let mut oracles =
        [lone.clone(), crowded].map(|it| Oracle::new(&it, SessionId(0), size).unwrap());
    let (mut random, mut most) = (Random::new(1), [0, 0]);
    for _ in 0..4 {
        let ln_prices: Vec<_> = lone.links.iter().map(|_| random.unit()).collect();
        let costs = oracles
            .each_mut()
            .map(|it| it.cheapest(&ln_prices).unwrap().ln_cost);
        assert!((costs[0] - costs[1]).abs() < 1e-6, "{costs:?}");
        most = [0, 1].map(|index| most[index].max(oracles[index].kept_entries()));
    }
    assert!(
        200 * most[0] > ALL_ENTRIES && 200 * most[1] <= ALL_ENTRIES,
        "{most:?}"
    );
}
