//! What a lesson is made of. Its texts are inline Markdown with `{placeholders}`.

use crate::app::address::{self, Address, Pair};
use crate::app::{FIRST_VIEW, run_named};
use crate::player::common::Region;
use crate::player::{Facts, View};
use crate::text::Phrase;

/// A guided sequence of scenes.
#[derive(Debug, Default)]
pub struct Lesson {
    /// The name in links: the file's stem without its number.
    pub name: String,
    pub title: String,
    pub summary: String,
    pub pages: Vec<Page>,
}

/// One page of a lesson.
#[derive(Debug, Default)]
pub struct Page {
    pub title: String,
    /// Settings as a link names them.
    pub scene: Vec<Pair>,
    /// The regions of the screen that show besides the picture.
    pub regions: Vec<Region>,
    /// The parts of the screen that the page points at.
    pub points: Vec<String>,
    /// Claims about the scene's facts, such as `optimum > routing`, which a test checks.
    pub claims: Vec<String>,
    pub blocks: Vec<Block>,
    /// The lines of its scene that mean nothing, which a test finds.
    pub faults: Vec<String>,
}

/// A piece of a page's text.
#[derive(Debug, PartialEq)]
pub enum Block {
    Paragraph(String),
    List(Vec<String>),
    /// Its first row and its first column are headings.
    Table(Vec<Vec<String>>),
    /// The answers to the question before it.
    Choices(Vec<Choice>),
    /// A button that opens another scene.
    Link {
        text: String,
        scene: Vec<Pair>,
    },
}

/// An answer that the reader may choose.
#[derive(Debug, Default, PartialEq)]
pub struct Choice {
    pub is_right: bool,
    pub text: String,
    /// Why it is right, or what mistake leads to it.
    pub feedback: String,
}

impl Page {
    /// The run that it shows.
    pub fn view(&self) -> View {
        let named = self.scene.iter().find(|pair| pair.0 == "view");
        named
            .and_then(|pair| run_named(&pair.1))
            .unwrap_or(FIRST_VIEW)
    }

    /// The network and the settings of its scene.
    pub fn address(&self) -> Result<Address, Phrase> {
        address::read(&self.scene, &[])
    }

    /// One of its texts, with the `facts` that it quotes.
    pub fn fill(text: &str, facts: &Facts) -> Phrase {
        let names = text
            .split('{')
            .skip(1)
            .filter_map(|rest| Some(rest.split_once('}')?.0));
        let quoted = names.filter_map(|name| facts.get(name));
        quoted.fold(Phrase::markdown(text), |phrase, fact| {
            phrase.with(&fact.name, &fact.text)
        })
    }
}

impl Block {
    /// Every text in it.
    pub fn texts(&self) -> Vec<&String> {
        match self {
            Self::Paragraph(text) | Self::Link { text, .. } => vec![text],
            Self::List(items) => items.iter().collect(),
            Self::Table(rows) => rows.iter().flatten().collect(),
            Self::Choices(choices) => choices
                .iter()
                .flat_map(|choice| [&choice.text, &choice.feedback])
                .collect(),
        }
    }
}
