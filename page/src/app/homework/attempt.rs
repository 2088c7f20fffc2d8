//! A student at work on an assignment.

use super::{Assignment, Progress, Task};
use crate::player::{Action, Question, Verdict};

/// The marks so far, and the task that is open.
#[derive(Clone, Debug)]
pub struct Attempt {
    pub assignment: Assignment,
    pub progress: Progress,
    /// The open task's, which is one behind the marks while its answer is shown.
    pub index: usize,
    /// None once all are done.
    pub task: Option<Task>,
}

impl Attempt {
    /// At the first question that has no mark.
    pub fn new(assignment: Assignment, progress: Progress) -> Self {
        let index = progress.marks.len();
        let task = (index < assignment.questions()).then(|| {
            let mut task = assignment.task(progress.student, index);
            task.state.apply(Action::Ask(0));
            task
        });
        Self {
            assignment,
            progress,
            index,
            task,
        }
    }

    /// Does what the controls of Predict's `question` ask for. Only the first answer counts.
    pub fn apply(&mut self, action: Action, question: &Question) {
        let Some(task) = &mut self.task else { return };
        let is_marked = self.progress.marks.len() > self.index;
        match action {
            Action::Seek(_) if is_marked => {
                *self = Self::new(self.assignment.clone(), self.progress.clone());
            }
            // To be shown the answer is to go without the mark.
            Action::Seek(_) => {
                let why = question.solution.clone();
                self.apply(Action::Answer(Verdict { right: false, why }), question);
            }
            Action::Answer(_) | Action::Choose(_) if is_marked => {}
            Action::Answer(verdict) => {
                self.progress.marks.push(verdict.right);
                task.state.apply(Action::Answer(verdict));
            }
            other => task.state.apply(other),
        }
    }
}
