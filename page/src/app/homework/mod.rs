//! Homework that marks itself: the runs' worksheet questions, with numbers for each student.

mod assignment;
mod attempt;
mod course;
mod progress;
pub mod scorm;

pub use assignment::{Assignment, Homework, MOST_QUESTIONS, Task, topics};
pub use attempt::Attempt;
pub use course::{Course, Mode, Runtime};
pub use progress::Progress;
