//! Trying every scalar linear code on a small plan.

use super::circuit::Circuit;
use super::{Field, Plan, limits};
use crate::network::{Scenario, SessionId};
use serde::{Deserialize, Serialize};

/// What an exhaustive search found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Search {
    /// The codes tried: every choice of coefficients at every node that mixes.
    pub codes: usize,
    /// The most receivers that any one code serves.
    pub most_served: usize,
    /// How many codes serve that many.
    pub best_codes: usize,
}

/// Tries every scalar code over `field` on a plan of one session, unless there
/// are too many. A node with one input forwards it, as nothing else does better.
pub fn search_codes(scenario: &Scenario, plan: &Plan, field: Field) -> Option<Search> {
    if plan.sessions.len() != 1 {
        return None;
    }
    let mut circuit = Circuit::new(scenario, plan, SessionId(0)).ok()?;
    let mut code = vec![0; circuit.mixers().sum()];
    let codes = field.order().checked_pow(code.len().try_into().ok()?)?;
    let steps = circuit
        .wiring
        .steps(&circuit.receivers, circuit.wiring.size);
    if codes > limits::CODES || steps * codes as u64 > limits::STEPS {
        return None;
    }
    let mut search = Search {
        codes,
        most_served: 0,
        best_codes: 0,
    };
    for mut number in 0..codes {
        for digit in &mut code {
            *digit = (number % field.order()) as u8;
            number /= field.order();
        }
        let served = circuit.served(field, &code);
        if served > search.most_served {
            (search.most_served, search.best_codes) = (served, 0);
        }
        search.best_codes += usize::from(served == search.most_served);
    }
    Some(search)
}
