//! The greedy oracle promises no ratio, but all that it claims must hold.

use crate::independent::*;
use crate::support::{random_scenario, seeded};
use butterfly_lab::network::SessionId;
use butterfly_lab::oracle::{Greedy, Oracle};
use butterfly_lab::random::Random;
use butterfly_lab::solve::OracleKind;
use butterfly_lab::solve::fptas_run::FptasRun;
use butterfly_lab::solve::offline::Offline;
use butterfly_lab::solve::online::{Admission, Online};
use butterfly_lab::solve::requests::Requests;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn its_flow_is_feasible_and_its_bound_is_one(seed: u64, decades in prop::sample::select(vec![0.5, 3.0, 300.0])) {
        let (scenario, mut random, first) = (random_scenario(seed, false), Random::new(seed), SessionId(0));
        let size = delivered(&scenario, 0, &scenario.capacities()) * (0.05 + 1.2 * random.unit()).min(1.0);
        let mut greedy = Greedy::new(&scenario, first, size).unwrap();
        let mut exact = Oracle::new(&scenario, first, size).unwrap();
        for _ in 0..6 {
            let prices: Vec<_> = scenario.links.iter().map(|_| -decades * random.unit()).collect();
            let answer = greedy.cheap(&prices);
            let shares = answer.flow.dense(prices.len());
            prop_assert!(at_most(1.0, delivered(&scenario, 0, &shares)));
            prop_assert!(shares.iter().zip(&scenario.links).all(|(share, link)| at_most(share * size, link.capacity)));
            let least = exact.cheapest(&prices).unwrap().ln_cost;
            let [bound, cost] = [greedy.ln_cost_at_least(&prices), answer.flow.ln_cost(&prices)].map(|ln| (ln - least).exp());
            let receivers = scenario.sessions[0].receivers.len() as f64;
            // No receiver pays more than the whole cheapest flow would cost it.
            prop_assert!([bound, 1.0, cost, receivers].is_sorted_by(|&a, &b| at_most(a, b)), "{bound} {cost}");
            prop_assert!(close(cost, (answer.ln_cost - least).exp()));
        }
    }

    #[test]
    fn every_interval_of_its_fptas_holds_the_optimum(seed: u64, epsilon in 0.1..0.9f64) {
        let scenario = changed(&random_scenario(seed, false), |_| ());
        let best = compact_optimum(&scenario, None);
        let mut run = FptasRun::new(&scenario, epsilon, None, OracleKind::Greedy).unwrap();
        while run.result().is_none() {
            if let Some(end) = run.advance(&mut |_, _| ()).unwrap() {
                prop_assert!(at_most(end.interval.lower, best) && at_most(best, end.interval.upper));
                prop_assert!(end.interval.upper.is_finite());
            }
        }
        let result = run.result().unwrap();
        prop_assert!(at_most(result.lambda, result.tight_lambda) && !result.has_guarantee());
        assert_feasible(&scenario, result.lambda, &result.flows);
    }

    #[test]
    fn its_online_dual_still_bounds_hindsight(seed: u64, phi in 0.1..30.0, shift: bool) {
        let scenario = changed(&random_scenario(seed, false), |_| ());
        let requests = Requests { per_session: 20, ..Requests::default() };
        let admission = Admission { phi, shift, requests, oracle: OracleKind::Greedy, ..Admission::default() };
        let tally = Online::new(&scenario, admission).unwrap().finish(&mut |_| ()).unwrap();
        let hindsight = Offline::new(&scenario, requests).unwrap().optimum(tally.arrived).unwrap();
        prop_assert!(at_most(hindsight, tally.dual));
        prop_assert!(tally.violation <= admission.violation_bound(&scenario, tally.granularity));
        prop_assert_eq!(admission.competitive_bound(), None);
    }
}

/// Unscaled, the butterfly's demand fits every link, and greed would find only trees.
#[test]
fn it_keeps_the_gain_of_coding() {
    for (key, best) in [
        ("butterfly", 2.0),
        ("combination-4-2", 2.0),
        ("extended-butterfly", 1.0),
    ] {
        let mut run = FptasRun::new(&preset(key), 0.1, None, OracleKind::Greedy).unwrap();
        let result = run.finish(&mut |_| ()).unwrap();
        assert!(result.tight_lambda >= 0.98 * best, "{key}: {result:?}");
        assert!(result.interval().gap() <= 0.02, "{key}: {result:?}");
    }
}
