//! Online admission: Algorithms 2 and 3 of the paper, which differ only in σ and in whether
//! the cheapest flow is shifted, and first fit.

use super::first_fit::FirstFit;
use super::requests::Requests;
use super::{SolveError, State};
use crate::network::{Draft, LinkId, Scenario, SessionId};
use crate::oracle::policy::Policy;
use crate::oracle::tolerance::OVERLOAD;
use crate::oracle::{AnyOracle, CallCounts, OracleKind, Shift, UnitFlow};
use crate::say;
use crate::text::Phrase;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;
use std::rc::Rc;

/// The values that φ may take.
pub const PHI: RangeInclusive<f64> = 0.001..=1000.0;

/// What decides whether a request gets in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum AdmissionPolicy {
    /// Its cost at the links' prices, by Algorithm 2 or 3. Links may be overloaded.
    #[default]
    Prices,
    /// Whether a coded flow fits in what is left of the capacities. It takes one with the
    /// fewest links, and has no use for φ or shifting.
    FirstFit,
}

impl AdmissionPolicy {
    /// The policy that `word` names: `prices` or `first-fit`.
    pub fn named(word: &str) -> Result<Self, String> {
        match word {
            "prices" => Ok(Self::Prices),
            "first-fit" => Ok(Self::FirstFit),
            _ => Err(say!(error_policy, word = word).to_string()),
        }
    }
}

/// The constants of a run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Admission {
    pub policy: AdmissionPolicy,
    pub phi: f64,
    /// Algorithm 3 in place of Algorithm 2.
    pub shift: bool,
    pub requests: Requests,
    pub oracle: OracleKind,
}

impl Default for Admission {
    /// The paper's experiment.
    fn default() -> Self {
        Self {
            policy: AdmissionPolicy::Prices,
            phi: 1.0,
            shift: false,
            requests: Requests::default(),
            oracle: OracleKind::Exact,
        }
    }
}

impl Admission {
    /// First fit on the same requests.
    #[must_use]
    pub fn first_fit(self) -> Self {
        Self {
            policy: AdmissionPolicy::FirstFit,
            requests: self.requests,
            oracle: self.oracle,
            ..Self::default()
        }
    }

    /// Whether it is one of the paper's algorithms.
    pub fn has_prices(self) -> bool {
        self.policy == AdmissionPolicy::Prices
    }

    /// σ, which is also the cost above which a request is rejected.
    pub fn sigma(self) -> f64 {
        if self.shift { 2.0 } else { 1.0 }
    }

    /// The bound on dual over primal, and so on the competitive ratio: 1 + φ/σ.
    /// It needs prices and the exact oracle.
    pub fn competitive_bound(self) -> Option<f64> {
        (self.has_prices() && self.oracle == OracleKind::Exact)
            .then(|| 1.0 + self.phi / self.sigma())
    }

    /// B = (2σ + φ)/F_min, which no price passes.
    pub fn price_bound(self, granularity: f64) -> f64 {
        (2.0 * self.sigma() + self.phi) / granularity
    }

    /// (φ/m)(base^(utilization/σ) − 1). With base 2, no link that is so full costs less.
    pub fn price_floor(self, network: &Draft, utilization: f64, base: f64) -> f64 {
        let growth = libm::expm1(libm::log(base) * utilization / self.sigma());
        self.phi / network.edges().count() as f64 * growth
    }

    /// The bound on the violation ratio, where the floor meets B: σ log₂(Bm/φ + 1).
    pub fn violation_bound(self, network: &Draft, granularity: f64) -> f64 {
        let links = network.edges().count() as f64;
        self.sigma() * libm::log2(self.price_bound(granularity) * links / self.phi + 1.0)
    }

    /// p_e ← 0.
    pub fn start(self, network: &Draft) -> State {
        State::new(
            network.sessions.len(),
            vec![f64::NEG_INFINITY; network.links.len()],
        )
    }

