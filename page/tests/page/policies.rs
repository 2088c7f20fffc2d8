//! Prices beside first fit and hindsight, and the reader as gatekeeper and as adversary.

use crate::screen::numbers;
use crate::session::{Session, visited};
use butterfly_lab_page::runs::online::settings::{REQUESTS, VERDICTS};

const GAME: &str = "view=online&network=long-and-short&phi=8&size=50&order=own";

/// The comparison's rows, and then its verdict.
fn compared(link: &str) -> String {
    let comparison = Session::at(link).scene(|scene| scene.headline.comparison.unwrap());
    let rows = comparison.rows.iter().map(|row| {
        format!(
            "{} {}{}",
            row.label,
            row.value,
            if row.is_over { "!" } else { "" }
        )
    });
    Vec::from_iter(rows.chain(comparison.verdict.map(|it| it.to_string()))).join(", ")
}

#[test]
fn the_three_are_compared_on_the_same_requests_whichever_is_shown() {
    for policy in ["prices", "first-fit"] {
        let of = |more: &str| compared(&format!("view=online&policy={policy}&{more}"));
        assert_eq!(
            of("phi=1"),
            "prices 200!, first fit 196, hindsight 200, Prices overload a link."
        );
        assert_eq!(
            of("phi=5"),
            "prices 134, first fit 196, hindsight 200, First fit beats prices."
        );
        assert_eq!(
            of("phi=5&step=41"),
            "prices 10, first fit 10, hindsight 10, Prices and first fit tie."
        );
        assert_eq!(
            of("phi=5&network=long-and-short&order=grouped"),
            "prices 643, first fit 100, hindsight 800, Prices beat first fit."
        );
    }
}

#[test]
fn requests_of_several_sizes_are_compared_by_their_rate() {
    let session = Session::at("view=online&network=backbone");
    let comparison = session.scene(|scene| scene.headline.comparison.unwrap());
    assert!(comparison.text.to_string().starts_with("Rate accepted"));
    assert_eq!(comparison.rows[2].value, "120");
}

#[test]
fn the_gatekeeper_sees_one_request_at_a_time_and_the_others_only_at_the_end() {
    let game = |verdicts: &str| format!("{GAME}&arrivals=1,1,2,3&policy=own&verdicts={verdicts}");
    assert_eq!(
        compared(&game("1")),
        "you 1, prices ?, first fit ?, hindsight ?"
    );
    Session::at(&game("1")).scene(|scene| {
        assert_eq!(scene.title.to_string(), "Request 2: from 0 to 8");
        assert!(
            scene
                .picture
                .links
                .iter()
                .all(|look| numbers(look) == ["50%"] && look.flow == 1.0)
        );
    });
    assert!(
        Session::at(&game("1,1"))
            .scene(|scene| scene.sentence.to_string())
            .contains("no room")
    );
    assert!(compared(&game("1,0,1,1")).starts_with("you 3, prices 3, first fit 2, hindsight 3"));
    // A verdict cannot make room, and those past the end mean nothing.
    assert!(compared(&game("1,1,1,1,1,1")).starts_with("you 2,"));
}

#[test]
fn verdicts_go_with_the_requests_that_they_were_about() {
    let mut app = visited("view=online&policy=own&verdicts=1,0");
    assert_eq!(app.state.get(&VERDICTS), [true, false]);
    app.apply(REQUESTS.to(6).into());
    assert!(app.state.get(&VERDICTS).is_empty());
}

#[test]
fn the_adversary_starts_with_no_request_and_a_session_that_is_gone_sends_none() {
    for policy in ["prices", "first-fit", "own"] {
        let session = Session::at(&format!("{GAME}&policy={policy}&arrivals=99"));
        assert_eq!(session.steps(), [0]);
        assert!(session.facts().0.iter().all(|fact| fact.value.is_finite()));
    }
    assert_eq!(
        compared(&format!("{GAME}&arrivals=1,1")),
        "prices 1, first fit 2, hindsight 2, First fit beats prices."
    );
}
