//! Computing a basis's solution afresh, and mending a basis that rounding has spoilt.

use super::inverse::{Inverse, Sparse};
use super::{Basic, Place, Simplex};
use crate::oracle::tolerance::{DRIFT, DUAL_FEASIBLE, FEASIBLE, PIVOT};

/// The second pass corrects what the first lost to an inexact inverse.
const PASSES: usize = 2;

pub(super) fn nonzero(vector: &[f64]) -> Sparse {
    let entries = vector.iter().copied().enumerate();
    entries.filter(|&(_, entry)| entry != 0.0).collect()
}

impl Simplex {
    /// Computes the reduced costs, puts each variable outside the basis at the bound
    /// that they call for, and computes the values. Returns whether they fit the rows.
    pub(super) fn refresh(&mut self) -> bool {
        self.compute_reduced_costs();
        let mut sound = true;
        for variable in &mut self.variables {
            let cost = variable.reduced_cost;
            match variable.place {
                Place::Basic(_) => variable.reduced_cost = 0.0,
                Place::AtZero if cost < -DUAL_FEASIBLE && variable.most.is_finite() => {
                    (variable.place, variable.value) = (Place::AtMost, variable.most);
                }
                Place::AtMost if cost > DUAL_FEASIBLE => {
                    (variable.place, variable.value) = (Place::AtZero, 0.0);
                }
                Place::AtZero => sound &= cost > -DRIFT,
                Place::AtMost => {}
            }
        }
        for _ in 0..PASSES {
            self.shift(&self.inverse.solve(&nonzero(&self.residuals())), 1.0);
        }
        sound
            && self
                .residuals()
                .iter()
                .all(|residual| residual.abs() <= FEASIBLE)
    }

    fn compute_reduced_costs(&mut self) {
        let own = self.costs.len();
        for (index, variable) in self.variables.iter_mut().enumerate() {
            variable.reduced_cost = self.costs.get(index).copied().unwrap_or(0.0);
        }
        let variables = &mut self.variables[..];
        for _ in 0..PASSES {
            let left = self
                .basis
                .iter()
                .map(|basic| variables[basic.variable].reduced_cost);
            for (row, dual) in self.inverse.combine(&nonzero(&left.collect::<Vec<_>>())) {
                variables[own + row].reduced_cost -= dual;
                for &(index, factor) in &self.rows[row].0 {
                    variables[index].reduced_cost -= dual * factor;
                }
            }
        }
    }

    /// How far each row's left side is above its right.
    fn residuals(&self) -> Vec<f64> {
        let (own, slacks) = self.variables.split_at(self.costs.len());
        let mut residuals = Vec::with_capacity(slacks.len());
        for ((terms, side), slack) in self.rows.iter().zip(slacks) {
            let mut sum = slack.value - side;
            for &(index, factor) in terms {
                sum += factor * own[index].value;
            }
            residuals.push(sum);
        }
        residuals
    }

    /// Inverts the basis anew. Where it is singular, or `from_scratch`, slacks take over.
    pub(super) fn recover(&mut self, from_scratch: bool) {
        let (own, rows) = (self.costs.len(), self.rows.len());
        let was_basic: Vec<_> = (self.variables.iter())
            .map(|variable| matches!(variable.place, Place::Basic(_)))
            .collect();
        for (index, variable) in self.variables.iter_mut().enumerate() {
            variable.value = 0.0;
            variable.place = index.checked_sub(own).map_or(Place::AtZero, Place::Basic);
        }
        let slack = |variable| Basic {
            variable,
            weight: 1.0,
        };
        self.basis = (own..own + rows).map(slack).collect();
        self.inverse = Inverse::identity(rows);
        let mut open: Vec<_> = (0..rows).filter(|row| !was_basic[own + row]).collect();
        for variable in (0..own).filter(|&index| was_basic[index] && !from_scratch) {
            let solved = self.solved(variable);
            let size = |at: &usize| solved[open[*at]].abs();
            let largest = (0..open.len()).max_by(|a, b| size(a).total_cmp(&size(b)));
            if let Some(at) = largest.filter(|at| size(at) > PIVOT) {
                let position = open.swap_remove(at);
                self.variables[own + position].place = Place::AtZero;
                self.exchange(position, variable, &self.inverse.row(position), &solved);
            }
        }
        for (position, basic) in self.basis.iter_mut().enumerate() {
            basic.weight = self
                .inverse
                .row(position)
                .iter()
                .map(|(_, entry)| entry * entry)
                .sum();
        }
        if !self.refresh() && !from_scratch {
            self.recover(true);
        }
    }
}
