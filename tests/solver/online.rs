use crate::independent::*;
use crate::support::{random_scenario, seeded};
use crate::textbook;
use butterfly_lab::network::{LinkId, SessionId};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::solve::offline::Offline;
use butterfly_lab::solve::online::{Admission, Online, Tally};
use butterfly_lab::solve::online_trace::{OnlineTrace, TracedOnline};
use butterfly_lab::solve::requests::{ORDERS, RequestOrder, Requests};
use proptest::prelude::*;
use std::rc::Rc;

fn tally(key: &str, phi: f64, shift: bool, requests: Requests) -> Tally {
    Online::new(
        &preset(key),
        Admission {
            phi,
            shift,
            requests,
            ..Admission::default()
        },
    )
    .unwrap()
    .finish(&mut |_| ())
    .unwrap()
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn theorems_3_and_4_hold_after_every_request(seed: u32, phi in 0.1..32.0f64, shift: bool, order in 0..3usize, size in 0.3..7.0f64) {
        let scenario = Rc::new(random_scenario(seed.into(), false));
        let admission = Admission { phi, shift, requests: Requests { per_session: 10, size: Some(size), order: ORDERS[order].0, seed }, ..Admission::default() };
        let mut run = Online::new(&scenario, admission).unwrap();
        let mut offline = Offline::new(&scenario, admission.requests).unwrap();
        let (mut surpluses, mut least_surplus) = (0.0, vec![None::<f64>; scenario.sessions.len()]);
        while let Some(session) = run.next_session() {
            let before = run.tally;
            let offer = run.arrive(session).unwrap();
            prop_assert_eq!(offer.is_some(), delivered(&scenario, session.0, &scenario.capacities()) >= size);
            if let Some(z) = offer.map(|offer| offer.surplus.unwrap_or(0.0)) {
                surpluses += z;
                least_surplus[session.0] = Some(least_surplus[session.0].map_or(z, |least| least.min(z)));
            }
            let prices: Vec<_> = run.state.ln_prices.iter().map(|ln| ln.exp()).collect();
            for (session, z) in least_surplus.iter().enumerate().filter_map(|(index, z)| Some((SessionId(index), (*z)?))) {
                let cost = UnitFlow::new(&textbook::cheapest(&scenario, session, size, &prices).unwrap()).cost(&prices);
                prop_assert!(at_most(size, z + size * cost), "the dual is infeasible");
            }
            let tally = run.tally;
            prop_assert!(close(tally.dual, surpluses + run.state.ln_volume(&scenario).exp()));
            prop_assert!(at_most(tally.dual, admission.competitive_bound().unwrap() * tally.primal));
            let [primal, dual] = [tally.primal - before.primal, tally.dual - before.dual];
            prop_assert!(at_most(dual, admission.competitive_bound().unwrap() * primal), "one request adds too much");
            for (utilization, &price) in run.state.utilization(&scenario).into_iter().zip(&prices) {
                let chain = [admission.price_floor(&scenario, utilization, 2.0), price, admission.price_bound(tally.granularity)];
                prop_assert!(chain.is_sorted_by(|&a, &b| at_most(a, b)), "{chain:?}");
                // The paper has this floor with base e, which no price reaches.
                prop_assert!(utilization == 0.0 || price < admission.price_floor(&scenario, utilization, std::f64::consts::E));
            }
            prop_assert!(at_most(offline.optimum(tally.arrived).unwrap(), tally.dual));
            prop_assert_eq!(tally.violation, run.state.utilization(&scenario).into_iter().fold(0.0, f64::max));
            let bound = admission.violation_bound(&scenario, tally.granularity);
            prop_assert!(bound.is_finite() && tally.violation <= bound);
        }
        prop_assert_eq!(run.tally.arrived, 10 * scenario.sessions.len());
    }

    #[test]
    fn the_offline_optimum_equals_the_compact_lp(seed: u32) {
        let scenario = random_scenario(seed.into(), false);
        // No capacity is under 1, so the polytope's bounds play no part at this size.
        let requests = Requests { per_session: 14, size: Some(1.0), seed, ..Requests::default() };
        let sequence = requests.sequence(&scenario).unwrap();
        let mut offline = Offline::new(&scenario, requests).unwrap();
        for count in (1..=sequence.len()).rev().step_by(3) {
            let most: Vec<_> = scenario.session_ids().map(|id| sequence[..count].iter().filter(|&&session| session == id).count() as f64).collect();
            prop_assert!(close(offline.optimum(count).unwrap(), compact_optimum(&scenario, Some(&most))));
        }
    }

    #[test]
    fn the_trace_replays_the_run(seed: u32, shift: bool) {
        let scenario = Rc::new(random_scenario(seed.into(), false));
        let admission = Admission { phi: 8.0, shift, requests: Requests { seed, ..Requests::default() }, ..Admission::default() };
        let (mut traced, mut trace) = (TracedOnline::new(&scenario, admission).unwrap(), OnlineTrace::new(scenario.clone(), admission, 100 * scenario.sessions.len()));
        while traced.run.next_session().is_some() {
            let mut requests = 0..9;
            trace.extend(traced.slice(&mut || requests.next().is_some()).unwrap());
            prop_assert_eq!(&trace.replay.state(trace.arrivals.len()), &traced.run.state);
        }
    }
}

#[test]
fn the_papers_example_gives_the_reference_values() {
    for (phi, shift, acceptance, violation) in [
        (1.0, false, 1.0..=1.0, 1.26..=1.32),
        (4.0, false, 0.77..=0.82, 1.0..=1.09),
        (5.0, false, 0.66..=0.69, 0.88..=0.93),
        (4.0, true, 1.0..=1.0, 1.33..=1.4),
        (24.0, true, 0.63..=0.69, 0.88..=0.96),
    ] {
        for seed in 1..=5 {
            let tally = tally(
                "extended-butterfly",
                phi,
                shift,
                Requests {
                    seed,
                    ..Requests::default()
                },
            );
            assert!(
                acceptance.contains(&tally.acceptance()) && violation.contains(&tally.violation),
                "φ = {phi}: {tally:?}"
            );
            assert_eq!(tally.bottleneck, Some(LinkId(9)));
        }
    }
}

#[test]
fn shifting_raises_the_granularity_on_the_thin_path() {
    assert!(close(
        tally("thin-path", 1.0, false, Requests::default()).granularity,
        0.1
    ));
    assert!(close(
        tally("thin-path", 1.0, true, Requests::default()).granularity,
        1.0
    ));
}

#[test]
fn orders_are_as_named_and_a_seed_keeps_its_shuffle() {
    let sequence = |order| -> String {
        let requests = Requests {
            per_session: 6,
            order,
            ..Requests::default()
        };
        requests
            .sequence(&preset("extended-butterfly"))
            .unwrap()
            .iter()
            .map(|session| session.number().to_string())
            .collect()
    };
    assert_eq!(sequence(RequestOrder::Alternating), "121212121212");
    assert_eq!(sequence(RequestOrder::Grouped), "111111222222");
    assert_eq!(sequence(RequestOrder::Shuffled), "222122211111");
}
