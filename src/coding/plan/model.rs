//! What a plan says.

use crate::coding::{CodingError, limits};
use crate::network::{LinkId, Scenario, SessionId};
use serde::{Deserialize, Serialize};

/// A count of packets this close to a whole number is that number, and a lost
/// share this small is none: the rest is the solver's rounding noise.
pub(super) const NOISE: f64 = 1e-6;

/// Whole packets per generation, within the capacities.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    /// The rate that one packet per generation stands for, on every link.
    pub unit: f64,
    /// Each session's part, in file order.
    pub sessions: Vec<SessionPlan>,
}

/// One session's packets.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SessionPlan {
    /// The source packets in a generation, h. It is 0 if the session gets no whole packet.
    pub size: usize,
    /// The rate before rounding: λ × demand.
    pub flow_rate: f64,
    /// What is sent, in order of slot.
    pub schedule: Vec<Burst>,
    /// Whether the links in use form no cycle.
    pub acyclic: bool,
    /// How many of the packets are there only to start a cycle whose nodes wait for each other.
    pub starters: usize,
}

/// Packets that cross one link in one slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Burst {
    /// The slot, from 1, when no packet has to be replaced.
    pub slot: usize,
    /// The link.
    pub link: LinkId,
    /// How many packets.
    pub packets: usize,
}

impl Plan {
    /// The rate of `session` after rounding.
    pub fn rate(&self, session: SessionId) -> f64 {
        self.sessions[session.0].size as f64 * self.unit
    }

    /// The share of the sessions' total rate that rounding loses, from 0 to 1.
    pub fn lost_share(&self) -> f64 {
        let (mut packets, mut flow_rate) = (0.0, 0.0);
        for session in &self.sessions {
            packets += session.size as f64;
            flow_rate += session.flow_rate;
        }
        let lost = 1.0 - packets * self.unit / flow_rate;
        if lost > NOISE { lost } else { 0.0 }
    }

    /// The sessions that get no whole packet.
    pub fn starved(&self) -> Vec<SessionId> {
        let ids = (0..self.sessions.len()).map(SessionId);
        ids.filter(|id| self.sessions[id.0].size == 0).collect()
    }

    /// A plan can outlive its network or be deserialised, so it is checked before use.
    pub(in crate::coding) fn check(&self, scenario: &Scenario) -> Result<(), CodingError> {
        let fits = |session: &SessionPlan| {
            session.size <= limits::GENERATION
                && session.schedule.is_sorted_by_key(|burst| burst.slot)
                && session
                    .schedule
                    .iter()
                    .all(|burst| burst.packets > 0 && burst.link.0 < scenario.links.len())
        };
        if self.sessions.len() != scenario.sessions.len() || !self.sessions.iter().all(fits) {
            return Err(CodingError::ForeignPlan);
        }
        let bursts = self.sessions.iter().flat_map(|session| &session.schedule);
        if bursts.fold(0, |sum, burst| burst.packets.saturating_add(sum)) > limits::PACKETS {
            return Err(CodingError::TooLarge);
        }
        Ok(())
    }
}

impl SessionPlan {
    /// The session's share of `link`, in packets per generation.
    pub fn packets_on(&self, link: LinkId) -> usize {
        let bursts = self.schedule.iter().filter(|burst| burst.link == link);
        bursts.map(|burst| burst.packets).sum()
    }

    /// The link of each packet that `session`'s source sends, in the order in
    /// which hand-picked vectors are given.
    pub fn source_links(&self, scenario: &Scenario, session: SessionId) -> Vec<LinkId> {
        let leaving = scenario.leaving(scenario.sessions[session.0].source);
        let mut links = Vec::new();
        for burst in self
            .schedule
            .iter()
            .filter(|burst| leaving.contains(&burst.link))
        {
            links.resize(links.len() + burst.packets, burst.link);
        }
        links
    }
}
