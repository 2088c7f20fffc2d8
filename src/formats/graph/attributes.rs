//! The attributes of a node, an edge or a graph.

use super::keys::{Key, Name};
use crate::formats::number::is_blank;
use std::rc::Rc;

/// Attributes of unknown meaning that one owner keeps. It is also a table's width.
pub const MOST_ATTRIBUTES: usize = 200;
/// Room beyond that for known ones, so that they are not crowded out.
const RESERVE: usize = 50;

/// A name and its value, both shared, so that handing defaults to thousands of
/// edges is cheap whatever the file holds.
#[derive(Clone)]
pub struct Attribute {
    pub name: Rc<Name>,
    pub value: Rc<str>,
}

/// Attributes in the file's order. Names that differ only in letter case are one name.
#[derive(Clone, Default)]
pub struct Attributes(Vec<Attribute>);

impl Attributes {
    /// Sets the attribute that the file calls `name`.
    pub fn set(&mut self, name: &str, value: &str) {
        self.set_named(&Name::new(name), value);
    }

    /// Like [`Self::set`], for a name that many owners share.
    pub fn set_named(&mut self, name: &Rc<Name>, value: &str) {
        let is_verbatim = name.key == Some(Key::Name);
        self.insert(&Attribute {
            name: name.clone(),
            value: if is_verbatim { value } else { value.trim() }.into(),
        });
    }

    /// The first value that means `key` and is not empty.
    pub fn get(&self, key: Key) -> Option<&str> {
        let is_wanted = |found: &&Attribute| found.name.key == Some(key) && !found.value.is_empty();
        Some(&self.0.iter().find(is_wanted)?.value)
    }

    /// The attributes that hold something, and not a dash or the like.
    pub fn filled(&self) -> impl Iterator<Item = &Attribute> {
        self.0.iter().filter(|found| !is_blank(&found.value))
    }

    /// The attribute called `name`, if it holds something.
    pub fn named(&self, name: &str) -> Option<&Attribute> {
        let found = self.0.iter().find(|found| found.name.is(name))?;
        (!is_blank(&found.value)).then_some(found)
    }

    /// Takes over every attribute of `other`.
    pub fn update(&mut self, other: &Self) {
        other.0.iter().for_each(|attribute| self.insert(attribute));
    }

    /// Forgets the attributes whose names `keep` rejects.
    pub fn retain(&mut self, keep: impl Fn(&Name) -> bool) {
        self.0.retain(|attribute| keep(&attribute.name));
    }

    fn insert(&mut self, new: &Attribute) {
        let room = MOST_ATTRIBUTES + new.name.key.map_or(0, |_| RESERVE);
        match self.0.iter().position(|old| old.name.is(&new.name.text)) {
            Some(index) => self.0[index] = new.clone(),
            None if self.0.len() < room => self.0.push(new.clone()),
            None => {}
        }
    }
}
