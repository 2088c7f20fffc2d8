//! What every link carries, and what follows from that.

use super::span::{combined, normalised};
use super::{Leak, Puzzle, Receiver, Span, Vector, ZERO, unit};
use crate::coding::{Elimination, Row};
use crate::network::{LinkId, NodeId};
use std::collections::BTreeMap;

/// For each link that has been set, a factor for each input of its tail. These are the local
/// coefficients, so a change upstream runs through them.
pub type Mixes = BTreeMap<LinkId, Vec<u8>>;

/// Who decides what a link carries.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Setter {
    /// The puzzle.
    Given,
    /// Whoever solves it.
    Chosen,
    /// Its tail, which has nothing to choose.
    Forwarded,
    /// No one so far.
    Open,
}

/// A puzzle with something on its links.
#[derive(Clone, Debug)]
pub struct Code<'a> {
    puzzle: &'a Puzzle,
    vectors: Vec<Vector>,
    setters: Vec<Setter>,
    factors: Vec<Vec<u8>>,
}

impl Puzzle {
    /// The code that `mixes` make. One that does not suit its link or the field is passed over.
    pub fn code(&self, mixes: &Mixes) -> Code<'_> {
        let links = self.network.links.len();
        let mut code = Code {
            puzzle: self,
            vectors: vec![ZERO; links],
            setters: vec![Setter::Open; links],
            factors: vec![Vec::new(); links],
        };
        for &link in &self.order {
            let held = code.held_for(link);
            let only = |input| {
                (0..held.len())
                    .map(|it| u8::from(Some(it) == input))
                    .collect()
            };
            let suits = |factors: &&Vec<u8>| {
                let is_element = |&factor: &u8| usize::from(factor) < self.field.order();
                factors.len() == held.len() && factors.iter().all(is_element)
            };
            let chosen = mixes.get(&link).filter(suits);
            let (setter, factors) = match (self.given[link.0], chosen, self.forwarded(link)) {
                (Some(given), ..) => (
                    Setter::Given,
                    code.recipe(link, given).unwrap_or(only(None)),
                ),
                (_, Some(factors), _) => (Setter::Chosen, factors.clone()),
                (_, _, Some(input)) => (Setter::Forwarded, only(Some(input))),
                (None, None, None) => (Setter::Open, only(None)),
            };
            code.vectors[link.0] = combined(self.field, &factors, &held);
            code.setters[link.0] = setter;
            code.factors[link.0] = factors;
        }
        code
    }
}

impl Code<'_> {
    /// What each link carries.
    pub fn vectors(&self) -> &[Vector] {
        &self.vectors
    }

    /// Who has decided what `link` carries.
    pub fn setter(&self, link: LinkId) -> Setter {
        self.setters[link.0]
    }

    /// How much of each input of its tail `link` carries.
    pub fn factors(&self, link: LinkId) -> &[u8] {
        &self.factors[link.0]
    }

    /// What `node` has and hears.
    pub fn held(&self, node: NodeId) -> Vec<Vector> {
        self.puzzle.held(node, &self.vectors)
    }

    /// What the tail of `link` has and hears.
    pub fn held_for(&self, link: LinkId) -> Vec<Vector> {
        self.held(self.puzzle.network.link(link).from)
    }

    /// What `receiver` has and hears.
    pub fn heard(&self, receiver: &Receiver) -> Vec<Vector> {
        receiver
            .nodes
            .iter()
            .flat_map(|&it| self.held(it))
            .collect()
    }

    /// The factors by which the tail of `link` makes `vector`, if it can. It copies where it can.
    pub fn recipe(&self, link: LinkId, vector: Vector) -> Option<Vec<u8>> {
        self.recipe_from(&self.held_for(link), vector)
    }

    /// The same from any mixes that are `held`.
    pub fn recipe_from(&self, held: &[Vector], vector: Vector) -> Option<Vec<u8>> {
        let field = self.puzzle.field;
        let mut inputs = held.to_vec();
        if let Some(copied) = self.copied(held, vector) {
            inputs.fill(ZERO);
            inputs[copied] = held[copied];
        }
        let elimination = self.eliminate(&inputs);
        let mut factors = vec![0; held.len()];
        for (row, made_of) in elimination
            .reduced()
            .iter()
            .zip(elimination.transformation())
        {
            if let Some(pivot) = row.pivot() {
                field.add_multiple(&mut factors, vector[pivot], &made_of);
            }
        }
        (combined(field, &factors, held) == vector).then_some(factors)
    }

    fn copied(&self, held: &[Vector], vector: Vector) -> Option<usize> {
        let field = self.puzzle.field;
        held.iter()
            .position(|&input| normalised(field, input) == normalised(field, vector))
    }

    /// The elimination of `vectors`, each with its value if the symbols have values.
    pub fn eliminate(&self, vectors: &[Vector]) -> Elimination {
        let Puzzle { field, file, .. } = self.puzzle;
        let row = |vector: &Vector| Row {
            coefficients: vector[..file.symbols.len()].to_vec(),
            payload: Vec::from_iter(
                (!file.values.is_empty()).then(|| field.dot(vector, &file.values)),
            ),
        };
        Elimination::new(*field, vectors.iter().map(row).collect())
    }

    /// The symbols that `receiver` wants and cannot work out.
    pub fn missing(&self, receiver: &Receiver) -> Vec<usize> {
        let span = Span::of(self.puzzle.field, self.heard(receiver));
        let wants = receiver.wants.iter().copied();
        wants.filter(|&it| !span.contains(unit(it))).collect()
    }

    /// How many receivers can work out all that they want.
    pub fn served(&self) -> usize {
        let receivers = self.puzzle.receivers.iter();
        receivers.filter(|it| self.missing(it).is_empty()).count()
    }

    /// The given links whose tails cannot make what they should carry, each with that.
    pub fn unmade(&self) -> Vec<(LinkId, Vector)> {
        let given = self.puzzle.order.iter();
        let given = given.filter_map(|&link| Some((link, self.puzzle.given[link.0]?)));
        given
            .filter(|&(link, it)| self.vectors[link.0] != it)
            .collect()
    }

    /// What a listener learns: a set of links for each mix that leaks alone, or else a least set.
    pub fn leaks(&self) -> Vec<Leak> {
        self.puzzle.leaks(&self.vectors)
    }

    /// The chosen links that carry something other than a multiple of one input.
    pub fn mixing(&self) -> Vec<LinkId> {
        let mixes = |&link: &LinkId| {
            let vector = self.vectors[link.0];
            self.setter(link) == Setter::Chosen
                && vector != ZERO
                && self.copied(&self.held_for(link), vector).is_none()
        };
        self.puzzle.order.iter().copied().filter(mixes).collect()
    }

    /// Whether someone wants something, all are served, and nothing leaks.
    pub fn works(&self) -> bool {
        let receivers = self.puzzle.receivers.len();
        receivers > 0
            && self.served() == receivers
            && self.unmade().is_empty()
            && self.leaks().is_empty()
    }

    /// The first link on which it differs from the code of these `vectors`, and the factors that
    /// mend that.
    pub fn step_toward(&self, vectors: &[Vector]) -> Option<(LinkId, Vec<u8>)> {
        let field = self.puzzle.field;
        let differs = |link: &&LinkId| {
            normalised(field, self.vectors[link.0]) != normalised(field, vectors[link.0])
        };
        let &link = self.puzzle.order.iter().find(differs)?;
        Some((link, self.recipe(link, vectors[link.0])?))
    }
}
