//! What a course system is told in a SCORM 1.2 session, and how far it can be believed.
//!
//! Only what is read at the launch is known to be on the server. Moodle answers later reads from
//! the page, sends only the values that have changed, and reports success when the network is down.

use super::Progress;

const PROGRESS: &str = "cmi.suspend_data";
const SCORE: &str = "cmi.core.score.raw";
const STATUS: &str = "cmi.core.lesson_status";
const FULL_SCORE: f64 = 100.0;
/// A change of score that a runtime sees, and that a gradebook rounds away.
const NUDGE: f64 = 1e-6;

/// An element of the data model, and its value.
type Element = (&'static str, String);

/// The course system's side of a session that has begun.
pub trait Runtime {
    /// The value of an element.
    fn get(&self, name: &str) -> String;
    /// Returns whether the value was taken.
    fn set(&self, name: &str, value: &str) -> bool;
    /// Returns false if what was set is known not to have arrived.
    fn commit(&self) -> bool;
}

/// Why the course has opened the package.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    /// The answers count.
    Graded,
    /// To look at it, or otherwise without credit.
    Preview,
    /// The attempt is over.
    Review,
}

/// A session with a course system.
pub struct Course<R> {
    runtime: R,
    questions: usize,
    pub mode: Mode,
    /// What the course had at the launch.
    pub progress: Option<Progress>,
    /// The score that the course had at the launch.
    pub held: Option<f64>,
    was_finished: bool,
    sent: Vec<Element>,
    was_refused: bool,
}

impl<R: Runtime> Course<R> {
    /// Reads what the course knows of an assignment of so many `questions`.
    pub fn new(runtime: R, questions: usize) -> Self {
        let credit = runtime.get("cmi.core.credit");
        let mode = match (&*runtime.get("cmi.core.lesson_mode"), &*credit) {
            ("review", _) => Mode::Review,
            ("browse", _) | (_, "no-credit") => Mode::Preview,
            _ => Mode::Graded,
        };
        let status = runtime.get(STATUS);
        // Moodle would take the end of this session for the end of the attempt.
        if mode != Mode::Graded && ["", "not attempted"].contains(&&*status) {
            runtime.set(STATUS, "browsed");
        }
        let held = runtime.get(SCORE).trim().parse().ok();
        Self {
            mode,
            progress: Progress::read(runtime.get(PROGRESS).trim(), questions),
            held: held.filter(|score: &f64| score.is_finite()),
            was_finished: ["completed", "passed", "failed"].contains(&&*status),
            runtime,
            questions,
            sent: Vec::new(),
            was_refused: false,
        }
    }

    /// Sends all of `progress`, whatever became of earlier reports. Returns false if it is known
    /// not to have arrived.
    pub fn send(&mut self, progress: &Progress) -> bool {
        if self.mode != Mode::Graded {
            return true;
        }
        let report = self.report(progress);
        // What was sent before would not be sent again, unless it had changed in between.
        let repeated = report.iter().filter(|element| self.sent.contains(element));
        let nudged: Vec<_> = repeated.filter_map(|it| self.nudged(it)).collect();
        if !nudged.is_empty() {
            self.deliver(&nudged);
        }
        self.was_refused = !self.deliver(&report);
        self.sent = report;
        !self.was_refused
    }

    /// Whether the last report is known not to have arrived.
    pub fn was_refused(&self) -> bool {
        self.was_refused
    }

    fn report(&self, progress: &Progress) -> Vec<Element> {
        let mut report = vec![
            (PROGRESS, progress.to_param()),
            // Even when all is done: after any other exit, a look at the score could wipe it.
            ("cmi.core.exit", "suspend".into()),
        ];
        let score = progress.score(self.questions) as f64;
        if !progress.marks.is_empty() && self.held.is_none_or(|held| score >= held) {
            report.extend([
                ("cmi.core.score.min", "0".into()),
                ("cmi.core.score.max", FULL_SCORE.to_string()),
                (SCORE, score.to_string()),
            ]);
        }
        if !self.was_finished {
            let is_done = progress.marks.len() == self.questions;
            let status = if is_done { "completed" } else { "incomplete" };
            report.push((STATUS, status.into()));
        }
        report
    }

    /// Another value for an element, which does no harm if it is the last to arrive.
    fn nudged(&self, (name, value): &Element) -> Option<Element> {
        let nudged = match *name {
            PROGRESS => format!("{value} "),
            SCORE => match value.parse().ok()? {
                FULL_SCORE => (FULL_SCORE - NUDGE).to_string(),
                score => (score + NUDGE).to_string(),
            },
            STATUS if self.was_refused && value == "completed" => "incomplete".into(),
            _ => return None,
        };
        Some((name, nudged))
    }

    fn deliver(&self, elements: &[Element]) -> bool {
        let refused = |(name, value): &&Element| !self.runtime.set(name, value);
        let refusals = elements.iter().filter(refused).count();
        self.runtime.commit() && refusals == 0
    }
}
