//! The reader's moves as steps. Undo is a step back.

use super::moves::Move;
use super::settings::{self, FOCUS, Focus, MOVES};
use super::{Board, Outcome};
use crate::player::{Facts, Question, Results, Scene, State, Story, Stride};
use butterfly_lab::coding::board::{
    BoardError, Code, Finding, Input, Puzzle, Score, Setter, Vector, ZERO,
};
use butterfly_lab::figures::names::{link_name, listed};
use butterfly_lab::network::{LinkId, NodeId};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

/// A puzzle, the moves on it, and what the searches say of the position on the screen.
pub struct BoardStory<'a> {
    pub state: &'a State,
    pub puzzle: Rc<Puzzle>,
    pub(super) moves: Vec<Move>,
    pub finding: Option<&'a Finding>,
    pub score: Option<&'a Score>,
}

impl<'a> BoardStory<'a> {
    /// The story, or why the network poses no puzzle.
    pub fn new(results: Results<'a>) -> Result<Self, BoardError> {
        Ok(Self {
            finding: results.main::<Board>(),
            score: results.reference::<Board>(),
            ..Self::alone(results.state)?
        })
    }

    /// The same without the searches.
    pub fn alone(state: &'a State) -> Result<Self, BoardError> {
        Ok(Self {
            state,
            puzzle: settings::puzzle(state)?,
            moves: state.get(&MOVES),
            finding: None,
            score: None,
        })
    }

    /// The step that is on the screen.
    pub fn step(&self) -> usize {
        self.settle(self.state.settings.step)
    }

    /// The code after `step` moves.
    pub fn code(&self, step: usize) -> Code<'_> {
        self.puzzle.code(&self.mixes(step))
    }

    /// What is selected, if the puzzle has it. Whoever decodes by hand always is.
    pub fn focus(&self) -> Option<Focus> {
        let exists = |focus: &Focus| match *focus {
            Focus::Link(link) => link.0 < self.puzzle.order().len(),
            Focus::Receiver(place) => place < self.puzzle.receivers().len(),
        };
        let by_hand = self.is_by_hand().then_some(Focus::Receiver(0));
        self.state.get(&FOCUS).filter(exists).or(by_hand)
    }

    /// What a tap on `node` selects: itself as a receiver, or else a link of its own.
    pub fn focus_of(&self, node: NodeId) -> Option<Focus> {
        let mut receivers = self.puzzle.receivers().iter();
        if let Some(place) = receivers.position(|it| it.failed.is_none() && it.nodes == [node]) {
            return Some(Focus::Receiver(place));
        }
        let (network, code) = (self.puzzle.network(), self.code(self.step()));
        let touches =
            |&link: &LinkId| [network.link(link).from, network.link(link).to].contains(&node);
        let urgency = |&link: &LinkId| {
            (
                network.link(link).from != node,
                code.setter(link) != Setter::Open,
            )
        };
        network
            .link_ids()
            .filter(touches)
            .min_by_key(urgency)
            .map(Focus::Link)
    }

    /// The links that wait for the reader, from the sources down.
    pub fn open_links(&self, code: &Code) -> Vec<LinkId> {
        let links = self.puzzle.order().iter().copied();
        links
            .filter(|&link| code.setter(link) == Setter::Open)
            .collect()
    }

    pub(super) fn link_name(&self, link: LinkId) -> String {
        link_name(self.puzzle.network(), link)
    }

    pub(super) fn tail(&self, link: LinkId) -> &str {
        let network = self.puzzle.network();
        network.node_name(network.link(link).from)
    }

    /// Where an input comes from.
    pub(super) fn origin(&self, input: Input) -> Phrase {
        match input {
            Input::Symbol(symbol) if self.puzzle.keys().contains(&symbol) => say!(board_own_key),
            Input::Symbol(_) => say!(board_own),
            Input::Link(link) => say!(board_from, node = self.tail(link)),
        }
    }

    /// Those of `vectors` that are not zero, written out.
    pub(super) fn formulas(&self, vectors: &[Vector]) -> Vec<String> {
        let vectors = vectors.iter().filter(|vector| **vector != ZERO);
        vectors.map(|vector| self.puzzle.formula(vector)).collect()
    }

    pub(super) fn symbol_names(&self, symbols: &[usize]) -> Vec<&str> {
        symbols
            .iter()
            .map(|&it| self.puzzle.symbols()[it].as_str())
            .collect()
    }

    /// What the move that leads to `step` has done.
    fn place(&self, step: usize, code: &Code) -> Phrase {
        let what = match step.checked_sub(1).map(|index| &self.moves[index]) {
            None => return say!(place_start),
            Some(Move::Mix(link, _)) => code.vectors().get(link.0).map(|vector| {
                let mix = self.puzzle.formula(vector);
                say!(board_carries, link = self.link_name(*link), mix = mix)
            }),
            Some(Move::Row(operation)) => self.name_of(*operation),
        };
        say!(
            board_place,
            step = step,
            total = self.last(),
            what = what.unwrap_or_default()
        )
    }

    /// The task in words: the puzzle's own, or else who wants what.
    fn task(&self) -> Phrase {
        let text = self.state.puzzle().map(|source| source.words().text);
        match text.filter(|text| !text.trim().is_empty()) {
            Some(text) => Phrase::verbatim(text),
            None if self.puzzle.receivers().is_empty() => say!(board_no_wants),
            None if self.puzzle.taps() > 0 => say!(
                board_task_secret,
                taps = self.puzzle.taps(),
                count = self.puzzle.keys().len(),
                keys = listed(self.symbol_names(self.puzzle.keys())),
            ),
            None => say!(board_task),
        }
    }

    pub(super) fn add_facts(&self, facts: &mut Facts) {
        let (step, puzzle) = (self.step(), &self.puzzle);
        let code = self.code(step);
        // These two are the puzzle's, not the network's.
        facts
            .0
            .retain(|fact| !["links", "receivers"].contains(&&*fact.name));
        facts.count("links", puzzle.order().len());
        facts.count("receivers", puzzle.receivers().len());
        facts.count("field", puzzle.field().order());
        facts.count("symbols", puzzle.symbols().len());
        facts.count("served", self.served(step, &code));
        facts.count("leaks", code.leaks().len());
        facts.count("mixing", code.mixing().len());
        facts.count(
            "solved",
            (self.outcome(step, &code) == Outcome::Solved).into(),
        );
        let elements = || 0..puzzle.field().order() as u8;
        for (x, y) in elements().flat_map(|x| elements().map(move |y| (x, y))) {
            facts.count(&format!("{x}+{y}"), puzzle.field().add(x, y).into());
            facts.count(&format!("{x}×{y}"), puzzle.field().multiply(x, y).into());
        }
    }
}

