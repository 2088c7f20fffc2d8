//! Keeps an attempt and its record in step: with other tabs, and with a course that may not hear.

use super::record::Record;
use crate::app::homework::{Attempt, Homework};
use crate::player::ui::Shared;
use crate::player::ui::hooks::use_window;
use gloo_timers::callback::Timeout;
use std::cell::{Cell, Ref, RefCell};
use yew::prelude::*;

/// Seconds until a report that did not arrive is sent again.
const RETRY: u32 = 5;
/// Seconds between the repeats of the last report, which no later answer would make up for.
const REPEATS: [u32; 4] = [5, 15, 45, 120];

pub struct SavedAttempt {
    attempt: RefCell<Attempt>,
    record: Shared<Record>,
    /// How often in a row the current progress was kept with no sign of failure.
    successes: Cell<usize>,
    render: UseForceUpdateHandle,
}

impl SavedAttempt {
    pub fn attempt(&self) -> Ref<'_, Attempt> {
        self.attempt.borrow()
    }

    pub fn is_kept(&self) -> bool {
        self.successes.get() > 0
    }

    /// If another tab is ahead, this one follows it and `change` is too late.
    pub fn change(&self, change: impl FnOnce(&mut Attempt)) {
        let mut attempt = self.attempt().clone();
        match self.record.overtaking(&attempt.progress) {
            Some(newer) => attempt = Attempt::new(attempt.assignment, newer),
            None => change(&mut attempt),
        }
        let before = self.attempt.replace(attempt);
        if before.progress != self.attempt().progress {
            self.successes.set(0);
            self.keep();
        }
        self.render.force_update();
    }

    fn keep(&self) {
        let is_kept = self.record.keep(&self.attempt().progress);
        self.successes
            .set(if is_kept { self.successes.get() + 1 } else { 0 });
    }

    /// Seconds until the course should be told again.
    fn wait(&self) -> Option<u32> {
        let attempt = self.attempt();
        let is_done = attempt.progress.marks.len() == attempt.assignment.questions();
        match self.successes.get().checked_sub(1) {
            _ if !self.record.is_graded() => None,
            None => Some(RETRY),
            Some(repeats) => REPEATS.get(repeats).copied().filter(|_| is_done),
        }
    }
}

#[hook]
pub fn use_attempt(homework: &Homework, record: &Shared<Record>) -> Shared<SavedAttempt> {
    let render = use_force_update();
    let saved = Shared(use_memo((), |()| {
        let saved = SavedAttempt {
            attempt: Attempt::new(homework.assignment.clone(), record.progress()).into(),
            record: record.clone(),
            successes: Cell::new(0),
            render,
        };
        // A start is kept at once, to fix its numbers.
        saved.keep();
        saved
    }));
    let (following, closing, repeating) = (saved.clone(), saved.clone(), saved.clone());
    use_window("storage", (move |_| following.change(|_| ())).into());
    let close = move |_| closing.record.close(&closing.attempt().progress);
    use_window("pagehide", close.into());
    use_effect(move || {
        let timer = repeating.wait().map(|seconds| {
            Timeout::new(1000 * seconds, move || {
                repeating.change(|_| ());
                repeating.keep();
            })
        });
        move || drop(timer)
    });
    saved
}
