//! The lessons' tasks: each can be done, and a near miss does not count.

use crate::lessons::{place, readings};
use crate::session::{Session, visited};
use butterfly_lab::figures::names::link_name;
use butterfly_lab_page::app::lessons::{self, Block, Lesson, Reading, is_done, misquotes};
use butterfly_lab_page::player::common::CHOSEN;

/// For each page with a task: its lesson and number, settings that do it and settings that do not.
const ATTEMPTS: &str = include_str!("../../../tests/fixtures/task-attempts.json");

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
    let attempts: Vec<(&str, usize, &str, &str)> = serde_json::from_str(ATTEMPTS).unwrap();
    let find = |(name, page, right, wrong)| (Reading::find(name, page).unwrap(), right, wrong);
    let attempts: Vec<_> = attempts.into_iter().map(find).collect();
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
