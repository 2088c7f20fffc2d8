//! What the reader does on the board, and the actions that record it.

use super::settings::{ASK, Ask, FIELD, FOCUS, Focus, MOVES, SHOWN, SmallField};
use super::{Board, BoardStory};
use crate::player::common::PUZZLE;
use crate::player::{Action, LAST, Param};
use butterfly_lab::coding::board::{Mixes, Puzzle, Setter, Vector};
use butterfly_lab::coding::{Field, RowOperation};
use butterfly_lab::figures::names::listed;
use butterfly_lab::network::{Draft, Link, LinkId};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// Beyond this many moves, those that later ones have replaced are forgotten.
const MOST_MOVES: usize = 300;

/// One step of the board's story.
#[derive(Clone, Debug, PartialEq)]
pub enum Move {
    /// Gives a link a factor for each input of its tail. With none, it is as it was at the start.
    Mix(LinkId, Vec<u8>),
    /// A step of the decoding by hand.
    Row(RowOperation),
}

impl Move {
    /// Adds `factor` times the row `from` to `row`.
    pub fn add(row: usize, factor: u8, from: usize) -> Self {
        // By hand, an operation need not clear any column.
        let column = 0;
        Self::Row(RowOperation::Add {
            row,
            factor,
            from,
            column,
        })
    }
}

/// `6-12` sets link 6 to its first input plus twice its second. `r1.2` doubles row 1, and
/// `r1.2.3` adds twice row 3 to it.
impl Param for Move {
    fn read(param: &str) -> Option<Self> {
        let digit = |digit: char| Some(digit.to_digit(10)? as u8);
        if let Some((link, factors)) = param.split_once('-') {
            let factors = factors.chars().map(digit).collect::<Option<_>>()?;
            return Some(Self::Mix(LinkId::read(link)?, factors));
        }
        let place = |number| usize::read(number)?.checked_sub(1);
        match param.strip_prefix('r')?.split('.').collect::<Vec<_>>()[..] {
            [row, factor] => Some(Self::Row(RowOperation::Scale {
                row: place(row)?,
                factor: factor.parse().ok()?,
            })),
            [row, factor, from] => Some(Self::add(place(row)?, factor.parse().ok()?, place(from)?)),
            _ => None,
        }
    }

    fn to_param(&self) -> String {
        match self {
            Self::Mix(link, factors) => {
                let digits: String = factors.iter().map(u8::to_string).collect();
                format!("{}-{digits}", link.number())
            }
            Self::Row(RowOperation::Scale { row, factor }) => format!("r{}.{factor}", row + 1),
            Self::Row(RowOperation::Add {
                row, factor, from, ..
            }) => {
                format!("r{}.{factor}.{}", row + 1, from + 1)
            }
            Self::Row(RowOperation::Swap { .. }) => String::new(),
        }
    }
}

fn mixes(moves: &[Move]) -> Mixes {
    let mut mixes = Mixes::new();
    for made in moves {
        match made {
            Move::Mix(link, factors) if factors.is_empty() => drop(mixes.remove(link)),
            Move::Mix(link, factors) => drop(mixes.insert(*link, factors.clone())),
            Move::Row(_) => {}
        }
    }
    mixes
}

