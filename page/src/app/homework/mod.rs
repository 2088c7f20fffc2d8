//! Homework that marks itself: the runs' worksheet questions, with numbers for each student.

mod assignment;
mod course;
mod progress;
pub mod scorm;
mod sitting;

pub use assignment::{Assignment, Homework, MOST_QUESTIONS, Task, topics};
pub use course::{Course, Mode, Runtime};
pub use progress::Progress;
pub use sitting::Sitting;
