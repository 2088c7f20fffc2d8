//! Where a student's progress is kept: in the course system, or else in the browser.

use crate::app::homework::{Homework, Progress, scorm};
use crate::app::ui::storage;
use crate::app::{address, shelf};
use crate::player::ui::browser::fresh_seed;
use crate::player::ui::host;
use crate::say;
use crate::text::Phrase;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = butterflyCourse)]
extern "C" {
    #[wasm_bindgen(js_name = isPresent)]
    fn is_present() -> bool;

    /// Whether the course system has begun a session.
    fn connect() -> bool;

    fn read(name: &str) -> String;

    fn write(name: &str, value: &str) -> bool;

    fn commit() -> bool;
}

/// No marks, and numbers that nobody else is likely to have.
pub fn fresh() -> Progress {
    Progress::new(fresh_seed())
}

#[derive(Clone, PartialEq)]
pub struct Record {
    homework: Homework,
    is_course: bool,
}

impl Record {
    /// Only a package talks to the course system; a link might lie within another's session.
    /// There is no record if that system refuses to begin one.
    pub fn open(homework: &Homework) -> Option<Self> {
        let is_course = host::start() == address::write_homework(homework) && is_present();
        (!is_course || connect()).then(|| Self {
            is_course,
            homework: homework.clone(),
        })
    }

    pub fn is_course(&self) -> bool {
        self.is_course
    }

    /// Where the student left off, or else a start.
    pub fn progress(&self) -> Progress {
        let (word, student) = if self.is_course {
            let student = scorm::seed_of(&read(scorm::STUDENT));
            (Some(read(scorm::PROGRESS)), Some(student))
        } else {
            let name = shelf::progress_name(&self.homework);
            (storage::read(&name), self.homework.student)
        };
        let kept =
            word.and_then(|word| Progress::read(&word, self.homework.assignment.questions()));
        kept.unwrap_or_else(|| student.map_or_else(fresh, Progress::new))
    }

    /// Returns whether `progress` was taken.
    pub fn keep(&self, progress: &Progress) -> bool {
        if !self.is_course {
            return storage::write(&shelf::progress_name(&self.homework), &progress.word())
                .is_some();
        }
        let report = scorm::report(progress, self.homework.assignment.questions());
        let refusals = report
            .iter()
            .filter(|(name, value)| !write(name, value))
            .count();
        commit() && refusals == 0
    }

    /// What to tell the student when it was not.
    pub fn failure(&self) -> Phrase {
        if self.is_course {
            say!(homework_refused)
        } else {
            say!(homework_not_kept)
        }
    }
}
