//! The interval around λ* that a run has proved so far.

use super::SolveError;
use super::cut_bound::cut_bound;
use super::fptas::Fptas;
use super::state::{congestion, scaled};
use crate::oracle::AnyOracle;
use crate::oracle::policy::{BOUND_SPACING, bounds_every_phase};
use serde::{Deserialize, Serialize};

/// Bounds on an optimum.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Interval {
    pub lower: f64,
    pub upper: f64,
}

impl Interval {
    /// How far the upper bound is above the lower, as a share of the lower.
    pub fn gap(self) -> f64 {
        (self.upper / self.lower - 1.0).max(0.0)
    }
}

/// Watches the FPTAS and keeps its best bounds: a feasible flow from below,
/// D(p)/α(p) from above. Where α(p) is not found in every phase, cuts help.
#[derive(Debug)]
pub struct Certifier {
    pub interval: Interval,
    /// Whether a cut, not D(p)/α(p), gave the upper bound.
    pub by_cut: bool,
    /// The phase whose loads gave the lower bound.
    pub best_phase: usize,
    best_loads: Vec<Vec<f64>>,
    /// The phase at which an upper bound is next sought, if not at each.
    due: f64,
}

impl Certifier {
    pub fn new() -> Self {
        Self {
            interval: Interval {
                lower: 0.0,
                upper: f64::INFINITY,
            },
            by_cut: false,
            best_phase: 0,
            best_loads: Vec::new(),
            due: 0.0,
        }
    }

    /// Takes in the loads and prices at the end of a phase.
    pub fn observe(&mut self, run: &mut Fptas) -> Result<(), SolveError> {
        if run.phases > 0 {
            let lower = run.parameters.scale * run.phases as f64
                / congestion(&run.scenario, &run.state.loads);
            if lower > self.interval.lower {
                (self.interval.lower, self.best_phase) = (lower, run.phases);
                self.best_loads.clone_from(&run.state.loads);
            }
        }
        if !bounds_every_phase(&run.scenario, run.parameters.oracle) {
            if (run.phases as f64) < self.due && run.goes_on() {
                return Ok(());
            }
            self.due = BOUND_SPACING * run.phases as f64;
            self.offer(cut_bound(&run.scenario, &run.state.ln_prices).lambda, true);
        }
        // Remembered flows overstate α(p). If even that gives no better bound,
        // the exact α(p) cannot, and its oracle calls are saved.
        if dual_bound(run, |oracle, prices| Ok(oracle.ln_cost_at_most(prices)))?
            < self.interval.upper
        {
            self.offer(dual_bound(run, AnyOracle::ln_cost_at_least)?, false);
        }
        Ok(())
    }

    fn offer(&mut self, upper: f64, by_cut: bool) {
        if upper < self.interval.upper {
            (self.interval.upper, self.by_cut) = (upper, by_cut);
        }
    }

    /// The best phase's loads, scaled to just fit the capacities.
    pub fn flows(&self, run: &Fptas) -> Vec<Vec<f64>> {
        scaled(
            &self.best_loads,
            1.0 / congestion(&run.scenario, &self.best_loads),
        )
    }
}

/// D(p)/α(p) for the unscaled demands, where α(p) = Σ d_r · mincost_r(p).
fn dual_bound(
    run: &mut Fptas,
    ln_cost: impl Fn(&mut AnyOracle, &[f64]) -> Result<f64, SolveError>,
) -> Result<f64, SolveError> {
    let mut inverse = 0.0;
    for (oracle, commodity) in run.oracles.iter_mut().zip(&run.commodities) {
        inverse +=
            commodity.demand * libm::exp(ln_cost(oracle, &run.state.ln_prices)? - run.ln_volume);
    }
    Ok(1.0 / inverse)
}
