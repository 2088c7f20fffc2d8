//! Lines of `key = text`, looked up by key.

use std::sync::LazyLock;

/// The lines of every file of `www/text/en/`, gathered by the build script.
const SOURCE: &str = include_str!(concat!(env!("OUT_DIR"), "/text.txt"));

/// In order of key, as the build script leaves them.
static ENTRIES: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| entries().collect());

/// Every key with its text.
pub fn entries() -> impl Iterator<Item = (&'static str, &'static str)> {
    SOURCE.lines().filter_map(|line| line.split_once(" = "))
}

/// The text under `key`. A test makes sure that every key in use has one.
pub fn template(key: &str) -> &'static str {
    ENTRIES
        .binary_search_by_key(&key, |entry| entry.0)
        .map_or("?", |index| ENTRIES[index].1)
}
