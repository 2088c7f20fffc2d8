//! What the user chooses for a simulation.

use super::{CodingError, Field, limits};
use crate::network::{LinkId, Scenario};
use serde::{Deserialize, Serialize};

/// The message and the code.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    /// What every session sends: at most [`limits::MESSAGE_BYTES`] bytes.
    pub message: String,
    /// The field of the coefficients.
    pub field: Field,
    /// In a plan of one session, the vector of each packet in
    /// [`source_links`](super::SessionPlan::source_links), in place of random ones.
    pub hand_picked: Option<Vec<Vec<u8>>>,
    /// Chance and damage.
    pub channel: Channel,
}

/// Chance and damage. The default is a faultless network.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Channel {
    /// Decides the random coefficients and which packets are lost.
    pub seed: u64,
    /// Links that deliver nothing. A shared one is cut both ways.
    pub cuts: Vec<LinkId>,
    /// The probability that a link loses a packet.
    pub loss: f64,
    /// How many lost packets each link may replace by new combinations, per
    /// session. No more than the link's share ever arrives, so these cannot make
    /// up for a cut.
    pub extra: usize,
}

impl Channel {
    /// Whether each link is cut, if these settings suit `scenario`.
    pub(super) fn cut_links(&self, scenario: &Scenario) -> Result<Vec<bool>, CodingError> {
        if !(0.0..=1.0).contains(&self.loss) {
            return Err(CodingError::Loss);
        }
        if self.extra > limits::EXTRA {
            return Err(CodingError::Extra(self.extra));
        }
        let mut cut = vec![false; scenario.links.len()];
        for link in &self.cuts {
            let unknown = CodingError::UnknownLink(link.0.saturating_add(1));
            cut.get(link.0).ok_or(unknown)?;
            scenario.directions(*link).for_each(|way| cut[way.0] = true);
        }
        Ok(cut)
    }
}

/// Refuses what planning and sending would, before a flow is sought for them.
pub fn check(
    scenario: &Scenario,
    message: &str,
    max_generation: usize,
    channel: &Channel,
) -> Result<(), CodingError> {
    scenario.check_separate().map_err(CodingError::Network)?;
    if !(1..=limits::GENERATION).contains(&max_generation) {
        return Err(CodingError::Generation(max_generation));
    }
    if message.len() > limits::MESSAGE_BYTES {
        return Err(CodingError::MessageTooLong(message.len()));
    }
    channel.cut_links(scenario).map(drop)
}
