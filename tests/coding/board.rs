//! Codes by hand: the search against a plain one, the built-in puzzles, and what a code shows.

use crate::plain_search::Plain;
use crate::support::seeded;
use butterfly_lab::coding::Field;
use butterfly_lab::coding::board::{
    Appraisal, FileLink, FileNode, Finding, Goal, Inquiry, Mixes, Puzzle, PuzzleFile, Score,
    Setter, built_in, built_in_keys,
};
use butterfly_lab::network::{Draft, LinkId, presets};
use butterfly_lab::random::Random;
use proptest::prelude::*;
use std::rc::Rc;

fn inquire(puzzle: &Puzzle, mixes: &Mixes) -> Finding {
    let mut inquiry = Inquiry::new(Rc::new(puzzle.clone()), mixes);
    std::iter::repeat_with(|| inquiry.step())
        .flatten()
        .next()
        .unwrap()
}

/// The mixes that hints lead to from `mixes`, if there is a code.
fn solve(puzzle: &Puzzle, mut mixes: Mixes) -> Option<Mixes> {
    let Finding::Possible { code, .. } = inquire(puzzle, &mixes) else {
        return None;
    };
    assert!(Plain::new(puzzle).accepts(&code), "{code:?}");
    for _ in puzzle.order() {
        mixes.extend(puzzle.code(&mixes).step_toward(&code));
    }
    assert!(puzzle.code(&mixes).works());
    Some(mixes)
}

fn appraise(puzzle: &Puzzle, mixes: &Mixes) -> Score {
    let mut appraisal = Appraisal::new(Rc::new(puzzle.clone()), puzzle.code(mixes).mixing().len());
    std::iter::repeat_with(|| appraisal.step())
        .flatten()
        .next()
        .unwrap()
}

/// The fewest mixing links, which both searches must agree on, or None if there is no code.
fn fewest(puzzle: &Puzzle) -> Option<usize> {
    let plain = Plain::new(puzzle);
    let Some(mixes) = solve(puzzle, Mixes::new()) else {
        assert!(!plain.finds(usize::MAX));
        return None;
    };
    let score = appraise(puzzle, &mixes);
    assert!(score.is_fewest && plain.finds(score.mixing));
    assert!(
        score
            .mixing
            .checked_sub(1)
            .is_none_or(|less| !plain.finds(less))
    );
    Some(score.mixing)
}

fn over(key: &str, order: usize) -> Puzzle {
    built_in(key)
        .unwrap()
        .over(Field::small(order).unwrap())
        .unwrap()
}

/// Sets each link to a mix, as if it were typed.
fn typed(puzzle: &Puzzle, texts: &[(usize, &str)]) -> Mixes {
    let mut mixes = Mixes::new();
    for &(number, text) in texts {
        let link = LinkId(number - 1);
        let factors = puzzle
            .code(&mixes)
            .recipe(link, puzzle.parse(text).unwrap());
        mixes.insert(link, factors.unwrap());
    }
    mixes
}

#[test]
fn each_built_in_puzzle_has_its_answer_and_its_best_score() {
    // The field that solves it, and the fewest mixing links there.
    let answers = [
        ("forward", 2, Some(0)),
        ("butterfly", 2, Some(1)),
        ("two-unicasts", 2, Some(1)),
        ("one-side-link", 2, None),
        ("three-messages", 2, None),
        ("decode", 3, Some(0)),
        ("four-relays", 2, None),
        ("smallest-field", 3, Some(2)),
        ("five-relays", 4, Some(3)),
        ("fano", 2, Some(4)),
        ("fano-modulo-3", 3, None),
        ("non-fano", 3, Some(4)),
        ("key", 2, Some(1)),
        ("tapped-butterfly", 3, Some(2)),
        ("parity", 2, Some(1)),
        ("two-failures", 2, Some(4)),
        ("repair", 2, Some(0)),
    ];
    assert!(built_in_keys().map(|it| it.1).eq(answers.map(|it| it.0)));
    for (key, order, best) in answers {
        let puzzle = over(key, order);
        assert_eq!(fewest(&puzzle), best, "{key}");
        let own = built_in(key).unwrap();
        if own.file().goal == Goal::Code {
            assert_eq!(own.field().order(), order, "{key}");
            continue;
        }
        assert!((2..order).all(|less| fewest(&over(key, less)).is_none()));
        for solved in [puzzle.clone(), over(key, 5)] {
            let mixes = solve(&solved, Mixes::new()).unwrap();
            assert_eq!(appraise(&solved, &mixes).smallest, Some(puzzle.field()));
        }
    }
}

