//! One step of the dual simplex method: steepest edge, and a long-step ratio test.

use super::inverse::Sparse;
use super::{Place, Simplex, Stop};
use crate::oracle::tolerance::{DRIFT, DUAL_SLIP, FEASIBLE, PIVOT};

/// Beside its work on B⁻¹, a pivot costs about this many multiplications for each variable.
const PASSES_A_PIVOT: usize = 20;

/// A variable outside the basis that could mend the leaving one.
#[derive(Clone, Copy)]
struct Candidate {
    variable: usize,
    /// The size of its entry in the pivot row.
    size: f64,
    /// How far its reduced cost is from changing sign.
    room: f64,
}

impl Simplex {
    /// The position whose variable is farthest out of its bounds for the length of
    /// its row, and by how much.
    pub(super) fn leaving(&self) -> Option<(usize, f64)> {
        let (variables, mut best, mut steepest) = (&self.variables[..], None, 0.0);
        for (position, basic) in self.basis.iter().enumerate() {
            let variable = &variables[basic.variable];
            let excess = if variable.value < -FEASIBLE {
                variable.value
            } else if variable.value > variable.most + FEASIBLE {
                variable.value - variable.most
            } else {
                continue;
            };
            if excess * excess >= steepest * basic.weight {
                (best, steepest) = (Some((position, excess)), excess * excess / basic.weight);
            }
        }
        best
    }

    pub(super) fn pivot(&mut self) -> Result<(), Stop> {
        let (position, excess) = self.leaving().ok_or(Stop::Optimal)?;
        let row = self.inverse.row(position);
        self.work +=
            (2 * row.len() * self.rows.len() + PASSES_A_PIVOT * self.variables.len()) as f64;
        let entries = self.tableau_row(&row, excess.signum());
        let (entering, flipped) = self.entering(&entries, excess.abs()).ok_or(Stop::Inexact)?;
        let solved = self.solved(entering.variable);
        if (solved[position].abs() - entering.size).abs() > DRIFT * entering.size {
            return Err(Stop::Inexact);
        }

        // The least step is not 0, so that a degenerate vertex is never met twice.
        let step = entering.room.max(DUAL_SLIP * PIVOT.sqrt()) / entering.size;
        let variables = &mut self.variables[..];
        for &(index, entry) in &entries {
            variables[index].reduced_cost -= step * entry;
        }
        self.flip(&flipped);

        let leaving = &mut self.variables[self.basis[position].variable];
        let bound = if excess < 0.0 { 0.0 } else { leaving.most };
        let change = (leaving.value - bound) / solved[position];
        leaving.place = if excess < 0.0 {
            Place::AtZero
        } else {
            Place::AtMost
        };
        leaving.reduced_cost = -step * excess.signum();
        self.shift(&solved, change);
        self.variables[self.basis[position].variable].value = bound;
        self.variables[entering.variable].value += change;
        self.reweigh(position, &row, &solved);
        self.exchange(position, entering.variable, &row, &solved);
        Ok(())
    }

    /// Makes `variable` the basic one at `position`.
    pub(super) fn exchange(
        &mut self,
        position: usize,
        variable: usize,
        row: &[(usize, f64)],
        solved: &[f64],
    ) {
        let slack_of = variable.checked_sub(self.costs.len());
        self.inverse.pivot(position, row, solved, slack_of);
        self.basis[position].variable = variable;
        self.variables[variable].place = Place::Basic(position);
        self.variables[variable].reduced_cost = 0.0;
    }

    /// A row of B⁻¹ times the columns outside the basis, and times `sign`.
    fn tableau_row(&self, row: &[(usize, f64)], sign: f64) -> Sparse {
        let own = self.costs.len();
        let mut sums = vec![0.0; self.variables.len()].into_boxed_slice();
        for &(index, factor) in row {
            sums[own + index] = factor;
            for &(variable, coefficient) in &self.rows[index].0[..] {
                sums[variable] += factor * coefficient;
            }
        }
        let mut entries = Vec::new();
        for (index, (&sum, variable)) in sums.iter().zip(&self.variables).enumerate() {
            if sum != 0.0 && !matches!(variable.place, Place::Basic(_)) {
                entries.push((index, sign * sum));
            }
        }
        entries
    }

    /// The variable that enters, and those that only go to their other bound on the way.
    /// Among those that tie to within [`DUAL_SLIP`], the largest entry wins (Harris).
    fn entering(
        &self,
        entries: &[(usize, f64)],
        mut excess: f64,
    ) -> Option<(Candidate, Vec<usize>)> {
        let (variables, mut candidates) = (&self.variables[..], Vec::new());
        for &(variable, entry) in entries {
            let side = if variables[variable].place == Place::AtZero {
                1.0
            } else {
                -1.0
            };
            if side * entry > PIVOT {
                let room = side * variables[variable].reduced_cost;
                candidates.push(Candidate {
                    variable,
                    size: side * entry,
                    room: if room > 0.0 { room } else { 0.0 },
                });
            }
        }
        let mut flipped = Vec::new();
        loop {
            let mut limit = f64::INFINITY;
            for candidate in &candidates {
                if candidate.room + DUAL_SLIP < limit * candidate.size {
                    limit = (candidate.room + DUAL_SLIP) / candidate.size;
                }
            }
            let (passed, mut best) = (flipped.len(), None::<Candidate>);
            candidates.retain(|candidate| {
                let ties = candidate.room / candidate.size <= limit;
                if ties {
                    excess -= candidate.size * variables[candidate.variable].most;
                    flipped.push(candidate.variable);
                    best = best
                        .filter(|best| best.size >= candidate.size)
                        .or(Some(*candidate));
                }
                !ties
            });
            let best = best?;
            if excess <= FEASIBLE || candidates.is_empty() {
                flipped.truncate(passed);
                return Some((best, flipped));
            }
        }
    }

    /// Takes each of `variables` to its other bound.
    fn flip(&mut self, variables: &[usize]) {
        if variables.is_empty() {
            return;
        }
        let mut moved = vec![0.0; self.rows.len()];
        for &index in variables {
            let variable = &mut self.variables[index];
            let old = variable.value;
            (variable.place, variable.value) = match variable.place {
                Place::AtZero => (Place::AtMost, variable.most),
                _ => (Place::AtZero, 0.0),
            };
            let change = variable.value - old;
            match self.columns.get(index) {
                Some(column) => column
                    .iter()
                    .for_each(|&(row, factor)| moved[row] += factor * change),
                None => moved[index - self.costs.len()] += change,
            }
        }
        self.shift(&self.inverse.solve(&super::refresh::nonzero(&moved)), 1.0);
    }

    /// Lowers the basic variables by `amount` times `solved`.
    pub(super) fn shift(&mut self, solved: &[f64], amount: f64) {
        let variables = &mut self.variables[..];
        for (basic, entry) in self.basis.iter().zip(solved) {
            variables[basic.variable].value -= amount * entry;
        }
    }

    /// Updates the rows' squared lengths for a pivot, as Forrest and Goldfarb do.
    fn reweigh(&mut self, position: usize, row: &[(usize, f64)], solved: &[f64]) {
        let length: f64 = row.iter().map(|(_, entry)| entry * entry).sum();
        let (products, scale) = (self.inverse.solve(row), solved[position].recip());
        for ((basic, entry), product) in self.basis.iter_mut().zip(solved).zip(products) {
            let ratio = entry * scale;
            let weight = basic.weight + ratio * (ratio * length - 2.0 * product);
            basic.weight = if weight > DRIFT { weight } else { DRIFT };
        }
        self.basis[position].weight = (length * scale * scale).max(DRIFT);
    }
}
