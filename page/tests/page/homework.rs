//! Homework: its questions, its marks and its package.

use crate::session::{clock, visited};
use crate::sources::fixture;
use butterfly_lab::text::Phrase;
use butterfly_lab_page::app::homework::{Assignment, Attempt, Progress, Task, scorm, topics};
use butterfly_lab_page::player::{Action, Answer, Expected, Param, Question, Results, Verdict};
use std::collections::BTreeSet;
use std::io::{Cursor, Read};

/// As on the page, a question does not wait for its run's reference job.
fn question_of(task: &Task) -> Question {
    let state = &task.state;
    let main = state
        .settings
        .view
        .job(state)
        .and_then(|job| job.finish(clock).0);
    let results = Results {
        state,
        main: main.as_deref(),
        reference: None,
    };
    let question = task.question(&*results.story().unwrap());
    question.expect("every task has a question")
}

fn lines(phrases: &[Phrase]) -> String {
    phrases.iter().map(ToString::to_string).collect()
}

fn verdict(right: bool) -> Action {
    Action::Answer(Verdict {
        right,
        why: Vec::new(),
    })
}

#[test]
fn every_topic_gives_students_different_questions_with_worked_answers() {
    const STUDENTS: u32 = 40;
    for topic in topics() {
        let assignment = Assignment::new(vec![topic], 3, 7).unwrap();
        let mut papers = BTreeSet::new();
        for student in 0..STUDENTS {
            let questions = [0, 1, 2].map(|index| question_of(&assignment.task(student, index)));
            for question in &questions {
                let worked = lines(&question.solution);
                assert!(!worked.is_empty() && !worked.contains("NaN"), "{topic:?}");
                let (right, wrong) = match question.expected {
                    Expected::Number { value, slack } => (
                        Answer::Number(value),
                        Answer::Number(value + 2.0 * slack + 1e-3),
                    ),
                    Expected::Yes(yes) => (Answer::Yes(yes), Answer::Yes(!yes)),
                    Expected::Links(_) => {
                        assert_eq!(question.given.header.len(), 2, "no flow needs to split");
                        continue;
                    }
                };
                assert!(question.judge(&right).right && !question.judge(&wrong).right);
            }
            papers.insert(questions.map(|question| (lines(&question.prompt), question.given.rows)));
        }
        assert_eq!(papers.len(), STUDENTS as usize, "{topic:?}");
    }
}

#[test]
fn saying_yes_to_everything_does_not_pass_and_no_topic_leans_one_way() {
    for topic in topics() {
        let assignment = Assignment::new(vec![topic], 6, 5).unwrap();
        let tasks = (0..360).map(|at| assignment.task(at / 6, at as usize % 6));
        let expected: Vec<_> = tasks.map(|task| question_of(&task).expected).collect();
        let counts = |among: &[Expected]| {
            [true, false].map(|yes| among.iter().filter(|&it| *it == Expected::Yes(yes)).count())
        };
        for class in expected.chunks(120) {
            let [yes, no] = counts(class);
            assert!(yes.max(no) < class.len() * 2 / 3, "{topic:?}");
        }
        let [yes, no] = counts(&expected);
        assert!(yes <= 3 * no && no <= 3 * yes, "{topic:?}: {yes} to {no}");
    }
}

#[test]
fn every_released_topic_can_still_be_set() {
    for name in ["packets", "line", "relay", "cheapest", "fptas", "online"] {
        assert!(topics().iter().any(|topic| topic.name() == name), "{name}");
    }
}

#[test]
fn numbers_from_a_chinese_keyboard_are_read() {
    for typed in ["３１．５", "31。5", "31，5"] {
        assert_eq!(f64::read(typed), Some(31.5), "{typed}");
    }
}

#[test]
fn only_the_first_answer_counts_and_giving_up_shows_the_worked_one() {
    let assignment = Assignment::read("1.3.5.line").unwrap();
    let mut attempt = Attempt::new(assignment.clone(), Progress::new(9));
    let question = question_of(attempt.task.as_ref().unwrap());
    for action in [
        verdict(false),
        verdict(true),
        Action::Seek(0),
        verdict(true),
        Action::Seek(0),
        Action::Seek(0),
    ] {
        attempt.apply(action, &question);
    }
    let shown = attempt
        .task
        .clone()
        .unwrap()
        .state
        .quiz
        .unwrap()
        .verdict
        .unwrap();
    assert_eq!((shown.right, &shown.why), (false, &question.solution));
    assert_eq!(attempt.progress.to_param(), "1.9.010");
    attempt.apply(Action::Seek(0), &question);
    assert!(attempt.task.is_none());
    assert_eq!(attempt.progress.score(3), 33);
    assert_eq!(
        Attempt::new(assignment, Progress::read("1.9.01", 3).unwrap()).index,
        2
    );
}

/// The link, the progress, and then what each question expects.
#[test]
fn version_1_opens_with_the_same_questions_and_marks() {
    let frozen = fixture("homework-v1.txt");
    let mut frozen = frozen.lines();
    let homework = visited(frozen.next().unwrap()).homework.unwrap();
    let word = frozen.next().unwrap();
    let progress = Progress::read(word, homework.assignment.questions()).unwrap();
    assert_eq!((progress.to_param(), progress.right()), (word.into(), 3));
    let expected = (0..homework.assignment.questions()).map(|index| {
        let question = question_of(&homework.assignment.task(progress.student, index));
        match question.expected {
            Expected::Number { value, .. } => format!("{value:.4}"),
            Expected::Yes(yes) => yes.to_string(),
            Expected::Links(_) => format!("links {}", question.given.rows[0][1]),
        }
    });
    assert_eq!(expected.collect::<Vec<_>>(), frozen.collect::<Vec<_>>());
}

#[test]
fn a_bad_link_or_record_is_refused() {
    for (word, message) in [
        ("2.8.1.line", "version 2"),
        ("1.0.1.line", "from 1 to 50 questions"),
        ("1.51.1.line", "from 1 to 50 questions"),
        ("1.8.1.edit", "a topic “edit”"),
        ("1.8.-1.line", "homework cannot be"),
        ("", "homework cannot be"),
        ("1.8.1.line&student=Ann", "student cannot be “Ann”"),
    ] {
        let app = visited(&format!("homework={word}"));
        let notice = app.state.notice.unwrap().title.to_string();
        assert!(
            app.homework.is_none() && notice.contains(message),
            "{notice}"
        );
    }
    for word in ["", "2.9.01", "1.9.012", "1.9.0101", "1.x.0"] {
        assert_eq!(Progress::read(word, 3), None);
    }
}

#[test]
fn the_package_has_a_manifest_that_launches_its_page() {
    let assignment = Assignment::read("1.4.1.line,relay").unwrap();
    let bytes = scorm::package(&assignment, "<p>页</p>").unwrap();
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut read = |name: &str| {
        let mut text = String::new();
        archive
            .by_name(name)
            .unwrap()
            .read_to_string(&mut text)
            .unwrap();
        text
    };
    let manifest = read("imsmanifest.xml");
    let manifest = roxmltree::Document::parse(&manifest).unwrap();
    let element = |name| {
        manifest
            .descendants()
            .find(|node| node.tag_name().name() == name)
            .unwrap()
    };
    assert_eq!(element("schemaversion").text(), Some("1.2"));
    assert_eq!(
        element("title").text(),
        Some("Homework: Lossy line and Wireless relay")
    );
    assert_eq!(
        element("item").attribute("identifierref"),
        element("resource").attribute("identifier")
    );
    assert_eq!(
        read(element("resource").attribute("href").unwrap()),
        "<p>页</p>"
    );
}
