//! A place in a lesson.

use super::{Lesson, Page, all};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

/// A page of a lesson. One that exists names a page that does.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub lesson: Rc<Lesson>,
    /// From 1.
    pub number: usize,
}

impl Reading {
    /// The page of `lesson` with this `number`.
    pub fn new(lesson: &Rc<Lesson>, number: usize) -> Option<Self> {
        (1..=lesson.pages.len()).contains(&number).then(|| Self {
            lesson: lesson.clone(),
            number,
        })
    }

    /// The page with this `number` in the built-in lesson with this `name`.
    pub fn find(name: &str, number: usize) -> Option<Self> {
        let is_named = |lesson: &Rc<Lesson>| lesson.name.as_deref() == Some(name);
        Self::new(&all().into_iter().find(is_named)?, number)
    }

    /// Every page of `lesson`.
    pub fn through(lesson: &Rc<Lesson>) -> Vec<Self> {
        (1..)
            .map_while(|number| Self::new(lesson, number))
            .collect()
    }

    /// The page as it was written, with its scene.
    pub fn page(&self) -> &Page {
        &self.lesson.pages[self.number - 1]
    }

    /// Its title and text in the current language.
    pub fn words(&self) -> &Page {
        &self.lesson.words().pages[self.number - 1]
    }

    /// Which page it is, of how many.
    pub fn place(&self) -> Phrase {
        say!(
            lesson_place,
            page = self.number,
            pages = self.lesson.pages.len()
        )
    }

    /// The page so many pages on, if there is one.
    pub fn turned(&self, by: isize) -> Option<Self> {
        Self::new(&self.lesson, self.number.checked_add_signed(by)?)
    }
}
