//! The paper's dual LPs over the flows found so far, a row for each flow.
//!
//! The variables are q_e = p_e c_e and one z per *block*, which is one commodity unless there
//! are very many. A flow is taken at its whole demand, so the numbers do not depend on the units.

use super::SolveError;
use crate::network::Scenario;
use crate::oracle::UnitFlow;
use crate::oracle::policy::{MASTER_BLOCKS, master_drops_rows};
use crate::oracle::simplex::Simplex;
use crate::oracle::tolerance::{BINDING, FEASIBLE, NOISE, OPTIMUM};
use std::ops::Range;
use std::rc::Rc;

/// What a packing maximises.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    /// The one multiple of all demands that fits: (P_off).
    Concurrent,
    /// The share of all demand that fits, no session getting more than its own:
    /// the relaxation of (P_on).
    Total,
}

/// The row of a block's flows, `terms ≥ side`.
#[derive(Clone)]
struct Row {
    block: usize,
    /// One for each commodity of the block.
    flows: Vec<Rc<UnitFlow>>,
    /// The utilization of each edge in use, then the term in z.
    terms: Vec<(usize, f64)>,
    side: f64,
}

impl Row {
    /// The simplex method sees the row divided by this.
    fn scale(&self) -> f64 {
        self.terms.iter().fold(1.0, |most, term| term.1.max(most))
    }
}

/// The restricted problem.
pub struct Master {
    scenario: Rc<Scenario>,
    pub goal: Goal,
    /// Of each commodity.
    pub demands: Vec<f64>,
    /// The places of each block's commodities.
    pub blocks: Vec<Range<usize>>,
    /// The program's rows, after the Σ z ≥ 1 of [`Goal::Concurrent`].
    rows: Vec<Row>,
    simplex: Simplex,
    is_solved_once: bool,
}

impl Master {
    pub fn new(scenario: Rc<Scenario>, goal: Goal, demands: Vec<f64>) -> Self {
        let links = scenario.links.len();
        let mut costs = vec![1.0; links];
        let (all, each) = (demands.len(), demands.len().div_ceil(MASTER_BLOCKS));
        let blocks: Vec<_> = (0..all)
            .step_by(each)
            .map(|first| first..all.min(first + each))
            .collect();
        costs.resize(links + blocks.len(), f64::from(goal == Goal::Total));
        let mut simplex = Simplex::new(&costs, &vec![f64::INFINITY; costs.len()]);
        if goal == Goal::Concurrent {
            simplex.add_row(&Vec::from_iter((links..costs.len()).map(|z| (z, 1.0))), 1.0);
        }
        Self {
            scenario,
            goal,
            demands,
            blocks,
            rows: Vec::new(),
            simplex,
            is_solved_once: false,
        }
    }

    /// Starts over with other demands, keeping the flows that bind.
    pub fn restart(&mut self, demands: Vec<f64>) {
        let fresh = Self::new(self.scenario.clone(), self.goal, demands);
        let old = std::mem::replace(self, fresh);
        self.take_over(&old);
    }

    /// Adds the flows that bind in a master with the same blocks.
    pub fn take_over(&mut self, other: &Self) {
        for row in &other.rows {
            if other.slack(row).is_none_or(|slack| slack < BINDING) {
                self.add(self.row(row.block, row.flows.clone()));
            }
        }
    }

    /// A block's part in the objective of [`Goal::Total`].
    pub fn weight(&self, block: usize) -> f64 {
        let own = &self.demands[self.blocks[block].clone()];
        own.iter().sum::<f64>() / self.demands.iter().sum::<f64>()
    }

    /// Adds the row of a block's `flows` if it is new and, once solved, violates the solution.
    pub fn offer(&mut self, block: usize, flows: Vec<Rc<UnitFlow>>) -> bool {
        let row = self.row(block, flows);
        let tolerance = OPTIMUM / self.blocks.len() as f64;
        let satisfied = self.slack(&row).is_some_and(|slack| slack >= -tolerance);
        let is_same = |known: &Row| known.block == block && known.flows == row.flows;
        if satisfied || self.rows.iter().any(is_same) {
            return false;
        }
        self.add(row);
        true
    }