    /// Loads the flow, and with prices p_e ← p_e (1 + u) + u φ/m, where u = f_e d_r / (σ c_e).
    pub fn route(self, network: &Draft, state: &mut State, session: SessionId, flow: &UnitFlow) {
        let size = self.requests.size(network, session);
        flow.add_to(&mut state.loads[session.0], size);
        let edges = network.edges().count() as f64;
        for (edge, share) in flow.on_edges(network).filter(|_| self.has_prices()) {
            let used = share * size / (self.sigma() * network.link(edge).capacity);
            let price = libm::exp(state.ln_prices[edge.0]);
            let raised = price * (1.0 + used) + used * self.phi / edges;
            state.set_ln_price(network, edge, libm::log(raised));
        }
    }
}

/// What a request was offered, unless no flow can carry it.
#[derive(Clone, Debug)]
pub struct Offer {
    pub cheapest: Rc<UnitFlow>,
    /// The cheapest flow after shifting, if the algorithm shifts.
    pub flow: Rc<UnitFlow>,
    /// L.
    pub cost: f64,
    /// z_r if the request is accepted.
    pub surplus: Option<f64>,
}

/// The running totals after some requests.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub arrived: usize,
    pub accepted: usize,
    /// The accepted rate.
    pub primal: f64,
    /// Σ z_r + Σ p_e c_e.
    pub dual: f64,
    /// The highest utilization, and a link that has it.
    pub violation: f64,
    pub bottleneck: Option<LinkId>,
    /// F_min over the accepted flows.
    pub granularity: f64,
    /// w_max over the accepted flows, if the algorithm shifts.
    pub most_paths: usize,
}

impl Tally {
    /// Before the first request.
    pub const START: Self = Self {
        arrived: 0,
        accepted: 0,
        primal: 0.0,
        dual: 0.0,
        violation: 0.0,
        bottleneck: None,
        granularity: 1.0,
        most_paths: 1,
    };

    /// The share of requests accepted.
    pub fn acceptance(&self) -> f64 {
        self.accepted as f64 / self.arrived.max(1) as f64
    }
}

/// Whether a link with this utilization is over its capacity.
pub fn is_overloaded(utilization: f64) -> bool {
    utilization > 1.0 + OVERLOAD
}

/// Where one session's flows come from.
#[derive(Debug)]
enum Finder {
    /// None if no flow can carry a request.
    Cheapest(Option<AnyOracle>),
    FirstFit(FirstFit),
}

/// The algorithm between two requests.
#[derive(Debug)]
pub struct Online {
    scenario: Rc<Scenario>,
    admission: Admission,
    finders: Vec<Finder>,
    /// The session of each request.
    pub sequence: Vec<SessionId>,
    /// The requests, by their places, that are turned away whatever the policy says.
    pub declined: Vec<usize>,
    pub state: State,
    pub tally: Tally,
}

impl Online {
    /// The algorithm before the first request.
    pub fn new(scenario: &Rc<Scenario>, admission: Admission) -> Result<Self, SolveError> {
        SolveError::in_range(Phrase::verbatim("φ"), admission.phi, &PHI)?;
        let sequence = admission.requests.sequence(scenario)?;
        let finder = |session| {
            let (size, kind) = (admission.requests.size(scenario, session), admission.oracle);
            if admission.has_prices() {
                let oracle = AnyOracle::new(kind, scenario, session, size, Policy::default());
                Finder::Cheapest(oracle)
            } else {
                Finder::FirstFit(FirstFit::new(session, size, kind))
            }
        };
        Ok(Self {
            finders: scenario.session_ids().map(finder).collect(),
            declined: Vec::new(),
            state: admission.start(scenario),
            tally: Tally::START,
            scenario: scenario.clone(),
            admission,
            sequence,
        })
    }

