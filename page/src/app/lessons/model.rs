//! What a lesson is made of. Its texts are inline Markdown with `{placeholders}`.

use super::Mistake;
use crate::app::address::{self, Address, Pair};
use crate::app::{FIRST_VIEW, run_named};
use crate::player::common::Region;
use crate::player::{Facts, State, View};
use butterfly_lab::formats::share;
use butterfly_lab::text::{Language, Phrase};
use std::cell::OnceCell;
use std::rc::Rc;

/// A guided sequence of scenes.
#[derive(Debug, Default)]
pub struct Lesson {
    /// A built-in lesson's name in links: its file's stem without the number.
    pub name: Option<String>,
    /// The Markdown, just as it was written.
    pub source: String,
    pub title: String,
    pub summary: String,
    pub pages: Vec<Page>,
    /// What the parser could make nothing of.
    pub(super) mistakes: Vec<Mistake>,
    /// Its words in other languages, page for page.
    pub(super) translations: Vec<(Language, Lesson)>,
    pub(super) packed: OnceCell<String>,
}

impl PartialEq for Lesson {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || (&self.name, &self.source) == (&other.name, &other.source)
    }
}

impl Lesson {
    /// The same in the current language, if it is translated. Only the original has scenes.
    pub fn words(&self) -> &Self {
        let mut translations = self.translations.iter();
        let current = translations.find(|(language, _)| *language == Language::current());
        current.map_or(self, |(_, words)| words)
    }

    /// The name under which a built-in lesson is marked as finished.
    pub fn record(&self) -> Option<String> {
        Some(format!("lesson/{}", self.name.as_ref()?))
    }

    /// Its source as a link holds it.
    pub fn packed(&self) -> &str {
        self.packed.get_or_init(|| share::pack_text(&self.source))
    }
}

/// Something, and the line of the source on which it begins.
#[derive(Clone, Debug, PartialEq)]
pub struct Placed<T> {
    pub line: usize,
    pub it: T,
}

/// One page of a lesson.
#[derive(Debug, Default)]
pub struct Page {
    /// The line of its heading.
    pub line: usize,
    pub title: String,
    /// Settings as a link names them.
    pub settings: Vec<Placed<Pair>>,
    /// The regions of the screen that show besides the picture.
    pub regions: Vec<Region>,
    /// The parts of the screen that the page points at.
    pub points: Vec<Placed<String>>,
    /// Claims about the scene's facts, such as `optimum > routing`.
    pub claims: Vec<Placed<String>>,
    /// Claims that the reader is to make true.
    pub task: Vec<Placed<String>>,
    pub blocks: Vec<Placed<Block>>,
}

/// A piece of a page's text.
#[derive(Debug, PartialEq)]
pub enum Block {
    Paragraph(String),
    /// On a page with a task, the last one shows once that is done, and any other until then.
    Quotation(String),
    /// A heading within the page.
    Heading(String),
    /// The number of its first item, if they are numbered, and the items.
    List(Option<u64>, Vec<String>),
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
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Choice {
    pub is_right: bool,
    pub text: String,
    /// Why it is right, or what mistake leads to it.
    pub feedback: String,
}

impl Page {
    /// The names and values of its scene.
    pub fn scene(&self) -> Vec<Pair> {
        self.settings.iter().map(|pair| pair.it.clone()).collect()
    }

    /// The run that it shows.
    pub fn view(&self) -> View {
        let named = self.settings.iter().rfind(|pair| pair.it.0 == "view");
        named
            .and_then(|pair| run_named(&pair.it.1))
            .unwrap_or(FIRST_VIEW)
    }

    /// The network and the settings of its scene.
    pub fn address(&self) -> Result<Address, Phrase> {
        address::read(&self.scene(), &[])
    }

    /// A player's state that shows its scene.
    pub fn state(&self) -> Result<State, Phrase> {
        let address = self.address()?;
        let mut state = State::new(address.settings.clone());
        state.replace(Rc::new(address.network));
        // The settings are about that network, so none has lapsed with the one before.
        state.settings = address.settings;
        state.task = self.task();
        state.regions = Some(self.regions.clone());
        Ok(state)
    }

    /// The claims of its task.
    pub fn task(&self) -> Vec<String> {
        self.task.iter().map(|claim| claim.it.clone()).collect()
    }

    /// Every text in it, but its title.
    pub fn texts(&self) -> impl Iterator<Item = &String> {
        self.blocks.iter().flat_map(|block| block.it.texts())
    }

    /// One of its texts, with the `facts` that it quotes.
    pub fn fill(text: &str, facts: &Facts) -> Phrase {
        let quoted = Phrase::placeholders(text).filter_map(|name| facts.get(name));
        quoted.fold(Phrase::markdown(text), |phrase, fact| {
            phrase.with(&fact.name, &fact.text)
        })
    }
}

impl Block {
    /// Every text in it.
    pub fn texts(&self) -> Vec<&String> {
        match self {
            Self::Paragraph(text)
            | Self::Quotation(text)
            | Self::Heading(text)
            | Self::Link { text, .. } => vec![text],
            Self::List(_, items) => items.iter().collect(),
            Self::Table(rows) => rows.iter().flatten().collect(),
            Self::Choices(choices) => choices
                .iter()
                .flat_map(|choice| [&choice.text, &choice.feedback])
                .collect(),
        }
    }

    /// The same, to be changed.
    pub(super) fn texts_mut(&mut self) -> Vec<&mut String> {
        match self {
            Self::Paragraph(text)
            | Self::Quotation(text)
            | Self::Heading(text)
            | Self::Link { text, .. } => vec![text],
            Self::List(_, items) => items.iter_mut().collect(),
            Self::Table(rows) => rows.iter_mut().flatten().collect(),
            Self::Choices(choices) => choices
                .iter_mut()
                .flat_map(|choice| [&mut choice.text, &mut choice.feedback])
                .collect(),
        }
    }
}
