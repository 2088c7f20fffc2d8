//! The classic lesson: two messages cross the butterfly.

use super::framing::{self, Framing};
use super::simulation::Simulation;
use super::{Channel, CodingError, Field, Trace, plan};
use crate::network::{SessionId, presets};
use serde::{Deserialize, Serialize};

/// What the butterfly's middle link carries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Middle {
    /// Message a, so the receiver on a's side never sees b.
    ForwardA,
    /// Message b, so the receiver on b's side never sees a.
    ForwardB,
    /// a ⊕ b, from which each receiver recovers the message it lacks.
    #[default]
    Xor,
}

/// Sends `a` down the left and `b` down the right of the `butterfly` preset, over GF(2).
///
/// They are source packets 0 and 1, and each receiver's
/// [`messages`](super::Reception::messages) are what it can read of them.
pub fn classic(a: &str, b: &str, middle: Middle, channel: &Channel) -> Result<Trace, CodingError> {
    let butterfly = presets::preset("butterfly").expect("the butterfly is a preset");
    let plan = plan(&butterfly, 2.0, &[butterfly.capacities()], 2)?;
    let mut simulation = Simulation::new(&butterfly, &plan, Field::Gf2, channel)?;
    let wiring = simulation.wiring(SessionId(0));
    // Exactly three packets have two inputs: left, right and middle, in this order.
    let mut vectors = [[1, 0], [0, 1], middle.coefficients()]
        .into_iter()
        .map(Vec::from);
    let choose = |wire| (wiring.fan_in(wire) == 2).then(|| vectors.next()).flatten();
    let chosen = wiring.wires.iter().map(choose).collect();
    let payloads = framing::separate(a, b)?;
    simulation.send(SessionId(0), &wiring, payloads, &chosen, Framing::Separate)?;
    Ok(simulation.finish())
}

impl Middle {
    fn coefficients(self) -> [u8; 2] {
        match self {
            Self::ForwardA => [1, 0],
            Self::ForwardB => [0, 1],
            Self::Xor => [1, 1],
        }
    }
}
