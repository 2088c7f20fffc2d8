//! The exhaustive search for a code: link after link, backing up to the cause of each failure
//! (conflict-directed backjumping, after Prosser).

use super::span::{combined, normalised};
use super::{Puzzle, Span, Vector, ZERO, unit};
use crate::coding::Field;
use crate::network::{LinkId, NodeId};
use std::rc::Rc;

/// A set of links, with a bit for each.
type Links = u128;

fn only(link: LinkId) -> Links {
    1 << link.0
}

/// Vectors that some nodes must be able to make: a receiver's symbols, or a fixed link's mix.
struct Demand {
    nodes: Vec<NodeId>,
    vectors: Vec<Vector>,
    /// The links that are searched and lead there.
    upstream: Links,
}

/// The choice on one link.
struct Choice {
    candidates: Box<dyn Iterator<Item = Vector>>,
    /// The first so many pass an input on, or send nothing. The rest mix.
    copies: usize,
    tried: usize,
    total: usize,
    /// The earlier links that its failures so far are due to.
    culprits: Links,
}

/// How a search stands after a step.
pub(super) enum Progress {
    Searching,
    Found(Vec<Vector>),
    Exhausted,
}

pub(super) struct Search {
    puzzle: Rc<Puzzle>,
    /// How many links may mix, if not all.
    budget: Option<usize>,
    demands: Vec<Demand>,
    /// For each node, the links that are searched and lead to it.
    upstream: Vec<Links>,
    order: Vec<LinkId>,
    /// Zero on the links that are `open`.
    vectors: Vec<Vector>,
    open: Links,
    choices: Vec<Choice>,
    is_symmetric: bool,
    is_exhausted: bool,
}

impl Search {
    /// A search in which the `fixed` links carry those vectors, and at most `budget` others mix.
    pub fn new(puzzle: Rc<Puzzle>, fixed: &[Option<Vector>], budget: Option<usize>) -> Self {
        let network = puzzle.network.clone();
        let mut upstream = vec![0; network.nodes.len()];
        let mut open = 0;
        for &link in puzzle.order.iter().filter(|it| fixed[it.0].is_none()) {
            let ends = network.link(link);
            upstream[ends.to.0] |= upstream[ends.from.0] | only(link);
            open |= only(link);
        }
        let demand = |nodes: Vec<NodeId>, vectors| Demand {
            upstream: nodes.iter().fold(0, |all, node| all | upstream[node.0]),
            nodes,
            vectors,
        };
        let receivers = puzzle.receivers.iter();
        let mut demands: Vec<_> = receivers
            .map(|it| {
                demand(
                    it.nodes.clone(),
                    it.wants.iter().map(|&it| unit(it)).collect(),
                )
            })
            .collect();
        let made = network.links.iter().zip(fixed);
        demands.extend(made.filter_map(|(link, it)| Some(demand(vec![link.from], vec![(*it)?]))));
        let mut search = Self {
            order: order(&puzzle, &demands, open),
            vectors: fixed.iter().map(|it| it.unwrap_or(ZERO)).collect(),
            is_symmetric: budget.is_none() && is_multicast(&puzzle, fixed),
            choices: Vec::new(),
            is_exhausted: false,
            puzzle,
            budget,
            demands,
            upstream,
            open,
        };
        let leaks = !search.puzzle.leaks(&search.vectors).is_empty();
        search.is_exhausted = leaks || search.hopeless(None).is_some();
        search.deepen();
        search
    }

    /// Tries one vector on one link.
    pub fn step(&mut self) -> Progress {
        if self.is_exhausted {
            return Progress::Exhausted;
        }
        let Some(depth) = self.choices.len().checked_sub(1) else {
            return Progress::Found(self.vectors.clone());
        };
        let link = self.order[depth];
        let Some(vector) = self.choices[depth].candidates.next() else {
            self.back_up();
            return Progress::Searching;
        };
        self.choices[depth].tried += 1;
        self.vectors[link.0] = vector;
        self.open &= !only(link);
        match self.leaking(link).or_else(|| self.hopeless(Some(link))) {
            Some(culprits) => self.choices[depth].culprits |= culprits,
            None if self.open == 0 => return Progress::Found(self.vectors.clone()),
            None => self.deepen(),
        }
        Progress::Searching
    }

    /// The share of all codes that has been ruled out.
    pub fn share_done(&self) -> f64 {
        self.choices.iter().rev().fold(0.0, |within, choice| {
            (choice.tried.saturating_sub(1) as f64 + within) / choice.total as f64
        })
    }

