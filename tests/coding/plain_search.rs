//! The textbook's search for a code, with its own arithmetic and no shortcuts. It judges the real
//! one, on puzzles in which a link leads to every receiver.

use butterfly_lab::coding::board::{Puzzle, PuzzleFile};
use std::collections::BTreeSet;

type Vector = Vec<u8>;

pub struct Plain<'a> {
    puzzle: &'a Puzzle,
    file: &'a PuzzleFile,
}

impl<'a> Plain<'a> {
    pub fn new(puzzle: &'a Puzzle) -> Self {
        let file = puzzle.file();
        Self { puzzle, file }
    }

    /// `sum + factor · term`.
    fn add(&self, sum: &[u8], factor: u8, term: &[u8]) -> Vector {
        const GF4: [[u8; 4]; 4] = [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]];
        let entry = |(&sum, &term): (&u8, &u8)| match self.file.field as u8 {
            4 => sum ^ GF4[usize::from(factor)][usize::from(term)],
            prime => (sum + factor * term) % prime,
        };
        sum.iter().zip(term).map(entry).collect()
    }

    /// Every mix of `vectors`, each once.
    fn span(&self, vectors: &[Vector]) -> Vec<Vector> {
        let mut all = vec![vec![0; self.file.symbols.len()]];
        for vector in vectors {
            if !all.contains(vector) {
                let factors = 0..self.file.field as u8;
                let sums = factors.flat_map(|factor| all.iter().map(move |sum| (sum, factor)));
                all = sums
                    .map(|(sum, factor)| self.add(sum, factor, vector))
                    .collect();
            }
        }
        all
    }

    fn unit(&self, name: &String) -> Vector {
        self.file
            .symbols
            .iter()
            .map(|it| u8::from(it == name))
            .collect()
    }

    /// What `node` holds, if all its links are chosen.
    fn held(&self, node: usize, code: &[Option<Vector>]) -> Option<Vec<Vector>> {
        let node = &self.file.nodes[node];
        let links = self.file.links.iter().zip(code);
        let heard = links.filter(|it| it.0.to == node.id).map(|it| it.1.clone());
        node.has
            .iter()
            .map(|it| Some(self.unit(it)))
            .chain(heard)
            .collect()
    }

    fn leaks(&self, tapped: &[Vector], others: &[&Vector]) -> bool {
        let is_key = |symbol: usize| self.file.keys.contains(&self.file.symbols[symbol]);
        let tells = |mix: &Vector| {
            let mut used = (0..mix.len()).filter(|&it| mix[it] != 0).peekable();
            used.peek().is_some() && !used.any(is_key)
        };
        let with = |(place, &next): (usize, &&Vector)| {
            self.leaks(
                &[tapped, std::slice::from_ref(next)].concat(),
                &others[place + 1..],
            )
        };
        self.span(tapped).iter().any(tells)
            || (tapped.len() < self.file.taps.unwrap_or(0) && others.iter().enumerate().any(with))
    }

    /// Whether `link` is part of a leak, or leads to a receiver that fails with all its links chosen.
    fn fails(&self, code: &[Option<Vector>], link: usize) -> bool {
        let head = self.puzzle.network().links[link].to;
        let mut receivers = self
            .puzzle
            .receivers()
            .iter()
            .filter(|it| it.nodes.contains(&head));
        let is_short = receivers.any(|receiver| {
            let held = receiver.nodes.iter().map(|node| self.held(node.0, code));
            held.collect::<Option<Vec<_>>>().is_some_and(|held| {
                let span = self.span(&held.concat());
                let mut wants = receiver.wants.iter();
                wants.any(|&it| !span.contains(&self.unit(&self.file.symbols[it])))
            })
        });
        let others = Vec::from_iter(BTreeSet::from_iter(code.iter().flatten()));
        is_short || (self.file.taps.is_some() && self.leaks(code[link].as_slice(), &others))
    }

    /// What `link` may carry, and whether that mixes.
    fn options(&self, link: usize, code: &[Option<Vector>]) -> Vec<(Vector, bool)> {
        let tail = self.puzzle.network().links[link].from;
        let held = self.held(tail.0, code).unwrap();
        let mut all = self.span(&held);
        if let Some(text) = &self.file.links[link].carries {
            let given = self.puzzle.parse(text).unwrap();
            all.retain(|it| given.starts_with(it));
            return all.into_iter().map(|it| (it, false)).collect();
        }
        let copies: Vec<_> = held.chunks(1).flat_map(|it| self.span(it)).collect();
        let mixes = |it: &Vector| !held.is_empty() && !copies.contains(it);
        all.into_iter().map(|it| (it.clone(), mixes(&it))).collect()
    }

    fn extends(&self, code: &mut [Option<Vector>], budget: usize) -> bool {
        let Some(link) = self.puzzle.order().iter().find(|it| code[it.0].is_none()) else {
            return true;
        };
        let mut options = self.options(link.0, code);
        // Multiples say the same, and zero is of use only against a listener.
        let tries_zero = self.file.taps.is_some();
        if options.len() > 1 {
            options.retain(|it| {
                it.0.iter()
                    .find(|&&x| x != 0)
                    .map_or(tries_zero, |&x| x == 1)
            });
        }
        let found = options.into_iter().any(|(vector, mixes)| {
            code[link.0] = Some(vector);
            budget
                .checked_sub(mixes.into())
                .is_some_and(|left| !self.fails(code, link.0) && self.extends(code, left))
        });
        code[link.0] = None;
        found
    }

    /// Whether a code exists in which at most `budget` links mix.
    pub fn finds(&self, budget: usize) -> bool {
        self.extends(&mut vec![None; self.file.links.len()], budget)
    }

    /// Whether `vectors` are a code that works.
    pub fn accepts(&self, vectors: &[impl AsRef<[u8]>]) -> bool {
        let cut = |it: &[u8]| Some(it[..self.file.symbols.len()].to_vec());
        let code: Vec<_> = vectors.iter().map(|it| cut(it.as_ref())).collect();
        let is_made = |link| {
            self.options(link, &code)
                .iter()
                .any(|it| Some(&it.0) == code[link].as_ref())
        };
        (0..code.len()).all(|link| is_made(link) && !self.fails(&code, link))
    }
}
