//! The puzzles of `www/puzzles/`, and their translations.

use super::{Puzzle, Words};
use crate::text::Language;

/// Each file's key and text. A file is named `GROUP-PLACE-KEY`, so that the names sort.
fn files(language: Language) -> impl Iterator<Item = (usize, &'static str, &'static str)> {
    language.puzzles().iter().filter_map(|&(stem, text)| {
        let (group, rest) = stem.split_once('-')?;
        Some((group.parse().ok()?, rest.split_once('-')?.1, text))
    })
}

fn text(language: Language, key: &str) -> Option<&'static str> {
    Some(files(language).find(|file| file.1 == key)?.2)
}

/// The number of each built-in puzzle's group, and its name in links and commands, in order.
pub fn built_in_keys() -> impl Iterator<Item = (usize, &'static str)> {
    files(Language::ENGLISH).map(|(group, key, _)| (group, key))
}

/// The puzzle called `key`.
pub fn built_in(key: &str) -> Option<Puzzle> {
    serde_json::from_str(text(Language::ENGLISH, key)?).ok()
}

/// What it says, in the current language.
pub fn built_in_words(key: &str) -> Option<Words> {
    let text = text(Language::current(), key).or_else(|| text(Language::ENGLISH, key))?;
    serde_json::from_str(text).ok()
}
