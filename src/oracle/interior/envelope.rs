//! Cholesky's method for a symmetric matrix whose entries lie near its diagonal.

use crate::oracle::tolerance::LOST_PIVOT;

/// The lower half of a positive definite matrix. Each row is stored from its first
/// entry to the diagonal, which is just where the factor can have entries too.
pub struct Envelope {
    /// Each row's first column, and where the row starts in `entries`.
    rows: Box<[(usize, usize)]>,
    entries: Box<[f64]>,
}

impl Envelope {
    /// The zero matrix whose rows begin in these columns.
    pub fn new(first_columns: impl Iterator<Item = usize>) -> Self {
        let (mut rows, mut length) = (Vec::new(), 0);
        for (row, first) in first_columns.enumerate() {
            rows.push((first, length));
            length += row - first + 1;
        }
        Self {
            rows: rows.into(),
            entries: vec![0.0; length].into(),
        }
    }

    pub fn clear(&mut self) {
        self.entries.fill(0.0);
    }

    /// A row's entries from `column` on.
    #[inline(always)]
    pub fn row_from(&mut self, row: usize, column: usize) -> &mut [f64] {
        let (first, start) = self.rows[row];
        &mut self.entries[start + column - first..=start + row - first]
    }

    /// Replaces the matrix by the L of L·Lᵀ, with the reciprocals on the diagonal.
    /// An unknown whose pivot is lost to rounding is held at 0.
    pub fn factorise(&mut self) {
        for (index, &(first, start)) in self.rows.iter().enumerate() {
            let (above, rest) = self.entries.split_at_mut(start);
            let (row, diagonal) = rest.split_at_mut(index - first);
            for column in first..index {
                let (other_first, other_start) = self.rows[column];
                let (from, end) = (first.max(other_first), other_start + column - other_first);
                let shared = dot(
                    &row[from - first..column - first],
                    &above[other_start + from - other_first..end],
                );
                row[column - first] = (row[column - first] - shared) * above[end];
            }
            let pivot = diagonal[0] - dot(row, row);
            diagonal[0] = if pivot > LOST_PIVOT * diagonal[0] {
                pivot.sqrt().recip()
            } else {
                0.0
            };
        }
    }

    /// Replaces the right-hand `side` by the solution, once the matrix is factorised.
    pub fn solve(&self, side: &mut [f64]) {
        for (index, &(first, start)) in self.rows.iter().enumerate() {
            let (row, diagonal) = self.entries[start..].split_at(index - first);
            side[index] = (side[index] - dot(row, &side[first..index])) * diagonal[0];
        }
        for (index, &(first, start)) in self.rows.iter().enumerate().rev() {
            let (row, diagonal) = self.entries[start..].split_at(index - first);
            side[index] *= diagonal[0];
            let value = side[index];
            for (earlier, entry) in side[first..index].iter_mut().zip(row) {
                *earlier -= entry * value;
            }
        }
    }
}

/// Four sums, so that each addition need not wait for the last.
#[inline(always)]
fn dot(left: &[f64], right: &[f64]) -> f64 {
    let ((lefts, last_lefts), (rights, last_rights)) =
        (left.as_chunks::<4>(), right.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (left, right) in lefts.iter().zip(rights) {
        sums[0] += left[0] * right[0];
        sums[1] += left[1] * right[1];
        sums[2] += left[2] * right[2];
        sums[3] += left[3] * right[3];
    }
    for (left, right) in last_lefts.iter().zip(last_rights) {
        sums[0] += left * right;
    }
    (sums[0] + sums[1]) + (sums[2] + sums[3])
}
