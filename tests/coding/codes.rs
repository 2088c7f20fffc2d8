//! Hand-picked codes, the exhaustive search and the trials.

use crate::examples::{deadlocked_ring, receivers, saturated, sending};
use butterfly_lab::coding::{
    CodingError, Field, Search, Settings, SuccessCount, Trials, plan, search_codes, simulate,
};
use butterfly_lab::network::SessionId;

fn served_on_c42(field: Field, vectors: Vec<Vec<u8>>) -> Result<usize, CodingError> {
    let (scenario, plan) = saturated("combination-4-2");
    assert_eq!(
        plan.sessions[0].source_links(&scenario, SessionId(0)).len(),
        4
    );
    let settings = Settings {
        field,
        hand_picked: Some(vectors),
        ..sending("six", 1)
    };
    let trace = simulate(&scenario, &plan, &settings)?;
    Ok(receivers(&trace)
        .filter(|receiver| receiver.text() == Some("six"))
        .count())
}

#[test]
fn no_binary_code_serves_all_of_c42() {
    let (scenario, plan) = saturated("combination-4-2");
    // The best codes use all three vectors that are not zero, one of them twice.
    let expected = Search {
        codes: 256,
        most_served: 5,
        best_codes: 36,
    };
    assert_eq!(search_codes(&scenario, &plan, Field::Gf2), Some(expected));

    let vectors = |code: u8| {
        (0..4)
            .map(|link| vec![code >> (2 * link) & 1, code >> (2 * link + 1) & 1])
            .collect()
    };
    let by_hand = (0..=255).map(|code| served_on_c42(Field::Gf2, vectors(code)).unwrap());
    assert_eq!(by_hand.max(), Some(5));
}

#[test]
fn a_larger_field_serves_all_of_c42() {
    let vectors = vec![vec![1, 0], vec![0, 1], vec![1, 1], vec![1, 2]];
    assert_eq!(served_on_c42(Field::Gf16, vectors), Ok(6));
}

#[test]
fn misfitting_vectors_are_refused() {
    for vectors in [vec![vec![1, 0]; 3], vec![vec![1]; 4], vec![vec![1, 2]; 4]] {
        assert_eq!(
            served_on_c42(Field::Gf2, vectors),
            Err(CodingError::HandPicked)
        );
    }
}

#[test]
fn the_search_covers_relays_and_declines_large_spaces() {
    let (butterfly, plan) = saturated("butterfly");
    // Six bases at the source, and the middle node must add.
    let expected = Search {
        codes: 64,
        most_served: 2,
        best_codes: 6,
    };
    assert_eq!(search_codes(&butterfly, &plan, Field::Gf2), Some(expected));
    assert_eq!(search_codes(&butterfly, &plan, Field::Gf16), None);
    assert_eq!(search_codes(&butterfly, &plan, Field::Gf256), None);
}

#[test]
fn trials_match_the_exact_probability_and_respect_the_bound() {
    let (butterfly, plan) = saturated("butterfly");
    let mut trials = Trials::new(&butterfly, &plan, SessionId(0), 1).unwrap();
    assert_eq!(trials.random_packets(), 3);
    let tallies = trials.run(20_000);
    assert!(tallies.iter().map(|tally| tally.field).eq(Field::BINARY));
    for tally in tallies {
        assert_eq!(tally.trials, 20_000);
        let q = tally.field.order() as f64;
        // An invertible matrix at the source, and no zero at the middle node.
        let exact = (1.0 - 1.0 / (q * q)) * (1.0 - 1.0 / q).powi(3);
        let (low, high) = tally.interval();
        assert!(
            (tally.probability().unwrap() - exact).abs() < high - low,
            "{tally:?}"
        );
        assert_eq!(tally.bound.is_some(), q > 2.0);
        assert!(
            tally.bound.is_none_or(
                |bound| bound < exact && (bound - (1.0 - 2.0 / q).powi(3)).abs() < 1e-12
            )
        );
    }
}

#[test]
fn slicing_does_not_change_the_counts() {
    let (scenario, flows) = deadlocked_ring(2.0);
    let plan = plan(&scenario, 1.0, &flows, 12).unwrap();
    let start = || Trials::new(&scenario, &plan, SessionId(0), 7).unwrap();
    let mut sliced = start();
    sliced.run(13);
    sliced.run(0);
    let tallies = sliced.run(187);
    assert_eq!(tallies, start().run(200));
    assert!(tallies[3].successes >= 190 && tallies[3].bound.is_none());
}

#[test]
fn wilson_intervals_have_their_known_values() {
    let cases = [
        (0, 0, 0.0, 1.0),
        (0, 10, 0.0, 0.2775),
        (50, 100, 0.4038, 0.5962),
        (10, 10, 0.7225, 1.0),
    ];
    for (successes, trials, low, high) in cases {
        let interval = SuccessCount {
            field: Field::Gf2,
            trials,
            successes,
            bound: None,
        }
        .interval();
        assert!(
            (interval.0 - low).abs() < 1e-4 && (interval.1 - high).abs() < 1e-4,
            "{interval:?}"
        );
    }
}
