//! The puzzle file, version 1.

use crate::network::or_default;
use serde::{Deserialize, Serialize};

pub(super) const VERSION: u32 = 1;

/// A puzzle as JSON holds it, not yet checked. `docs/board.md` explains each field.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "documented with the format")]
pub struct PuzzleFile {
    pub version: u32,
    #[serde(flatten)]
    pub words: Words,
    pub field: usize,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub goal: Goal,
    pub symbols: Vec<String>,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub keys: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub taps: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub failures: Option<usize>,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub values: Vec<u8>,
    pub nodes: Vec<FileNode>,
    pub links: Vec<FileLink>,
}

/// What a puzzle says, which is all that a translation holds.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Words {
    /// Its title.
    #[serde(default, deserialize_with = "or_default")]
    pub name: String,
    /// The task.
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub text: String,
    /// For a student who has asked whether it is possible.
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub hint: String,
    /// What it taught, once it is solved.
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub moral: String,
}

/// What solves a puzzle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Goal {
    /// A code over its field, or saying rightly that there is none.
    #[default]
    Code,
    /// A code over the smallest field that has one.
    SmallestField,
}

/// A node, with the symbols that it has and wants.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "documented with the format")]
pub struct FileNode {
    pub id: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub x: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub y: Option<f64>,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub has: Vec<String>,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub wants: Vec<String>,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pub disk: bool,
}

/// A link, with what it carries if that is given.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "documented with the format")]
pub struct FileLink {
    pub from: String,
    pub to: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub carries: Option<String>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
