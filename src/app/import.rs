//! A file that was opened, kept so that it can be read again with other choices.

use crate::formats::{self, Choices, Reading};
use crate::network::Draft;
use crate::say;
use crate::text::Phrase;
use std::rc::Rc;

/// A file, and what was understood of it.
#[derive(Debug)]
pub struct Import {
    name: String,
    bytes: Rc<[u8]>,
    pub choices: Choices,
    pub network: Rc<Draft>,
    pub reading: Reading,
    /// The assumptions made on the way.
    pub notices: Vec<Phrase>,
}

impl Import {
    /// Reads the file called `name`, or says why it cannot.
    pub fn new(name: &str, bytes: Rc<[u8]>, choices: Choices) -> Result<Self, Phrase> {
        let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
        let opened = formats::open_with(&bytes, stem, &choices)
            .map_err(|error| say!(open_failed, name = name, cause = error))?;
        Ok(Self {
            name: name.into(),
            bytes,
            choices,
            network: Rc::new(opened.draft),
            reading: opened.reading,
            notices: opened.notices,
        })
    }

    /// The same file, read with other `choices`.
    pub fn again(&self, choices: Choices) -> Result<Self, Phrase> {
        Self::new(&self.name, self.bytes.clone(), choices)
    }

    /// What it holds, in a sentence.
    pub fn summary(&self) -> Phrase {
        let Draft {
            name, nodes, links, ..
        } = &*self.network;
        let format = &self.reading.format;
        say!(
            open_done,
            name = name,
            format = format,
            nodes = nodes.len(),
            links = links.len()
        )
    }
}
