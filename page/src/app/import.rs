//! A file that was opened, kept so that it can be read again with other choices.

use butterfly_lab::formats::{self, Choices, Question, Reading};
use butterfly_lab::network::Draft;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

/// A file, and what was understood of it.
#[derive(Debug)]
pub struct Import {
    name: String,
    bytes: Rc<[u8]>,
    pub choices: Choices,
    /// It is empty while a question is open, so that no answer rests on a guess.
    pub network: Rc<Draft>,
    pub reading: Result<Reading, Question>,
    /// The assumptions made on the way, or the cause of the question.
    pub notices: Vec<Phrase>,
}

impl Import {
    /// Reads the file called `name`, or says why it cannot.
    pub fn new(name: &str, bytes: Rc<[u8]>, choices: Choices) -> Result<Self, Phrase> {
        let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
        let (network, reading, notices) = match formats::open_with(&bytes, stem, &choices) {
            Ok(opened) => (opened.draft, Ok(opened.reading), opened.notices),
            Err(error) => {
                let failure = || say!(open_failed, name = name, cause = error);
                let question = error.question.clone().ok_or_else(failure)?;
                let empty = Draft {
                    name: stem.into(),
                    ..Draft::default()
                };
                (
                    empty,
                    Err(question),
                    vec![say!(file_ask_cause, cause = error)],
                )
            }
        };
        Ok(Self {
            name: name.into(),
            bytes,
            choices,
            network: Rc::new(network),
            reading,
            notices,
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
        let Ok(Reading { format, .. }) = &self.reading else {
            return say!(file_ask_title, name = self.name);
        };
        say!(
            open_done,
            name = name,
            format = format,
            nodes = nodes.len(),
            links = links.len()
        )
    }
}
