//! A whole run of the FPTAS, one resumable piece at a time: scaling the
//! demands, the phases with their certified interval, and the result.

use super::fptas::{EPSILON, Fptas, Parameters};
use super::interval::Certifier;
use super::{Interval, OracleKind, RowGeneration, SolveError, scaling};
use crate::network::Scenario;
use crate::oracle::policy::Policy;
use crate::oracle::{CallCounts, UnitFlow};
use crate::say;
use crate::text::Phrase;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;
use std::rc::Rc;

/// The values that the gap for stopping early may take, in percent.
pub const GAP: RangeInclusive<f64> = 0.001..=100.0;

/// What is known at the end of a phase; phase 0 is the start.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct PhaseEnd {
    pub ln_volume: f64,
    pub interval: Interval,
    /// Whether a cut, not D(p)/α(p), gave the upper bound.
    pub by_cut: bool,
}

/// The outcome of a run, for the unscaled demands.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FptasResult {
    /// The paper's formula, or `tight_lambda` after an early stop.
    pub lambda: f64,
    pub tight_lambda: f64,
    pub upper_bound: f64,
    pub phases: usize,
    /// How many phases, counted from the first, `flows` is made of.
    pub phases_used: usize,
    pub stopped_early: bool,
    pub parameters: Parameters,
    /// `flows[commodity][link]`.
    pub flows: Vec<Vec<f64>>,
}

impl FptasResult {
    /// Whether Theorem 2 speaks of this run: it needs exact flows, and the paper's stop.
    pub fn has_guarantee(&self) -> bool {
        self.parameters.oracle == OracleKind::Exact && !self.stopped_early
    }

    /// The bounds on λ* that the run has proved.
    pub fn interval(&self) -> Interval {
        Interval {
            lower: self.tight_lambda,
            upper: self.upper_bound,
        }
    }
}

enum Stage {
    Scaling(Box<RowGeneration>),
    Phases(Box<Fptas>),
}

/// A run in progress.
pub struct FptasRun {
    pub(super) scenario: Rc<Scenario>,
    epsilon: f64,
    gap: Option<f64>,
    oracle: OracleKind,
    policy: Policy,
    stage: Stage,
    certifier: Certifier,
}

impl FptasRun {
    /// A run that stops by the paper's rule, or sooner once the certified
    /// interval is within `gap` percent.
    pub fn new(
        scenario: &Rc<Scenario>,
        epsilon: f64,
        gap: Option<f64>,
        oracle: OracleKind,
    ) -> Result<Self, SolveError> {
        Ok(Self {
            epsilon: SolveError::in_range(Phrase::verbatim("ε"), epsilon, &EPSILON)?,
            gap: gap
                .map(|gap| SolveError::in_range(say!(error_name_gap), gap, &GAP))
                .transpose()?,
            oracle,
            policy: Policy::default(),
            stage: Stage::Scaling(scaling::search(scenario, Policy::default()).into()),
            scenario: scenario.clone(),
            certifier: Certifier::new(),
        })
    }

    /// The same run, not yet begun, with other thresholds between the solver's methods.
    pub fn with_policy(self, policy: Policy) -> Self {
        Self {
            policy,
            stage: Stage::Scaling(scaling::search(&self.scenario, policy).into()),
            ..self
        }
    }

    /// Does the next piece of work, and reports it if it ends a phase.
    pub fn advance(
        &mut self,
        record: &mut dyn FnMut(usize, &Rc<UnitFlow>),
    ) -> Result<Option<PhaseEnd>, SolveError> {
        match &mut self.stage {
            Stage::Phases(run) => run.phase(record)?,
            Stage::Scaling(search) => {
                search.advance()?;
                if let Some(scale) = scaling::factor(search, self.oracle) {
                    let parameters = Parameters {
                        epsilon: self.epsilon,
                        scale,
                        oracle: self.oracle,
                    };
                    self.stage = Stage::Phases(
                        Fptas::new(self.scenario.clone(), parameters, self.policy)?.into(),
                    );
                }
            }
        }
        let Stage::Phases(run) = &mut self.stage else {
            return Ok(None);
        };
        self.certifier.observe(run)?;
        Ok(Some(PhaseEnd {
            ln_volume: run.ln_volume,
            interval: self.certifier.interval,
            by_cut: self.certifier.by_cut,
        }))
    }

    /// The run's constants, once the demands are scaled.
    pub fn parameters(&self) -> Option<Parameters> {
        self.algorithm().map(|run| run.parameters)
    }

    /// The share of the way to D(p) = 1, on the scale on which it climbs evenly.
    pub fn progress(&self) -> f64 {
        self.algorithm().map_or(0.0, |run| {
            let start = run.parameters.ln_delta(&self.scenario)
                + libm::log(self.scenario.edges().count() as f64);
            (1.0 - run.ln_volume / start).clamp(0.0, 1.0)
        })
    }

    /// The result, once the run is over.
    pub fn result(&self) -> Option<FptasResult> {
        let (run, interval) = (self.algorithm()?, self.certifier.interval);
        let stopped_early = run.goes_on();
        let ((lambda, flows), phases_used) = match self.gap {
            _ if !stopped_early => (run.output(), run.phases - 1),
            Some(gap) if 100.0 * interval.gap() <= gap => (
                (interval.lower, self.certifier.flows(run)),
                self.certifier.best_phase,
            ),
            _ => return None,
        };
        Some(FptasResult {
            lambda,
            tight_lambda: interval.lower,
            // A bound that is met may be passed by rounding.
            upper_bound: interval.upper.max(interval.lower),
            phases: run.phases,
            phases_used,
            stopped_early,
            parameters: run.parameters,
            flows,
        })
    }

    /// Runs to the end, telling `watch` the progress on the way.
    pub fn finish(&mut self, watch: &mut dyn FnMut(&Self)) -> Result<FptasResult, SolveError> {
        loop {
            self.advance(&mut |_, _| ())?;
            match self.result() {
                Some(result) => return Ok(result),
                None => watch(self),
            }
        }
    }

    /// How each session's exact oracle found its answers.
    pub fn counts(&self) -> Vec<CallCounts> {
        self.algorithm()
            .iter()
            .flat_map(|run| &run.oracles)
            .filter_map(|oracle| oracle.counts())
            .collect()
    }

    fn algorithm(&self) -> Option<&Fptas> {
        match &self.stage {
            Stage::Phases(run) => Some(run),
            Stage::Scaling(_) => None,
        }
    }
}

/// Runs the FPTAS to the paper's stopping rule.
pub fn fptas(scenario: &Rc<Scenario>, epsilon: f64) -> Result<FptasResult, SolveError> {
    FptasRun::new(scenario, epsilon, None, OracleKind::Exact)?.finish(&mut |_| ())
}
