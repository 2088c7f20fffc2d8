//! The paper's dual LPs over the flows found so far, a row for each flow.
//!
//! The variables are q_e = p_e c_e and one z per session, and a flow is taken at
//! its session's whole demand, so the numbers do not depend on the units.

use super::{SolveError, WeightedFlow};
use crate::network::{Scenario, SessionId};
use crate::oracle::UnitFlow;
use crate::oracle::policy::master_drops_rows;
use crate::oracle::simplex::Simplex;
use crate::oracle::tolerance::{BINDING, FEASIBLE, NOISE, OPTIMUM};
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

/// A flow's row, `terms ≥ side`.
#[derive(Clone)]
struct Row {
    session: SessionId,
    flow: Rc<UnitFlow>,
    /// The utilization of each link in use, then the term in z.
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
    pub demands: Vec<f64>,
    /// The program's rows, after the Σ z ≥ 1 of [`Goal::Concurrent`].
    rows: Vec<Row>,
    simplex: Simplex,
    is_solved_once: bool,
}

impl Master {
    pub fn new(scenario: Rc<Scenario>, goal: Goal, demands: Vec<f64>) -> Self {
        let links = scenario.links.len();
        let mut costs = vec![1.0; links];
        costs.resize(links + demands.len(), f64::from(goal == Goal::Total));
        let mut simplex = Simplex::new(&costs, &vec![f64::INFINITY; costs.len()]);
        if goal == Goal::Concurrent {
            simplex.add_row(&Vec::from_iter((links..costs.len()).map(|z| (z, 1.0))), 1.0);
        }
        Self {
            scenario,
            goal,
            demands,
            rows: Vec::new(),
            simplex,
            is_solved_once: false,
        }
    }

    /// Starts over with other demands, keeping the flows that bind.
    pub fn restart(&mut self, demands: Vec<f64>) {
        let fresh = Self::new(self.scenario.clone(), self.goal, demands);
        let old = std::mem::replace(self, fresh);
        for row in &old.rows {
            if old.slack(row).is_none_or(|slack| slack < BINDING) {
                self.add(self.row(row.session, row.flow.clone()));
            }
        }
    }

    /// A session's part in the objective of [`Goal::Total`].
    pub fn weight(&self, session: SessionId) -> f64 {
        self.demands[session.0] / self.demands.iter().sum::<f64>()
    }

    /// Adds `flow` if it is new and, once solved, violates the solution.
    pub fn offer(&mut self, session: SessionId, flow: Rc<UnitFlow>) -> bool {
        let row = self.row(session, flow);
        let tolerance = OPTIMUM / self.demands.len() as f64;
        let satisfied = self.slack(&row).is_some_and(|slack| slack >= -tolerance);
        let is_same = |known: &Row| known.session == session && known.flow == row.flow;
        if satisfied || self.rows.iter().any(is_same) {
            return false;
        }
        self.add(row);
        true
    }

    /// The optimum over the flows so far, and the q_e that prove it.
    pub fn solve(&mut self) -> Result<(f64, Vec<f64>), SolveError> {
        let before = self.simplex.objective();
        self.simplex.solve()?;
        // Rows go only when the optimum rises, or the same ones could come and go for ever.
        if self.is_solved_once && self.simplex.objective() > before + BINDING {
            self.drop_slack_rows();
        }
        self.is_solved_once = true;
        // On a thin link, a q_e too small for the solver to see is still a high price.
        let links = 0..self.scenario.links.len();
        let volumes = links.map(|link| self.simplex.value(link) + FEASIBLE);
        Ok((self.simplex.objective(), volumes.collect()))
    }

    /// The primal solution of [`Goal::Concurrent`]: the rate on each flow.
    pub fn weights(&self) -> Vec<WeightedFlow> {
        let weighted = |(row, index): (&Row, usize)| {
            let weight = self.simplex.dual(index) / row.scale();
            (weight > NOISE).then(|| WeightedFlow {
                session: row.session,
                flow: row.flow.clone(),
                rate: weight * self.demands[row.session.0],
            })
        };
        self.rows
            .iter()
            .zip(self.first_row()..)
            .filter_map(weighted)
            .collect()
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

    fn row(&self, session: SessionId, flow: Rc<UnitFlow>) -> Row {
        let (links, demand) = (&self.scenario.links, self.demands[session.0]);
        let shares = flow.shares().iter();
        let mut terms: Vec<_> = shares
            .map(|&(link, share)| (link.0, share * demand / links[link.0].capacity))
            .collect();
        let (z, side) = match self.goal {
            Goal::Concurrent => (-1.0, 0.0),
            Goal::Total => (1.0, self.weight(session)),
        };
        terms.push((links.len() + session.0, z));
        Row {
            session,
            flow,
            terms,
            side,
        }
    }
}
