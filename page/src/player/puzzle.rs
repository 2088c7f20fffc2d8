//! A puzzle as a link names it.

use super::Param;
use butterfly_lab::coding::board::{self, Puzzle, Words};
use butterfly_lab::formats::{puzzle, share};
use butterfly_lab::random::fingerprint;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

/// A built-in puzzle, or someone's own.
#[derive(Clone, Debug, PartialEq)]
pub struct PuzzleSource {
    /// A built-in one's name in links.
    pub key: Option<&'static str>,
    pub puzzle: Rc<Puzzle>,
}

thread_local! {
    static BUILT_IN: Vec<(usize, PuzzleSource)> = {
        let open = |(group, key)| {
            let puzzle = Rc::new(board::built_in(key)?);
            Some((group, PuzzleSource { key: Some(key), puzzle }))
        };
        board::built_in_keys().filter_map(open).collect()
    };
}

impl PuzzleSource {
    /// Someone's own `puzzle`.
    pub fn own(puzzle: impl Into<Rc<Puzzle>>) -> Self {
        let puzzle = puzzle.into();
        Self { key: None, puzzle }
    }

    /// The built-in puzzles, in order.
    pub fn all() -> Vec<Self> {
        BUILT_IN.with(|all| all.iter().map(|entry| entry.1.clone()).collect())
    }

    /// The same in groups, each under its title.
    pub fn groups() -> Vec<(Phrase, Vec<Self>)> {
        let titles = [
            say!(puzzles_mixing),
            say!(puzzles_fields),
            say!(puzzles_secrets),
            say!(puzzles_storage),
        ];
        BUILT_IN.with(|all| {
            let groups = all.chunk_by(|one, other| one.0 == other.0);
            let groups = groups.map(|group| group.iter().map(|entry| entry.1.clone()).collect());
            titles.into_iter().zip(groups).collect()
        })
    }

    /// The built-in puzzle after this one.
    pub fn next(&self) -> Option<Self> {
        Self::all().into_iter().skip_while(|it| it != self).nth(1)
    }

    /// What it says, in the current language if it is built in.
    pub fn words(&self) -> Words {
        let translated = self.key.and_then(board::built_in_words);
        translated.unwrap_or_else(|| self.puzzle.file().words.clone())
    }

    /// Its title.
    pub fn title(&self) -> Phrase {
        match self.words().name.trim() {
            "" => say!(writing_untitled),
            name => Phrase::verbatim(name),
        }
    }

    /// Its title in a list that has networks too.
    pub fn entry(&self) -> Phrase {
        match Self::all().iter().position(|it| it == self) {
            Some(place) => say!(puzzles_numbered, number = place + 1, name = self.title()),
            None => say!(puzzles_entry, name = self.title()),
        }
    }

    /// The name under which it is marked as finished.
    pub fn record(&self) -> String {
        match self.key {
            Some(key) => format!("puzzle/{key}"),
            None => format!("puzzle/{:016x}", fingerprint(&puzzle::write(&self.puzzle))),
        }
    }

    fn unpacked(param: &str) -> Result<Self, Phrase> {
        let text = share::unpack_text(param).map_err(|_| say!(puzzles_damaged))?;
        let (puzzle, _) = puzzle::open(text.as_bytes()).map_err(Phrase::verbatim)?;
        Ok(Self::own(puzzle))
    }
}

impl Param for PuzzleSource {
    fn read(param: &str) -> Option<Self> {
        let named = Self::all().into_iter().find(|it| it.key == Some(param));
        named.or_else(|| Self::unpacked(param).ok())
    }

    fn to_param(&self) -> String {
        let packed = || share::pack_text(&puzzle::write(&self.puzzle));
        self.key.map_or_else(packed, String::from)
    }

    fn refusal(_: &str, param: &str) -> Phrase {
        say!(
            puzzles_refused,
            cause = Self::unpacked(param).err().unwrap_or_default()
        )
    }
}
