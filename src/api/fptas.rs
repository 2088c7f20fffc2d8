//! The FPTAS for other programs.

use super::{Error, OracleKind, Scenario, Watch};
use crate::say;
use crate::solve::by_session;
use crate::solve::fptas::{EPSILON, epsilon_for, omega_range};
use crate::solve::fptas_run::FptasRun;
use serde::Serialize;

/// How closely [`fptas`] approximates.
#[derive(Clone, Copy, Debug)]
pub struct FptasOptions {
    accuracy: Accuracy,
    gap: Option<f64>,
    oracle: OracleKind,
}

#[derive(Clone, Copy, Debug)]
enum Accuracy {
    Epsilon(f64),
    Omega(f64),
}

impl FptasOptions {
    /// With ε from 0.001 to 0.9, λ is at least (1 − ε)³ of the optimum.
    pub fn epsilon(epsilon: f64) -> Self {
        Self {
            accuracy: Accuracy::Epsilon(epsilon),
            gap: None,
            oracle: OracleKind::Exact,
        }
    }

    /// With ω, the optimum is at most (1 + ω) λ.
    pub fn omega(omega: f64) -> Self {
        Self {
            accuracy: Accuracy::Omega(omega),
            gap: None,
            oracle: OracleKind::Exact,
        }
    }

    /// Stops as soon as the optimum is proved to be within `percent` of the result.
    #[must_use]
    pub fn gap(self, percent: f64) -> Self {
        Self {
            gap: Some(percent),
            ..self
        }
    }

    /// How flows are found. With [`OracleKind::Greedy`] the report's bounds hold,
    /// but ε and ω promise nothing.
    #[must_use]
    pub fn oracle(self, oracle: OracleKind) -> Self {
        Self { oracle, ..self }
    }

    pub(crate) fn run(&self, scenario: &Scenario, watch: Watch) -> Result<FptasReport, Error> {
        let epsilon = match self.accuracy {
            Accuracy::Epsilon(epsilon) => epsilon,
            Accuracy::Omega(omega) if EPSILON.contains(&epsilon_for(omega)) => epsilon_for(omega),
            Accuracy::Omega(omega) => {
                let [low, high] = omega_range();
                let reason = say!(
                    error_out_of_range,
                    name = "ω",
                    low = low,
                    high = high,
                    value = omega
                );
                return Err(Error::new(reason));
            }
        };
        let scenario = scenario.shared();
        let run = FptasRun::new(&scenario, epsilon, self.gap, self.oracle);
        let result = run
            .and_then(|mut run| run.finish(&mut |run| watch(run.progress())))
            .map_err(Error::new)?;
        Ok(FptasReport {
            lambda: result.lambda,
            tight_lambda: result.tight_lambda,
            upper_bound: result.upper_bound,
            phases: result.phases,
            epsilon,
            demand_scale: result.parameters.scale,
            stopped_early: result.stopped_early,
            flows: by_session(&scenario, result.lambda, result.flows),
        })
    }
}

/// What [`fptas`] found: `lambda` ≤ `tight_lambda` ≤ λ* ≤ `upper_bound`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct FptasReport {
    /// The multiple of every demand that `flows` carries: the paper's formula,
    /// or `tight_lambda` after an early stop.
    pub lambda: f64,
    /// Phases routed over the worst utilization, at the best phase.
    pub tight_lambda: f64,
    /// The least bound that the prices of any phase have proved.
    pub upper_bound: f64,
    /// The number of phases, ρ.
    pub phases: usize,
    /// The ε of the run.
    pub epsilon: f64,
    /// The factor on all demands during the run. The results have it undone.
    pub demand_scale: f64,
    /// Whether the gap, not the paper's rule, ended the run.
    pub stopped_early: bool,
    /// `flows[session][link]`, within the capacities.
    pub flows: Vec<Vec<f64>>,
}

/// Approximates the largest multiple of all demands that the network carries,
/// by the paper's Algorithm 1.
///
/// ```
/// use butterfly_lab::{FptasOptions, Scenario, fptas};
///
/// let report = fptas(&Scenario::preset("butterfly")?, &FptasOptions::omega(0.1).gap(1.0))?;
/// assert!(report.stopped_early && report.lambda >= 2.0 / 1.01);
/// # Ok::<(), butterfly_lab::Error>(())
/// ```
pub fn fptas(scenario: &Scenario, options: &FptasOptions) -> Result<FptasReport, Error> {
    options.run(scenario, &mut |_| ())
}
