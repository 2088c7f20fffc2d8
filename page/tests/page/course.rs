//! What reaches a course system that behaves as Moodle does.

use crate::support::seeded;
use butterfly_lab_page::app::homework::{Course, Mode, Progress, Runtime};
use proptest::prelude::*;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

const SCORE: &str = "cmi.core.score.raw";
const STATUS: &str = "cmi.core.lesson_status";
const QUESTIONS: usize = 4;

type Values = BTreeMap<String, String>;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Network {
    #[default]
    Up,
    /// A commit reports success all the same.
    Down,
    Refusing,
}

#[derive(Default)]
struct Moodle {
    server: RefCell<Values>,
    page: RefCell<Values>,
    last_sent: RefCell<Values>,
    network: Cell<Network>,
}

impl Moodle {
    fn holding(values: &[(&str, &str)]) -> Self {
        let pairs = values
            .iter()
            .map(|&(name, value)| (name.into(), value.into()));
        let values = RefCell::<Values>::new(pairs.collect());
        Self {
            server: values.clone(),
            page: values.clone(),
            last_sent: values,
            ..Self::default()
        }
    }

    fn stored(&self, name: &str) -> Option<String> {
        self.server.borrow().get(name).cloned()
    }
}

impl Runtime for &Moodle {
    fn get(&self, name: &str) -> String {
        self.page.borrow().get(name).cloned().unwrap_or_default()
    }

    fn set(&self, name: &str, value: &str) -> bool {
        self.page.borrow_mut().insert(name.into(), value.into());
        true
    }

    fn commit(&self) -> bool {
        let page = self.page.borrow().clone();
        let before = self.last_sent.replace(page.clone());
        let changed = page
            .into_iter()
            .filter(|it| before.get(&it.0) != Some(&it.1));
        if self.network.get() == Network::Up {
            self.server.borrow_mut().extend(changed);
        }
        self.network.get() != Network::Refusing
    }
}

fn progress(marks: &str) -> Progress {
    Progress::read(&format!("1.7.{marks}"), QUESTIONS).unwrap()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_report_that_arrives_makes_up_for_all_that_did_not(
        marks in "[01]{4}",
        networks in prop::array::uniform8(prop::sample::select(&[Network::Up, Network::Down, Network::Refusing][..])),
    ) {
        let moodle = Moodle::default();
        let mut course = Course::new(&moodle, QUESTIONS);
        for (report, network) in networks.into_iter().enumerate() {
            let progress = progress(&marks[..report.min(QUESTIONS)]);
            moodle.network.set(network);
            prop_assert_eq!(course.send(&progress), network != Network::Refusing);
            if network == Network::Up {
                let score = (report > 0).then(|| (25 * progress.right()).to_string());
                prop_assert_eq!(moodle.stored(SCORE), score);
                prop_assert_eq!(moodle.stored("cmi.suspend_data"), Some(progress.to_param()));
            }
        }
    }
}

#[test]
fn a_refused_last_report_still_completes_the_attempt() {
    let moodle = Moodle::default();
    let mut course = Course::new(&moodle, QUESTIONS);
    for network in [Network::Refusing, Network::Up] {
        moodle.network.set(network);
        course.send(&progress("1111"));
    }
    let stored = [SCORE, STATUS].map(|name| moodle.stored(name).unwrap());
    assert_eq!(stored, ["100", "completed"]);
}

#[test]
fn a_grade_whose_progress_is_gone_is_only_ever_raised() {
    let moodle = Moodle::holding(&[(SCORE, "50"), (STATUS, "passed")]);
    let mut course = Course::new(&moodle, QUESTIONS);
    for (marks, score) in [("", "50"), ("1", "50"), ("11", "50"), ("111", "75")] {
        course.send(&progress(marks));
        let stored = [SCORE, STATUS].map(|name| moodle.stored(name).unwrap());
        assert_eq!(stored, [score, "passed"]);
    }
}

#[test]
fn a_look_reports_nothing_but_that_an_untouched_attempt_was_browsed() {
    for (opening, status, mode, after) in [
        (
            ("cmi.core.lesson_mode", "browse"),
            "not attempted",
            Mode::Preview,
            "browsed",
        ),
        (
            ("cmi.core.lesson_mode", "browse"),
            "incomplete",
            Mode::Preview,
            "incomplete",
        ),
        (
            ("cmi.core.credit", "no-credit"),
            "not attempted",
            Mode::Preview,
            "browsed",
        ),
        (
            ("cmi.core.lesson_mode", "review"),
            "completed",
            Mode::Review,
            "completed",
        ),
    ] {
        let moodle = &Moodle::holding(&[opening, (STATUS, status)]);
        let mut course = Course::new(moodle, QUESTIONS);
        course.send(&progress("1111"));
        assert_eq!(course.mode, mode);
        assert_eq!([moodle.get(STATUS), moodle.get(SCORE)], [after, ""]);
    }
}
