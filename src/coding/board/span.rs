//! Mixes of the symbols, and what can be made from some of them.

use super::MOST_SYMBOLS;
use crate::coding::Field;

/// A mix: how much of each symbol is in it.
pub type Vector = [u8; MOST_SYMBOLS];

/// The mix of nothing.
pub const ZERO: Vector = [0; MOST_SYMBOLS];

/// The symbol at this place, alone.
pub fn unit(symbol: usize) -> Vector {
    std::array::from_fn(|place| u8::from(place == symbol))
}

/// The multiple of `vector` whose first coefficient is 1. Equal ones tell the same.
pub(super) fn normalised(field: Field, mut vector: Vector) -> Vector {
    if let Some(factor) = vector.iter().find_map(|&entry| field.inverse(entry)) {
        field.scale(&mut vector, factor);
    }
    vector
}

/// The sum of `vectors`, each times its factor.
pub(super) fn combined(field: Field, factors: &[u8], vectors: &[Vector]) -> Vector {
    let mut sum = ZERO;
    for (&factor, vector) in factors.iter().zip(vectors) {
        field.add_multiple(&mut sum, factor, vector);
    }
    sum
}

/// All that can be made from some mixes.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    field: Field,
    /// Row i is zero, or has its leading 1 in column i.
    pub(super) rows: [Vector; MOST_SYMBOLS],
    rank: usize,
}

impl Span {
    /// What can be made from `vectors`.
    pub fn of(field: Field, vectors: impl IntoIterator<Item = Vector>) -> Self {
        let mut span = Self {
            field,
            rows: [ZERO; MOST_SYMBOLS],
            rank: 0,
        };
        span.extend(vectors);
        span
    }

    /// How many of its mixes are independent.
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// Whether `vector` can be made.
    pub fn contains(&self, vector: Vector) -> bool {
        self.reduced(vector) == ZERO
    }

    /// Adds `vector`, and returns whether it is news.
    pub(super) fn insert(&mut self, vector: Vector) -> bool {
        let rest = self.reduced(vector);
        let Some(column) = rest.iter().position(|&entry| entry != 0) else {
            return false;
        };
        self.rows[column] = normalised(self.field, rest);
        self.rank += 1;
        true
    }

    /// Adds `vectors`, and returns how many of them are news.
    pub(super) fn extend(&mut self, vectors: impl IntoIterator<Item = Vector>) -> usize {
        let vectors = vectors.into_iter().filter(|vector| *vector != ZERO);
        vectors.filter(|&vector| self.insert(vector)).count()
    }

    fn reduced(&self, mut vector: Vector) -> Vector {
        for (column, row) in self.rows.iter().enumerate() {
            if vector[column] != 0 && row[column] != 0 {
                let factor = self.field.negative(vector[column]);
                self.field.add_multiple(&mut vector, factor, row);
            }
        }
        vector
    }
}
