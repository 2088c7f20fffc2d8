//! Choosing one packet's combination.

use super::DecisionKind;
use super::frontier::unit_vector;
use crate::coding::Field;

/// The simplest combinations are tried first and shown to the reader, this many of them.
const LISTED: usize = 8;
/// In a field too small for the proof, at most this many are tried.
const MOST_TRIED: usize = 4096;

/// Something that a node could send.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
    /// Its global coefficient vector.
    pub vector: Vec<u8>,
    /// The receivers whose frontiers it would break, by their place in the session.
    pub breaks: Vec<usize>,
    /// Its coefficient for each input.
    pub(super) local: Vec<u8>,
}

/// What one packet may mix, and what it must not break.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Choice {
    pub field: Field,
    /// The global vectors of the inputs.
    pub inputs: Vec<Vec<u8>>,
    /// Each receiver that needs the packet, with its frontier's test applied to each
    /// input. Its own path's packet is a mix of the inputs, so they are never all 0.
    pub tests: Vec<(usize, Vec<u8>)>,
}

impl Choice {
    /// The combination to send, and whether it is safe.
    pub(super) fn best(&self, budget: &mut u64) -> (Vec<u8>, DecisionKind) {
        let is_safe = |local: &Vec<u8>| self.broken(local).next().is_none();
        let simple = self.combinations().take(LISTED).find(is_safe);
        if let Some(local) = simple.or_else(|| self.by_induction()) {
            return (local, DecisionKind::Safe);
        }
        let each = (self.tests.len() * self.inputs.len()) as u64;
        let mut combinations = self.combinations();
        let mut best = (usize::MAX, Vec::new());
        // Out of steps, the search is cut short: the construction goes on with the listed ones.
        let affordable = (*budget / each).clamp(LISTED as u64, MOST_TRIED as u64);
        for local in combinations.by_ref().take(affordable as usize) {
            *budget = budget.saturating_sub(each);
            match self.broken(&local).count() {
                0 => return (local, DecisionKind::Safe),
                broken if broken < best.0 => best = (broken, local),
                _ => {}
            }
        }
        let tried_all = combinations.next().is_none();
        (best.1, DecisionKind::Stuck { tried_all })
    }

    /// The simplest candidates, and the `best` one if it is not among them.
    pub(super) fn listed(&self, best: &[u8]) -> Vec<Candidate> {
        let mut listed = Vec::<Candidate>::new();
        for local in self.combinations().take(LISTED).chain([best.to_vec()]) {
            let candidate = self.candidate(local);
            if listed.iter().all(|other| other.vector != candidate.vector) {
                listed.push(candidate);
            }
        }
        listed
    }

    /// Whether the list has every combination, up to a common factor.
    pub(super) fn is_listed_whole(&self) -> bool {
        self.combinations().nth(LISTED).is_none()
    }

    pub(super) fn candidate(&self, local: Vec<u8>) -> Candidate {
        let mut vector = vec![0; self.inputs[0].len()];
        for (input, &factor) in self.inputs.iter().zip(&local) {
            self.field.add_multiple(&mut vector, factor, input);
        }
        Candidate {
            vector,
            breaks: self.broken(&local).collect(),
            local,
        }
    }

    fn broken(&self, local: &[u8]) -> impl Iterator<Item = usize> {
        let tests = self.tests.iter();
        let failed = tests.filter(move |(_, test)| self.field.dot(test, local) == 0);
        failed.map(|(receiver, _)| *receiver)
    }

    /// The proof's way: serve the receivers one by one. If the mix u so far fails the next,
    /// take αu + x for an input x that suits it. Every α serves that receiver, and each
    /// earlier one forbids one α, so with as many elements as receivers one is left.
    fn by_induction(&self) -> Option<Vec<u8>> {
        let field = self.field;
        let mut local = vec![0; self.inputs.len()];
        for (served, (_, test)) in self.tests.iter().enumerate() {
            if field.dot(test, &local) != 0 {
                continue;
            }
            let input = test.iter().position(|&product| product != 0)?;
            let mut is_forbidden = vec![false; field.order()];
            for (_, earlier) in &self.tests[..served] {
                let inverse = field.inverse(field.dot(earlier, &local))?;
                is_forbidden[usize::from(field.multiply(earlier[input], inverse))] = true;
            }
            let alpha = is_forbidden.iter().position(|&forbidden| !forbidden)?;
            field.scale(&mut local, alpha as u8);
            local[input] ^= 1;
        }
        Some(local)
    }

    /// Every combination whose first coefficient is 1, since a common factor changes
    /// nothing. Those with small coefficients come first: x, y, x + y, x + 2y, ….
    fn combinations(&self) -> impl Iterator<Item = Vec<u8>> {
        let size = self.inputs.len();
        let largest = if size == 1 {
            1
        } else {
            (self.field.order() - 1) as u8
        };
        (1..=largest).flat_map(move |top| {
            let next = move |last: &Vec<u8>| {
                let raised = last.iter().position(|&digit| digit < top)?;
                let mut next = last.clone();
                next[..raised].fill(0);
                next[raised] += 1;
                Some(next)
            };
            let all = std::iter::successors(Some(unit_vector(size, 0)), next);
            all.filter(move |local| {
                local.contains(&top) && local.iter().find(|&&digit| digit != 0) == Some(&1)
            })
        })
    }
}
