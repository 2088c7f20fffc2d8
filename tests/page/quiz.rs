//! Predicting the next step, and worksheets.

use crate::session::Session;
use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::LinkId;
use butterfly_lab::player::{Answer, Expected, Question};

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
