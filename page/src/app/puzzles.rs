//! Opening puzzles, and keeping the user's own.

use super::{App, PUZZLE_VIEW};
use crate::player::common::PUZZLE;
use crate::player::{self, Notice, PuzzleSource, Role};
use butterfly_lab::coding::board::Puzzle;
use butterfly_lab::formats::puzzle;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

impl App {
    pub(super) fn open_puzzle(&mut self, puzzle: PuzzleSource) {
        self.state.settings.open(PUZZLE_VIEW);
        self.state.apply(player::Action::Puzzle(puzzle));
        self.reading = None;
        self.overlay = None;
        self.import = None;
    }

    pub(super) fn open_puzzle_file(&mut self, name: &str, bytes: &[u8]) -> Result<(), Phrase> {
        let failure = |cause| say!(open_failed, name = name, cause = cause);
        let (puzzle, notices) = puzzle::open(bytes).map_err(failure)?;
        let puzzle = Rc::new(puzzle);
        // A copy, so that a change to it leaves an equal puzzle that was there before.
        self.own_puzzles.push(puzzle.clone());
        self.open_puzzle(PuzzleSource::own(puzzle));
        self.state.notice = (!notices.is_empty()).then(|| Notice {
            is_error: false,
            title: say!(puzzles_ignored),
            lines: notices.iter().map(Phrase::to_string).collect(),
        });
        Ok(())
    }

    /// Does `action`. A puzzle that it changes takes the place of the one before among the user's.
    pub(super) fn play(&mut self, action: player::Action) {
        let (before, visits) = (self.state.get(&PUZZLE), self.state.visits);
        let inputs = self.state.settings.changes_in(&[Role::NetworkInput]);
        self.change_state(|state| state.apply(action));
        self.has_moved |= inputs != self.state.settings.changes_in(&[Role::NetworkInput]);
        let now = self.state.get(&PUZZLE);
        let is_changed = self.state.visits == visits && now != before;
        if let Some(PuzzleSource { key: None, puzzle }) = now.filter(|_| is_changed) {
            let before = before.filter(|before| before.key.is_none());
            let place =
                before.and_then(|it| self.own_puzzles.iter().rposition(|own| *own == it.puzzle));
            match place {
                Some(place) => self.own_puzzles[place] = puzzle,
                None => self.own_puzzles.push(puzzle),
            }
        }
    }

    /// The user's own puzzles, each once.
    pub fn listed_puzzles(&self) -> Vec<PuzzleSource> {
        let is_first =
            |(place, own): &(usize, &Rc<Puzzle>)| !self.own_puzzles[..*place].contains(own);
        let own = self.own_puzzles.iter().enumerate().filter(is_first);
        own.map(|(_, own)| PuzzleSource::own(own.clone())).collect()
    }
}