impl BoardStory<'_> {
    /// What the links are set to after `step` moves.
    pub fn mixes(&self, step: usize) -> Mixes {
        mixes(&self.moves[..step])
    }

    /// Makes `moves` after those so far. Any that were undone are gone.
    pub fn make(&self, moves: impl IntoIterator<Item = Move>) -> Action {
        let step = self.step();
        let mut all = self.moves[..step].to_vec();
        if step >= MOST_MOVES {
            all.retain(|made| matches!(made, Move::Row(_)));
            all.extend(
                self.mixes(step)
                    .into_iter()
                    .map(|(link, it)| Move::Mix(link, it)),
            );
        }
        all.extend(moves);
        // Whoever starts again is on their own again.
        let shown = SHOWN.to(self.state.get(&SHOWN) && step > 0);
        let focus = self
            .decoder(&all)
            .map(|place| FOCUS.to(Some(Focus::Receiver(place))));
        let changes = [MOVES.to(all), shown].into_iter().chain(focus);
        Action::All(
            changes
                .map(Action::from)
                .chain([Action::Seek(LAST)])
                .collect(),
        )
    }

    /// If `moves` make the code work, a receiver that has something to cancel, to show why.
    fn decoder(&self, moves: &[Move]) -> Option<usize> {
        let code = self.puzzle.code(&mixes(moves));
        if !code.works() || self.code(self.step()).works() {
            return None;
        }
        let mut receivers = self.puzzle.receivers().iter();
        receivers.position(|it| {
            self.elimination(&code, it)
                .iter()
                .any(|line| line.working.is_some())
        })
    }

    /// Changes how much of one `input` of its tail `link` carries.
    pub fn weigh(&self, link: LinkId, input: usize, factor: u8) -> Action {
        let code = self.code(self.step());
        let mut factors = code.factors(link).to_vec();
        factors[input] = factor;
        let is_blank = factors.iter().all(|&factor| factor == 0);
        if is_blank && self.code(0).setter(link) == Setter::Open {
            factors.clear();
        }
        self.make([Move::Mix(link, factors)])
    }

    /// The move by which `link` carries one `input` of its tail, and nothing else.
    pub fn passing_on(&self, link: LinkId, input: usize) -> Move {
        let places = 0..self.puzzle.inputs_of(link).len();
        Move::Mix(link, places.map(|it| u8::from(it == input)).collect())
    }

    /// Whether the latest moves have put each input alone on `link`, and no sum.
    pub fn has_tried_each_alone(&self, link: LinkId) -> bool {
        let places = 0..self.puzzle.inputs_of(link).len();
        let each: Vec<_> = places.map(|input| self.passing_on(link, input)).collect();
        let latest = self.moves[..self.step()].iter().rev();
        let tried: Vec<_> = latest.take_while(|made| each.contains(made)).collect();
        each.iter().all(|made| tried.contains(&made))
    }

    /// Has `link` carry the mix that `text` names, or says why it cannot.
    pub fn write(&self, link: LinkId, text: &str) -> Result<Action, Phrase> {
        if text.trim().is_empty() {
            return Ok(self.make([Move::Mix(link, Vec::new())]));
        }
        let code = self.code(self.step());
        let vector = self
            .puzzle
            .parse(text)
            .map_err(|cause| say!(edit_refused, cause = cause))?;
        let factors = code.recipe(link, vector).ok_or_else(|| {
            let held = self.formulas(&code.held_for(link));
            say!(
                board_cannot_make,
                node = self.tail(link),
                mix = self.puzzle.formula(&vector),
                count = held.len(),
                held = listed(&held),
            )
        })?;
        Ok(self.make([Move::Mix(link, factors)]))
    }

    /// The moves that turn the position into the code of these `vectors`, or into one that works.
    fn moves_toward(&self, vectors: &[Vector]) -> impl Iterator<Item = (LinkId, Vec<u8>)> {
        let mut mixes = self.mixes(self.step());
        std::iter::from_fn(move || {
            let code = self.puzzle.code(&mixes);
            let (link, factors) = code.step_toward(vectors).filter(|_| !code.works())?;
            mixes.insert(link, factors.clone());
            Some((link, factors))
        })
    }

    /// Sets one link as the code of these `vectors` has it, and keeps the question open.
    pub fn hint(&self, vectors: &[Vector]) -> Option<Action> {
        let (link, factors) = self.moves_toward(vectors).next()?;
        let again = ASK.to(Some(Ask::Possible)).into();
        Some(Action::All(vec![
            self.make([Move::Mix(link, factors)]),
            again,
        ]))
    }

    /// Sets every link as the code of these `vectors` has it.
    pub fn show(&self, vectors: &[Vector]) -> Action {
        let moves = self
            .moves_toward(vectors)
            .map(|(link, it)| Move::Mix(link, it));
        Action::All(vec![self.make(moves), SHOWN.to(true).into()])
    }
}

/// Opens the board on `network`, with these packets on the links of its one source if they
/// have the board's number of symbols.
pub fn open_with(network: &Draft, field: Field, packets: &[(LinkId, &[u8])]) -> Action {
    let mut mixes = Mixes::new();
    if let Ok(puzzle) = Puzzle::on(network) {
        for &(link, vector) in packets
            .iter()
            .filter(|it| it.1.len() == puzzle.symbols().len())
        {
            let ends = |link: &Link| (link.from, link.to);
            let is_twin =
                |it: &LinkId| ends(puzzle.network().link(*it)) == ends(network.link(link));
            let mut twins = puzzle.network().link_ids().filter(is_twin);
            let free = twins.find(|it| !mixes.contains_key(it));
            mixes.extend(free.map(|free| (free, vector.to_vec())));
        }
    }
    let moves = mixes
        .into_iter()
        .map(|(link, factors)| Move::Mix(link, factors));
    let changes = [
        PUZZLE.reset(),
        FIELD.to(Some(SmallField(field))),
        MOVES.to(moves.collect()),
    ];
    Action::All(vec![Action::Open(&Board), changes.into()])
}
