//! Capacity that both directions share: every method against the textbook LPs with the pair's row.

use crate::independent::*;
use crate::support::{seeded, shared_scenario};
use crate::textbook;
use crate::worth::{least_bill, priced, worth};
use butterfly_lab::network::{Draft, Link, NodeId, Scenario, SessionId};
use butterfly_lab::oracle::cheapest::{Call, Subgradient};
use butterfly_lab::oracle::policy::Policy;
use butterfly_lab::oracle::{Greedy, Oracle, UnitFlow};
use butterfly_lab::random::Random;
use butterfly_lab::solve::fptas::guarantee;
use butterfly_lab::solve::fptas_run::FptasRun;
use butterfly_lab::solve::offline::Offline;
use butterfly_lab::solve::online::{Admission, Online, is_overloaded};
use butterfly_lab::solve::requests::Requests;
use butterfly_lab::solve::routing::tree_search;
use butterfly_lab::solve::{OracleKind, optimum};
use proptest::prelude::*;
use std::rc::Rc;

const ONLY: SessionId = SessionId(0);

/// One session to all other nodes that it reaches, or to a few, and the most that it can send.
fn lone_session(seed: u64) -> (Rc<Scenario>, f64) {
    let scenario = changed(&shared_scenario(seed), |draft| {
        draft.sessions.truncate(1);
        let (source, reach) = (draft.sessions[0].source, draft.reach());
        let reached = (0..)
            .map(NodeId)
            .zip(reach(source))
            .filter(|it| it.1 && it.0 != source);
        if seed % 4 < 2 {
            draft.sessions[0].receivers = reached.map(|it| it.0).collect();
        }
        draft.sessions[0].demand = 1.0;
    });
    let most = compact_optimum(&scenario, None);
    (scenario, most)
}

fn edge_prices(network: &Draft, random: &mut Random) -> Vec<f64> {
    let drawn: Vec<_> = network.link_ids().map(|_| 0.1 + random.unit()).collect();
    network
        .link_ids()
        .map(|link| drawn[network.edge(link).0])
        .collect()
}

fn assert_fits(scenario: &Scenario, flow: &UnitFlow, size: f64) {
    let mut loads = vec![0.0; scenario.links.len()];
    flow.add_to(&mut loads, size);
    assert_feasible(scenario, size, &[loads]);
}

