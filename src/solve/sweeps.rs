//! The paper's experiments: runs over ε, with both oracles, and over φ, one piece at a time.

use super::fptas_run::{FptasResult, FptasRun};
use super::offline::Offline;
use super::online::{Admission, Online, is_overloaded};
use super::requests::Requests;
use super::timing::{Next, Timing};
use super::{OracleKind, SolveError, utilization};
use crate::network::Scenario;
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;
use std::rc::Rc;

/// The ε that times are measured against, and that the third figure shows.
pub const REFERENCE_EPSILON: f64 = 0.1;
/// The φ that the third figure shows.
pub const REFERENCE_PHI: f64 = 1.0;
const QUICK_EPSILONS: [f64; 5] = [0.4, 0.3, 0.2, 0.15, REFERENCE_EPSILON];
const SLOW_EPSILONS: [f64; 2] = [0.05, 0.02];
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
/// A piece of work is about this many link updates, or one phase if that is more.
/// The clock is read once a piece, as reading it is dear in a browser.
const UPDATES_A_PIECE: usize = 1000;

/// One run of the FPTAS.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EpsilonPoint {
    pub epsilon: f64,
    pub lambda: f64,
    pub tight_lambda: f64,
    pub upper_bound: f64,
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
    /// The same with the greedy oracle, at the quicker values of ε.
    pub greedy: Vec<EpsilonPoint>,
    pub phi: Vec<PhiPoint>,
    /// On the same requests and seeds.
    pub first_fit: Option<PhiPoint>,
    /// The share of the requests that hindsight accepts. It counts rates, so it is
    /// found only where all requests have one size.
    pub hindsight: Option<f64>,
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

/// The runs of the FPTAS at one ε.
struct EpsilonWork {
    epsilon: f64,
    oracle: OracleKind,
    run: Option<FptasRun>,
    timing: Timing,
}

impl EpsilonWork {
    fn new(epsilon: f64, oracle: OracleKind) -> Self {
        Self {
            epsilon,
            oracle,
            run: None,
            timing: Timing::default(),
        }
    }

    /// Does a piece of a run, and returns the result if that ends it.
    fn advance(&mut self, scenario: &Rc<Scenario>) -> Result<Option<FptasResult>, SolveError> {
        let mut run = match self.run.take() {
            Some(run) => run,
            None => FptasRun::new(scenario, self.epsilon, None, self.oracle)?,
        };
        for _ in 0..=UPDATES_A_PIECE / (scenario.links.len() * scenario.sessions.len()) {
            run.advance(&mut |_, _| ())?;
            if let Some(result) = run.result() {
                return Ok(Some(result));
            }
        }
        self.run = Some(run);
        Ok(None)
    }
}

impl EpsilonPoint {
    fn new(scenario: &Scenario, result: &FptasResult, seconds: f64) -> Self {
        Self {
            epsilon: result.parameters.epsilon,
            lambda: result.lambda,
            tight_lambda: result.tight_lambda,
            upper_bound: result.upper_bound,
            phases: result.phases,
            oracle_calls: result.phases * scenario.sessions.len(),
            seconds,
            utilization: utilization(scenario, &result.flows),
        }
    }
}

/// The runs of one online algorithm at one φ, or of first fit.
#[derive(Default)]
struct PhiWork {
    admission: Admission,
    acceptance: Vec<f64>,
    violation: Vec<f64>,
    utilization: Vec<f64>,
}

impl PhiWork {
    fn new(admission: Admission) -> Self {
        Self {
            admission,
            ..Self::default()
        }
    }

    /// Runs the next seed, and returns the point if that was the last.
    fn advance(&mut self, scenario: &Rc<Scenario>) -> Result<Option<PhiPoint>, SolveError> {
        let Admission { phi, shift, .. } = self.admission;
        let requests = Requests {
            seed: self.acceptance.len() as u32 + 1,
            ..Requests::default()
        };
        let mut run = Online::new(
            scenario,
            Admission {
                requests,
                ..self.admission
            },
        )?;
        let tally = run.finish(&mut |_| ())?;
        self.acceptance.push(tally.acceptance());
        self.violation.push(tally.violation);
        if requests.seed == 1 {
            self.utilization = run.state.utilization(scenario);
        }
        let seeds = if scenario.sessions.len() <= 4 { 20 } else { 5 };
        Ok((self.acceptance.len() == seeds).then(|| PhiPoint {
            phi,
            shift,
            seeds,
            acceptance: Spread::of(&self.acceptance),
            violation: Spread::of(&self.violation),
            utilization: std::mem::take(&mut self.utilization),
        }))
    }
}

