//! What a listener learns from the links that it taps.

use super::span::normalised;
use super::{MOST_SYMBOLS, Puzzle, Span, Vector, ZERO, subsets};
use crate::network::LinkId;

/// Links that together give something away.
#[derive(Clone, Debug, PartialEq)]
pub struct Leak {
    pub links: Vec<LinkId>,
    /// A mix without keys that can be made from them.
    pub learnt: Vector,
}

impl Puzzle {
    /// A mix without keys that can be made from the `tapped` ones.
    pub fn learnt(&self, tapped: impl IntoIterator<Item = Vector>) -> Option<Vector> {
        // With the keys' columns first, a row that starts after them has no key in it.
        let mut columns: [usize; MOST_SYMBOLS] = std::array::from_fn(|column| column);
        columns.sort_by_key(|symbol| !self.keys.contains(symbol));
        let keys_first = tapped
            .into_iter()
            .map(|it| columns.map(|symbol| it[symbol]));
        let rows = Span::of(self.field, keys_first).rows;
        let row = rows[self.keys.len()..].iter().find(|row| **row != ZERO)?;
        let mut learnt = ZERO;
        for (&symbol, &factor) in columns.iter().zip(row) {
            learnt[symbol] = factor;
        }
        Some(learnt)
    }

    /// Each link that leaks by itself, or else a least set that does.
    pub(super) fn leaks(&self, vectors: &[Vector]) -> Vec<Leak> {
        let links = self.network.link_ids().filter(|_| self.taps() > 0);
        let alone: Vec<_> = links
            .filter_map(|it| self.leak(vec![it], vectors))
            .collect();
        if !alone.is_empty() {
            return alone;
        }
        let distinct = self.distinct(vectors);
        let mut sets = (2..=self.taps()).flat_map(|size| subsets(&distinct, size));
        Vec::from_iter(sets.find_map(|links| self.leak(links, vectors)))
    }

    /// A set with `link` in it that leaks.
    pub(super) fn leak_with(&self, link: LinkId, vectors: &[Vector]) -> Option<Leak> {
        let others = if self.taps() > 1 {
            self.distinct(vectors)
        } else {
            Vec::new()
        };
        let mut sets = (0..self.taps()).flat_map(|size| subsets(&others, size));
        sets.find_map(|others| self.leak([vec![link], others].concat(), vectors))
    }

    fn leak(&self, links: Vec<LinkId>, vectors: &[Vector]) -> Option<Leak> {
        let learnt = self.learnt(links.iter().map(|link| vectors[link.0]))?;
        Some(Leak { links, learnt })
    }

    /// One link for each mix that is carried. To tap a copy as well tells nothing more.
    fn distinct(&self, vectors: &[Vector]) -> Vec<LinkId> {
        let mut seen = vec![ZERO];
        let is_new = |link: &LinkId| {
            let vector = normalised(self.field, vectors[link.0]);
            let is_new = !seen.contains(&vector);
            seen.extend(is_new.then_some(vector));
            is_new
        };
        self.order.iter().copied().filter(is_new).collect()
    }
}
