//! A user's own lesson: how one begins, grows and is opened.

use super::parse::{self, VERSION, VERSION_MARKS};
use super::{Lesson, scene};
use crate::player::State;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

/// A lesson from elsewhere may be this long. Packed networks take nearly all of it.
pub(super) const MOST_BYTES: usize = 1_000_000;

impl Lesson {
    /// The lesson that its author has typed, whatever its mistakes.
    pub fn own(source: &str) -> Rc<Self> {
        Rc::new(parse::lesson(source))
    }

    /// Where in the source the text ends of the page on this `line`, or of the first page.
    pub fn end_of_page_at(&self, line: usize) -> usize {
        let next = self.pages.iter().skip(1).find(|page| page.line > line);
        let lines = next.map_or(usize::MAX, |page| page.line - 1);
        let before = self.source.split_inclusive('\n').take(lines);
        self.source[..before.map(str::len).sum()].trim_end().len()
    }

    /// The lesson in a file or a link.
    pub fn received(bytes: &[u8]) -> Result<Rc<Self>, Phrase> {
        if bytes.len() > MOST_BYTES {
            return Err(say!(open_too_large, limit = MOST_BYTES / 1_000_000));
        }
        let (text, _, is_damaged) = encoding_rs::UTF_8.decode(bytes);
        let damage = text
            .find(char::REPLACEMENT_CHARACTER)
            .filter(|_| is_damaged);
        match damage {
            Some(at) => Err(say!(
                writing_not_utf8,
                line = text[..at].matches('\n').count() + 1
            )),
            None => Ok(Self::own(&text.replace("\r\n", "\n").replace('\r', "\n"))),
        }
    }
}

/// Whether a file that may as well be a network is a lesson.
pub fn is_lesson_file(bytes: &[u8]) -> bool {
    let (text, ..) = encoding_rs::UTF_8.decode(bytes);
    text.starts_with(VERSION_MARKS[0]) || text.lines().any(|line| line.trim_end() == "```scene")
}

/// `lesson`, or a new one, with a last page that shows `state` under `title`.
pub fn with_moment(lesson: Option<&Lesson>, state: &State, title: &str) -> Rc<Lesson> {
    let [open, close] = VERSION_MARKS;
    let fresh = || format!("{open}{VERSION}{close}\n\n# {}", say!(writing_new_title));
    let earlier = lesson.map_or_else(fresh, |lesson| lesson.source.trim_end().into());
    let title = title.replace(char::is_control, " ");
    let scene = scene::write(state);
    let text = say!(writing_new_text);
    Lesson::own(&format!("{earlier}\n\n## {title}\n\n{scene}\n{text}\n"))
}
