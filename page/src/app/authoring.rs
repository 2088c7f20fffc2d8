//! What the user does with lessons of their own.

use super::lessons::{Lesson, Reading, mistakes, with_moment};
use super::{App, Overlay};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

/// A change to the user's lessons, which are named by their indices.
#[derive(Clone, Debug)]
pub enum Authoring {
    /// Appends the current scene to a lesson, or begins one with it.
    AddMoment {
        to: Option<usize>,
        title: String,
    },
    /// Opens the editor.
    Edit(usize),
    /// Gives a lesson another text.
    Rewrite(usize, String),
    /// Edits a copy of someone else's lesson.
    Copy(Rc<Lesson>),
    Open {
        name: String,
        bytes: Vec<u8>,
    },
    Delete(usize),
}

impl App {
    /// The lesson that came in a link or a hand-out, unless it is one of the user's own.
    pub fn guest_lesson(&self) -> Option<&Rc<Lesson>> {
        let guest = self.guest.as_ref();
        guest.filter(|guest| !self.own_lessons.contains(guest))
    }

    pub(super) fn author(&mut self, authoring: Authoring) -> Result<(), Phrase> {
        match authoring {
            Authoring::AddMoment { to, title } => {
                let to = to.filter(|&index| index < self.own_lessons.len());
                let earlier = to.map(|index| &*self.own_lessons[index]);
                let lesson = with_moment(earlier, &self.state, &title);
                let index = to.unwrap_or_else(|| self.add(lesson.clone()));
                self.own_lessons[index] = lesson;
                self.write(index);
            }
            Authoring::Edit(index) => self.write(index),
            Authoring::Rewrite(index, source) => {
                if let Some(lesson) = self.own_lessons.get_mut(index) {
                    *lesson = Lesson::own(&source);
                }
            }
            Authoring::Copy(lesson) => {
                let index = self.add(Lesson::own(&lesson.source));
                self.write(index);
            }
            Authoring::Open { name, bytes } => {
                let lesson = Lesson::received(&bytes)
                    .map_err(|cause| say!(open_failed, name = name, cause = cause))?;
                let known = self.own_lessons.iter().position(|kept| *kept == lesson);
                let index = known.unwrap_or_else(|| self.add(lesson.clone()));
                match Reading::new(&lesson, 1).filter(|_| mistakes(&lesson).is_empty()) {
                    Some(first) => self.read(first)?,
                    None => self.write(index),
                }
            }
            Authoring::Delete(index) => {
                if index < self.own_lessons.len() {
                    self.own_lessons.remove(index);
                }
                self.overlay = Some(Overlay::Lessons);
            }
        }
        Ok(())
    }

    /// Returns the index of the new `lesson`.
    fn add(&mut self, lesson: Rc<Lesson>) -> usize {
        self.own_lessons.push(lesson);
        self.own_lessons.len() - 1
    }

    /// A lesson that stayed open behind the editor would show an old text.
    fn write(&mut self, index: usize) {
        self.reading = None;
        self.state.notice = None;
        self.overlay = Some(Overlay::Write(index));
    }
}
