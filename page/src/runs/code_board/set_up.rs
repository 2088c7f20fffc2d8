//! The changes by which a lecturer makes the board into a puzzle.

use super::BoardStory;
use super::settings::{FIELD, MOVES, TAB, Tab};
use crate::player::common::PUZZLE;
use crate::player::{Action, PuzzleSource};
use butterfly_lab::coding::board::{Puzzle, PuzzleFile, Setter};
use butterfly_lab::formats::narrow;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// The names in a list such as `a, b`.
pub fn names(text: &str) -> Vec<String> {
    let text = narrow(text);
    let names = text
        .split([',', ';', '，', '、', ' '])
        .filter(|it| !it.is_empty());
    names.map(String::from).collect()
}

impl BoardStory<'_> {
    /// The puzzle on the board, in the words that the reader sees.
    pub fn file(&self) -> PuzzleFile {
        let mut file = self.puzzle.file().clone();
        match self.state.puzzle() {
            Some(source) => file.words = source.words(),
            None => file.words.name = self.state.subject(),
        }
        file
    }

    /// Makes the puzzle the user's own with a `change`, or says why that is refused.
    pub fn set_up(&self, change: impl FnOnce(&mut PuzzleFile)) -> Result<Action, Phrase> {
        let mut file = self.file();
        let (symbols, keys) = (file.symbols.clone(), file.keys.clone());
        change(&mut file);
        // The symbols are those that some node has or wants.
        let named = || {
            file.nodes
                .iter()
                .flat_map(|node| node.has.iter().chain(&node.wants))
        };
        file.symbols
            .retain(|symbol| named().any(|name| name == symbol));
        for name in named() {
            if !file.symbols.contains(name) {
                file.symbols.push(name.clone());
            }
        }
        if file.symbols != symbols {
            file.keys.retain(|key| file.symbols.contains(key));
            file.values.clear();
        }
        if file.keys.is_empty() != keys.is_empty() {
            file.taps = (!file.keys.is_empty()).then_some(1);
        }
        let puzzle = Puzzle::new(file).map_err(|cause| say!(edit_refused, cause = cause))?;
        let own = PUZZLE.to(Some(PuzzleSource::own(puzzle)));
        Ok([FIELD.reset(), own, TAB.to(Some(Tab::SetUp))].into())
    }

    /// Makes what the reader has put on the links part of the puzzle.
    pub fn give(&self) -> Result<Action, Phrase> {
        let code = self.code(self.step());
        let given = self.set_up(|file| {
            for (link, own) in self.puzzle.network().link_ids().zip(&mut file.links) {
                if code.setter(link) == Setter::Chosen {
                    own.carries = Some(self.puzzle.formula(&code.vectors()[link.0]));
                }
            }
        })?;
        Ok(Action::All(vec![given, MOVES.reset().into()]))
    }
}
