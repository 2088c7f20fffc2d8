//! The inequalities that prove Theorem 2, with both sides measured on a run.

use super::fptas_trace::FptasTrace;
use crate::network::LinkId;

/// The claim that `measured` is at most `bound`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Inequality {
    pub measured: f64,
    pub bound: f64,
}

impl FptasTrace {
    /// Lemma 1 after so many phases: a link's load over its capacity ≤ log_{1+ε}(p_e c_e/δ).
    pub fn lemma_1(&self, phases: usize, link: LinkId) -> Inequality {
        let state = self.state_after(phases);
        let capacity = self.scenario.link(link).capacity;
        let ln_volume = state.ln_prices[link.0] + libm::log(capacity);
        let ln_growth = ln_volume - self.parameters.ln_delta(&self.scenario);
        Inequality {
            measured: state.load(&self.scenario, link) / capacity,
            bound: ln_growth.max(0.0) / libm::log1p(self.parameters.epsilon),
        }
    }

    /// The factor by which D(p) grows in `phase`, from 1.
    pub fn growth(&self, phase: usize) -> f64 {
        libm::exp(self.phases[phase].ln_volume - self.phases[phase - 1].ln_volume)
    }

    /// Lemma 2, which needs the exact oracle: that factor is at most 1/(1 − ε/β), where β is the
    /// `optimum` for the demands that the run routes.
    pub fn most_growth(&self, optimum: f64) -> f64 {
        1.0 / (1.0 - self.parameters.epsilon * self.parameters.scale / optimum)
    }

    /// The phases that D(p) would need to reach 1 if it grew as fast as Lemma 2 allows.
    pub fn fewest_phases(&self, optimum: f64) -> f64 {
        -self.phases[0].ln_volume / libm::log(self.most_growth(optimum))
    }

    /// The λ that the run would return if it stopped after so many phases.
    pub fn lambda_after(&self, phases: f64) -> f64 {
        self.parameters.lambda_after(&self.scenario, phases)
    }
}
