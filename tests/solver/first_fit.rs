use crate::independent::*;
use crate::support::{random_scenario, seeded};
use crate::textbook;
use butterfly_lab::network::Scenario;
use butterfly_lab::solve::OracleKind;
use butterfly_lab::solve::offline::Offline;
use butterfly_lab::solve::online::{Admission, Online, is_overloaded};
use butterfly_lab::solve::requests::{ORDERS, RequestOrder, Requests};
use proptest::prelude::*;
use std::rc::Rc;

/// How many get in by first fit, by prices at φ = 5, and with hindsight. No link may be overloaded.
fn accepted(scenario: &Rc<Scenario>, requests: Requests) -> [f64; 3] {
    let prices = Admission {
        phi: 5.0,
        requests,
        ..Admission::default()
    };
    let [first_fit, prices] = [prices.first_fit(), prices].map(|admission| {
        let tally = Online::new(scenario, admission)
            .unwrap()
            .finish(&mut |_| ())
            .unwrap();
        assert!(!is_overloaded(tally.violation));
        tally.accepted as f64
    });
    let mut offline = Offline::new(scenario, requests).unwrap();
    let size = scenario.sessions[0].demand / requests.per_session as f64;
    [
        first_fit,
        prices,
        (offline.optimum(offline.requests()).unwrap() / size).round(),
    ]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn it_accepts_just_what_fits_on_the_fewest_links(seed: u32, order in 0..3usize, size in 0.3..4.0f64, is_greedy: bool) {
        let scenario = Rc::new(random_scenario(seed.into(), false));
        let requests = Requests { per_session: 12, size: Some(size), order: ORDERS[order].0, seed };
        let oracle = if is_greedy { OracleKind::Greedy } else { OracleKind::Exact };
        let mut run = Online::new(&scenario, Admission { requests, oracle, ..Admission::default() }.first_fit()).unwrap();
        while let Some(session) = run.next_session() {
            let room: Vec<_> = scenario.link_ids().map(|link| (scenario.link(link).capacity - run.state.load(&scenario, link)).max(1e-12)).collect();
            let offer = run.arrive(session).unwrap();
            prop_assert_eq!(offer.is_some(), delivered(&scenario, session.0, &room) >= size * (1.0 - 1e-9));
            prop_assert!(!is_overloaded(run.tally.violation));
            let Some(offer) = offer else { continue };
            prop_assert!(offer.surplus.is_some() && at_most(1.0, delivered(&scenario, session.0, &offer.flow.dense(room.len()))));
            let left = changed(&scenario, |draft| draft.links.iter_mut().zip(&room).for_each(|(link, room)| link.capacity = *room));
            let ones = vec![1.0; room.len()];
            let fewest: f64 = textbook::cheapest(&left, session, size, &ones).unwrap().iter().sum();
            prop_assert!(is_greedy || close(offer.flow.cost(&ones), fewest));
        }
    }
}

#[test]
fn it_wins_on_the_papers_example() {
    for seed in 1..=5 {
        let [first_fit, prices, hindsight] = accepted(
            &preset("extended-butterfly"),
            Requests {
                seed,
                ..Requests::default()
            },
        );
        assert!(first_fit > 180.0 && (132.0..=138.0).contains(&prices) && hindsight == 200.0);
    }
}

#[test]
fn it_loses_when_the_long_requests_come_first() {
    let requests = Requests {
        order: RequestOrder::Grouped,
        ..Requests::default()
    };
    assert_eq!(
        accepted(&preset("long-and-short"), requests),
        [100.0, 643.0, 800.0]
    );
}

#[test]
fn rounding_turns_away_no_request_that_just_fills_a_link() {
    for (per_session, unit) in [(3, 1.0), (7, 1e-40), (49, 1e40), (9973, 0.1), (10_000, 0.7)] {
        let scenario = changed(&preset("butterfly"), |draft| {
            draft.links.iter_mut().for_each(|link| link.capacity = unit);
            draft.sessions[0].receivers.truncate(1);
            draft.sessions[0].demand = 2.0 * unit;
        });
        let requests = Requests {
            per_session,
            ..Requests::default()
        };
        let admission = Admission {
            requests,
            ..Admission::default()
        }
        .first_fit();
        let tally = Online::new(&scenario, admission)
            .unwrap()
            .finish(&mut |_| ())
            .unwrap();
        assert!(
            tally.accepted == per_session && !is_overloaded(tally.violation),
            "{tally:?}"
        );
    }
}
