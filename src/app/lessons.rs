//! The lessons of `www/lessons/`. `docs/lessons.md` describes their Markdown.

use super::Settings;
use super::address::{self, Address};
use crate::text::Phrase;
use std::sync::LazyLock;

/// Each file's stem and text, gathered by the build script.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    FILES
        .iter()
        .map(|(stem, text)| Lesson::parse(stem, text))
        .collect()
});

/// A guided sequence of scenes.
#[derive(Debug, Default)]
pub struct Lesson {
    /// The name in links: the file's stem without its number.
    pub name: &'static str,
    pub title: &'static str,
    pub summary: String,
    pub pages: Vec<Page>,
}

/// One step of a lesson.
#[derive(Debug, Default)]
pub struct Page {
    pub title: &'static str,
    /// Settings as a link names them.
    pub scene: Vec<(&'static str, String)>,
    /// The part of the screen that the step points at.
    pub point: &'static str,
    /// Claims about the scene's facts, such as `optimum > routing`, which a test checks.
    pub claims: Vec<&'static str>,
    /// Paragraphs and list items.
    pub blocks: Vec<String>,
}

/// Every lesson, in the order of the files' names.
pub fn all() -> &'static [Lesson] {
    &LESSONS
}

/// The lesson called `name`.
pub fn named(name: &str) -> Option<&'static Lesson> {
    all().iter().find(|lesson| lesson.name == name)
}

/// A step of a lesson, from 1.
pub fn page(name: &str, number: usize) -> Option<&'static Page> {
    named(name)?.pages.get(number.checked_sub(1)?)
}

impl Lesson {
    fn parse(stem: &'static str, text: &'static str) -> Self {
        let mut sections = text.split("\n## ").map(Page::parse);
        let head = sections.next().unwrap_or_default();
        Self {
            name: stem.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-'),
            title: head.title.trim_start_matches("# "),
            summary: head.blocks.join(" "),
            pages: sections.collect(),
        }
    }
}

impl Page {
    /// The network and the settings of the step's scene.
    pub fn address(&self) -> Result<Address, Phrase> {
        address::from_pairs(&self.scene, Settings::default())
    }

    fn parse(section: &'static str) -> Self {
        let mut lines = section.lines().map(str::trim);
        let mut page = Self {
            title: lines.next().unwrap_or_default(),
            ..Self::default()
        };
        let (mut in_scene, mut in_block) = (false, false);
        for line in lines {
            in_scene ^= line.starts_with("```");
            let is_text = !in_scene && !line.is_empty() && !line.starts_with("```");
            match (
                line.split_once(':')
                    .map(|(name, value)| (name.trim(), value.trim())),
                page.blocks.last_mut(),
            ) {
                (Some(("point", part)), _) if in_scene => page.point = part,
                (Some(("expect", claim)), _) if in_scene => page.claims.push(claim),
                (Some((name, value)), _) if in_scene => page.scene.push((name, value.into())),
                (_, Some(block)) if is_text && in_block && !line.starts_with("- ") => {
                    *block = format!("{block} {line}")
                }
                _ if is_text => page.blocks.push(line.into()),
                _ => {}
            }
            in_block = is_text;
        }
        page
    }
}
