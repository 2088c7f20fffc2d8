//! The lossy line against closed formulas, and against the elimination that Packets uses.

use crate::support::seeded;
use butterfly_lab::coding::Field;
use butterfly_lab::coding::line::{Line, Packet, Race, Scheme, Statistics, decode};
use butterfly_lab::random::Random;
use proptest::prelude::*;

const ENDLESS: usize = usize::MAX;

fn line(losses: &[f64], generation: usize) -> Line {
    Line {
        losses: losses.into(),
        generation,
        field: Field::Gf256,
        originals_first: false,
    }
}

fn random_line(seed: u64) -> Line {
    let mut random = Random::new(seed);
    Line {
        losses: (0..=random.below(5)).map(|_| 0.4 * random.unit()).collect(),
        generation: 1 + random.below(12),
        field: Field::BINARY[random.below(Field::BINARY.len())],
        originals_first: random.below(2) == 0,
    }
}

fn tally(line: &Line, scheme: Scheme, trials: u32) -> Statistics {
    let mut tally = Statistics::default();
    (0..trials).for_each(|_| tally.add_trial(line, scheme, 1));
    tally
}

fn assert_mean(tally: Statistics, expected: f64) {
    let error = (tally.mean_slots() - expected).abs();
    let noise = tally.standard_error().unwrap();
    assert!(error < 4.0 * noise, "{tally:?} against {expected}");
    assert!(noise < 0.02 * expected, "{tally:?} is too noisy to tell");
}

fn rank(line: &Line, packets: &[&Packet]) -> usize {
    let rows = decode(line, &[], packets);
    rows.iter().filter_map(|row| row.pivot()).count()
}

#[test]
fn end_to_end_takes_what_the_field_and_the_product_of_the_hops_say() {
    for field in Field::BINARY {
        let line = Line {
            field,
            ..line(&[0.1, 0.5, 0.2], 6)
        };
        // At rank k, this share of the vectors other than zero is new.
        let vectors = |rank| (field.order() as f64).powi(rank);
        let arrivals = (0..6).map(|k| (vectors(6) - 1.0) / (vectors(6) - vectors(k)));
        let expected = 2.0 + arrivals.sum::<f64>() / (0.9 * 0.5 * 0.8);
        assert_mean(tally(&line, Scheme::EndToEnd, 2000), expected);
    }
}

#[test]
fn repeating_waits_for_the_unluckiest_packet() {
    let missing = |slots: i32, packet: i32| 0.3f64.powi((slots + 7 - packet) / 8);
    let is_open = |slots| 1.0 - (0..8).map(|it| 1.0 - missing(slots, it)).product::<f64>();
    let expected = (0..400).map(is_open).sum();
    assert_mean(tally(&line(&[0.3], 8), Scheme::Repeat, 2000), expected);
}

#[test]
fn recoding_approaches_the_min_cut_from_below_as_the_generation_grows() {
    let rates = [4, 16, 64, 256].map(|generation| {
        let line = line(&[0.1, 0.5, 0.1, 0.3], generation);
        tally(&line, Scheme::Recode, 2048 / generation as u32).rate(&line)
    });
    assert!(rates.is_sorted(), "{rates:?}");
    assert!(
        (0.47..0.52).contains(&rates[3]) && rates[2] < 0.5,
        "{rates:?}"
    );
}

#[test]
fn the_limits_are_the_product_and_the_least() {
    let lossy = line(&[0.5, 0.25], 8);
    assert_eq!(Scheme::ALL.map(|it| lossy.limit(it)), [0.0, 0.375, 0.5]);
    assert_eq!(Scheme::ALL.map(|it| line(&[0.0], 8).limit(it)), [1.0; 3]);
    assert_eq!(lossy.with_hops(4).losses, [0.5, 0.25, 0.25, 0.25]);
    assert_eq!(lossy.header_bits(), 64);
}

