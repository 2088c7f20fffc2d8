//! All that a node can make from the packets that it has received.
//!
//! Trials reduce millions of vectors. So this keeps neither payloads nor the steps that
//! [`Elimination`](crate::coding::Elimination) records, and skips the columns that are settled.

use crate::coding::Field;
use crate::random::Random;

/// A space of coefficient vectors, as a basis in reduced row echelon form.
#[derive(Clone)]
pub struct Span {
    field: Field,
    /// For each column, the row that has its pivot there.
    rows: Vec<Option<Vec<u8>>>,
    /// The first column without a pivot. Before it, a row is zero but for its own pivot.
    settled: usize,
    rank: usize,
}

/// The coefficients of the source packet at `index`.
pub fn unit(size: usize, index: usize) -> Vec<u8> {
    let mut vector = vec![0; size];
    vector[index] = 1;
    vector
}

impl Span {
    /// Nothing yet, of a generation of this `size`.
    pub fn empty(field: Field, size: usize) -> Self {
        Self {
            field,
            rows: vec![None; size],
            settled: 0,
            rank: 0,
        }
    }

    /// All of a generation.
    pub fn full(field: Field, size: usize) -> Self {
        Self {
            field,
            rows: (0..size).map(|index| Some(unit(size, index))).collect(),
            settled: size,
            rank: size,
        }
    }

    pub fn rank(&self) -> usize {
        self.rank
    }

    /// How many source packets can be read.
    pub fn readable(&self) -> usize {
        let is_alone = |(pivot, row): &(usize, &Vec<u8>)| {
            let rest = &row[self.settled.max(pivot + 1)..];
            rest.iter().all(|&factor| factor == 0)
        };
        self.basis().filter(is_alone).count()
    }

    /// Takes in `vector`, and says whether it was new.
    pub fn insert(&mut self, vector: &[u8]) -> bool {
        let mut rest = vector.to_vec();
        for (pivot, row) in self.basis() {
            self.add_row(&mut rest, vector[pivot], pivot, row);
        }
        let Some(pivot) = rest.iter().position(|&factor| factor != 0) else {
            return false;
        };
        let inverse = self.field.inverse(rest[pivot]).unwrap_or(1);
        self.field.scale(&mut rest[pivot..], inverse);
        for row in self.rows.iter_mut().flatten() {
            let factor = row[pivot];
            self.field
                .add_multiple(&mut row[pivot..], factor, &rest[pivot..]);
        }
        self.rows[pivot] = Some(rest);
        self.rank += 1;
        self.settled = self.rows.iter().take_while(|row| row.is_some()).count();
        true
    }

    /// A uniformly random vector other than zero, if there is one.
    pub fn mix(&self, random: &mut Random) -> Option<Vec<u8>> {
        if self.rank == 0 {
            return None;
        }
        let mut sum = vec![0; self.rows.len()];
        while sum.iter().all(|&factor| factor == 0) {
            for (pivot, row) in self.basis() {
                let factor = random.below(self.field.order()) as u8;
                self.add_row(&mut sum, factor, pivot, row);
            }
        }
        Some(sum)
    }

    fn basis(&self) -> impl Iterator<Item = (usize, &Vec<u8>)> {
        let rows = self.rows.iter().enumerate();
        rows.filter_map(|(pivot, row)| Some((pivot, row.as_ref()?)))
    }

    fn add_row(&self, sum: &mut [u8], factor: u8, pivot: usize, row: &[u8]) {
        sum[pivot] ^= factor;
        let rest = self.settled.max(pivot + 1);
        self.field
            .add_multiple(&mut sum[rest..], factor, &row[rest..]);
    }
}
