//! Where a student's progress is kept: in the browser, and for a package in the course system.

use crate::app::homework::{Course, Homework, Mode, Progress, Runtime, scorm};
use crate::app::stored;
use crate::app::ui::storage;
use crate::player::Notice;
use crate::player::ui::browser::{fresh_seed, window};
use crate::player::ui::host;
use butterfly_lab::numbers::short;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::cell::RefCell;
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

    fn finish();
}

struct Scorm;

impl Runtime for Scorm {
    fn get(&self, name: &str) -> String {
        read(name)
    }

    fn set(&self, name: &str, value: &str) -> bool {
        write(name, value)
    }

    fn commit(&self) -> bool {
        commit() && window().navigator().on_line()
    }
}

/// No marks, and numbers that neither another student nor another attempt is likely to have.
pub fn fresh() -> Progress {
    Progress::new(fresh_seed())
}

pub struct Record {
    homework: Homework,
    pub is_package: bool,
    course: Option<RefCell<Course<Scorm>>>,
    /// What the browser's storage held when this tab last wrote there.
    seen: RefCell<Option<String>>,
}

impl Record {
    /// Only a package talks to the course system; a link might lie within another's session.
    /// There is no record if that system refuses to begin one.
    pub fn open(homework: &Homework) -> Option<Self> {
        let is_package = host::start() == scorm::fragment(&homework.assignment);
        let course = if is_package && is_present() {
            let begin = || Course::new(Scorm, homework.assignment.questions());
            Some(RefCell::new(connect().then(begin)?))
        } else {
            None
        };
        Some(Self {
            homework: homework.clone(),
            is_package,
            course,
            seen: RefCell::default(),
        })
    }

    fn mode(&self) -> Option<Mode> {
        self.course.as_ref().map(|course| course.borrow().mode)
    }

    /// Whether a course system takes the marks.
    pub fn is_graded(&self) -> bool {
        self.mode() == Some(Mode::Graded)
    }

    fn is_done(&self, progress: &Progress) -> bool {
        progress.marks.len() == self.homework.assignment.questions()
    }

    /// The item of the browser's storage for the attempt with this `seed`. A mere look has none.
    fn item(&self, seed: u32) -> Option<String> {
        let student = match self.mode() {
            None => self.homework.student,
            Some(Mode::Graded) => Some(seed),
            Some(Mode::Preview | Mode::Review) => return None,
        };
        Some(stored::progress_name(&Homework {
            student,
            ..self.homework.clone()
        }))
    }

    fn stored(&self, seed: u32) -> Option<Progress> {
        let param = storage::read(&self.item(seed)?)?;
        Progress::read(&param, self.homework.assignment.questions())
    }

    /// Where the student left off, or else a start.
    pub fn progress(&self) -> Progress {
        let Some(course) = &self.course else {
            let start = self.homework.student.map_or_else(fresh, Progress::new);
            return self.stored(start.student).unwrap_or(start);
        };
        let course = course.borrow();
        match (course.mode, course.progress.clone()) {
            // The browser has the answers that did not reach the course.
            (Mode::Graded, Some(known)) => self
                .stored(known.student)
                .filter(|copy| copy.marks.starts_with(&known.marks))
                .unwrap_or(known),
            (Mode::Review, Some(known)) if self.is_done(&known) => known,
            _ => fresh(),
        }
    }

    /// What another tab has made of `progress` since this one kept it.
    pub fn overtaking(&self, progress: &Progress) -> Option<Progress> {
        let stored = self.stored(progress.student)?;
        (Some(stored.to_param()) != *self.seen.borrow()).then_some(stored)
    }

    /// Returns false if `progress` is known not to be where it counts.
    pub fn keep(&self, progress: &Progress) -> bool {
        let item = self.item(progress.student);
        let stored = item.and_then(|name| storage::write(&name, &progress.to_param()));
        let seen = self
            .stored(progress.student)
            .map(|stored| stored.to_param());
        self.seen.replace(seen);
        if self.course.is_none() && !progress.marks.is_empty() {
            storage::persist();
        }
        match &self.course {
            Some(course) => course.borrow_mut().send(progress),
            None => stored.is_some(),
        }
    }

    /// Ends the session. Unfinished work that seems to have arrived is not sent again, since the
    /// student may have gone on with it on another device.
    pub fn close(&self, progress: &Progress) {
        if let Some(course) = &self.course {
            let mut course = course.borrow_mut();
            if course.was_refused() || self.is_done(progress) {
                course.send(progress);
            }
            finish();
        }
    }

    /// What the student must know while working on `progress`.
    pub fn notice(&self, progress: &Progress, is_kept: bool) -> Option<Notice> {
        let course = self.course.as_ref().map(RefCell::borrow);
        let is_reviewed = course.is_some_and(|it| it.progress.as_ref() == Some(progress));
        let title = match self.mode() {
            None if self.is_package => say!(homework_no_course),
            Some(Mode::Preview) => say!(homework_preview),
            Some(Mode::Review) if !is_reviewed => say!(homework_review),
            _ if is_kept => return None,
            None => say!(homework_not_kept),
            Some(_) => say!(homework_refused),
        };
        Some(Notice::error(title))
    }

    /// What is known of the score once all of `progress` is done.
    pub fn receipt(&self, progress: &Progress, is_kept: bool) -> Option<Phrase> {
        let Some(course) = self.course.as_ref().map(RefCell::borrow) else {
            return Some(say!(homework_not_sent));
        };
        let score = progress.score(self.homework.assignment.questions()) as f64;
        let is_graded = course.mode == Mode::Graded;
        match course.held.filter(|&held| !is_graded || held >= score) {
            Some(held) => Some(say!(homework_held, score = short(held))),
            None => (is_graded && is_kept).then(|| say!(homework_sent)),
        }
    }
}
