//! Online admission for other programs.

use super::{Error, OracleKind, Scenario, Watch, stage};
use crate::solve::SolveError;
use crate::solve::offline::Offline;
use crate::solve::online::{Admission, Online};
pub use crate::solve::requests::RequestOrder;
use crate::solve::requests::Requests;
use serde::Serialize;

/// The arrivals' part of a run's progress. The offline optimum has the rest.
const ARRIVALS: f64 = 0.8;

/// The algorithm and the requests for [`online`].
#[derive(Clone, Copy, Debug)]
pub struct OnlineOptions(Admission);

impl OnlineOptions {
    /// Algorithm 2 with φ from 0.001 to 1000, on 100 requests a session that add
    /// up to its demand, shuffled by seed 1.
    pub fn phi(phi: f64) -> Self {
        Self(Admission {
            phi,
            shift: false,
            requests: Requests::default(),
            oracle: OracleKind::Exact,
        })
    }

    /// Whether to use Algorithm 3, with flow shifting.
    #[must_use]
    pub fn shift(mut self, shift: bool) -> Self {
        self.0.shift = shift;
        self
    }

    /// The number of requests a session, from 1 to 10,000.
    #[must_use]
    pub fn requests(mut self, per_session: usize) -> Self {
        self.0.requests.per_session = per_session;
        self
    }

    /// One size for all requests, in the unit of the capacities.
    #[must_use]
    pub fn size(mut self, size: f64) -> Self {
        self.0.requests.size = Some(size);
        self
    }

    /// The order of arrival.
    #[must_use]
    pub fn order(mut self, order: RequestOrder) -> Self {
        self.0.requests.order = order;
        self
    }

    /// The seed of the shuffle.
    #[must_use]
    pub fn seed(mut self, seed: u32) -> Self {
        self.0.requests.seed = seed;
        self
    }

    /// How flows are found. With [`OracleKind::Greedy`] the report's bounds hold,
    /// but no competitive ratio is promised.
    #[must_use]
    pub fn oracle(mut self, oracle: OracleKind) -> Self {
        self.0.oracle = oracle;
        self
    }

    pub(crate) fn run(&self, scenario: &Scenario, watch: Watch) -> Result<OnlineReport, Error> {
        let (scenario, admission) = (scenario.shared(), self.0);
        let mut report = || -> Result<_, SolveError> {
            let mut run = Online::new(&scenario, admission)?;
            let tally = run.finish(&mut stage(watch, 0.0..ARRIVALS))?;
            Ok(OnlineReport {
                acceptance_ratio: tally.acceptance(),
                violation_ratio: tally.violation,
                violation_bound: admission.violation_bound(&scenario, tally.granularity),
                requests: tally.arrived,
                accepted: tally.accepted,
                primal: tally.primal,
                dual: tally.dual,
                offline_optimum: Offline::new(&scenario, admission.requests)?
                    .optimum_watched(tally.arrived, &mut stage(watch, ARRIVALS..1.0))?,
                granularity: tally.granularity,
                utilization: run.state.utilization(&scenario),
            })
        };
        report().map_err(Error::new)
    }
}

/// What [`online`] did.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct OnlineReport {
    /// The share of the requests that were accepted.
    pub acceptance_ratio: f64,
    /// The highest utilization of any link; above 1 is over capacity.
    pub violation_ratio: f64,
    /// What theory allows `violation_ratio` to be.
    pub violation_bound: f64,
    /// How many requests arrived.
    pub requests: usize,
    /// How many were accepted.
    pub accepted: usize,
    /// The accepted rate.
    pub primal: f64,
    /// The dual objective, which bounds `offline_optimum` from above.
    pub dual: f64,
    /// The most rate that fits the capacities if requests are known and may be split.
    pub offline_optimum: f64,
    /// F_min: the smallest share of an accepted unit flow on any link.
    pub granularity: f64,
    /// Each link's load over its capacity.
    pub utilization: Vec<f64>,
}

/// Accepts or rejects requests one by one, by the paper's Algorithm 2 or 3.
///
/// ```
/// use butterfly_lab::{OnlineOptions, Scenario, online};
///
/// let options = OnlineOptions::phi(1.0).seed(7);
/// let report = online(&Scenario::preset("extended-butterfly")?, &options)?;
/// assert_eq!(report.accepted, 200);
/// assert!(report.violation_ratio > 1.0);
/// # Ok::<(), butterfly_lab::Error>(())
/// ```
pub fn online(scenario: &Scenario, options: &OnlineOptions) -> Result<OnlineReport, Error> {
    options.run(scenario, &mut |_| ())
}
