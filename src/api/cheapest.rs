//! The cheapest flow for other programs.

use super::{Error, Scenario, Watch};
use crate::oracle::SolveError;
use crate::oracle::cheapest::{Bounded, Call, Subgradient};
use crate::oracle::tolerance::SAME_COST;
use crate::say;
use serde::Serialize;
use std::ops::RangeInclusive;

/// The values that the subgradient method's limit may take.
pub(crate) const ITERATIONS: RangeInclusive<f64> = 1.0..=1e6;

/// How [`cheapest`] finds a flow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CheapestMethod {
    /// The linear program: the cheapest coded flow.
    Lp,
    /// Splits each cost among the receivers, and closes in on the cheapest coded flow.
    Subgradient,
    /// Routes one receiver after another: quick, and not always cheapest.
    Greedy,
    /// A tree, which needs no coding: the cheapest that bounded work finds.
    /// [`CheapestFlow::proved`] says whether it is the cheapest of all.
    Tree,
}

impl CheapestMethod {
    /// The method that `word` names in the command and in JavaScript.
    #[cfg(any(not(target_arch = "wasm32"), feature = "npm"))]
    pub(crate) fn named(word: &str) -> Result<Self, Error> {
        match word {
            "lp" => Ok(Self::Lp),
            "subgradient" => Ok(Self::Subgradient),
            "greedy" => Ok(Self::Greedy),
            "tree" => Ok(Self::Tree),
            _ => Err(Error::new(say!(error_cheapest_method, word = word))),
        }
    }
}

/// The method of [`cheapest`]: by default, the linear program.
#[derive(Clone, Copy, Debug)]
pub struct CheapestOptions {
    method: CheapestMethod,
    iterations: usize,
}

impl Default for CheapestOptions {
    fn default() -> Self {
        Self::method(CheapestMethod::Lp)
    }
}

impl CheapestOptions {
    /// With this `method`.
    pub fn method(method: CheapestMethod) -> Self {
        Self {
            method,
            iterations: 1000,
        }
    }

    /// The most iterations of the subgradient method, from 1 to 1,000,000; 1,000 by default.
    #[must_use]
    pub fn iterations(self, iterations: usize) -> Self {
        Self { iterations, ..self }
    }

    pub(crate) fn run(&self, scenario: &Scenario, watch: Watch) -> Result<CheapestReport, Error> {
        let name = say!(error_name_iterations);
        SolveError::in_range(name, self.iterations as f64, &ITERATIONS).map_err(Error::new)?;
        let scenario = scenario.shared();
        let costs = scenario.costs();
        let mut sessions = Vec::new();
        for id in scenario.session_ids() {
            let mut watch = |done| watch((id.0 as f64 + done) / scenario.sessions.len() as f64);
            let call = Call::new(&scenario, id, scenario.session(id).demand, costs.clone());
            let found = call.and_then(|call| self.find(call, &mut watch));
            let Bounded { flow, lower_bound } = found.map_err(Error::new)?;
            let cost = flow.cost(&costs);
            sessions.push(CheapestFlow {
                flow: flow.dense(costs.len()),
                cost,
                // Two sums of the same terms may differ in their last digit.
                lower_bound: lower_bound.min(cost),
                proved: lower_bound >= cost * (1.0 - self.tolerance()),
            });
        }
        Ok(CheapestReport { sessions })
    }

    /// How far a bound that proves a flow cheapest may be below its cost. A proved tree's is its cost.
    fn tolerance(&self) -> f64 {
        match self.method {
            CheapestMethod::Tree => 0.0,
            _ => SAME_COST,
        }
    }

    fn find(&self, call: Call, watch: Watch) -> Result<Bounded, SolveError> {
        watch(0.0);
        match self.method {
            CheapestMethod::Lp => {
                let (flow, proof) = call.proved()?;
                let lower_bound = proof.lower_bound();
                Ok(Bounded { flow, lower_bound })
            }
            CheapestMethod::Subgradient => {
                let mut run = Subgradient::new(call);
                while run.rounds() < self.iterations && !run.has_converged() {
                    run.advance();
                    watch(run.rounds() as f64 / self.iterations as f64);
                }
                Ok(run.best)
            }
            CheapestMethod::Greedy => Ok(call.greedy()),
            CheapestMethod::Tree => call.tree(watch),
        }
    }
}

/// What [`cheapest`] found.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CheapestReport {
    /// A flow for each session, as if it were alone in the network.
    pub sessions: Vec<CheapestFlow>,
}

/// One unit of multicast to all receivers of a session.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CheapestFlow {
    /// Each link's share of the unit, at most its capacity over the demand.
    pub flow: Vec<f64>,
    /// The sum of share times cost.
    pub cost: f64,
    /// A cost that no coded flow is below; for [`CheapestMethod::Tree`], no tree.
    pub lower_bound: f64,
    /// Whether `lower_bound` meets `cost`, so that nothing of its kind is cheaper.
    pub proved: bool,
}

/// Finds each session's cheapest flow at the links' costs. Fails if a session's
/// demand is above its min cut, or if a tree is asked for and none fits.
///
/// ```
/// use butterfly_lab::{CheapestMethod, CheapestOptions, Scenario, cheapest};
///
/// let triangle = Scenario::preset("triangle")?;
/// let coded = cheapest(&triangle, &CheapestOptions::default())?;
/// let tree = cheapest(&triangle, &CheapestOptions::method(CheapestMethod::Tree))?;
/// assert_eq!((coded.sessions[0].cost, tree.sessions[0].cost), (9.0, 11.0));
/// # Ok::<(), butterfly_lab::Error>(())
/// ```
pub fn cheapest(scenario: &Scenario, options: &CheapestOptions) -> Result<CheapestReport, Error> {
    options.run(scenario, &mut |_| ())
}