    /// How many of the links that it has chosen mix.
    pub fn mixing(&self) -> usize {
        self.choices
            .iter()
            .filter(|it| it.tried > it.copies)
            .count()
    }

    /// Goes back to the latest link that has a part in the failure of the last one.
    fn back_up(&mut self) {
        let culprits = self.choices.last().map_or(0, |choice| choice.culprits);
        while self.choices.pop().is_some() {
            let link = self.order[self.choices.len()];
            self.vectors[link.0] = ZERO;
            self.open |= only(link);
            if let Some(depth) = self.choices.len().checked_sub(1)
                && culprits & only(self.order[depth]) != 0
            {
                self.choices[depth].culprits |= culprits;
                return;
            }
        }
        self.is_exhausted = true;
    }

    fn leaking(&self, link: LinkId) -> Option<Links> {
        let leak = self.puzzle.leak_with(link, &self.vectors)?;
        Some(leak.links.into_iter().map(only).fold(0, |all, it| all | it))
    }

    /// The links that lead to a demand which cannot be met any more, after a `change`. That is so
    /// if it lacks more than its open links can bring, or if they could not bring it though each
    /// carried all that its tail can make.
    fn hopeless(&self, change: Option<LinkId>) -> Option<Links> {
        let Self { puzzle, .. } = self;
        let is_touched = |it: &&Demand| change.is_none_or(|link| it.upstream & only(link) != 0);
        let mut reach = vec![None; puzzle.network.nodes.len()];
        let fails = |demand: &&Demand| {
            let held = demand
                .nodes
                .iter()
                .flat_map(|&it| puzzle.held(it, &self.vectors));
            let lacking = Span::of(puzzle.field, held).extend(demand.vectors.iter().copied());
            let entering = demand.nodes.iter().flat_map(|&it| puzzle.entering(it));
            if lacking == 0 || lacking > entering.filter(|&it| self.is_open(it)).count() {
                return lacking > 0;
            }
            let most = demand
                .nodes
                .iter()
                .flat_map(|&it| self.reach(it, &mut reach).rows);
            Span::of(puzzle.field, most).extend(demand.vectors.iter().copied()) > 0
        };
        let failed = self.demands.iter().filter(is_touched).find(fails)?;
        Some(failed.upstream)
    }

    /// All that `node` might come to hold.
    fn reach(&self, node: NodeId, known: &mut [Option<Span>]) -> Span {
        if let Some(span) = known[node.0] {
            return span;
        }
        let mut span = Span::of(self.puzzle.field, self.puzzle.held(node, &self.vectors));
        for link in self.puzzle.entering(node).filter(|&it| self.is_open(it)) {
            span.extend(self.reach(self.puzzle.network.link(link).from, known).rows);
        }
        *known[node.0].insert(span)
    }

    fn is_open(&self, link: LinkId) -> bool {
        self.open & only(link) != 0
    }

    /// Opens the choice on the next link.
    fn deepen(&mut self) {
        let Some(&link) = self.order.get(self.choices.len()) else {
            return;
        };
        let field = self.puzzle.field;
        let ((mut copies, mut basis), least) = if self.budget.is_some() || self.puzzle.taps() > 0 {
            (self.every_mix(link), self.on_twin(link))
        } else {
            (self.every_gain(link), ZERO)
        };
        copies.retain(|&it| normalised(field, it) >= least);
        let mut culprits = self.upstream[self.puzzle.network.link(link).to.0];
        if basis.len() > 1 && Some(self.mixing()) == self.budget {
            basis.clear();
            culprits = Links::MAX;
        }
        let plain: Vec<_> = copies.iter().map(|&it| normalised(field, it)).collect();
        let total = copies.len() + field.order().pow(basis.len() as u32) / (field.order() - 1);
        let mixes = mixes(field, basis).filter(move |mix| *mix >= least && !plain.contains(mix));
        self.choices.push(Choice {
            copies: copies.len(),
            candidates: Box::new(copies.into_iter().chain(mixes)),
            tried: 0,
            total,
            culprits,
        });
    }

    /// What the latest link with the same ends as `link` carries. Such twins can trade places,
    /// so they need only be tried in rising order.
    fn on_twin(&self, link: LinkId) -> Vector {
        let network = &self.puzzle.network;
        let mut chosen = self.order[..self.choices.len()].iter();
        let twin = chosen.rfind(|&&other| network.link(other) == network.link(link));
        twin.map_or(ZERO, |twin| {
            normalised(self.puzzle.field, self.vectors[twin.0])
        })
    }

