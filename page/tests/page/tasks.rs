//! The lessons' tasks: each can be done, and a near miss does not count.

use crate::lessons::{place, readings};
use crate::session::{Session, visited};
use butterfly_lab::figures::names::link_name;
use butterfly_lab_page::app::lessons::{self, Block, Lesson, Reading, is_done, misquotes};
use butterfly_lab_page::player::common::CHOSEN;

/// For each page with a task, settings that do it and settings that do not.
const ATTEMPTS: [(&str, usize, &str, &str); 18] = [
    (
        "why-code",
        2,
        "moves=1-10,2-01,6-11",
        "moves=1-10,2-01,6-10",
    ),
    ("multicast-theorem", 1, "u→y w→x", "u→y w→x s→v"),
    (
        "random-codes",
        2,
        "moves=r2.2.1,r3.2.2,r2.2.3,r1.2.2",
        "moves=r2.2.1,r3.2.2",
    ),
    (
        "random-codes",
        6,
        "board-field=3&moves=1-10,2-01,3-11,4-12",
        "board-field=4&moves=1-10,2-01,3-11,4-12",
    ),
    ("sure-code", 3, "picks=7-3", "picks=7-1"),
    ("sure-code", 5, "picks=3-5", "picks=3-1"),
    ("two-sessions", 2, "4→10 6→9 7→11", "1→3 1→4 2→4 2→5"),
    ("lossy-line", 2, "losses=0.4,0.4,0.4", "losses=0.8,0,0"),
    ("wireless", 2, "xors=1,2", "xors=1/2"),
    ("wireless", 5, "xors=1,2/2,3", "xors=1/2/3"),
    ("secrecy", 1, "moves=1-11,2-01", "moves=1-10"),
    ("secrecy", 3, "moves=1-11,2-01,6-11", "moves=1-11,2-01,6-12"),
    ("storage", 1, "moves=1-10,2-01,3-11", "moves=1-10,2-01,3-10"),
    ("storage", 3, "moves=7-10,8-01,9-10", "moves=7-10,8-10,9-10"),
    (
        "cheapest",
        1,
        "s→a s→b a→ab a→ac b→bc",
        "s→a s→b a→ab b→ab b→bc",
    ),
    (
        "prices",
        1,
        "1→3 1→4 3→6 4→6 3→8 4→10 6→9 9→8 9→10",
        "1→3 1→4 4→6 3→8 4→10 6→9 9→8 9→10 4→7",
    ),
    ("online", 3, "phi=5", "phi=3"),
    ("online", 3, "phi=5.5", "phi=20"),
];

fn does(reading: &Reading, attempt: &str) -> bool {
    let name = reading.lesson.name.as_ref().unwrap();
    let scene = reading
        .page()
        .scene()
        .into_iter()
        .map(|(name, value)| format!("{name}={value}&"));
    let mut app = visited(&format!(
        "lesson={name}&page={}&{}{attempt}",
        reading.number,
        String::from_iter(scene)
    ));
    if attempt.contains('→') {
        let network = app.state.network.clone();
        let is_named = |&link: &_| attempt.split(' ').any(|it| it == link_name(&network, link));
        app.apply(
            CHOSEN
                .to(network.link_ids().filter(is_named).collect())
                .into(),
        );
    }
    is_done(reading.page(), &Session::new(app).facts())
}

#[test]
fn every_task_tells_an_answer_from_a_near_miss() {
    let attempts = ATTEMPTS
        .map(|(name, page, right, wrong)| (Reading::find(name, page).unwrap(), right, wrong));
    for (reading, right, wrong) in &attempts {
        assert_eq!(
            [does(reading, right), does(reading, wrong)],
            [true, false],
            "{}",
            place(reading)
        );
    }
    for reading in readings().filter(|it| !it.page().task.is_empty()) {
        assert!(
            attempts.iter().any(|it| it.0 == reading),
            "{}",
            place(&reading)
        );
        assert!(matches!(
            reading.page().blocks.last().unwrap().it,
            Block::Quotation(_)
        ));
    }
}

#[test]
fn every_lesson_has_a_task_on_one_of_its_first_three_pages() {
    for lesson in lessons::all() {
        assert!(
            lesson.pages[..3].iter().any(|page| !page.task.is_empty()),
            "{}",
            lesson.title
        );
    }
}

#[test]
fn a_mix_that_the_reader_is_to_pick_is_not_drawn_before() {
    let marks = |link| Session::at(link).scene(|scene| scene.picture.links[5].marks.len());
    let scene = "view=packets&network=butterfly&mode=construct&field=2&step=7";
    let task = format!("{scene}&lesson=sure-code&page=3");
    assert_eq!(
        [
            marks(scene),
            marks(&task),
            marks(&format!("{task}&picks=7-1"))
        ],
        [1, 0, 1]
    );
}

#[test]
fn the_editor_names_a_task_that_cannot_be_judged_or_is_done_already() {
    for (claim, what) in [
        ("solvd = 1", "solvd"),
        ("solved = 0", "done before"),
        ("solved = 1", ""),
    ] {
        let lesson = Lesson::own(&format!(
            "# T\n\n## P\n\n```scene\nview: board\npuzzle: key\ntask: {claim}\n```\n"
        ));
        let facts = Session::at("view=board&puzzle=key").facts();
        let found = misquotes(&lesson, &lesson.pages[0], &facts);
        let said: String = found.iter().map(|it| it.phrase().to_string()).collect();
        assert!(
            said.contains(what) && said.starts_with("Line 8") != what.is_empty(),
            "{said}"
        );
    }
}