    /// The optimum over the flows so far, and the q_e that prove it, each at the first link of its edge.
    pub fn solve(&mut self) -> Result<(f64, Vec<f64>), SolveError> {
        let before = self.simplex.objective();
        self.simplex.solve()?;
        // Rows go only when the optimum rises, or the same ones could come and go for ever.
        if self.is_solved_once && self.simplex.objective() > before + BINDING {
            self.drop_slack_rows();
        }
        self.is_solved_once = true;
        // On a thin link, a q_e too small for the solver to see is still a high price.
        let mut volumes = vec![0.0; self.scenario.links.len()];
        for edge in self.scenario.edges() {
            volumes[edge.0] = self.simplex.value(edge.0) + FEASIBLE;
        }
        Ok((self.simplex.objective(), volumes))
    }

    /// The primal solution of [`Goal::Concurrent`]: each flow in use, with its commodity's place and its rate.
    pub fn weights(&self) -> Vec<(usize, Rc<UnitFlow>, f64)> {
        let mut weighted = Vec::new();
        for (row, index) in self.rows.iter().zip(self.first_row()..) {
            let weight = self.simplex.dual(index) / row.scale();
            let flows = self.blocks[row.block].clone().zip(&row.flows);
            let used = flows.filter(|_| weight > NOISE);
            weighted.extend(
                used.map(|(place, flow)| (place, flow.clone(), weight * self.demands[place])),
            );
        }
        weighted
    }

    /// The simplex method's number for the first flow's row.
    fn first_row(&self) -> usize {
        usize::from(self.goal == Goal::Concurrent)
    }

    fn add(&mut self, row: Row) {
        let scale = row.scale();
        let terms = row.terms.iter().map(|&(index, term)| (index, term / scale));
        self.simplex
            .add_row(&Vec::from_iter(terms), row.side / scale);
        self.rows.push(row);
    }

    fn drop_slack_rows(&mut self) {
        let (first, rows) = (self.first_row(), self.first_row() + self.rows.len());
        let positive = (0..rows).filter(|&row| self.simplex.dual(row) > 0.0);
        if master_drops_rows(rows, positive.count()) {
            let kept = self.simplex.drop_rows(BINDING).into_iter();
            let flows = kept.filter_map(|row| row.checked_sub(first));
            self.rows = flows.map(|row| self.rows[row].clone()).collect();
        }
    }

    /// By how much `row` holds, as a share of the optimum, once there is one.
    fn slack(&self, row: &Row) -> Option<f64> {
        let terms = row.terms.iter();
        let sum: f64 = terms
            .map(|&(variable, term)| term * self.simplex.value(variable))
            .sum();
        self.is_solved_once
            .then(|| (sum - row.side) / self.simplex.objective().max(NOISE))
    }

    fn row(&self, block: usize, flows: Vec<Rc<UnitFlow>>) -> Row {
        let links = &self.scenario.links[..];
        let used = &mut vec![0.0; links.len()][..];
        for (place, flow) in self.blocks[block].clone().zip(&flows) {
            for &(link, share) in flow.shares() {
                used[self.scenario.edge(link).0] +=
                    share * self.demands[place] / links[link.0].capacity;
            }
        }
        let mut terms: Vec<_> = used
            .iter()
            .copied()
            .enumerate()
            .filter(|term| term.1 > 0.0)
            .collect();
        let (z, side) = match self.goal {
            Goal::Concurrent => (-1.0, 0.0),
            Goal::Total => (1.0, self.weight(block)),
        };
        terms.push((links.len() + block, z));
        Row {
            block,
            flows,
            terms,
            side,
        }
    }
}
