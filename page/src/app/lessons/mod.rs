//! Lessons: the built-in ones, and those that users write. `docs/lessons.md` describes their Markdown.

mod built_in;
mod check;
mod formulas;
mod long;
mod model;
mod own;
mod parse;
mod reading;
mod scene;

pub use built_in::all;
pub use check::{Mistake, is_done, misquotes, mistakes};
pub use model::{Block, Choice, Lesson, Page, Placed};
pub use own::{is_lesson_file, with_moment};
pub use reading::Reading;
