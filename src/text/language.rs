//! The languages of `www/text/`, and the one that this thread speaks.

use super::Phrase;
use crate::say;
use std::cell::Cell;

/// A language's files, gathered by the build script.
struct Folder {
    code: &'static str,
    messages: &'static str,
    lessons: &'static [(&'static str, &'static str)],
    puzzles: &'static [(&'static str, &'static str)],
}

static FOLDERS: &[Folder] = include!(concat!(env!("OUT_DIR"), "/languages.rs"));

thread_local! {
    static CURRENT: Cell<Language> = const { Cell::new(Language::ENGLISH) };
}

/// A language that the page has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub struct Language(usize);

impl Language {
    /// The original, which stands in for whatever another language lacks.
    pub const ENGLISH: Self = Self(0);

    /// All of them, English first.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..FOLDERS.len()).map(Self)
    }

    /// The one for a tag such as `zh-CN`: a folder of that very name, or else of its first part.
    pub fn matching(tag: &str) -> Option<Self> {
        let named = |name| Self::all().find(|language| language.code().eq_ignore_ascii_case(name));
        named(tag).or_else(|| named(tag.split(['-', '_']).next()?))
    }

    /// The one in which phrases are displayed.
    pub fn current() -> Self {
        CURRENT.get()
    }

    /// Makes it the current one.
    pub fn activate(self) {
        CURRENT.set(self);
    }

    /// Its folder's name, which is its word in links.
    pub fn code(self) -> &'static str {
        FOLDERS[self.0].code
    }

    /// What it calls itself.
    pub fn name(self) -> String {
        self.display(&say!(language_name))
    }

    /// The stem and the Markdown of each of its lessons' files, in order of name.
    pub fn lessons(self) -> &'static [(&'static str, &'static str)] {
        FOLDERS[self.0].lessons
    }

    /// The same for its puzzles, which are JSON.
    pub fn puzzles(self) -> &'static [(&'static str, &'static str)] {
        FOLDERS[self.0].puzzles
    }

    pub(super) fn messages(self) -> &'static str {
        FOLDERS[self.0].messages
    }

    fn display(self, phrase: &Phrase) -> String {
        let before = CURRENT.replace(self);
        let text = phrase.to_string();
        before.activate();
        text
    }
}
