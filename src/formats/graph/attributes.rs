//! The attributes of a node, edge or graph that mean something here.

use crate::formats::number::Unit;
use std::rc::Rc;

/// The names that surely mean capacity, the most trusted first.
pub const CAPACITY_KEYS: [&str; 7] = [
    "capacity",
    "bandwidth",
    "LinkSpeedRaw",
    "cap",
    "bw",
    "speed",
    "rate",
];

const OTHER_KEYS: [&str; 12] = [
    "weight",
    "label",
    "LinkLabel",
    "name",
    "Network",
    "sessions",
    "x",
    "y",
    "pos",
    "latitude",
    "longitude",
    "dir",
];
const ALIASES: [(&str, &str); 10] = [
    ("kapazität", "capacity"),
    ("capacité", "capacity"),
    ("capacidad", "capacity"),
    ("bandbreite", "bandwidth"),
    ("value", "weight"),
    ("lat", "latitude"),
    ("lon", "longitude"),
    ("lng", "longitude"),
    ("long", "longitude"),
    ("position", "pos"),
];

/// Values by key. Only known keys are kept and values are shared, so handing
/// defaults to thousands of edges is cheap whatever the file holds.
#[derive(Clone, Default)]
pub struct Attributes(Vec<(&'static str, Rc<str>)>);

impl Attributes {
    /// Sets the attribute that the file calls `name`, if it is a known one.
    pub fn set(&mut self, name: &str, value: &str) {
        if let Some(key) = known_key(name) {
            let is_verbatim = key == "name";
            self.insert(key, if is_verbatim { value } else { value.trim() }.into());
        }
    }

    /// The value of `key`, unless it is absent or empty.
    pub fn get(&self, key: &str) -> Option<&str> {
        let (_, value) = self.0.iter().find(|entry| entry.0 == key)?;
        (!value.is_empty()).then_some(value)
    }

    /// The value of `key`, unless it is one of the ways to write "no number".
    pub fn number(&self, key: &str) -> Option<&str> {
        let blanks = ["-", "–", "?", "na", "n/a", "#n/a", "none", "null"];
        self.get(key)
            .filter(|value| !blanks.iter().any(|blank| value.eq_ignore_ascii_case(blank)))
    }

    /// Takes over every attribute of `other`.
    pub fn update(&mut self, other: &Self) {
        for (key, value) in &other.0 {
            self.insert(key, value.clone());
        }
    }

    fn insert(&mut self, key: &'static str, value: Rc<str>) {
        self.0.retain(|entry| entry.0 != key);
        self.0.push((key, value));
    }
}

/// `name` in lower case, without spaces or punctuation.
pub fn simplified(name: &str) -> String {
    let letters = name.chars().take(64).filter(|c| c.is_alphanumeric());
    letters.map(|c| c.to_ascii_lowercase()).collect()
}

/// The key that `name` is a spelling of: `Link capacity (Mbps)` is `capacity`.
pub fn known_key(name: &str) -> Option<&'static str> {
    let simple = simplified(split_unit(name).0);
    let find = |keys: &[&'static str], name: &str| {
        keys.iter()
            .copied()
            .find(|key| key.eq_ignore_ascii_case(name))
    };
    let bare = ["link", "edge", "max"]
        .iter()
        .find_map(|prefix| simple.strip_prefix(prefix));
    find(&CAPACITY_KEYS, &simple)
        .or_else(|| find(&OTHER_KEYS, &simple))
        .or_else(|| find(&CAPACITY_KEYS, bare?))
        .or_else(|| Some(ALIASES.iter().find(|alias| alias.0 == simple)?.1))
}

/// The unit in a name such as `Bandwidth (Mbps)` or `capacity_gbps`.
pub fn capacity_unit(name: &str) -> Option<Unit> {
    split_unit(name).1
}

fn split_unit(name: &str) -> (&str, Option<Unit>) {
    if let Some((stem, remark)) = name.split_once(['(', '[']) {
        return (
            stem,
            Unit::named(remark.trim_end_matches([')', ']']).trim()),
        );
    }
    let (stem, last) = name.rsplit_once([' ', '_', '-']).unwrap_or((name, ""));
    match Unit::named(last) {
        Some(unit) => (stem.trim_end_matches(" in"), Some(unit)),
        None => (name, None),
    }
}
