//! Gauss-Jordan elimination that can be replayed step by step.

use super::Field;

/// One equation: these multiples of the source packets add up to this payload.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    /// The global coefficient vector: one field element per source packet.
    pub coefficients: Vec<u8>,
    /// The bytes.
    pub payload: Vec<u8>,
}

impl Row {
    /// The column of the first coefficient that is not zero.
    pub fn pivot(&self) -> Option<usize> {
        self.coefficients.iter().position(|&factor| factor != 0)
    }

    /// The source packet that this row equals, if it is a unit vector.
    pub fn solves(&self) -> Option<usize> {
        let pivot = self.pivot()?;
        let alone = self.coefficients[pivot + 1..].iter().all(|&rest| rest == 0);
        (alone && self.coefficients[pivot] == 1).then_some(pivot)
    }

    pub(super) fn add_multiple(&mut self, field: Field, factor: u8, other: &Self) {
        field.add_multiple(&mut self.coefficients, factor, &other.coefficients);
        field.add_multiple(&mut self.payload, factor, &other.payload);
    }
}

/// A step of the elimination. Rows count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowOperation {
    /// Multiplies `row` by `factor`, to make its pivot 1.
    Scale { row: usize, factor: u8 },
    /// Adds `factor` times the row `from` to `row`, to clear its entry in
    /// `column`.
    Add {
        row: usize,
        factor: u8,
        from: usize,
        column: usize,
    },
    /// Exchanges two rows, to put the pivots in order.
    Swap { row: usize, with: usize },
}

impl RowOperation {
    /// Does it to `rows`, which have the rows that it names.
    pub fn apply(self, field: Field, rows: &mut [Row]) {
        match self {
            Self::Scale { row, factor } => {
                field.scale(&mut rows[row].coefficients, factor);
                field.scale(&mut rows[row].payload, factor);
            }
            Self::Add {
                row, factor, from, ..
            } => {
                let mut sum = std::mem::take(&mut rows[row]);
                sum.add_multiple(field, factor, &rows[from]);
                rows[row] = sum;
            }
            Self::Swap { row, with } => rows.swap(row, with),
        }
    }
}

/// A matrix and the steps that bring it to reduced row echelon form.
///
/// Rows are reduced in order of arrival, as a receiver would: so the rank is
/// known after each one, and a row that says nothing new turns into zeros.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Elimination {
    field: Field,
    received: Vec<Row>,
    reduced: Vec<Row>,
    steps: Vec<RowOperation>,
    ranks: Vec<usize>,
}

impl Elimination {
    /// Reduces rows that all have one shape.
    pub(super) fn new(field: Field, received: Vec<Row>) -> Self {
        let mut this = Self {
            field,
            reduced: received.clone(),
            received,
            steps: Vec::new(),
            ranks: Vec::new(),
        };
        let mut pivots = Vec::new();
        for row in 0..this.received.len() {
            this.absorb(row, &mut pivots);
            this.ranks.push(pivots.len());
        }
        this.order_rows();
        this
    }

    /// The matrix as it was received.
    pub fn received(&self) -> &[Row] {
        &self.received
    }

    /// The matrix after the last step.
    pub fn reduced(&self) -> &[Row] {
        &self.reduced
    }

    /// Every row operation, in order.
    pub fn steps(&self) -> &[RowOperation] {
        &self.steps
    }

    /// The matrix after the first `steps` operations, or all if there are fewer.
    pub fn after(&self, steps: usize) -> Vec<Row> {
        let mut rows = self.received.clone();
        for step in self.steps.iter().take(steps) {
            step.apply(self.field, &mut rows);
        }
        rows
    }

    /// The matrix that turns the received rows into the reduced ones: for each reduced row,
    /// the multiples of the received rows that add up to it.
    pub fn transformation(&self) -> Vec<Vec<u8>> {
        let count = self.received.len();
        let unit = |row| Row {
            coefficients: (0..count).map(|other| u8::from(other == row)).collect(),
            payload: Vec::new(),
        };
        let mut rows: Vec<_> = (0..count).map(unit).collect();
        for step in &self.steps {
            step.apply(self.field, &mut rows);
        }
        rows.into_iter().map(|row| row.coefficients).collect()
    }

    /// The rank of the first `rows` received rows, or of all if there are fewer.
    pub fn rank_of_first(&self, rows: usize) -> usize {
        self.ranks[..rows.min(self.ranks.len())]
            .last()
            .copied()
            .unwrap_or(0)
    }

    /// Reduces `row` by the earlier (row, column) `pivots`, and them by it.
    fn absorb(&mut self, row: usize, pivots: &mut Vec<(usize, usize)>) {
        for &(from, column) in pivots.iter() {
            self.clear(row, column, from);
        }
        let Some(column) = self.reduced[row].pivot() else {
            return;
        };
        if let Some(factor @ 2..) = self.field.inverse(self.reduced[row].coefficients[column]) {
            self.perform(RowOperation::Scale { row, factor });
        }
        for &(earlier, _) in pivots.iter() {
            self.clear(earlier, column, row);
        }
        pivots.push((row, column));
    }

    fn clear(&mut self, row: usize, column: usize, from: usize) {
        let factor = self.field.negative(self.reduced[row].coefficients[column]);
        if factor != 0 {
            self.perform(RowOperation::Add {
                row,
                factor,
                from,
                column,
            });
        }
    }

    fn order_rows(&mut self) {
        for row in 0..self.rank_of_first(usize::MAX) {
            let pivot = |&other: &usize| self.reduced[other].pivot().unwrap_or(usize::MAX);
            let with = (row..self.reduced.len()).min_by_key(pivot).unwrap_or(row);
            if with != row {
                self.perform(RowOperation::Swap { row, with });
            }
        }
    }

    fn perform(&mut self, step: RowOperation) {
        step.apply(self.field, &mut self.reduced);
        self.steps.push(step);
    }
}
