//! The paper's experiments: runs over ε and over φ, one piece at a time.

use super::fptas_run::FptasRun;
use super::online::{Admission, Online, is_overloaded};
use super::requests::Requests;
use super::{SolveError, utilization};
use crate::network::Scenario;
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;
use std::rc::Rc;

/// The ε that times are measured against, and that the third figure shows.
pub const REFERENCE_EPSILON: f64 = 0.1;
/// The φ that the third figure shows.
pub const REFERENCE_PHI: f64 = 1.0;
const EPSILONS: [f64; 7] = [0.4, 0.3, 0.2, 0.15, REFERENCE_EPSILON, 0.05, 0.02];
const PHIS: [f64; 14] = [
    REFERENCE_PHI,
    0.1,
    0.25,
    0.5,
    2.0,
    3.0,
    4.0,
    5.0,
    6.0,
    8.0,
    12.0,
    16.0,
    24.0,
    32.0,
];
/// A quick run is repeated for this long and its median taken, since browsers
/// round their clocks and compile code as it warms up.
const LEAST_SECONDS: f64 = 0.1;
/// What a run counts as if the clock did not move during it.
const TICK: f64 = 1e-4;

/// One run of the FPTAS.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EpsilonPoint {
    pub epsilon: f64,
    pub lambda: f64,
    pub tight_lambda: f64,
    pub phases: usize,
    pub oracle_calls: usize,
    pub seconds: f64,
    pub utilization: Vec<f64>,
}

/// A measure over several seeds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spread {
    pub mean: f64,
    pub low: f64,
    pub high: f64,
}

impl Spread {
    fn of(values: &[f64]) -> Self {
        Self {
            mean: values.iter().sum::<f64>() / values.len() as f64,
            low: values.iter().copied().fold(f64::INFINITY, f64::min),
            high: values.iter().copied().fold(0.0, f64::max),
        }
    }
}

/// The runs of one online algorithm at one φ, on the seeds from 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PhiPoint {
    pub phi: f64,
    pub shift: bool,
    pub seeds: usize,
    pub acceptance: Spread,
    pub violation: Spread,
    /// Of the first seed.
    pub utilization: Vec<f64>,
}

/// Finished points, in the order computed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Points {
    pub epsilon: Vec<EpsilonPoint>,
    pub phi: Vec<PhiPoint>,
}

impl Points {
    /// The smallest φ at which no seed overloads a link.
    pub fn safe_phi(&self, shift: bool) -> Option<&PhiPoint> {
        let safe = self
            .phi
            .iter()
            .filter(|point| point.shift == shift && !is_overloaded(point.violation.high));
        safe.min_by(|a, b| a.phi.total_cmp(&b.phi))
    }
}

/// The making of one point.
trait Work {
    /// Does a piece of it. Returns whether the point is now in `points`.
    fn advance(
        &mut self,
        scenario: &Rc<Scenario>,
        clock: &dyn Fn() -> f64,
        points: &mut Points,
    ) -> Result<bool, SolveError>;
}

#[derive(Default)]
struct EpsilonWork {
    epsilon: f64,
    run: Option<FptasRun>,
    /// Of the run so far, and of each finished one.
    seconds: f64,
    times: Vec<f64>,
}

impl Work for EpsilonWork {
    fn advance(
        &mut self,
        scenario: &Rc<Scenario>,
        clock: &dyn Fn() -> f64,
        points: &mut Points,
    ) -> Result<bool, SolveError> {
        let start = clock();
        let mut run = self
            .run
            .take()
            .map_or_else(|| FptasRun::new(scenario, self.epsilon, None), Ok)?;
        let mut result = None;
        // Several small phases to one look at the clock, which is dear in a browser.
        let mut phases = 0..=1000 / (scenario.links.len() * scenario.sessions.len());
        while result.is_none() && phases.next().is_some() {
            run.advance(&mut |_, _| ())?;
            result = run.result();
        }
        self.seconds += clock() - start;
        let Some(result) = result else {
            self.run = Some(run);
            return Ok(false);
        };
        let seconds = std::mem::take(&mut self.seconds).max(TICK);
        self.times
            .insert(self.times.partition_point(|&time| time < seconds), seconds);
        if self.times.iter().sum::<f64>() < LEAST_SECONDS {
            return Ok(false);
        }
        points.epsilon.push(EpsilonPoint {
            epsilon: self.epsilon,
            lambda: result.lambda,
            tight_lambda: result.tight_lambda,
            phases: result.phases,
            oracle_calls: result.phases * scenario.sessions.len(),
            seconds: self.times[(self.times.len() - 1) / 2],
            utilization: utilization(scenario, &result.flows),
        });
        Ok(true)
    }
}