/// See [`Points::hindsight`].
fn hindsight(scenario: &Scenario) -> Result<Option<f64>, SolveError> {
    let (sessions, demand) = (&scenario.sessions, scenario.sessions[0].demand);
    if sessions.iter().any(|session| session.demand != demand) {
        return Ok(None);
    }
    let mut offline = Offline::new(scenario, Requests::default())?;
    let rate = offline.optimum(offline.requests())?;
    Ok(Some(rate / (demand * sessions.len() as f64)))
}

/// Both sweeps in progress. The slowest runs, those at small ε, come last.
pub struct Sweep {
    scenario: Rc<Scenario>,
    /// Seconds since some fixed moment.
    clock: Box<dyn Fn() -> f64>,
    quick: VecDeque<EpsilonWork>,
    online: VecDeque<PhiWork>,
    slow: VecDeque<EpsilonWork>,
    /// The points finished since the caller last took them.
    pub points: Points,
}

impl Sweep {
    /// The sweeps for `scenario`.
    pub fn new(scenario: &Rc<Scenario>, clock: Box<dyn Fn() -> f64>) -> Result<Self, SolveError> {
        scenario.check_separate()?;
        let both_algorithms = |phi| {
            [false, true].map(|shift| Admission {
                phi,
                shift,
                ..Admission::default()
            })
        };
        let priced = PHIS.into_iter().flat_map(both_algorithms);
        let policies = priced.chain([Admission::default().first_fit()]);
        let both_oracles = |epsilon| {
            [OracleKind::Greedy, OracleKind::Exact].map(|oracle| EpsilonWork::new(epsilon, oracle))
        };
        Ok(Self {
            scenario: scenario.clone(),
            clock,
            quick: QUICK_EPSILONS.into_iter().flat_map(both_oracles).collect(),
            online: policies.map(PhiWork::new).collect(),
            slow: SLOW_EPSILONS
                .map(|epsilon| EpsilonWork::new(epsilon, OracleKind::Exact))
                .into(),
            points: Points::default(),
        })
    }

    /// The share of the points that are finished.
    pub fn progress(&self) -> f64 {
        let total = 2 * QUICK_EPSILONS.len() + 2 * PHIS.len() + 1 + SLOW_EPSILONS.len();
        1.0 - self.pending() as f64 / total as f64
    }

    /// Whether all points are finished.
    pub fn is_done(&self) -> bool {
        self.pending() == 0
    }

    /// Does the next piece of work.
    pub fn advance(&mut self) -> Result<(), SolveError> {
        match self.online.front_mut() {
            Some(work) if self.quick.is_empty() => {
                if let Some(point) = work.advance(&self.scenario)? {
                    if work.admission.has_prices() {
                        self.points.phi.push(point);
                    } else {
                        self.points.first_fit = Some(point);
                        self.points.hindsight = hindsight(&self.scenario)?;
                    }
                    self.online.pop_front();
                }
                Ok(())
            }
            _ => self.advance_fptas(),
        }
    }

    /// The values of ε take turns, a sample each, so that neither a cold start
    /// nor a busy spell falls on one of them alone.
    fn advance_fptas(&mut self) -> Result<(), SolveError> {
        let turns = if self.quick.is_empty() {
            &mut self.slow
        } else {
            &mut self.quick
        };
        let Some(work) = turns.front_mut() else {
            return Ok(());
        };
        let start = (self.clock)();
        let result = work.advance(&self.scenario)?;
        work.timing.add((self.clock)() - start);
        let Some(result) = result else {
            return Ok(());
        };
        match work.timing.end_run() {
            Next::Run => {}
            Next::Sample => turns.rotate_left(1),
            Next::Done(seconds) => {
                let point = EpsilonPoint::new(&self.scenario, &result, seconds);
                match work.oracle {
                    OracleKind::Exact => self.points.epsilon.push(point),
                    OracleKind::Greedy => self.points.greedy.push(point),
                }
                turns.pop_front();
            }
        }
        Ok(())
    }

    fn pending(&self) -> usize {
        self.quick.len() + self.online.len() + self.slow.len()
    }
}