#[test]
fn the_morals_about_other_fields_hold() {
    for (key, fields) in [
        ("one-side-link", &[][..]),
        ("four-relays", &[3, 4, 5, 7]),
        ("five-relays", &[4, 5, 7]),
        ("fano", &[2, 4]),
        ("non-fano", &[3, 5, 7]),
        ("tapped-butterfly", &[3, 4, 5, 7]),
    ] {
        let orders = Field::SMALL.map(Field::order).into_iter();
        let solved = orders.filter(|&it| solve(&over(key, it), Mixes::new()).is_some());
        assert_eq!(solved.collect::<Vec<_>>(), fields, "{key}");
    }
}

#[test]
fn only_a_cut_that_is_too_small_is_given_as_the_reason() {
    let Finding::Cut(cut) = inquire(&over("three-messages", 7), &Mixes::new()) else {
        panic!("two links are too few");
    };
    assert_eq!(
        (cut.symbols, cut.links),
        (vec![0, 1, 2], vec![LinkId(7), LinkId(8)])
    );
    for key in ["one-side-link", "four-relays", "fano-modulo-3"] {
        assert_eq!(
            inquire(&built_in(key).unwrap(), &Mixes::new()),
            Finding::NoCode
        );
    }
}

/// Up to seven nodes and nine links, with any mixture of sources, given links, keys and disks.
fn random_puzzle(seed: u64) -> Puzzle {
    let mut random = Random::new(seed);
    let symbols: Vec<_> = ('a'..)
        .take(2 + random.below(2))
        .map(String::from)
        .collect();
    let count = 4 + random.below(4);
    let is_multicast = random.below(3) == 0;
    let mut some = |chance: usize| -> Vec<String> {
        let is_in = random.below(3) < chance;
        let symbols = symbols.iter().cloned();
        symbols
            .filter(|_| {
                if is_multicast {
                    is_in
                } else {
                    random.below(3) < chance
                }
            })
            .collect()
    };
    let node = |place: usize| FileNode {
        id: place.to_string(),
        has: some([3, 1].get(place).copied().unwrap_or(0)),
        wants: some(if place + 2 < count { 0 } else { 2 }),
        disk: (1..4).contains(&place),
        ..FileNode::default()
    };
    let mut nodes: Vec<_> = (0..count).map(node).collect();
    if nodes[count - 1].wants.is_empty() {
        nodes[count - 1].wants = symbols.clone();
    }
    let link = |place: usize| {
        let to = count - 1 - place % (count - 1);
        FileLink {
            from: random.below(to).to_string(),
            to: to.to_string(),
            carries: (random.below(16) == 0).then(|| random.pick(&["a", "b", "a+b"]).into()),
        }
    };
    let links = (0..9).map(link).collect();
    let keys = if random.below(3) == 0 {
        symbols[1..].to_vec()
    } else {
        Vec::new()
    };
    Puzzle::new(PuzzleFile {
        version: 1,
        field: if symbols.len() == 2 {
            2 + random.below(3)
        } else {
            2
        },
        taps: (!keys.is_empty()).then(|| 1 + random.below(keys.len())),
        failures: (random.below(8) == 0).then_some(1),
        keys,
        symbols,
        nodes,
        links,
        ..PuzzleFile::default()
    })
    .unwrap()
}