    /// What `link` can pass on, and a basis of what it can mix.
    fn every_mix(&self, link: LinkId) -> (Vec<Vector>, Vec<Vector>) {
        let Self { puzzle, .. } = self;
        let tail = puzzle.network.link(link).from;
        let mut copies: Vec<Vector> = Vec::new();
        for vector in puzzle.held(tail, &self.vectors) {
            let is_like =
                |it: &Vector| normalised(puzzle.field, *it) == normalised(puzzle.field, vector);
            if vector != ZERO && !copies.iter().any(is_like) {
                copies.push(vector);
            }
        }
        let mut span = Span::of(puzzle.field, []);
        let basis = copies
            .iter()
            .copied()
            .filter(|&it| span.insert(it))
            .collect();
        // A copy of another link leaks nothing new, and so is never worse than nothing.
        let hears = puzzle.entering(tail).any(|it| self.vectors[it.0] != ZERO);
        if copies.is_empty() || (puzzle.taps() > 0 && !hears) {
            copies.push(ZERO);
        }
        (copies, basis)
    }

    /// The same where only what the head can make matters: mixes that differ by something that it
    /// holds are equally good, and more is never worse.
    fn every_gain(&self, link: LinkId) -> (Vec<Vector>, Vec<Vector>) {
        let Self { puzzle, .. } = self;
        let ends = puzzle.network.link(link);
        let held = puzzle.held(ends.from, &self.vectors);
        let mut span = Span::of(puzzle.field, puzzle.held(ends.to, &self.vectors));
        let mut news: Vec<_> = held.iter().copied().filter(|&it| span.insert(it)).collect();
        let is_twin = |&other: &LinkId| self.is_open(other) && puzzle.network.link(other) == ends;
        if news.len() <= puzzle.entering(ends.to).filter(is_twin).count() {
            let first = news.first().or(held.first());
            return (vec![first.copied().unwrap_or(ZERO)], Vec::new());
        }
        if !self.is_symmetric {
            return (news.clone(), news);
        }
        // A change of basis turns any mix with a symbol that no link carries into the first of those.
        let is_used = |symbol: usize| self.vectors.iter().any(|vector| vector[symbol] != 0);
        let unused: Vec<_> = (0..ZERO.len())
            .filter(|&it| !is_used(it))
            .map(unit)
            .collect();
        let fresh = news.iter().copied().find(|it| unused.contains(it));
        news.retain(|it| !unused.contains(it));
        (fresh.into_iter().chain(news.clone()).collect(), news)
    }
}

/// Every mix of `basis`, up to multiples.
fn mixes(field: Field, basis: Vec<Vector>) -> impl Iterator<Item = Vector> {
    let order = field.order();
    let leading_one = move |place| order.pow(place)..2 * order.pow(place);
    (0..basis.len() as u32)
        .flat_map(leading_one)
        .map(move |number| {
            let digit = |place: usize| (number / order.pow(place as u32) % order) as u8;
            let factors: Vector = std::array::from_fn(digit);
            normalised(field, combined(field, &factors, &basis))
        })
}

/// Whether no symbol has a part of its own: whoever has or wants one has or wants all.
fn is_multicast(puzzle: &Puzzle, fixed: &[Option<Vector>]) -> bool {
    let symbols = puzzle.symbols();
    let is_all_or_none =
        |has: &Vec<String>| has.is_empty() || symbols.iter().all(|it| has.contains(it));
    fixed.iter().all(Option::is_none)
        && puzzle
            .file
            .nodes
            .iter()
            .all(|node| is_all_or_none(&node.has))
        && puzzle
            .receivers
            .iter()
            .all(|it| it.wants.len() == symbols.len())
}

/// The `open` links, each after those that lead to it. The demand that the fewest more links
/// settle comes next, so that a failure shows early.
fn order(puzzle: &Puzzle, demands: &[Demand], mut open: Links) -> Vec<LinkId> {
    let mut order = Vec::new();
    while open != 0 {
        let needs = demands.iter().map(|demand| demand.upstream & open);
        let next = needs
            .filter(|&links| links != 0)
            .min_by_key(|it| it.count_ones());
        let next = next.unwrap_or(open);
        order.extend(puzzle.order.iter().filter(|&&link| next & only(link) != 0));
        open &= !next;
    }
    order
}