    /// How each session's exact oracle found its answers.
    pub fn counts(&self) -> Vec<CallCounts> {
        let counts = |finder: &Finder| match finder {
            Finder::Cheapest(oracle) => oracle.as_ref()?.counts(),
            Finder::FirstFit(_) => None,
        };
        self.finders.iter().filter_map(counts).collect()
    }

    /// The session of the next request, while there is one.
    pub fn next_session(&self) -> Option<SessionId> {
        self.sequence.get(self.tally.arrived).copied()
    }

    /// Accepts or rejects a request of `session`.
    pub fn arrive(&mut self, session: SessionId) -> Result<Option<Offer>, SolveError> {
        let is_declined = self.declined.contains(&self.tally.arrived);
        self.tally.arrived += 1;
        let finder = &mut self.finders[session.0];
        let found = match finder {
            Finder::Cheapest(None) => None,
            Finder::Cheapest(Some(oracle)) => Some(oracle.answer(&self.state.ln_prices)?.flow),
            // Its prices stay at zero, so whatever it finds is cheap enough.
            Finder::FirstFit(first_fit) => first_fit.flow(&self.scenario, &self.state)?,
        };
        let Some(cheapest) = found else {
            return Ok(None);
        };
        let shift = (self.admission.shift && self.admission.has_prices())
            .then(|| Shift::new(&self.scenario, session, &cheapest));
        let paths = shift.as_ref().map_or(1, Shift::most_paths);
        let flow = shift.map_or(cheapest.clone(), |shift| Rc::new(shift.flow));
        let cost = libm::exp(flow.ln_cost(&self.state.ln_prices));
        let (size, sigma) = (
            self.admission.requests.size(&self.scenario, session),
            self.admission.sigma(),
        );
        let surplus = (cost <= sigma && !is_declined).then(|| size * (1.0 - cost / sigma));
        if let Finder::Cheapest(Some(AnyOracle::Greedy(greedy))) = finder {
            // The dual is feasible only if z_r covers the cheapest flow, which greed may have missed.
            let least = libm::exp(greedy.ln_cost_at_least(&self.state.ln_prices));
            self.tally.dual += (size * (1.0 - least) - surplus.unwrap_or(0.0)).max(0.0);
        }
        if let Some(surplus) = surplus {
            let before = self.volume(&flow);
            self.admission
                .route(&self.scenario, &mut self.state, session, &flow);
            self.tally.dual += surplus + self.volume(&flow) - before;
            self.count(&flow, size, paths);
        }
        Ok(Some(Offer {
            cheapest,
            flow,
            cost,
            surplus,
        }))
    }

    /// Handles all remaining requests, telling `watch` the share done on the way.
    pub fn finish(&mut self, watch: &mut dyn FnMut(f64)) -> Result<Tally, SolveError> {
        while let Some(session) = self.next_session() {
            self.arrive(session)?;
            watch(self.progress());
        }
        Ok(self.tally)
    }

    /// The share of the requests that have arrived.
    pub fn progress(&self) -> f64 {
        self.tally.arrived as f64 / self.sequence.len() as f64
    }

    /// Σ p_e c_e over the links of `flow`.
    fn volume(&self, flow: &UnitFlow) -> f64 {
        flow.on_edges(&self.scenario)
            .map(|(link, _)| {
                libm::exp(self.state.ln_prices[link.0]) * self.scenario.links[link.0].capacity
            })
            .sum()
    }

    fn count(&mut self, flow: &UnitFlow, size: f64, paths: usize) {
        let tally = &mut self.tally;
        tally.accepted += 1;
        tally.primal += size;
        tally.granularity = tally.granularity.min(flow.granularity());
        tally.most_paths = tally.most_paths.max(paths);
        for (link, _) in flow.on_edges(&self.scenario) {
            let utilization =
                self.state.load(&self.scenario, link) / self.scenario.links[link.0].capacity;
            if utilization > tally.violation {
                (tally.violation, tally.bottleneck) = (utilization, Some(link));
            }
        }
    }
}
