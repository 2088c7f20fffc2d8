//! The lessons of `www/lessons/`. `docs/lessons.md` describes their Markdown.

mod model;
mod parse;

pub use model::{Block, Choice, Lesson, Page};

use std::sync::LazyLock;

/// Each file's stem and text, gathered by the build script.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    FILES
        .iter()
        .map(|(stem, text)| parse::lesson(stem, text))
        .collect()
});

/// Every lesson, in the order of the files' names.
pub fn all() -> &'static [Lesson] {
    &LESSONS
}

/// A page of a lesson. One that exists names a page that does.
#[derive(Clone, Copy, Debug)]
pub struct Reading {
    pub lesson: &'static Lesson,
    /// From 1.
    pub number: usize,
}

impl PartialEq for Reading {
    fn eq(&self, other: &Self) -> bool {
        self.lesson.name == other.lesson.name && self.number == other.number
    }
}

impl Reading {
    /// The page with this `number` in the lesson with this `name`.
    pub fn find(name: &str, number: usize) -> Option<Self> {
        let lesson = all().iter().find(|lesson| lesson.name == name)?;
        (1..=lesson.pages.len())
            .contains(&number)
            .then_some(Self { lesson, number })
    }

    /// What it says and shows.
    pub fn page(self) -> &'static Page {
        &self.lesson.pages[self.number - 1]
    }

    /// The page so many pages on, if there is one.
    pub fn turned(self, by: isize) -> Option<Self> {
        Self::find(&self.lesson.name, self.number.checked_add_signed(by)?)
    }
}