#[test]
fn the_search_agrees_with_a_plain_one() {
    let answers: Vec<_> = (0..400).map(|seed| fewest(&random_puzzle(seed))).collect();
    for answer in [None, Some(0), Some(1), Some(2)] {
        assert!(answers.contains(&answer), "{answer:?}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_mixes_are_judged_rightly_and_hints_mend_them(seed: u64) {
        let (puzzle, mut random) = (random_puzzle(seed), Random::stream(seed, 1));
        let mut mixes = Mixes::new();
        for &link in puzzle.order() {
            let factors = puzzle.inputs_of(link).iter().map(|_| random.below(puzzle.field().order()) as u8);
            mixes.insert(link, factors.collect());
        }
        let code = puzzle.code(&mixes);
        prop_assert_eq!(code.works(), Plain::new(&puzzle).accepts(code.vectors()));
        let exists = solve(&puzzle, Mixes::new()).is_some();
        prop_assert_eq!(solve(&puzzle, mixes).is_some(), exists);
    }
}

#[test]
fn the_textbooks_code_serves_the_butterfly_and_follows_a_change_upstream() {
    let puzzle = over("butterfly", 3);
    let mut mixes = typed(&puzzle, &[(1, "a"), (2, "b"), (6, "a+2b")]);
    let code = puzzle.code(&mixes);
    assert!(code.works());
    assert_eq!(code.mixing(), [LinkId(5)]);
    assert_eq!(code.setter(LinkId(7)), Setter::Forwarded);
    assert_eq!(code.recipe(LinkId(2), puzzle.parse("b").unwrap()), None);
    mixes.extend(typed(&puzzle, &[(2, "a+b")]));
    assert_eq!(puzzle.formula(&puzzle.code(&mixes).vectors()[7]), "2b");
}

#[test]
fn a_hint_keeps_what_it_can_and_names_the_dead_end() {
    let puzzle = over("butterfly", 2);
    let found = |texts| match inquire(&puzzle, &typed(&puzzle, texts)) {
        Finding::Possible { code, dead_end } => {
            ([0, 1, 5].map(|it| puzzle.formula(&code[it])), dead_end)
        }
        other => panic!("{other:?}"),
    };
    assert_eq!(
        found(&[(1, "a+b"), (2, "a")]),
        (["a+b", "a", "b"].map(String::from), None)
    );
    let mended = ["b", "a", "a+b"].map(String::from);
    assert_eq!(
        found(&[(1, "b"), (2, "a"), (6, "a")]),
        (mended, Some(LinkId(5)))
    );
}

#[test]
fn a_leak_names_its_links_and_what_they_tell() {
    let leaks = |puzzle: &Puzzle, texts| -> Vec<(Vec<usize>, String)> {
        let leaks = puzzle.code(&typed(puzzle, texts)).leaks().into_iter();
        leaks
            .map(|it| {
                (
                    it.links.iter().map(|it| it.number()).collect(),
                    puzzle.formula(&it.learnt),
                )
            })
            .collect()
    };
    let puzzle = over("key", 3);
    assert_eq!(
        leaks(&puzzle, &[(1, "2m"), (2, "k")]),
        [(vec![1], "m".into()), (vec![3], "m".into())]
    );
    assert_eq!(leaks(&puzzle, &[(1, "m+k"), (2, "m-k")]), []);
    let file = PuzzleFile {
        taps: Some(2),
        ..puzzle.file().clone()
    };
    assert_eq!(
        leaks(&Puzzle::new(file).unwrap(), &[(1, "m+k"), (2, "m-k")]),
        [(vec![1, 2], "m".into())]
    );
}

#[test]
fn a_mix_is_read_as_people_type_it() {
    let read = |order, text: &str| {
        let puzzle = over("butterfly", order);
        puzzle
            .parse(text)
            .map_or_else(|why| why.to_string(), |it| puzzle.formula(&it))
    };
    for text in [
        "a+2b",
        " a + 2 b ",
        "2*b+a",
        "a-b",
        "a − b",
        "A+2·B",
        "ａ＋２ｂ",
        "2(b+2a)",
        "-b+a+0",
    ] {
        assert_eq!(read(3, text), "a+2b", "{text}");
    }
    assert_eq!(
        [
            read(2, "(a⊕b)⊕b"),
            read(4, "2(a+2b)"),
            read(7, "-a"),
            read(2, "0")
        ],
        ["a", "2a+3b", "6a", "0"]
    );
    for (text, cause) in [
        ("a+3b", "GF(3) has no 3"),
        ("999a", "has no 999"),
        ("a+c", "no symbol “c”"),
        ("a b", "“b” is out of place"),
        ("a+", "ends too early"),
        ("a+1", "ends too early"),
        ("(a", "ends too early"),
        (&"(".repeat(100_000), "out of place"),
    ] {
        assert!(read(3, text).contains(cause), "{}", read(3, text));
    }
}

#[test]
fn a_network_poses_the_puzzle_that_its_capacities_allow() {
    let shape = |network: &Draft| match Puzzle::on(network) {
        Ok(puzzle) => format!("{} {}", puzzle.symbols().concat(), puzzle.order().len()),
        Err(why) => why.to_string(),
    };
    let preset = |key| Draft::clone(&presets::preset(key).unwrap());
    let keys = [
        "butterfly",
        "combination-5-3",
        "extended-butterfly",
        "skutella",
    ];
    assert_eq!(
        keys.map(|key| shape(&preset(key))),
        ["ab 9", "abc 35", "abc 17", "abcd 35"]
    );
    assert!(shape(&preset("backbone")).contains("cycle, A→B→A"));
    assert!(shape(&preset("thin-path")).contains("over 100"));
    let mut wider = preset("butterfly");
    for (link, place) in wider.links.iter_mut().zip(0..) {
        link.capacity = if place == 5 { 0.2 } else { 0.3 };
    }
    assert_eq!(shape(&wider), "abcde 26");
    assert_eq!(shape(&Draft::default()), " 0");
}
