//! The sequence of requests that an online algorithm faces.

use super::SolveError;
use crate::network::{Draft, SessionId, limits};
use crate::random::Random;
use crate::say;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// How many requests a session may make.
pub const PER_SESSION: RangeInclusive<f64> = 1.0..=10_000.0;

/// The order in which requests arrive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum RequestOrder {
    /// Shuffled by the seed.
    Shuffled,
    /// The sessions take turns.
    Alternating,
    /// All requests of the first session, then all of the second, and so on.
    Grouped,
}

/// Each order with the word that commands and links use for it.
pub const ORDERS: [(RequestOrder, &str); 3] = [
    (RequestOrder::Shuffled, "shuffled"),
    (RequestOrder::Alternating, "alternating"),
    (RequestOrder::Grouped, "grouped"),
];

/// The order that `word` names.
pub fn order_named(word: &str) -> Result<RequestOrder, String> {
    let found = ORDERS.iter().find(|(_, name)| *name == word);
    found
        .map(|&(order, _)| order)
        .ok_or_else(|| say!(error_request_order, word = word).to_string())
}

/// What determines the requests. φ is no part of it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Requests {
    pub per_session: usize,
    /// The size of every request; without it, each session's demand in equal parts.
    pub size: Option<f64>,
    pub order: RequestOrder,
    pub seed: u32,
}

impl Default for Requests {
    fn default() -> Self {
        Self {
            per_session: 100,
            size: None,
            order: RequestOrder::Shuffled,
            seed: 1,
        }
    }
}

impl Requests {
    /// The size d_r of a request of `session`.
    pub fn size(&self, network: &Draft, session: SessionId) -> f64 {
        self.size
            .unwrap_or(network.sessions[session.0].demand / self.per_session as f64)
    }

    /// The session of each request, in order of arrival.
    pub fn sequence(&self, network: &Draft) -> Result<Vec<SessionId>, SolveError> {
        network.check_separate()?;
        SolveError::in_range(
            say!(error_name_requests),
            self.per_session as f64,
            &PER_SESSION,
        )?;
        if let Some(size) = self.size.filter(|size| !limits::AMOUNTS.contains(size)) {
            let reason = say!(error_request_size, size = format!("{size:?}"));
            return Err(SolveError::Refused(reason.to_string()));
        }
        let sessions = network.sessions.len();
        let session = |index: usize| match self.order {
            RequestOrder::Alternating => SessionId(index % sessions),
            RequestOrder::Shuffled | RequestOrder::Grouped => SessionId(index / self.per_session),
        };
        let mut sequence: Vec<_> = (0..sessions * self.per_session).map(session).collect();
        if self.order == RequestOrder::Shuffled {
            Random::new(self.seed.into()).shuffle(&mut sequence);
        }
        Ok(sequence)
    }
}
