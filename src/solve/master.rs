//! The paper's dual LPs over the flows found so far, a row for each flow.
//!
//! The variables are q_e = p_e c_e and one z per session, and a flow is taken at
//! its session's whole demand, so the numbers do not depend on the units.

use super::{SolveError, WeightedFlow};
use crate::network::{Scenario, SessionId};
use crate::oracle::UnitFlow;
use crate::oracle::lp::{Program, Relation, Vertex};
use crate::oracle::tolerance::{BINDING, LP_UNIT, NOISE, OPTIMUM};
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

struct Row {
    session: SessionId,
    flow: Rc<UnitFlow>,
    /// The utilization of each link in use, then the term in z.
    terms: Vec<(usize, f64)>,
    side: f64,
}

/// The restricted problem.
pub struct Master {
    scenario: Rc<Scenario>,
    pub goal: Goal,
    pub demands: Vec<f64>,
    rows: Vec<Row>,
    vertex: Option<Vertex>,
}

impl Master {
    pub fn new(scenario: Rc<Scenario>, goal: Goal, demands: Vec<f64>) -> Self {
        Self {
            scenario,
            goal,
            demands,
            rows: Vec::new(),
            vertex: None,
        }
    }

    /// Starts over with other demands, keeping the flows that bind.
    pub fn restart(&mut self, demands: Vec<f64>) {
        let kept: Vec<_> = self
            .binding()
            .map(|row| (row.session, row.flow.clone()))
            .collect();
        (self.demands, self.vertex) = (demands, None);
        self.rows = kept
            .into_iter()
            .map(|(session, flow)| self.row(session, flow))
            .collect();
    }

    /// A session's part in the objective of [`Goal::Total`].
    pub fn weight(&self, session: SessionId) -> f64 {
        self.demands[session.0] / self.demands.iter().sum::<f64>()
    }

    /// Adds `flow` if it is new and, once solved, violates the solution.
    pub fn offer(&mut self, session: SessionId, flow: Rc<UnitFlow>) -> Result<bool, SolveError> {
        let row = self.row(session, flow);
        let satisfied = self
            .vertex
            .as_ref()
            .is_some_and(|vertex| self.slack(vertex, &row) >= -OPTIMUM / self.demands.len() as f64);
        if satisfied
            || self
                .rows
                .iter()
                .any(|known| known.session == session && known.flow == row.flow)
        {
            return Ok(false);
        }
        self.vertex = self
            .vertex
            .take()
            .map(|vertex| vertex.with_row(&row.terms, row.side))
            .transpose()?;
        self.rows.push(row);
        Ok(true)
    }

    /// The optimum over the flows so far, and the q_e that prove it.
    pub fn solve(&mut self) -> Result<(f64, Vec<f64>), SolveError> {
        let vertex = match self.vertex.take() {
            Some(vertex) => vertex,
            None => self.dual().solve()?,
        };
        let worth = (0..self.scenario.links.len())
            .map(|link| vertex.value(link) / LP_UNIT)
            .collect();
        Ok((self.vertex.insert(vertex).objective() / LP_UNIT, worth))
    }

    /// The primal solution of [`Goal::Concurrent`]: the rate on each flow.
    pub fn weights(&self) -> Result<Vec<WeightedFlow>, SolveError> {
        let links = self.scenario.links.len();
        let mut program = Program::default();
        let lambda = program.variable(-LP_UNIT, f64::INFINITY);
        let mut sums = vec![Vec::new(); links];
        sums.resize(links + self.demands.len(), vec![(lambda, 1.0)]);
        let rows: Vec<_> = self.binding().collect();
        for row in &rows {
            let weight = program.variable(0.0, f64::INFINITY);
            row.terms
                .iter()
                .for_each(|&(sum, term)| sums[sum].push((weight, term)));
        }
        for (index, terms) in sums.iter().enumerate() {
            program.row(
                terms,
                Relation::AtMost,
                if index < links { LP_UNIT } else { 0.0 },
            );
        }
        let vertex = program.solve()?;
        let used = rows
            .iter()
            .zip(1..)
            .map(|(row, variable)| (row, vertex.value(variable) / LP_UNIT))
            .filter(|(_, weight)| *weight > NOISE);
        Ok(used
            .map(|(row, weight)| WeightedFlow {
                session: row.session,
                flow: row.flow.clone(),
                rate: weight * self.demands[row.session.0],
            })
            .collect())
    }

    fn binding(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| {
            self.vertex
                .as_ref()
                .is_none_or(|vertex| self.slack(vertex, row) < BINDING)
        })
    }

    fn slack(&self, vertex: &Vertex, row: &Row) -> f64 {
        (vertex.sum(&row.terms) - row.side) / vertex.objective().max(NOISE)
    }

    fn row(&self, session: SessionId, flow: Rc<UnitFlow>) -> Row {
        let links = &self.scenario.links;
        let mut terms: Vec<_> = flow
            .shares()
            .iter()
            .map(|&(link, share)| {
                (
                    link.0,
                    share * self.demands[session.0] / links[link.0].capacity,
                )
            })
            .collect();
        let (z, side) = match self.goal {
            Goal::Concurrent => (-1.0, 0.0),
            Goal::Total => (1.0, self.weight(session) * LP_UNIT),
        };
        terms.push((links.len() + session.0, z));
        Row {
            session,
            flow,
            terms,
            side,
        }
    }

    fn dual(&self) -> Program {
        let mut program = Program::default();
        for _ in &self.scenario.links {
            program.variable(1.0, f64::INFINITY);
        }
        let z_cost = f64::from(self.goal == Goal::Total);
        let all_z: Vec<_> = self
            .demands
            .iter()
            .map(|_| (program.variable(z_cost, f64::INFINITY), 1.0))
            .collect();
        if self.goal == Goal::Concurrent {
            program.row(&all_z, Relation::AtLeast, LP_UNIT);
        }
        for row in &self.rows {
            program.row(&row.terms, Relation::AtLeast, row.side);
        }
        program
    }
}
