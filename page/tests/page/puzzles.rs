//! A lecturer's own puzzle: setting it up, keeping it, and setting homework on it.

use crate::board::at;
use crate::session::{Session, after, visited};
use crate::sources::fixture;
use butterfly_lab::formats::puzzle;
use butterfly_lab_page::app::homework::Assignment;
use butterfly_lab_page::app::{Action, App, PUZZLE_VIEW, address, stored};
use butterfly_lab_page::player::{Param, PuzzleSource};
use butterfly_lab_page::runs::code_board::set_up::names;
use std::collections::BTreeMap;

fn frozen() -> PuzzleSource {
    PuzzleSource::own(
        puzzle::open(fixture("puzzle-v1.json").as_bytes())
            .unwrap()
            .0,
    )
}

#[test]
fn a_board_becomes_a_puzzle_that_is_kept_once_and_travels_in_a_link() {
    let mut session = at("network=butterfly").typing(1, "a+b");
    session = session.then(
        session
            .board()
            .set_up(|file| file.keys = names("b"))
            .unwrap(),
    );
    session = session.then(
        session
            .board()
            .set_up(|file| file.nodes[4].wants = names("a，"))
            .unwrap(),
    );
    assert!(session.carried().starts_with("a+b 0"));
    session = session.then(session.board().give().unwrap());
    let own = session.app.state.puzzle().unwrap();
    assert_eq!(
        (
            own.puzzle.taps(),
            own.puzzle.file().links[0].carries.as_deref()
        ),
        (1, Some("a+b"))
    );
    assert_eq!(session.app.own_puzzles, std::slice::from_ref(&own.puzzle));
    let refusal = session
        .board()
        .set_up(|file| file.keys = names("q"))
        .unwrap_err();
    assert!(refusal.to_string().contains("no symbol “q”"));

    let state = &session.app.state;
    let link = address::write(
        &address::network_part(&state.network),
        &state.settings,
        None,
    );
    assert_eq!(visited(&link).state.puzzle(), Some(own.clone()));
    let cut_short = visited(&format!("view=board&puzzle={}", &own.to_param()[..40]));
    assert!(cut_short.state.notice.unwrap().lines[0].contains("cut short"));
}

#[test]
fn a_file_opens_on_the_board_and_a_second_copy_is_changed_alone() {
    let open = || Action::OpenFile {
        name: "p.json".into(),
        bytes: fixture("puzzle-v1.json").into(),
    };
    let session = Session::new(after(Action::All(vec![open(), open()])));
    assert_eq!(session.app.listed_puzzles(), [frozen()]);
    assert_eq!(session.app.state.subject(), "A secret on disks, 秘密 <b>");
    let renamed = session.then(
        session
            .board()
            .set_up(|file| file.words.name = "Mine".into())
            .unwrap(),
    );
    let titles = renamed
        .app
        .listed_puzzles()
        .into_iter()
        .map(|it| it.title().to_string());
    assert_eq!(
        Vec::from_iter(titles),
        ["A secret on disks, 秘密 <b>", "Mine"]
    );
    let faulty = fixture("puzzle-v1.json").replace("m+k", "m+q");
    let kept = renamed.then(Action::OpenFile {
        name: "q.json".into(),
        bytes: faulty.into(),
    });
    assert!(
        kept.app
            .state
            .notice
            .as_ref()
            .unwrap()
            .title
            .to_string()
            .contains("link 1")
    );
    assert_eq!(kept.app.state.puzzle(), renamed.app.state.puzzle());
}

#[test]
fn a_version_1_link_and_storage_open_whole() {
    let session = Session::at(fixture("puzzle-link-v1.txt").trim());
    assert_eq!(session.app.state.puzzle(), Some(frozen()));
    assert_eq!(session.carried(), "m+k m+2k 0 m+k m+2k");

    let items: BTreeMap<String, String> =
        serde_json::from_str(&fixture("puzzle-storage-v1.json")).unwrap();
    let mut app = App::default();
    items
        .iter()
        .for_each(|(name, value)| stored::restore(&mut app, name, value));
    assert_eq!(app.listed_puzzles(), [frozen()]);
    assert!(app.finished.contains(&frozen().record()) && app.finished.contains("lesson/why-code"));
    let mut written = BTreeMap::from_iter(stored::preferences(&app));
    written.extend([stored::puzzle_item(&app.own_puzzles[0])]);
    written.retain(|name, _| items.contains_key(name));
    assert_eq!(written, items);
}

#[test]
fn homework_can_be_about_one_puzzle() {
    let set = |puzzle| {
        Assignment::new(vec![PUZZLE_VIEW], 4, 7)
            .unwrap()
            .about(Some(puzzle))
    };
    let assignment = Assignment::read(&set(frozen()).unwrap().to_param()).unwrap();
    for (student, index) in (0..20).flat_map(|student| (0..4).map(move |index| (student, index))) {
        let task = assignment.task(student, index);
        assert_eq!(task.state.puzzle(), Some(frozen()));
        let session = Session::new(App {
            state: task.state.clone(),
            ..App::default()
        });
        assert!(task.question(&*session.story()).is_some());
    }
    let mut idle = frozen().puzzle.file().clone();
    idle.links.clear();
    let idle = PuzzleSource::own(butterfly_lab::coding::board::Puzzle::new(idle).unwrap());
    assert!(set(idle).unwrap_err().to_string().contains("no questions"));
}
