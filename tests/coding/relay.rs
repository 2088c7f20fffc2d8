//! The relay's codes against searches that share nothing with them.

use crate::support::seeded;
use butterfly_lab::coding::relay::{
    Holdings, Packets, Radio, decoding, fewest, forwarding, instant, write_lists, xor,
};
use butterfly_lab::random::Random;
use proptest::prelude::*;

fn rank(rows: impl IntoIterator<Item = u8>) -> usize {
    let mut basis = Vec::<u8>::new();
    for row in rows {
        let rest = basis.iter().fold(row, |row, known| row.min(row ^ known));
        basis.extend((rest != 0).then_some(rest));
    }
    basis.len()
}

fn can_decode(holdings: &Holdings, station: usize, code: &[Packets]) -> bool {
    let held = holdings.lists()[station].iter().map(|packet| 1 << packet);
    let known: Vec<u8> = code.iter().map(|xor| xor.0).chain(held).collect();
    rank(known.clone()) == rank(known.into_iter().chain([1 << station]))
}

/// The least rank of a matrix that starts with `rows` and fits the holdings, if below `best`.
fn minrank(held: &[Packets], rows: &[u8], mut best: usize) -> usize {
    let so_far = rank(rows.iter().copied());
    if so_far >= best || rows.len() == held.len() {
        return best.min(so_far);
    }
    for known in (0..64).filter(|known| known & !held[rows.len()].0 == 0) {
        best = minrank(held, &[rows, &[known | 1 << rows.len()]].concat(), best);
    }
    best
}

/// The fewest colours with which any two stations of one colour hold each other's packets.
fn colours(held: &[Packets]) -> usize {
    let n = held.len();
    let fits = |colours: usize, colouring: usize| {
        let colour = |station: usize| colouring / colours.pow(station as u32) % colours;
        (0..n).all(|a| (0..n).all(|b| a == b || colour(a) != colour(b) || held[a].contains(b)))
    };
    let suffice = |&colours: &usize| (0..colours.pow(n as u32)).any(|it| fits(colours, it));
    (1..=n).find(suffice).unwrap()
}

fn random_holdings(random: &mut Random) -> Holdings {
    let density = random.unit();
    Holdings::new(1 + random.below(6), |_| {
        Packets((0..6).fold(0, |set, _| set << 1 | u8::from(random.unit() < density)))
    })
}

fn assert_best(holdings: &Holdings) {
    let held = holdings.lists();
    assert_eq!(fewest(holdings).len(), minrank(held, &[], 7), "{held:?}");
    assert_eq!(instant(holdings).len(), colours(held), "{held:?}");
    for station in 0..held.len() {
        assert!(can_decode(holdings, station, &fewest(holdings)), "{held:?}");
        let mut singles = instant(holdings).into_iter();
        assert!(singles.any(|xor| can_decode(holdings, station, &[xor])));
    }
}

#[test]
fn the_codes_are_shortest_in_every_case_of_four_stations() {
    for case in 0..1u16 << 12 {
        assert_best(&Holdings::new(4, |station| {
            let others = (case >> (3 * station) & 7) as u8;
            let below = (1 << station) - 1;
            Packets(others & below | (others & !below) << 1)
        }));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_codes_are_shortest_on_up_to_six_stations(seed: u64) {
        assert_best(&random_holdings(&mut Random::new(seed)));
    }

    #[test]
    fn a_recipe_exists_just_if_the_station_can_decode_and_gives_its_bytes(
        seed: u64,
        payloads in prop::collection::vec(prop::collection::vec(any::<u8>(), 3), 6),
    ) {
        let mut random = Random::new(seed);
        let holdings = random_holdings(&mut random);
        let n = holdings.stations();
        let code: Vec<_> = (0..random.below(7)).map(|_| Packets(random.below(1 << n) as u8)).collect();
        for station in 0..n {
            let decoding = decoding(&holdings, station, &code);
            prop_assert_eq!(decoding.is_some(), can_decode(&holdings, station, &code));
            if let Some(decoding) = decoding {
                prop_assert!(decoding.held.is_within(holdings.lists()[station]));
                let parts = decoding.broadcasts.iter().map(|&it| code[it]).chain([decoding.held]);
                let parts: Vec<_> = parts.map(|part| part.payload(&payloads)).collect();
                prop_assert_eq!(&xor(&parts), &payloads[station]);
            }
        }
    }

    #[test]
    fn holdings_read_back_equal(seed: u64) {
        let holdings = random_holdings(&mut Random::new(seed));
        prop_assert_eq!(Holdings::read(&write_lists(holdings.lists())), Ok(holdings));
    }
}

#[test]
fn the_classic_cases_follow_from_who_is_in_range() {
    let lengths = |holdings: &Holdings| [forwarding, instant, fewest].map(|it| it(holdings).len());
    for (radio, has, expected) in [
        (Radio::swap(), "2/1", [2, 1, 1]),
        (Radio::x(), "2/1", [2, 1, 1]),
        (Radio::cross(), "2,3,4/1,3,4/1,2,4/1,2,3", [4, 1, 1]),
    ] {
        assert_eq!(write_lists(radio.holdings().lists()), has);
        assert_eq!(lengths(&radio.holdings()), expected);
        for station in &radio.stations {
            assert!(station.position.length() < radio.range);
            let heard = radio.heard_by(station);
            assert!(station.wants.is_none_or(|packet| !heard.contains(packet)));
        }
    }
    let deaf = Radio {
        range: 1.2,
        ..Radio::x()
    };
    assert_eq!(lengths(&deaf.holdings()), [2, 2, 2]);
    assert_eq!(lengths(&Holdings::read("2/3/1").unwrap()), [3, 3, 2]);
}
