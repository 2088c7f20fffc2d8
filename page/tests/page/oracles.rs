//! What the page says of a run with the greedy oracle.

use crate::screen::phrases;
use crate::session::Session;

/// Every phrase of the run's steps, and of their questions.
fn words(fragment: &str) -> String {
    let session = Session::at(fragment);
    let story = session.story();
    let mut found = Vec::new();
    for step in session.steps() {
        found.extend(phrases(&story.scene(step)));
        found.extend(
            story
                .question(step)
                .into_iter()
                .flat_map(|question| question.prompt),
        );
    }
    found.iter().map(|phrase| format!("{phrase}\n")).collect()
}

#[test]
fn no_step_calls_a_greedy_flow_the_cheapest() {
    for view in ["fptas", "online"] {
        let claims = |oracle: &str| {
            let said = words(&format!("view={view}&oracle={oracle}&details=1"));
            ["cheapest flow", "cheapest way", "argmin", "← min"]
                .iter()
                .any(|claim| said.contains(claim))
        };
        assert_eq!([claims("exact"), claims("greedy")], [true, false], "{view}");
    }
}

#[test]
fn a_greedy_online_run_is_promised_no_ratio() {
    let notes = |oracle: &str| {
        Session::at(&format!("view=online&oracle={oracle}&details=1")).scene(|scene| {
            let said: Vec<_> = phrases(&scene).iter().map(ToString::to_string).collect();
            said.iter()
                .filter(|phrase| *phrase == "not promised")
                .count()
        })
    };
    assert_eq!([notes("exact"), notes("greedy")], [0, 2]);
}

#[test]
fn a_bound_is_credited_to_what_proved_it() {
    assert!(words("epsilon=0.5&oracle=greedy").contains("one cut is too narrow"));
    assert!(!words("epsilon=0.5").contains("one cut is too narrow"));
}
