//! Algorithm 1 of the paper, line for line.

use super::{SolveError, State};
use crate::network::{Draft, Scenario, SessionId};
use crate::oracle::policy::Policy;
use crate::oracle::{AnyOracle, OracleKind, UnitFlow};
use crate::say;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;
use std::rc::Rc;

/// The values that ε may take.
pub const EPSILON: RangeInclusive<f64> = 0.001..=0.9;

/// The ε that gives a (1 + ω)-approximation, by Theorem 2.
pub fn epsilon_for(omega: f64) -> f64 {
    1.0 - 1.0 / libm::cbrt(1.0 + omega)
}

/// The share of the optimum that λ is sure to reach: (1 − ε)³ = 1/(1 + ω).
pub fn guarantee(epsilon: f64) -> f64 {
    (1.0 - epsilon) * (1.0 - epsilon) * (1.0 - epsilon)
}

/// The ω that belongs to `epsilon`.
pub fn omega_for(epsilon: f64) -> f64 {
    1.0 / guarantee(epsilon) - 1.0
}

/// The least and the largest ω, written so that both lie within [`EPSILON`].
pub fn omega_range() -> [String; 2] {
    [
        format!("{:.5}", omega_for(*EPSILON.start())),
        format!("{:.0}", omega_for(*EPSILON.end())),
    ]
}

/// The constants of a run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Parameters {
    pub epsilon: f64,
    /// The factor on all demands that brings the optimum between 1 and 2.
    pub scale: f64,
    pub oracle: OracleKind,
}

impl Parameters {
    /// ln δ, where δ = ((1 − ε)/m)^(1/ε).
    pub fn ln_delta(self, network: &Draft) -> f64 {
        libm::log((1.0 - self.epsilon) / network.links.len() as f64) / self.epsilon
    }

    /// log_{1+ε}(1/δ): by Lemma 1, loads divided by this fit the capacities.
    pub fn divisor(self, network: &Draft) -> f64 {
        -self.ln_delta(network) / libm::log1p(self.epsilon)
    }

    /// λ for the unscaled demands if a run stops after so many phases. The last does not count.
    pub(super) fn lambda_after(self, network: &Draft, phases: f64) -> f64 {
        (phases - 1.0).max(0.0) / self.divisor(network) * self.scale
    }

    /// The demand d_r that is routed in each phase.
    pub fn demand(self, network: &Draft, session: SessionId) -> f64 {
        self.scale * network.sessions[session.0].demand
    }

    /// p_e ← δ/c_e and x_e ← 0.
    pub fn start(self, network: &Draft) -> State {
        let ln_delta = self.ln_delta(network);
        State::new(
            network,
            network
                .links
                .iter()
                .map(|link| ln_delta - libm::log(link.capacity))
                .collect(),
        )
    }

    /// x_e ← x_e + f_e d_r and p_e ← p_e (1 + ε f_e d_r / c_e), for each e in f.
    pub fn route(self, network: &Draft, state: &mut State, session: SessionId, flow: &UnitFlow) {
        let demand = self.demand(network, session);
        for &(link, share) in flow.shares() {
            state.loads[session.0][link.0] += share * demand;
            state.ln_prices[link.0] +=
                libm::log1p(self.epsilon * share * demand / network.links[link.0].capacity);
        }
    }
}

/// The algorithm between two phases.
#[derive(Debug)]
pub struct Fptas {
    pub scenario: Rc<Scenario>,
    pub parameters: Parameters,
    pub oracles: Vec<AnyOracle>,
    pub state: State,
    /// ρ.
    pub phases: usize,
    /// ln D(p).
    pub ln_volume: f64,
    /// The loads after ρ − 1 phases, which are the ones that Lemma 1 covers.
    earlier_loads: Vec<Vec<f64>>,
}

impl Fptas {
    /// The algorithm before its first phase.
    pub fn new(
        scenario: Rc<Scenario>,
        parameters: Parameters,
        policy: Policy,
    ) -> Result<Self, SolveError> {
        let oracle = |session| {
            AnyOracle::new(
                parameters.oracle,
                &scenario,
                session,
                parameters.demand(&scenario, session),
                policy,
            )
        };
        let oracles = scenario.session_ids().map(oracle).collect::<Option<_>>();
        let state = parameters.start(&scenario);
        Ok(Self {
            oracles: oracles
                .ok_or_else(|| SolveError::Numerical(say!(error_check_scaled_demand)))?,
            phases: 0,
            ln_volume: state.ln_volume(&scenario),
            earlier_loads: state.loads.clone(),
            scenario,
            parameters,
            state,
        })
    }

    /// The loop's condition, D(p) < 1.
    pub fn goes_on(&self) -> bool {
        self.ln_volume < 0.0
    }

    /// The loop's body. `record` sees the flow that each iteration uses.
    pub fn phase(
        &mut self,
        record: &mut dyn FnMut(SessionId, &Rc<UnitFlow>),
    ) -> Result<(), SolveError> {
        self.earlier_loads.clone_from(&self.state.loads);
        for session in self.scenario.session_ids() {
            let cheapest = self.oracles[session.0].answer(&self.state.ln_prices)?;
            self.parameters
                .route(&self.scenario, &mut self.state, session, &cheapest.flow);
            record(session, &cheapest.flow);
        }
        self.phases += 1;
        self.ln_volume = self.state.ln_volume(&self.scenario);
        Ok(())
    }

    /// The output: λ for the unscaled demands, and loads that carry it.
    pub fn output(&self) -> (f64, Vec<Vec<f64>>) {
        let divisor = self.parameters.divisor(&self.scenario);
        (
            self.parameters
                .lambda_after(&self.scenario, self.phases as f64),
            super::scaled(&self.earlier_loads, 1.0 / divisor),
        )
    }
}