fn least_cost(scenario: &Scenario, size: f64, prices: &[f64]) -> f64 {
    UnitFlow::new(&textbook::cheapest(scenario, ONLY, size * (1.0 - 1e-9), prices).unwrap())
        .cost(prices)
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_optimum_is_the_compact_programs_and_coding_at_most_doubles_it(seed: u64) {
        let scenario = Rc::new(shared_scenario(seed));
        let (best, prices) = priced(&scenario);
        prop_assert!(close(best.lambda, compact_optimum(&scenario, None)));
        assert_feasible(&scenario, best.lambda, &best.flows(&scenario));
        prop_assert!(close(worth(&scenario, &prices), best.lambda) && at_most(1.0, least_bill(&scenario, &prices)));
        prop_assert!(scenario.link_ids().all(|link| prices[link.0] == prices[scenario.edge(link).0]));
        let trees = tree_search(&scenario, &best).finish(&mut |_| ()).unwrap();
        assert_feasible(&scenario, trees.lambda, &trees.flows(&scenario));
        let is_undirected = scenario.links.iter().all(|link| link.shares_with.is_some());
        prop_assert!(trees.is_exact() && (!is_undirected || at_most(best.lambda, 2.0 * trees.lambda)));
    }

    #[test]
    fn an_oracle_exists_just_up_to_the_most_that_fits(seed: u64) {
        let (scenario, most) = lone_session(seed);
        prop_assert!(Oracle::new(&scenario, ONLY, most).is_some());
        prop_assert!(Oracle::new(&scenario, ONLY, 1.0001 * most).is_none());
    }

    #[test]
    fn both_oracles_heed_the_row_of_each_edge(seed: u64, load in prop::sample::select(vec![0.4, 0.8, 0.95, 1.0]), has_minilp: bool) {
        let (scenario, most) = lone_session(seed);
        let (size, mut random) = (load * most, Random::new(seed));
        let policy = Policy { minilp_rows: if has_minilp { 400 } else { 0 }, ..Policy::default() };
        let mut exact = Oracle::with_policy(&scenario, ONLY, size, policy).unwrap();
        let mut greedy = Greedy::new(&scenario, ONLY, size).unwrap();
        for _ in 0..4 {
            let prices = edge_prices(&scenario, &mut random);
            let ln_prices: Vec<_> = prices.iter().map(|price| price.ln()).collect();
            let (flow, least) = (exact.cheapest(&ln_prices).unwrap().flow, least_cost(&scenario, size, &prices));
            prop_assert!(close(flow.cost(&prices), least));
            assert_fits(&scenario, &flow, size);
            assert_fits(&scenario, &greedy.cheap(&ln_prices).flow, size);
            prop_assert!(at_most(greedy.ln_cost_at_least(&ln_prices).exp(), least));
        }
    }

    #[test]
    fn each_method_of_the_cheapest_flow_fits_and_bounds_the_least_cost(seed: u64, load in 0.3..1.0f64) {
        let (scenario, most) = lone_session(seed);
        let (size, prices) = (load * most, edge_prices(&scenario, &mut Random::new(seed)));
        let least = least_cost(&scenario, size, &prices);
        let call = Call::new(&scenario, ONLY, size, prices.clone()).unwrap();
        let ((flow, proof), greedy) = (call.proved().unwrap(), call.greedy());
        prop_assert!(close(flow.cost(&prices), least) && (proof.lower_bound() / least - 1.0).abs() < 1e-5);
        if let Ok(tree) = call.tree(&mut |_| ()) {
            assert_fits(&scenario, &tree.flow, size);
        }
        let mut run = Subgradient::new(call);
        (0..2000).for_each(|_| drop(run.advance()));
        prop_assert!(run.best.flow.cost(&prices) < 1.05 * least, "{} {} {least}", run.best.lower_bound, run.best.flow.cost(&prices));
        for found in [&greedy, &run.best] {
            assert_fits(&scenario, &found.flow, size);
            prop_assert!(at_most(found.lower_bound, least));
        }
        assert_fits(&scenario, &flow, size);
    }

    #[test]
    fn theorem_2_holds(seed: u64, is_greedy: bool) {
        let scenario = if seed.is_multiple_of(3) { lone_session(seed).0 } else { Rc::new(shared_scenario(seed)) };
        let kind = if is_greedy { OracleKind::Greedy } else { OracleKind::Exact };
        let result = FptasRun::new(&scenario, 0.2, None, kind).unwrap().finish(&mut |_| ()).unwrap();
        let best = compact_optimum(&scenario, None);
        let chain = [f64::from(!is_greedy) * guarantee(0.2) * best, result.lambda, result.tight_lambda, best, result.upper_bound];
        prop_assert!(chain.windows(2).all(|pair| at_most(pair[0], pair[1])), "{chain:?}");
        assert_feasible(&scenario, result.lambda, &result.flows);
    }

    #[test]
    fn theorems_3_and_4_hold(seed: u64, shift: bool, per_session in 1..30usize) {
        let scenario = Rc::new(shared_scenario(seed));
        let requests = Requests { per_session, ..Requests::default() };
        let admission = Admission { shift, requests, phi: 2.0, ..Admission::default() };
        let mut run = Online::new(&scenario, admission).unwrap();
        let tally = run.finish(&mut |_| ()).unwrap();
        let used = |(index, link): (usize, &Link)| {
            let load = |link: usize| run.state.loads.iter().map(|loads| loads[link]).sum::<f64>();
            (load(index) + link.shares_with.map_or(0.0, |other| load(other.0))) / link.capacity
        };
        prop_assert!(close(scenario.links.iter().enumerate().map(used).fold(0.0, f64::max), tally.violation));
        prop_assert!(at_most(tally.violation, admission.violation_bound(&scenario, tally.granularity)));
        let hindsight = Offline::new(&scenario, requests).unwrap().optimum(tally.arrived).unwrap();
        prop_assert!(at_most(hindsight, tally.dual) && at_most(tally.dual, admission.competitive_bound().unwrap() * tally.primal));
    }

    #[test]
    fn first_fit_accepts_just_what_fits(seed: u64) {
        let scenario = Rc::new(shared_scenario(seed));
        let requests = Requests { per_session: 6, ..Requests::default() };
        let mut run = Online::new(&scenario, Admission { requests, ..Admission::default() }.first_fit()).unwrap();
        while let Some(session) = run.next_session() {
            let left = changed(&scenario, |draft| {
                for link in scenario.link_ids() {
                    draft.links[link.0].capacity = (scenario.link(link).capacity - run.state.load(&scenario, link)).max(1e-12);
                }
                draft.sessions = vec![scenario.session(session).clone()];
            });
            let fitting = 6.0 * compact_optimum(&left, None);
            let is_accepted = run.arrive(session).unwrap().is_some();
            prop_assert!(close(fitting, 1.0) || is_accepted == (fitting > 1.0));
        }
        prop_assert!(!is_overloaded(run.tally.violation));
    }
}

/// The values of Li, Li, Jiang and Lau.
#[test]
fn coding_gains_less_on_undirected_networks() {
    let triangle = Draft::from_json(
        r#"{"version": 1, "nodes": [{"id": "s"}, {"id": "y"}, {"id": "z"}],
            "links": [{"from": "s", "to": "y", "capacity": 1}, {"from": "s", "to": "z", "capacity": 1},
                      {"from": "y", "to": "z", "capacity": 1}],
            "sessions": [{"source": "s", "receivers": ["y", "z"], "demand": 1}]}"#,
    );
    for (network, coding, routing) in [
        (Rc::new(Scenario::new(triangle.unwrap()).unwrap()), 1.5, 1.5),
        (preset("undirected-butterfly"), 2.0, 15.0 / 8.0),
        (preset("combination-4-2"), 2.0, 16.0 / 9.0),
    ] {
        let scenario = changed(&network, |draft| draft.share_all().unwrap());
        let best = optimum(&scenario).unwrap();
        let trees = tree_search(&scenario, &best).finish(&mut |_| ()).unwrap();
        assert!(close(best.lambda, coding) && close(trees.lambda, routing));
        let refusal = Call::new(&scenario, ONLY, 1.01 * coding, scenario.costs())
            .err()
            .unwrap();
        assert_eq!(
            refusal.to_string().contains("opposite directions"),
            coding < 2.0
        );
    }
}
