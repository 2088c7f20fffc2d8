//! Algorithm 1 of the paper, line for line.

use super::{Commodity, SolveError, State};
use crate::network::{Draft, Link, Scenario};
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
        libm::log((1.0 - self.epsilon) / network.edges().count() as f64) / self.epsilon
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
    pub fn demand(self, commodity: &Commodity) -> f64 {
        self.scale * commodity.demand
    }

    /// p_e ← δ/c_e and x_e ← 0.
    pub fn start(self, network: &Draft, commodities: &[Commodity]) -> State {
        let ln_delta = self.ln_delta(network);
        let ln_price = |link: &Link| ln_delta - libm::log(link.capacity);
        State::new(
            commodities.len(),
            network.links.iter().map(ln_price).collect(),
        )
    }

    /// x_e ← x_e + f_e d_r and p_e ← p_e (1 + ε f_e d_r / c_e), for each e in f.
    pub fn route(self, network: &Draft, state: &mut State, commodity: &Commodity, flow: &UnitFlow) {
        let demand = self.demand(commodity);
        flow.add_to(&mut state.loads[commodity.place], demand);
        for (edge, share) in flow.on_edges(network) {
            let rise = libm::log1p(self.epsilon * share * demand / network.link(edge).capacity);
            state.set_ln_price(network, edge, state.ln_prices[edge.0] + rise);
        }
    }
}

/// The algorithm between two phases.
#[derive(Debug)]
pub struct Fptas {
    pub scenario: Rc<Scenario>,
    pub parameters: Parameters,
    pub commodities: Vec<Commodity>,
    /// Of each commodity.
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
        let commodities = Commodity::all(&scenario);
        let oracle =
            |it: &Commodity| it.oracle(&scenario, parameters.oracle, parameters.demand(it), policy);
        let oracles = commodities.iter().map(oracle).collect::<Option<_>>();
        let state = parameters.start(&scenario, &commodities);
        Ok(Self {
            oracles: oracles
                .ok_or_else(|| SolveError::Numerical(say!(error_check_scaled_demand)))?,
            phases: 0,
            ln_volume: state.ln_volume(&scenario),
            earlier_loads: state.loads.clone(),
            scenario,
            parameters,
            commodities,
            state,
        })
    }

    /// The loop's condition, D(p) < 1.
    pub fn goes_on(&self) -> bool {
        self.ln_volume < 0.0
    }

    /// The loop's body. `record` sees each iteration's commodity, by its place, and its flow.
    pub fn phase(
        &mut self,
        record: &mut dyn FnMut(usize, &Rc<UnitFlow>),
    ) -> Result<(), SolveError> {
        self.earlier_loads.clone_from(&self.state.loads);
        for (commodity, oracle) in self.commodities.iter().zip(&mut self.oracles) {
            let cheapest = oracle.answer(&self.state.ln_prices)?;
            self.parameters
                .route(&self.scenario, &mut self.state, commodity, &cheapest.flow);
            record(commodity.place, &cheapest.flow);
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
