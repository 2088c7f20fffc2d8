//! Online admission for other programs.

use super::{Error, OracleKind, Scenario, Watch, stage};
use crate::solve::SolveError;
use crate::solve::offline::Offline;
pub use crate::solve::online::AdmissionPolicy;
use crate::solve::online::{Admission, Online};
pub use crate::solve::requests::RequestOrder;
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
            ..Admission::default()
        })
    }

    /// What decides whether a request gets in: prices, unless this says otherwise.
    #[must_use]
    pub fn policy(mut self, policy: AdmissionPolicy) -> Self {
        self.0.policy = policy;
        self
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
            let by_prices = |bound| {
                if admission.has_prices() {
                    bound
                } else {
                    f64::INFINITY
                }
            };
            Ok(OnlineReport {
                acceptance_ratio: tally.acceptance(),
                violation_ratio: tally.violation,
                violation_bound: by_prices(admission.violation_bound(&scenario, tally.granularity)),
                requests: tally.arrived,
                accepted: tally.accepted,
                primal: tally.primal,
                dual: by_prices(tally.dual),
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
    /// What theory allows `violation_ratio` to be. It comes from the prices: with first fit
    /// it is infinite, and is not serialised.
    #[serde(skip_serializing_if = "is_infinite")]
    pub violation_bound: f64,
    /// How many requests arrived.
    pub requests: usize,
    /// How many were accepted.
    pub accepted: usize,
    /// The accepted rate.
    pub primal: f64,
    /// The dual objective, which bounds `offline_optimum` from above. With first fit it is
    /// infinite, and is not serialised.
    #[serde(skip_serializing_if = "is_infinite")]
    pub dual: f64,
    /// The most rate that fits the capacities if requests are known and may be split.
    pub offline_optimum: f64,
    /// F_min: the smallest share of an accepted unit flow on any link.
    pub granularity: f64,
    /// Each link's load over its capacity. On a shared link, both directions' together.
    pub utilization: Vec<f64>,
}

fn is_infinite(bound: &f64) -> bool {
    bound.is_infinite()
}

/// Accepts or rejects requests one by one, by the paper's Algorithm 2 or 3, or by first fit.
///
/// ```
/// use butterfly_lab::{AdmissionPolicy, OnlineOptions, Scenario, online};
///
/// let options = OnlineOptions::phi(1.0).seed(7);
/// let scenario = Scenario::preset("extended-butterfly")?;
/// let report = online(&scenario, &options)?;
/// assert_eq!(report.accepted, 200);
/// assert!(report.violation_ratio > 1.0);
///
/// let report = online(&scenario, &options.policy(AdmissionPolicy::FirstFit))?;
/// assert!(report.accepted > 180 && report.violation_ratio < 1.000001);
/// # Ok::<(), butterfly_lab::Error>(())
/// ```
pub fn online(scenario: &Scenario, options: &OnlineOptions) -> Result<OnlineReport, Error> {
    options.run(scenario, &mut |_| ())
}
