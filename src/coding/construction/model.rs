//! What a construction has decided.

use super::choice::{Candidate, Choice};
use super::frontier::unit_vector;
use crate::coding::framing::{self, Framing};
use crate::coding::simulation::Simulation;
use crate::coding::{Channel, CodingError, Field, Plan, Trace};
use crate::network::{LinkId, Scenario, SessionId};

/// A code for a plan, with how each packet came to be chosen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Construction {
    /// The field of the coefficients.
    pub field: Field,
    /// One for each planned packet, by session and then in order of time.
    pub decisions: Vec<Decision>,
}

/// One packet of the code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decision {
    /// The session that it belongs to.
    pub session: SessionId,
    /// The link that it crosses.
    pub link: LinkId,
    /// The slot in which it crosses.
    pub slot: usize,
    /// The paths that it lies on, at most one of each receiver.
    pub paths: Vec<PathId>,
    /// What is sent.
    pub sent: Candidate,
    /// How that came about.
    pub kind: DecisionKind,
    /// The place of each input among all that the node could mix.
    pub(super) places: Vec<usize>,
    /// What there was to choose from and the construction's own choice, unless it only forwards.
    pub(super) choice: Option<(Choice, Vec<u8>)>,
}

/// One of a receiver's h paths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PathId {
    /// The receiver's place in its session.
    pub receiver: usize,
    /// Which of its h paths. Path i starts from source packet i.
    pub path: usize,
}

/// How a packet was decided.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecisionKind {
    /// All its paths bring the same packet, which is passed on.
    Forwarded,
    /// The construction chose a mix that breaks no frontier.
    Safe,
    /// The reader chose, where some mix is safe.
    Picked,
    /// No safe mix was found, so the reader's is sent, or else the one that breaks fewest.
    Stuck {
        /// Whether that proves that there is none.
        tried_all: bool,
    },
}

/// The reader's own choice for one packet. One that names no candidate is ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pick {
    /// The packet's place in [`Construction::decisions`].
    pub decision: usize,
    /// The place in its [`Decision::candidates`].
    pub candidate: usize,
}

impl Decision {
    /// The simplest things that the node could send, and the construction's own
    /// choice. There are none if it only forwards.
    pub fn candidates(&self) -> Vec<Candidate> {
        let choice = self.choice.as_ref();
        choice.map_or_else(Vec::new, |(choice, best)| choice.listed(best))
    }

    /// Whether the candidates are all that there are, up to a common factor.
    pub fn lists_all(&self) -> bool {
        self.choice
            .iter()
            .all(|(choice, _)| choice.is_listed_whole())
    }

    /// How many receivers with a whole frontier depend on the choice. A field of
    /// that many elements always has a safe one.
    pub fn dependants(&self) -> usize {
        self.choice
            .as_ref()
            .map_or(0, |(choice, _)| choice.tests.len())
    }
}

impl Construction {
    /// The packets of `session` for which no safe mix was found.
    pub fn stuck(&self, session: SessionId) -> impl Iterator<Item = &Decision> {
        self.decisions.iter().filter(move |decision| {
            decision.session == session && matches!(decision.kind, DecisionKind::Stuck { .. })
        })
    }

    /// The decisions among the first `made` that lie on the paths of a session's
    /// `receiver`, each with its place and its path.
    pub fn on_paths(
        &self,
        session: SessionId,
        receiver: usize,
        made: usize,
    ) -> impl Iterator<Item = (usize, usize)> {
        let first = self
            .decisions
            .partition_point(|decision| decision.session < session);
        let own = (first..made.min(self.decisions.len()))
            .take_while(move |&place| self.decisions[place].session == session);
        own.filter_map(move |place| {
            let paths = &self.decisions[place].paths;
            let found = paths.binary_search_by_key(&receiver, |id| id.receiver);
            Some((place, paths[found.ok()?].path))
        })
    }

    /// The vectors of that receiver's frontier after `made` decisions, in a generation of `size`.
    pub fn frontier(
        &self,
        session: SessionId,
        receiver: usize,
        size: usize,
        made: usize,
    ) -> Vec<Vec<u8>> {
        let mut vectors: Vec<_> = (0..size).map(|path| unit_vector(size, path)).collect();
        for (place, path) in self.on_paths(session, receiver, made) {
            vectors[path].clone_from(&self.decisions[place].sent.vector);
        }
        vectors
    }

    /// Sends the `message` through every session with this code, which must be for `plan`.
    pub fn send(
        &self,
        scenario: &Scenario,
        plan: &Plan,
        message: &str,
        channel: &Channel,
    ) -> Result<Trace, CodingError> {
        let mut simulation = Simulation::new(scenario, plan, self.field, channel)?;
        let mut decisions = self.decisions.iter();
        for id in scenario.session_ids() {
            let wiring = simulation.wiring(id);
            let mut chosen = Vec::new();
            for wire in &wiring.wires {
                let decision = decisions
                    .next()
                    .filter(|decision| decision.link == wire.link);
                let decision = decision.ok_or(CodingError::ForeignPlan)?;
                let mut local = vec![0; wiring.fan_in(wire)];
                for (&place, &factor) in decision.places.iter().zip(&decision.sent.local) {
                    *local.get_mut(place).ok_or(CodingError::ForeignPlan)? = factor;
                }
                chosen.push(Some(local));
            }
            let payloads = framing::split(message, wiring.size)?;
            simulation.send(id, &wiring, payloads, &chosen, Framing::Split)?;
        }
        Ok(simulation.finish())
    }
}