#[derive(Default)]
struct PhiWork {
    phi: f64,
    shift: bool,
    acceptance: Vec<f64>,
    violation: Vec<f64>,
    utilization: Vec<f64>,
}

impl Work for PhiWork {
    fn advance(
        &mut self,
        scenario: &Rc<Scenario>,
        _: &dyn Fn() -> f64,
        points: &mut Points,
    ) -> Result<bool, SolveError> {
        let requests = Requests {
            seed: self.acceptance.len() as u32 + 1,
            ..Requests::default()
        };
        let mut run = Online::new(
            scenario,
            Admission {
                phi: self.phi,
                shift: self.shift,
                requests,
            },
        )?;
        let tally = run.finish(&mut |_| ())?;
        self.acceptance.push(tally.acceptance());
        self.violation.push(tally.violation);
        if requests.seed == 1 {
            self.utilization = run.state.utilization(scenario);
        }
        let seeds = if scenario.sessions.len() <= 4 { 20 } else { 5 };
        if self.acceptance.len() < seeds {
            return Ok(false);
        }
        points.phi.push(PhiPoint {
            phi: self.phi,
            shift: self.shift,
            seeds,
            acceptance: Spread::of(&self.acceptance),
            violation: Spread::of(&self.violation),
            utilization: std::mem::take(&mut self.utilization),
        });
        Ok(true)
    }
}

/// Both sweeps in progress.
pub struct Sweep {
    scenario: Rc<Scenario>,
    /// Seconds since some fixed moment.
    clock: Box<dyn Fn() -> f64>,
    pending: VecDeque<Box<dyn Work>>,
    total: usize,
    /// The points finished since the caller last took them.
    pub points: Points,
}

impl Sweep {
    /// The sweeps for `scenario`. The slowest runs, those at small ε, come last.
    pub fn new(scenario: &Rc<Scenario>, clock: Box<dyn Fn() -> f64>) -> Self {
        let fptas = |&epsilon: &f64| {
            Box::new(EpsilonWork {
                epsilon,
                ..Default::default()
            }) as Box<dyn Work>
        };
        let online = |&phi: &f64| {
            [false, true].map(|shift| {
                Box::new(PhiWork {
                    phi,
                    shift,
                    ..Default::default()
                }) as Box<dyn Work>
            })
        };
        let (quick, slow) = EPSILONS.split_at(5);
        let pending: VecDeque<_> = quick
            .iter()
            .map(fptas)
            .chain(PHIS.iter().flat_map(online))
            .chain(slow.iter().map(fptas))
            .collect();
        Self {
            scenario: scenario.clone(),
            clock,
            total: pending.len(),
            pending,
            points: Points::default(),
        }
    }

    /// The share of the points that are finished.
    pub fn progress(&self) -> f64 {
        1.0 - self.pending.len() as f64 / self.total as f64
    }

    /// Whether all points are finished.
    pub fn is_done(&self) -> bool {
        self.pending.is_empty()
    }

    /// Does the next piece of work.
    pub fn advance(&mut self) -> Result<(), SolveError> {
        if let Some(work) = self.pending.front_mut()
            && work.advance(&self.scenario, &self.clock, &mut self.points)?
        {
            self.pending.pop_front();
        }
        Ok(())
    }
}
