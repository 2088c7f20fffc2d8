//! How often a random code serves every receiver, by field.

use super::circuit::Circuit;
use super::{CodingError, Field, Plan};
use crate::network::{Scenario, SessionId};
use crate::random::Random;
use serde::{Deserialize, Serialize};

/// The normal quantile of a two-sided 95% interval.
const Z: f64 = 1.959_963_984_540_054;

/// The trials so far over one field.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SuccessCount {
    /// The field.
    pub field: Field,
    /// The random codes tried.
    pub trials: u32,
    /// Those under which every receiver reached full rank.
    pub successes: u32,
    /// The lower bound (1 − |T|/q)^η, if the flow is acyclic and q > |T|.
    pub bound: Option<f64>,
}

impl SuccessCount {
    /// The measured probability, once there is a trial.
    pub fn probability(&self) -> Option<f64> {
        (self.trials > 0).then(|| f64::from(self.successes) / f64::from(self.trials))
    }

    /// The 95% Wilson score interval, which stays honest near 0 and 1.
    pub fn interval(&self) -> (f64, f64) {
        let Some(p) = self.probability().map(|p| p.min(1.0)) else {
            return (0.0, 1.0);
        };
        let pull = Z * Z / f64::from(self.trials);
        let centre = (p + pull / 2.0) / (1.0 + pull);
        let radius = (pull * p * (1.0 - p) + pull * pull / 4.0).sqrt() / (1.0 + pull);
        (
            (centre - radius).max(0.0).min(p),
            (centre + radius).min(1.0).max(p),
        )
    }
}

/// Seeded trials of one session without cuts or losses. The counts do not
/// depend on how the trials are sliced into calls of [`run`](Self::run).
pub struct Trials {
    circuit: Circuit,
    seed: u64,
    tallies: [SuccessCount; Field::BINARY.len()],
}

impl Trials {
    /// No trials yet.
    pub fn new(
        scenario: &Scenario,
        plan: &Plan,
        session: SessionId,
        seed: u64,
    ) -> Result<Self, CodingError> {
        let circuit = Circuit::new(scenario, plan, session)?;
        let (receivers, eta) = (circuit.receivers.len(), circuit.mixers().count());
        let tally = |field: Field| {
            let applies = plan.sessions[session.0].acyclic && field.order() > receivers;
            // Plain products, since `powi` may round differently between platforms.
            let each = 1.0 - receivers as f64 / field.order() as f64;
            let bound = applies.then(|| std::iter::repeat_n(each, eta).product());
            SuccessCount {
                field,
                trials: 0,
                successes: 0,
                bound,
            }
        };
        Ok(Self {
            tallies: Field::BINARY.map(tally),
            circuit,
            seed,
        })
    }

    /// η: the packets that get random coefficients. Each counts as a link of its own.
    pub fn random_packets(&self) -> usize {
        self.circuit.mixers().count()
    }

    /// The counts so far, in the order of [`Field::BINARY`].
    pub fn tallies(&self) -> [SuccessCount; Field::BINARY.len()] {
        self.tallies
    }

    /// Runs `count` more trials over each field, and returns the counts so far.
    pub fn run(&mut self, count: u32) -> [SuccessCount; Field::BINARY.len()] {
        let mut code = vec![0; self.circuit.mixers().sum()];
        for tally in &mut self.tallies {
            let order = tally.field.order();
            for trial in tally.trials..tally.trials.saturating_add(count) {
                let mut random = Random::stream(self.seed, (order as u64) << 32 | u64::from(trial));
                code.fill_with(|| random.below(order) as u8);
                let served = self.circuit.served(tally.field, &code);
                tally.successes += u32::from(served == self.circuit.receivers.len());
                tally.trials += 1;
            }
        }
        self.tallies
    }
}
