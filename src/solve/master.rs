//! The paper's dual LPs over the flows found so far, a row for each flow.
//!
//! The variables are q_e = p_e c_e and one z per session, and a flow is taken at
//! its session's whole demand, so the numbers do not depend on the units.

use super::master_lp::{Inequality, MasterLp};
use super::{SolveError, WeightedFlow};
use crate::network::{Scenario, SessionId};
use crate::oracle::UnitFlow;
use crate::oracle::lp::{Program, Relation};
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

#[derive(Clone)]
struct Row {
    session: SessionId,
    flow: Rc<UnitFlow>,
    /// The utilization of each link in use, then the term in z.
    inequality: Inequality,
}

/// The restricted problem.
pub struct Master {
    scenario: Rc<Scenario>,
    pub goal: Goal,
    pub demands: Vec<f64>,
    /// Σ z ≥ 1, which [`Goal::Concurrent`] has before its other rows.
    unit_row: Option<Inequality>,
    rows: Vec<Row>,
    lp: Option<MasterLp>,
    /// Whether minilp is still to be tried.
    pub tries_minilp: bool,
}

impl Master {
    pub fn new(scenario: Rc<Scenario>, goal: Goal, demands: Vec<f64>) -> Self {
        let all_z = (0..demands.len()).map(|index| (scenario.links.len() + index, 1.0));
        Self {
            unit_row: (goal == Goal::Concurrent).then(|| Inequality {
                terms: all_z.collect(),
                side: LP_UNIT,
            }),
            scenario,
            goal,
            demands,
            rows: Vec::new(),
            lp: None,
            tries_minilp: true,
        }
    }

    /// Starts over with other demands, keeping the flows that bind.
    pub fn restart(&mut self, demands: Vec<f64>) {
        let kept: Vec<_> = self
            .binding()
            .map(|row| (row.session, row.flow.clone()))
            .collect();
        (self.demands, self.lp) = (demands, None);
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
    pub fn offer(&mut self, session: SessionId, flow: Rc<UnitFlow>) -> bool {
        let row = self.row(session, flow);
        let satisfied = (self.lp.as_ref())
            .is_some_and(|lp| slack(lp, &row) >= -OPTIMUM / self.demands.len() as f64);
        let is_same = |known: &Row| known.session == session && known.flow == row.flow;
        if satisfied || self.rows.iter().any(is_same) {
            return false;
        }
        if let Some(lp) = self.lp.take() {
            self.lp = lp.with_row(&row.inequality, self.rows.len());
            self.tries_minilp &= self.lp.is_some();
        }
        self.rows.push(row);
        true
    }

    /// The optimum over the flows so far, and the q_e that prove it.
    pub fn solve(&mut self) -> Result<(f64, Vec<f64>), SolveError> {
        let first = usize::from(self.unit_row.is_some());
        let mut lp = self.lp.take();
        match lp.as_mut().map(|lp| lp.update(first + self.rows.len())) {
            Some(Ok(Some(kept))) => {
                let flows = kept.into_iter().filter_map(|row| row.checked_sub(first));
                self.rows = flows.map(|row| self.rows[row].clone()).collect();
            }
            Some(Err(_)) => lp = None,
            Some(Ok(None)) | None => {}
        }
        if lp.is_none() && self.tries_minilp {
            lp = MasterLp::by_minilp(&self.costs(), &self.inequalities());
        }
        let lp = lp.map_or_else(
            || MasterLp::by_simplex(&self.costs(), &self.inequalities()),
            Ok,
        )?;
        // On a thin link, a q_e too small for the solver to see is still a high price.
        let worth = (0..self.scenario.links.len())
            .map(|link| lp.value(link) / LP_UNIT + lp.resolution())
            .collect();
        Ok((self.lp.insert(lp).objective() / LP_UNIT, worth))
    }

    /// The primal solution of [`Goal::Concurrent`]: the rate on each flow.
    /// It is the simplex method's, if that has solved the program or is `insisted` on.
    pub fn weights(&self, insisted: bool) -> Result<Vec<WeightedFlow>, SolveError> {
        let inequalities = self.inequalities();
        let duals = if insisted {
            MasterLp::by_simplex(&self.costs(), &inequalities)?.duals(&inequalities)
        } else {
            self.lp.as_ref().and_then(|lp| lp.duals(&inequalities))
        };
        let weighted = match duals {
            Some(duals) => self.rows.iter().zip(duals[1..].iter().copied()).collect(),
            None => self.primal()?,
        };
        let used = weighted.into_iter().filter(|(_, weight)| *weight > NOISE);
        Ok(used
            .map(|(row, weight)| WeightedFlow {
                session: row.session,
                flow: row.flow.clone(),
                rate: weight * self.demands[row.session.0],
            })
            .collect())
    }

    /// The weights of the binding rows, by minilp.
    fn primal(&self) -> Result<Vec<(&Row, f64)>, SolveError> {
        let links = self.scenario.links.len();
        let mut program = Program::default();
        let lambda = program.variable(-LP_UNIT, f64::INFINITY);
        let mut sums = vec![Vec::new(); links];
        sums.resize(links + self.demands.len(), vec![(lambda, 1.0)]);
        let rows: Vec<_> = self.binding().collect();
        for row in &rows {
            let weight = program.variable(0.0, f64::INFINITY);
            for &(sum, term) in &row.inequality.terms {
                sums[sum].push((weight, term));
            }
        }
        for (index, terms) in sums.iter().enumerate() {
            let side = if index < links { LP_UNIT } else { 0.0 };
            program.row(terms, Relation::AtMost, side);
        }
        let vertex = program.solve()?;
        let weights = (1..).map(|variable| vertex.value(variable) / LP_UNIT);
        Ok(rows.into_iter().zip(weights).collect())
    }

    fn binding(&self) -> impl Iterator<Item = &Row> {
        let binds = |row: &&Row| self.lp.as_ref().is_none_or(|lp| slack(lp, row) < BINDING);
        self.rows.iter().filter(binds)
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
            inequality: Inequality { terms, side },
        }
    }

    fn costs(&self) -> Vec<f64> {
        let mut costs = vec![1.0; self.scenario.links.len()];
        costs.extend(
            self.demands
                .iter()
                .map(|_| f64::from(self.goal == Goal::Total)),
        );
        costs
    }

    fn inequalities(&self) -> Vec<&Inequality> {
        let flows = self.rows.iter().map(|row| &row.inequality);
        self.unit_row.iter().chain(flows).collect()
    }
}

/// By how much `row` holds, as a share of the optimum.
fn slack(lp: &MasterLp, row: &Row) -> f64 {
    let terms = row.inequality.terms.iter();
    let sum: f64 = terms
        .map(|&(variable, term)| term * lp.value(variable))
        .sum();
    (sum - row.inequality.side) / lp.objective().max(NOISE)
}
