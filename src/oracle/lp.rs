//! Linear programs. This is the one file that names minilp.

use super::SolveError;
use crate::say;
use minilp::{ComparisonOp, LinearExpr, OptimizationDirection, Problem, Solution, Variable};

/// How a row relates to its right-hand side.
#[derive(Clone, Copy, Debug)]
pub enum Relation {
    AtLeast,
    AtMost,
    Equal,
}

/// A minimisation over non-negative variables, numbered in the order added.
#[derive(Debug)]
pub struct Program {
    problem: Problem,
    variables: Vec<Variable>,
}

/// An optimal vertex, to which rows can be added without starting over.
#[derive(Debug)]
pub struct Vertex {
    solution: Solution,
    variables: Vec<Variable>,
}

impl Default for Program {
    fn default() -> Self {
        Self {
            problem: Problem::new(OptimizationDirection::Minimize),
            variables: Vec::new(),
        }
    }
}

impl Program {
    /// Adds a variable in `[0, most]` and returns its number.
    pub fn variable(&mut self, cost: f64, most: f64) -> usize {
        self.variables.push(self.problem.add_var(cost, (0.0, most)));
        self.variables.len() - 1
    }

    /// Adds a row of (variable, coefficient) terms, each variable at most once.
    pub fn row(&mut self, terms: &[(usize, f64)], relation: Relation, side: f64) {
        let relation = match relation {
            Relation::AtLeast => ComparisonOp::Ge,
            Relation::AtMost => ComparisonOp::Le,
            Relation::Equal => ComparisonOp::Eq,
        };
        self.problem
            .add_constraint(expression(&self.variables, terms), relation, side);
    }

    /// Solves a program that is known to have an optimum.
    pub fn solve(self) -> Result<Vertex, SolveError> {
        Ok(Vertex {
            solution: self.problem.solve().map_err(failed)?,
            variables: self.variables,
        })
    }
}

impl Vertex {
    /// The value of a variable.
    pub fn value(&self, variable: usize) -> f64 {
        self.solution[self.variables[variable]].max(0.0)
    }

    /// The value of a sum of (variable, coefficient) terms.
    pub fn sum(&self, terms: &[(usize, f64)]) -> f64 {
        terms
            .iter()
            .map(|&(variable, weight)| weight * self.value(variable))
            .sum()
    }

    /// The least cost.
    pub fn objective(&self) -> f64 {
        self.solution.objective()
    }

    /// The optimum after adding the row `terms ≥ side`.
    pub fn with_row(self, terms: &[(usize, f64)], side: f64) -> Result<Self, SolveError> {
        let row = expression(&self.variables, terms);
        let solution = self
            .solution
            .add_constraint(row, ComparisonOp::Ge, side)
            .map_err(failed)?;
        Ok(Self {
            solution,
            variables: self.variables,
        })
    }
}

fn expression(variables: &[Variable], terms: &[(usize, f64)]) -> LinearExpr {
    terms
        .iter()
        .map(|&(variable, weight)| (variables[variable], weight))
        .collect()
}

fn failed(_: minilp::Error) -> SolveError {
    SolveError::Numerical(say!(error_check_no_optimum))
}