impl Story for BoardStory<'_> {
    fn last(&self) -> usize {
        self.moves.len()
    }

    /// The larger strides pass over a link's mixes on the way to its last.
    fn stops(&self, step: usize, stride: Stride) -> bool {
        let around = step
            .checked_sub(1)
            .and_then(|index| self.moves.get(index..=step));
        let is_passing =
            matches!(around, Some([Move::Mix(one, _), Move::Mix(other, _)]) if one == other);
        stride == Stride::Small || !is_passing
    }

    fn leap(&self) -> (Stride, Phrase) {
        (Stride::Medium, say!(transport_leap))
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let code = self.code(step);
        let name = self.state.subject();
        let moral = self.state.puzzle().map(|source| source.words().moral);
        let moral = moral.filter(|moral| !moral.trim().is_empty());
        let taught = || moral.map_or_else(|| self.task(), Phrase::verbatim);
        let (title, sentence) = match self.outcome(step, &code) {
            Outcome::Solved => (say!(board_solved_title, name = name), taught()),
            Outcome::Shown => (Phrase::verbatim(name), taught()),
            Outcome::Open | Outcome::OtherField => (Phrase::verbatim(name), self.task()),
        };
        Scene {
            title,
            sentence,
            picture: self.picture(step, &code),
            headline: self.headline(step, &code),
            place: self.place(step, &code),
            ..Scene::default()
        }
    }

    fn question(&self, _: usize) -> Option<Question> {
        None
    }

    fn worksheet_caption(&self, seed: u32) -> Phrase {
        say!(board_worksheet, seed = seed)
    }

    fn worksheet(&self, seed: u32) -> Vec<Question> {
        self.sheet(seed)
    }
}
