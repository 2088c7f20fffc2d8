//! Keeps a sitting and its record in step: with other tabs, and with a course that may not hear.

use super::record::Record;
use crate::app::homework::{Homework, Sitting};
use crate::player::ui::Shared;
use crate::player::ui::hooks::use_window;
use gloo_timers::callback::Timeout;
use std::cell::{Cell, Ref, RefCell};
use yew::prelude::*;

/// Seconds until a report that did not arrive is sent again.
const RETRY: u32 = 5;
/// Seconds between the repeats of the last report, which no later answer would make up for.
const REPEATS: [u32; 4] = [5, 15, 45, 120];

pub struct Desk {
    sitting: RefCell<Sitting>,
    record: Shared<Record>,
    /// How often in a row the current progress was kept with no sign of failure.
    successes: Cell<usize>,
    render: UseForceUpdateHandle,
}

impl Desk {
    pub fn sitting(&self) -> Ref<'_, Sitting> {
        self.sitting.borrow()
    }

    pub fn is_kept(&self) -> bool {
        self.successes.get() > 0
    }

    /// If another tab is ahead, this one follows it and `change` is too late.
    pub fn change(&self, change: impl FnOnce(&mut Sitting)) {
        let mut sitting = self.sitting().clone();
        match self.record.overtaking(&sitting.progress) {
            Some(newer) => sitting = Sitting::new(sitting.assignment, newer),
            None => change(&mut sitting),
        }
        let before = self.sitting.replace(sitting);
        if before.progress != self.sitting().progress {
            self.successes.set(0);
            self.keep();
        }
        self.render.force_update();
    }

    fn keep(&self) {
        let is_kept = self.record.keep(&self.sitting().progress);
        self.successes
            .set(if is_kept { self.successes.get() + 1 } else { 0 });
    }

    /// Seconds until the course should be told again.
    fn wait(&self) -> Option<u32> {
        let sitting = self.sitting();
        let is_done = sitting.progress.marks.len() == sitting.assignment.questions();
        match self.successes.get().checked_sub(1) {
            _ if !self.record.is_graded() => None,
            None => Some(RETRY),
            Some(repeats) => REPEATS.get(repeats).copied().filter(|_| is_done),
        }
    }
}

#[hook]
pub fn use_sitting(homework: &Homework, record: &Shared<Record>) -> Shared<Desk> {
    let render = use_force_update();
    let desk = Shared(use_memo((), |()| {
        let desk = Desk {
            sitting: Sitting::new(homework.assignment.clone(), record.progress()).into(),
            record: record.clone(),
            successes: Cell::new(0),
            render,
        };
        // A start is kept at once, to fix its numbers.
        desk.keep();
        desk
    }));
    let (following, closing, repeating) = (desk.clone(), desk.clone(), desk.clone());
    use_window("storage", (move |_| following.change(|_| ())).into());
    let close = move |_| closing.record.close(&closing.sitting().progress);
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
    desk
}
