//! The dual simplex method, for the programs that minilp is too slow or too frail for.
//!
//! It minimises c·x with c ≥ 0, over 0 ≤ x ≤ most and rows a·x ≥ b. Unlike minilp it
//! takes many rows at once, forgets rows, keeps its basis when the costs change, gives
//! the dual solution, and refuses the tiny pivots that make a basis singular.
//!
//! The variables are the program's own, then a slack for each row: −a·x + s = −b.

mod inverse;
mod pivot;
mod refresh;

use super::SolveError;
use crate::say;
use inverse::{Inverse, Sparse};

/// Pivots between two fresh computations of the solution.
const PIVOTS_A_STRETCH: usize = 1000;
/// A solve that takes more pivots than this for each variable is going round in circles.
const PIVOTS_A_VARIABLE: usize = 200;
/// The numbers that are kept for each variable.
const VARIABLE_ENTRIES: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Place {
    AtZero,
    AtMost,
    Basic(usize),
}

#[derive(Clone, Copy, Debug)]
struct Variable {
    most: f64,
    value: f64,
    reduced_cost: f64,
    place: Place,
}

/// A basic variable, and the squared length of its row of B⁻¹.
#[derive(Clone, Copy, Debug)]
struct Basic {
    variable: usize,
    weight: f64,
}

/// A program and its current basis.
#[derive(Clone, Debug)]
pub struct Simplex {
    costs: Vec<f64>,
    /// Each row's −a and −b.
    rows: Vec<(Sparse, f64)>,
    /// The same coefficients for each of the program's own variables.
    columns: Vec<Sparse>,
    variables: Vec<Variable>,
    basis: Vec<Basic>,
    inverse: Inverse,
    work: f64,
    /// The work after which a solve gives up, with dual values that still hold.
    pub work_limit: f64,
}

/// Why pivoting stopped.
enum Stop {
    Optimal,
    /// A row or a column of B⁻¹ has lost too many digits to go on with.
    Inexact,
}

impl Simplex {
    /// The program with these costs and upper bounds, and no row yet.
    pub fn new(costs: &[f64], most: &[f64]) -> Self {
        let variable = |(&reduced_cost, &most)| Variable {
            most,
            value: 0.0,
            reduced_cost,
            place: Place::AtZero,
        };
        Self {
            costs: costs.to_vec(),
            rows: Vec::new(),
            columns: vec![Vec::new(); costs.len()],
            variables: costs.iter().zip(most).map(variable).collect(),
            basis: Vec::new(),
            inverse: Inverse::default(),
            work: 0.0,
            work_limit: f64::INFINITY,
        }
    }

    /// Adds the row `terms ≥ side`. The next [`solve`](Self::solve) heeds it.
    pub fn add_row(&mut self, terms: &[(usize, f64)], side: f64) {
        let (row, mut basic) = (self.rows.len(), Vec::new());
        let (mut value, mut most) = (-side, -side);
        for &(index, factor) in terms {
            let variable = self.variables[index];
            self.columns[index].push((row, -factor));
            value += factor * variable.value;
            if factor > 0.0 {
                most += factor * variable.most;
            }
            if let Place::Basic(position) = variable.place {
                basic.push((position, -factor));
            }
        }
        let negated = terms.iter().map(|&(index, factor)| (index, -factor));
        self.rows.push((negated.collect(), -side));
        self.basis.push(Basic {
            variable: self.variables.len(),
            weight: self.inverse.push(&basic),
        });
        self.variables.push(Variable {
            most: most.max(0.0),
            value,
            reduced_cost: 0.0,
            place: Place::Basic(row),
        });
    }

    /// Forgets the rows outside the basis that hold with at least `slack` to spare.
    /// Returns the old numbers of those that stay.
    pub fn drop_rows(&mut self, slack: f64) -> Vec<usize> {
        let own = self.costs.len();
        let stays = |index: usize| {
            let Variable { place, value, .. } = self.variables[index];
            index < own || !matches!(place, Place::Basic(_)) || value < slack
        };
        let all = 0..self.rows.len();
        let rows: Vec<_> = all.clone().filter(|row| stays(own + row)).collect();
        let positions: Vec<_> = all.filter(|&at| stays(self.basis[at].variable)).collect();
        self.inverse.keep(&rows, &positions);
        self.basis = positions.iter().map(|&at| self.basis[at]).collect();
        self.columns.iter_mut().for_each(Vec::clear);
        for (new, &old) in rows.iter().enumerate() {
            self.rows.swap(new, old);
            self.variables[own + new] = self.variables[own + old];
            if let Place::Basic(at) = self.variables[own + new].place {
                self.basis[positions.partition_point(|&kept| kept < at)].variable = own + new;
            }
            for &(index, factor) in &self.rows[new].0 {
                self.columns[index].push((new, factor));
            }
        }
        self.rows.truncate(rows.len());
        self.variables.truncate(own + rows.len());
        for (position, basic) in self.basis.iter().enumerate() {
            self.variables[basic.variable].place = Place::Basic(position);
        }
        rows
    }

    /// Changes the costs and keeps the basis. Every variable must have a finite bound.
    pub fn set_costs(&mut self, costs: &[f64]) {
        costs.clone_into(&mut self.costs);
        self.refresh();
    }

    /// Pivots to the optimum. A basis that has gone bad is inverted anew, and if
    /// that does not help, the method starts over.
    pub fn solve(&mut self) -> Result<(), SolveError> {
        let stretches = 2 + PIVOTS_A_VARIABLE * self.variables.len() / PIVOTS_A_STRETCH;
        let mut setbacks = 0;
        for _ in 0..stretches {
            let stop = (0..PIVOTS_A_STRETCH).find_map(|_| self.pivot().err());
            let sound = !matches!(stop, Some(Stop::Inexact)) && self.refresh();
            if sound && self.leaving().is_none() {
                return Ok(());
            }
            if self.work > self.work_limit {
                break;
            }
            if !sound {
                setbacks += 1;
                self.recover(setbacks % 4 == 0);
            }
        }
        Err(SolveError::Numerical(say!(error_check_no_optimum)))
    }

    /// The value of a variable.
    pub fn value(&self, variable: usize) -> f64 {
        let Variable { value, most, .. } = self.variables[variable];
        value.clamp(0.0, most)
    }

    /// A row's dual value.
    pub fn dual(&self, row: usize) -> f64 {
        self.variables[self.costs.len() + row].reduced_cost.max(0.0)
    }

    /// About how many multiplications all pivots so far have taken.
    pub fn work(&self) -> f64 {
        self.work
    }

    /// About how many numbers it holds. A coefficient is in a row and in a column, each with an index.
    pub fn entries(&self) -> usize {
        let coefficients: usize = self.rows.iter().map(|row| row.0.len()).sum();
        4 * coefficients + VARIABLE_ENTRIES * self.variables.len() + self.inverse.entries()
    }

    /// The cost of the solution.
    pub fn objective(&self) -> f64 {
        let terms = self.costs.iter().enumerate();
        terms.map(|(index, cost)| cost * self.value(index)).sum()
    }

    /// B⁻¹ times a variable's column.
    fn solved(&self, variable: usize) -> Vec<f64> {
        match variable.checked_sub(self.costs.len()) {
            Some(row) => self.inverse.solve(&[(row, 1.0)]),
            None => self.inverse.solve(&self.columns[variable]),
        }
    }
}
