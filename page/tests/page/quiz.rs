//! Predicting the next step, and worksheets.

use crate::session::Session;
use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::LinkId;
use butterfly_lab_page::player::{Answer, Expected, Question};
use std::collections::BTreeSet;

fn judge(question: &Question, links: &[usize]) -> (bool, String) {
    let verdict = question.judge(&Answer::Links(
        links.iter().map(|number| LinkId(number - 1)).collect(),
    ));
    (verdict.right, verdict.why[0].to_string())
}

#[test]
fn any_equally_cheap_flow_is_right_and_each_fault_has_its_reason() {
    // Through u or through v, the thin path's first flow costs the same.
    let tie = Session::at("network=thin-path&epsilon=0.5")
        .story()
        .question(2)
        .unwrap();
    assert!(
        [&[1, 3, 5, 6][..], &[2, 4, 5, 6], &[1, 2, 3, 4, 5, 6]]
            .iter()
            .all(|links| judge(&tie, links).0)
    );
    let question = Session::at("").story().question(2).unwrap();
    for (links, reason) in [
        (&[1, 9][..], "without a path"),
        (&[1, 2, 9, 10], "too narrow"),
        (&(1..=17).collect::<Vec<_>>(), "no use for"),
    ] {
        let (right, why) = judge(&question, links);
        assert!(!right && why.contains(reason), "{why}");
    }
    let dearer = judge(
        &Session::at("network=butterfly")
            .story()
            .question(2)
            .unwrap(),
        &[1, 3, 6, 8, 9],
    );
    assert_eq!(
        dearer,
        (
            false,
            "The best flow on your links costs 25.0% more than it must.".into()
        )
    );
}

#[test]
fn the_old_price_is_not_taken_for_the_new() {
    for fragment in ["epsilon=0.02&gap=50", "view=online"] {
        let question = Session::at(fragment).story().question(4).unwrap();
        let Expected::Number { value, .. } = question.expected else {
            panic!("not a price question")
        };
        let old = question.prompt[0]
            .to_string()
            .split(" is ")
            .nth(1)
            .unwrap()
            .split(". ")
            .next()
            .unwrap()
            .parse()
            .unwrap();
        assert!(
            question.judge(&Answer::Number(value * 1.00001)).right
                && !question.judge(&Answer::Number(old)).right
        );
    }
}

#[test]
fn a_question_about_a_price_lights_the_link_that_it_names() {
    for fragment in ["epsilon=0.5", "view=online&requests=6"] {
        let session = Session::at(fragment);
        let steps = session.steps().into_iter();
        let mut questions: Vec<_> = steps
            .filter_map(|step| session.story().question(step))
            .collect();
        questions.retain(|question| matches!(question.expected, Expected::Number { .. }));
        assert!(questions.len() > 10);
        let network = &session.app.state.network;
        for question in questions {
            let looks = question.picture.unwrap().links;
            let lit: Vec<_> = network
                .link_ids()
                .filter(|link| looks[link.0].is_asked)
                .collect();
            assert_eq!(lit.len(), 1);
            let name = format!("link {} ", link_name(network, lit[0]));
            assert!(question.prompt[0].to_string().contains(&name), "{name}");
        }
    }
}

#[test]
fn yes_or_no_follows_the_run() {
    let says_yes = |fragment: &str, step: usize| {
        Session::at(fragment)
            .story()
            .question(step)
            .unwrap()
            .judge(&Answer::Yes(true))
            .right
    };
    assert!(says_yes("view=online", 1) && !says_yes("view=online&size=201", 3));
    assert!(
        says_yes("view=packets&network=butterfly", 5)
            && !says_yes("view=packets&network=butterfly&mode=forward-a", 5)
    );
}

#[test]
fn a_worksheet_follows_its_seed_and_mixes_kinds() {
    for fragment in ["", "view=online&phi=5"] {
        let session = Session::at(fragment);
        let sheet = session.story().worksheet(1);
        assert!(
            sheet.len() == 6
                && sheet == session.story().worksheet(1)
                && sheet != session.story().worksheet(2)
        );
        assert!(sheet.windows(2).all(|pair| !pair[0].is_like(&pair[1])));
    }
}

#[test]
fn a_worksheet_on_packets_can_be_done_by_hand_and_has_both_answers() {
    let sheet = Session::at("view=packets").story().worksheet(1);
    assert!(
        sheet.len() == 6
            && sheet
                .iter()
                .all(|question| question.prompt[0].to_string().contains("GF(2)."))
    );
    assert!([true, false].iter().all(|&yes| {
        sheet
            .iter()
            .any(|question| question.expected == Expected::Yes(yes))
    }));
}

/// The packets that the equation at the end of `line` XORs, and their result.
fn equation(line: &str) -> Option<(Vec<&str>, &str)> {
    let (sum, result) = line.rsplit(": ").next()?.split_once(" = ")?;
    // Pieces at odd places stood in brackets.
    let pieces = sum.split(['(', ')']).enumerate();
    let packets = pieces.flat_map(|(place, piece)| match place % 2 {
        0 => piece.split('⊕').map(str::trim).collect(),
        _ => vec![piece],
    });
    Some((
        packets.filter(|packet| !packet.is_empty()).collect(),
        result,
    ))
}

#[test]
fn the_xors_in_a_worked_answer_hold_and_use_only_the_packets_that_came() {
    let mut kinds = BTreeSet::new();
    for view in ["packets&generation=4", "relay"] {
        let session = Session::at(&format!("view={view}"));
        for question in (0..20).flat_map(|seed| session.story().worksheet(seed)) {
            let lines = Vec::from_iter(question.solution.iter().map(ToString::to_string));
            for (packets, result) in lines.iter().filter_map(|line| equation(line)) {
                let all = packets.concat() + result;
                let cancels = |letter| all.matches(letter).count() % 2 == 0;
                assert!(('a'..='z').all(cancels), "{lines:?}");
                let came = |&packet| question.given.rows.iter().any(|row| row[1] == packet);
                assert!(view == "relay" || packets.iter().all(came), "{lines:?}");
                assert_eq!(result == "0", question.expected == Expected::Yes(false));
                kinds.insert((view, result == "0"));
            }
        }
    }
    assert_eq!(kinds.len(), 3);
}

#[test]
fn a_worked_no_names_just_the_packets_that_no_xor_of_those_that_came_gives() {
    let bits = |text: &str| -> u32 {
        let letters = text.split(|c: char| !c.is_alphabetic());
        let letters = letters.filter(|word| word.len() == 1);
        letters.map(|it| 1 << (it.as_bytes()[0] - b'a')).sum()
    };
    let mut named = BTreeSet::new();
    for seed in 0..20 {
        let session = Session::at("view=packets&network=combination-5-3&generation=3");
        for question in session.story().worksheet(seed) {
            let mut span = BTreeSet::from([0]);
            for row in &question.given.rows {
                span.extend(Vec::from_iter(span.iter().map(|it| it ^ bits(&row[1]))));
            }
            let hidden: u32 = [1, 2, 4].iter().filter(|it| !span.contains(it)).sum();
            let last = question.solution.last().unwrap().to_string();
            let said = last.strip_prefix("So it cannot find ").map_or(0, bits);
            assert_eq!(said, hidden, "{last}");
            named.insert(hidden.count_ones());
        }
    }
    assert_eq!(named, [0, 1, 2, 3].into());
}
