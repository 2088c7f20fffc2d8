use crate::session::Solved;
use butterfly_lab::app::facts::{self, Fact};
use butterfly_lab::app::{Action, App, Key, View, lessons};
use butterfly_lab::text::{Phrase, Span};

fn holds(claim: &str, facts: &[Fact]) -> bool {
    let value = |word: &str| {
        word.parse().unwrap_or_else(|_| {
            facts
                .iter()
                .find(|fact| fact.0 == word)
                .unwrap_or_else(|| panic!("no fact {word}"))
                .1
        })
    };
    let [left, relation, right] = claim.split(' ').collect::<Vec<_>>()[..] else {
        panic!("a claim has three words: {claim}")
    };
    let (left, right): (f64, f64) = (value(left), value(right));
    let equal = (left - right).abs() <= 1e-9 * right.abs();
    match relation {
        "=" => equal,
        "<" => left < right && !equal,
        ">" => left > right && !equal,
        _ => panic!("unknown relation in {claim}"),
    }
}

/// Digits that are not filled in may only name something.
fn has_bare_number(block: &'static str) -> bool {
    let prose: String = Phrase::markdown(block)
        .spans()
        .iter()
        .filter(|span| !matches!(span, Span::Math(_)))
        .map(Span::plain)
        .collect();
    let words: Vec<_> = prose.split(' ').collect();
    words.windows(2).any(|pair| {
        pair[1].contains(|c: char| c.is_ascii_digit())
            && !pair[1].contains('(')
            && !["node", "link", "Algorithm"].contains(&pair[0])
    })
}

#[test]
fn every_step_has_a_scene_its_numbers_and_true_claims() {
    assert!(lessons::all().len() >= 6);
    for lesson in lessons::all() {
        assert!(!lesson.summary.is_empty() && lesson.pages.len() >= 5);
        for (page, number) in lesson.pages.iter().zip(1..) {
            let place = format!("{}, step {number}", lesson.name);
            let mut app = App::default();
            app.apply(Action::Lesson(lesson.name.into(), number));
            assert_eq!(app.notice, None, "{place}");
            assert!(
                page.scene.iter().all(|(name, _)| *name == "network"
                    || *name == "packed"
                    || Key::ALL.iter().any(|key| key.name() == *name)),
                "{place}"
            );
            let solved = Solved::new(app);
            let facts = facts::all(solved.known());
            assert!(!page.point.is_empty() && !page.blocks.is_empty(), "{place}");
            for block in &page.blocks {
                let filled = facts
                    .iter()
                    .fold(Phrase::markdown(block), |phrase, (name, _, text)| {
                        phrase.with(name, text)
                    });
                assert!(!filled.to_string().contains('…'), "{place}: {filled}");
                assert!(!has_bare_number(block), "{place}: {block}");
            }
            for claim in &page.claims {
                assert!(holds(claim, &facts), "{place}: {claim} with {facts:?}");
            }
            let step = solved.app.settings.step;
            if ![View::Edit, View::Experiments].contains(&solved.app.settings.view)
                && step != butterfly_lab::app::LAST
            {
                assert_eq!(solved.story().settle(step), step, "{place}");
            }
        }
    }
}

#[test]
fn a_link_to_a_lesson_opens_its_scene_unless_it_names_another() {
    let after = |action: Action| {
        let mut app = App::default();
        app.apply(action);
        (app.network, app.settings)
    };
    for lesson in lessons::all() {
        for number in 1..=lesson.pages.len() {
            let link = format!("lesson={}&page={number}", lesson.name);
            assert_eq!(
                after(Action::Visit(link)),
                after(Action::Lesson(lesson.name.into(), number))
            );
        }
    }
    let (network, settings) = after(Action::Visit("lesson=why-code&view=online".into()));
    assert_eq!(
        (network, settings.view),
        (App::default().network, View::Online)
    );
    assert_eq!(settings.lesson.as_deref(), Some("why-code"));
}

#[test]
fn the_checks_on_lessons_can_fail() {
    assert!(
        has_bare_number("The rate is 1.5 here.")
            && !has_bare_number("See node 8 over GF(2), at {rate}.")
    );
    assert!(!holds("rate > 2", &[("rate", 2.0, String::new())]));
}

#[test]
fn halving_epsilon_halves_the_error_for_four_times_the_phases() {
    let [coarse, fine] = [0.1, 0.05].map(|epsilon| {
        Solved::at(&format!("epsilon={epsilon}"))
            .main
            .fptas
            .unwrap()
            .result
            .unwrap()
    });
    assert!(((1.0 - coarse.lambda) / (1.0 - fine.lambda) - 2.0).abs() < 0.1);
    assert!((fine.phases as f64 / coarse.phases as f64 - 4.0).abs() < 0.1);
}
