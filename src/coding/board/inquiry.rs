//! The questions that take a search, answered a step at a time.

use super::search::{Progress, Search};
use super::{Cut, Goal, Mixes, Puzzle, Setter, Vector, ZERO};
use crate::coding::Field;
use crate::network::LinkId;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The steps after which an appraisal gives up: some seconds' work.
const APPRAISAL_STEPS: usize = 1_000_000;

/// Whether a puzzle has a code.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finding {
    /// It has.
    Possible {
        /// What each link carries in one, which keeps what it can of the mixes so far.
        code: Vec<Vector>,
        /// The first chosen link whose mix no code has, together with those before it.
        dead_end: Option<LinkId>,
    },
    /// No code of any kind works.
    Cut(Cut),
    /// No code of one symbol a link, linear over this field, works.
    NoCode,
}

/// Finds out whether a puzzle has a code, and one that agrees with the mixes so far.
pub struct Inquiry {
    puzzle: Rc<Puzzle>,
    cut: Option<Cut>,
    search: Search,
    fixed: Vec<Option<Vector>>,
    /// The chosen links that are still to be fixed, the first one last.
    chosen: Vec<(LinkId, Vector)>,
    /// The latest code, and the link that the search is trying to keep as well.
    best: Option<(Vec<Vector>, LinkId)>,
    dead_end: Option<LinkId>,
}

impl Inquiry {
    /// The inquiry into `puzzle`, whose links carry these `mixes` so far.
    pub fn new(puzzle: Rc<Puzzle>, mixes: &Mixes) -> Self {
        let code = puzzle.code(mixes);
        let links = puzzle.order.iter().rev();
        let chosen = links
            .map(|&link| (link, code.vectors()[link.0]))
            .filter(|&(link, vector)| code.setter(link) == Setter::Chosen && vector != ZERO);
        Self {
            chosen: chosen.collect(),
            cut: puzzle.narrow_cut(),
            search: Search::new(puzzle.clone(), &puzzle.given, None),
            fixed: puzzle.given.clone(),
            best: None,
            dead_end: None,
            puzzle,
        }
    }

    /// Does a little work, and returns the finding if that was the last of it.
    pub fn step(&mut self) -> Option<Finding> {
        if let Some(cut) = &self.cut {
            return Some(Finding::Cut(cut.clone()));
        }
        let code = match (self.search.step(), &self.best) {
            (Progress::Searching, _) => return None,
            (Progress::Found(code), _) => code,
            (Progress::Exhausted, None) => return Some(Finding::NoCode),
            (Progress::Exhausted, Some((code, link))) => {
                self.fixed[link.0] = None;
                self.dead_end.get_or_insert(*link);
                code.clone()
            }
        };
        while let Some((link, vector)) = self.chosen.pop() {
            self.fixed[link.0] = Some(vector);
            if code[link.0] != vector {
                self.search = Search::new(self.puzzle.clone(), &self.fixed, None);
                self.best = Some((code, link));
                return None;
            }
        }
        let dead_end = self.dead_end;
        Some(Finding::Possible { code, dead_end })
    }

    /// The share of the current search that is done.
    pub fn share_done(&self) -> f64 {
        self.search.share_done()
    }
}

/// How a code that works compares with the best.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Score {
    /// The fewest mixing links of any code found over its field.
    pub mixing: usize,
    /// Whether no code has fewer.
    pub is_fewest: bool,
    /// The smallest field with a code, where that is the goal and is known.
    pub smallest: Option<Field>,
}

/// Finds a [`Score`]: first the smallest field, and then codes with ever fewer mixing links.
pub struct Appraisal {
    puzzle: Rc<Puzzle>,
    score: Score,
    /// The puzzle over each smaller field that is still to be tried, the smallest last.
    smaller: Vec<Rc<Puzzle>>,
    search: Option<Search>,
    steps: usize,
}

impl Appraisal {
    /// The appraisal of a code for `puzzle` that works, and has so many `mixing` links.
    pub fn new(puzzle: Rc<Puzzle>, mixing: usize) -> Self {
        let counts = |field: &Field| {
            puzzle.file.goal == Goal::SmallestField && field.order() < puzzle.field.order()
        };
        let fields = Field::SMALL.into_iter().rev().filter(counts);
        Self {
            smaller: fields
                .filter_map(|it| puzzle.over(it).ok().map(Rc::new))
                .collect(),
            score: Score {
                mixing,
                is_fewest: false,
                smallest: None,
            },
            search: None,
            steps: 0,
            puzzle,
        }
    }

    /// Does a little work, and returns the score if that was the last of it.
    pub fn step(&mut self) -> Option<Score> {
        self.steps += 1;
        let score = &mut self.score;
        if let Some(smaller) = self.smaller.last() {
            let start = || Search::new(smaller.clone(), &smaller.given, None);
            match self.search.get_or_insert_with(start).step() {
                Progress::Searching => return (self.steps > APPRAISAL_STEPS).then_some(*score),
                Progress::Found(_) => {
                    score.smallest = Some(smaller.field);
                    self.smaller.clear();
                }
                Progress::Exhausted => drop(self.smaller.pop()),
            }
            self.search = None;
            return None;
        }
        let puzzle = &self.puzzle;
        if puzzle.file.goal == Goal::SmallestField {
            score.smallest.get_or_insert(puzzle.field);
        }
        let progress = score.mixing.checked_sub(1).map(|budget| {
            let start = || Search::new(puzzle.clone(), &puzzle.given, Some(budget));
            self.search.get_or_insert_with(start).step()
        });
        match progress {
            Some(Progress::Searching) => {}
            Some(Progress::Found(_)) => score.mixing = self.search.take()?.mixing(),
            Some(Progress::Exhausted) | None => score.is_fewest = true,
        }
        (score.is_fewest || self.steps > APPRAISAL_STEPS).then_some(*score)
    }
}
