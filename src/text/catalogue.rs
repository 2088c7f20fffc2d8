//! Lines of `key = text`, looked up by key.

use std::sync::LazyLock;

/// Every file of `www/text/en/`, joined by the build script.
const SOURCE: &str = include_str!(concat!(env!("OUT_DIR"), "/text.txt"));

static ENTRIES: LazyLock<std::collections::BTreeMap<&str, &str>> = LazyLock::new(|| {
    let mut map = std::collections::BTreeMap::new();
    map.extend(entries());
    map
});

/// Every key with its text, in file order.
pub fn entries() -> impl Iterator<Item = (&'static str, &'static str)> {
    SOURCE
        .lines()
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| line.split_once(" = "))
}

/// The text under `key`. A test makes sure that every key in use has one.
pub fn template(key: &str) -> &'static str {
    ENTRIES.get(key).copied().unwrap_or("?")
}