#[test]
fn originals_first_cuts_the_delay_and_costs_no_slots() {
    let mixed = line(&[0.1, 0.1], 16);
    let plain = Line {
        originals_first: true,
        ..mixed.clone()
    };
    for scheme in [Scheme::EndToEnd, Scheme::Recode] {
        let [mixed, plain] = [&mixed, &plain].map(|line| tally(line, scheme, 200));
        assert!(plain.mean_delay() < 0.7 * mixed.mean_delay());
        assert!(plain.mean_slots() <= mixed.mean_slots());
    }
    let clean = Line {
        losses: vec![0.0; 3],
        ..plain
    };
    for scheme in Scheme::ALL {
        let tally = tally(&clean, scheme, 2);
        assert_eq!((tally.mean_slots(), tally.mean_delay()), (18.0, 10.5));
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_receiver_decodes_the_message_and_is_right_about_each_packet_on_the_way(
        seed: u64,
        message in prop::collection::vec(any::<u8>(), 1..60),
    ) {
        let line = random_line(seed);
        let length = message.len().div_ceil(line.generation);
        let mut padded = message.clone();
        padded.resize(length * line.generation, 0);
        for record in Race::new(&line, seed, ENDLESS).unwrap().records {
            let finish = record.finish.unwrap();
            prop_assert_eq!(record.after(finish).readable, line.generation);
            prop_assert_eq!(tally_of_first(&line, record.scheme, seed), finish as f64);
            let mut arrived = Vec::new();
            for slot in 1..=finish {
                arrived.extend(record.after(slot).last_hop().arrived());
                prop_assert_eq!(record.rank(slot), rank(&line, &arrived));
                let rows = decode(&line, &message, &record.useful(slot).collect::<Vec<_>>());
                let solved: Vec<_> = rows.iter().filter_map(|it| Some((it.solves()?, it))).collect();
                prop_assert_eq!(solved.len(), record.after(slot).readable);
                for (index, row) in solved {
                    prop_assert_eq!(&row.payload[..], &padded[index * length..][..length]);
                }
            }
        }
    }

    #[test]
    fn all_schemes_meet_the_same_losses(seed: u64) {
        let race = Race::new(&random_line(seed), seed, ENDLESS).unwrap();
        for slot in 1..=race.slots() {
            let slots = race.records.iter().filter_map(|record| record.slot(slot));
            let mut losses: Vec<Vec<_>> =
                slots.map(|slot| slot.hops.iter().map(|sent| sent.is_lost).collect()).collect();
            losses.dedup();
            prop_assert_eq!(losses.len(), 1);
        }
    }

    #[test]
    fn a_relay_sends_only_what_had_reached_it_before(seed: u64) {
        let line = random_line(seed);
        for record in Race::new(&line, seed, ENDLESS).unwrap().records {
            for relay in 1..line.hops() {
                let mut held = Vec::new();
                for slot in 1..=record.finish.unwrap() {
                    let latest = record.after(slot - 1).hops[relay - 1].arrived();
                    let sent = record.after(slot).hops[relay].packet.as_ref();
                    held.extend(latest);
                    if record.scheme == Scheme::Recode {
                        prop_assert_eq!(sent.is_some(), !held.is_empty());
                        let both = [&held[..], sent.as_slice()].concat();
                        prop_assert_eq!(rank(&line, &both), rank(&line, &held));
                    } else {
                        prop_assert_eq!(sent, latest);
                    }
                }
            }
        }
    }
}

fn tally_of_first(line: &Line, scheme: Scheme, seed: u64) -> f64 {
    let mut tally = Statistics::default();
    tally.add_trial(line, scheme, seed);
    tally.mean_slots()
}

#[test]
fn a_hopeless_race_is_called_off() {
    let race = Race::new(&line(&[0.9; 8], 4), 1, 500).unwrap();
    let finishes = race.records.each_ref().map(|it| it.finish.is_some());
    assert_eq!((race.slots(), finishes), (500, [false, false, true]));
}

#[test]
fn the_limit_counts_the_work_of_a_slot() {
    // 10⁸ slots, each with eight nodes that mix a generation of 256.
    let heavy = line(&[0.9; 8], 256);
    let refusal = heavy
        .check_trials(Scheme::Recode, 38_000)
        .unwrap_err()
        .to_string();
    let most = refusal
        .split("at most ")
        .nth(1)
        .unwrap()
        .split(',')
        .next()
        .unwrap();
    let most: u32 = most.parse().unwrap();
    assert!(heavy.check_trials(Scheme::Recode, most).is_ok());
    assert!(heavy.check_trials(Scheme::Recode, most + 1).is_err());
    assert!(
        line(&[0.2; 3], 32)
            .check_trials(Scheme::Recode, 1_000_000)
            .is_ok()
    );
    let endless = line(&[0.99999], 256).check_trials(Scheme::Recode, 1);
    assert!(endless.unwrap_err().to_string().starts_with("one trial"));
}

#[test]
fn one_trial_reports_its_progress_from_start_to_end() {
    for scheme in Scheme::ALL {
        let mut shares = Vec::new();
        let watch = &mut |share| shares.push(share);
        Statistics::default().add_watched_trial(&line(&[0.8, 0.8], 8), scheme, 1, watch);
        assert!(shares.is_sorted() && shares[0] < 0.1 && shares.last() == Some(&1.0));
        assert!(shares.iter().any(|share| (0.4..0.6).contains(share)));
    }
}
