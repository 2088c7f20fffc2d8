//! The inverse of a simplex basis, written out.
//!
//! It has a column for each row of the program and an entry for each position in
//! the basis. Only rows that bind need their column stored, and those are few.

/// An entry below this is what rounding left of a zero.
const DROP_TOLERANCE: f64 = 1e-14;

/// The non-zero entries of a vector, with their indices.
pub type Sparse = Vec<(usize, f64)>;

#[derive(Clone, Debug)]
enum Column {
    /// The row's slack is basic at this position, so the column is a unit vector.
    Slack(usize),
    Stored(Vec<f64>),
}

#[derive(Clone, Debug, Default)]
pub struct Inverse(Vec<Column>);

impl Inverse {
    /// The inverse of the basis of all slacks.
    pub fn identity(rows: usize) -> Self {
        Self((0..rows).map(Column::Slack).collect())
    }

    /// How many entries are stored.
    pub fn entries(&self) -> usize {
        let is_stored = |column: &&Column| matches!(column, Column::Stored(_));
        self.0.iter().filter(is_stored).count() * self.0.len()
    }

    /// B⁻¹ v.
    pub fn solve(&self, vector: &[(usize, f64)]) -> Vec<f64> {
        let mut sum = vec![0.0; self.0.len()];
        for &(row, factor) in vector {
            match &self.0[row] {
                Column::Slack(position) => sum[*position] += factor,
                Column::Stored(column) => add_multiple(&mut sum, factor, column),
            }
        }
        sum
    }

    /// vᵀ B⁻¹.
    pub fn combine(&self, vector: &[(usize, f64)]) -> Sparse {
        let mut sums = Vec::new();
        for (row, column) in self.0.iter().enumerate() {
            // Callers never weigh a slack's position, whose cost and coefficients are 0.
            if let Column::Stored(column) = column {
                let (column, mut sum) = (&column[..], 0.0);
                for &(position, factor) in vector {
                    sum += factor * column[position];
                }
                if sum != 0.0 {
                    sums.push((row, sum));
                }
            }
        }
        sums
    }

    /// One position's row of B⁻¹.
    pub fn row(&self, position: usize) -> Sparse {
        let mut entries = Vec::new();
        for (row, column) in self.0.iter().enumerate() {
            let entry = match column {
                Column::Slack(at) => f64::from(*at == position),
                Column::Stored(column) => column[position],
            };
            if entry.abs() > DROP_TOLERANCE {
                entries.push((row, entry));
            }
        }
        entries
    }

    /// Puts another variable at `position`, whose [`row`](Self::row) is given.
    /// `solved` is B⁻¹ times the variable's column, and `slack_of` its row if it is a slack.
    pub fn pivot(
        &mut self,
        position: usize,
        row: &[(usize, f64)],
        solved: &[f64],
        slack_of: Option<usize>,
    ) {
        for &(index, entry) in row {
            if let Column::Slack(_) = self.0[index] {
                self.0[index] = Column::Stored(vec![0.0; solved.len()]);
            }
            if let Column::Stored(column) = &mut self.0[index] {
                let factor = entry / solved[position];
                add_multiple(column, -factor, solved);
                column[position] = factor;
            }
        }
        if let Some(index) = slack_of {
            self.0[index] = Column::Slack(position);
        }
    }

    /// Adds a row whose slack is basic, given its coefficients by position.
    /// Returns the squared length of the new row of B⁻¹.
    pub fn push(&mut self, coefficients: &[(usize, f64)]) -> f64 {
        let mut length = 1.0;
        for column in &mut self.0 {
            if let Column::Stored(column) = column {
                let (entries, mut entry) = (&column[..], 0.0);
                for &(position, factor) in coefficients {
                    entry -= factor * entries[position];
                }
                column.push(entry);
                length += entry * entry;
            }
        }
        self.0.push(Column::Slack(self.0.len()));
        length
    }

    /// Keeps these rows and positions, in order. The others must be basic slacks'.
    pub fn keep(&mut self, rows: &[usize], positions: &[usize]) {
        let moved = |column: &Column| match column {
            Column::Slack(old) => Column::Slack(positions.partition_point(|at| at < old)),
            Column::Stored(column) => {
                Column::Stored(positions.iter().map(|&at| column[at]).collect())
            }
        };
        self.0 = rows.iter().map(|&row| moved(&self.0[row])).collect();
    }
}

/// Most of the method's time goes here. A build for size unrolls no loop by itself.
fn add_multiple(sum: &mut [f64], factor: f64, terms: &[f64]) {
    let ((sums, last_sums), (terms, last_terms)) =
        (sum.as_chunks_mut::<4>(), terms.as_chunks::<4>());
    for (sum, term) in sums.iter_mut().zip(terms) {
        sum[0] += factor * term[0];
        sum[1] += factor * term[1];
        sum[2] += factor * term[2];
        sum[3] += factor * term[3];
    }
    for (sum, term) in last_sums.iter_mut().zip(last_terms) {
        *sum += factor * term;
    }
}
