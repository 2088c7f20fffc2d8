//! The trace of an online run.

use super::online::{Admission, Online, Tally};
use super::{Recorder, Recording, Replay, SolveError};
use crate::network::{Scenario, SessionId};
use crate::say;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The most requests that a trace may hold.
const MOST_REQUESTS: usize = 100_000;

/// An [`Offer`](super::online::Offer) with its flows as numbers of the trace.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct TracedOffer {
    pub cheapest: u32,
    pub flow: u32,
    pub cost: f64,
    pub surplus: Option<f64>,
}

/// One request and what became of it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Arrival {
    pub session: SessionId,
    /// None if no flow can carry the request.
    pub offer: Option<TracedOffer>,
    /// The totals with this request.
    pub tally: Tally,
}

impl Arrival {
    /// Whether the request was accepted.
    pub fn accepted(&self) -> bool {
        self.offer.is_some_and(|offer| offer.surplus.is_some())
    }
}

/// The part of a trace that one slice of work adds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OnlineChunk {
    pub admission: Admission,
    recording: Recording,
    arrivals: Vec<Arrival>,
}

/// A run that writes a trace as it goes.
pub struct TracedOnline {
    pub run: Online,
    admission: Admission,
    recorder: Recorder,
}

impl TracedOnline {
    /// The run before its first request.
    pub fn new(scenario: &Rc<Scenario>, admission: Admission) -> Result<Self, SolveError> {
        let run = Online::new(scenario, admission)?;
        if run.sequence.len() > MOST_REQUESTS {
            let reason = say!(error_trace_requests, limit = MOST_REQUESTS);
            return Err(SolveError::Refused(reason.to_string()));
        }
        Ok(Self {
            run,
            admission,
            recorder: Recorder::default(),
        })
    }

    /// Works until the run is over or `goes_on` says to pause.
    pub fn slice(&mut self, goes_on: &mut dyn FnMut() -> bool) -> Result<OnlineChunk, SolveError> {
        let mut arrivals = Vec::new();
        while let Some(session) = self.run.next_session().filter(|_| goes_on()) {
            let offer = self.run.arrive(session)?;
            self.recorder.record(
                session.0,
                offer
                    .as_ref()
                    .filter(|offer| offer.surplus.is_some())
                    .map(|offer| &offer.flow),
            );
            let offer = offer.map(|offer| TracedOffer {
                cheapest: self.recorder.number(&offer.cheapest),
                flow: self.recorder.number(&offer.flow),
                cost: offer.cost,
                surplus: offer.surplus,
            });
            arrivals.push(Arrival {
                session,
                offer,
                tally: self.run.tally,
            });
        }
        Ok(OnlineChunk {
            admission: self.admission,
            recording: self.recorder.take(),
            arrivals,
        })
    }
}

/// Everything that a run has done so far.
pub struct OnlineTrace {
    pub scenario: Rc<Scenario>,
    pub admission: Admission,
    pub replay: Replay,
    pub arrivals: Vec<Arrival>,
    /// How many requests the whole run has.
    pub requests: usize,
    /// Where someone decides by hand: the place of the first request without their verdict.
    pub open: Option<usize>,
}

impl OnlineTrace {
    /// A trace with nothing in it yet.
    pub fn new(scenario: Rc<Scenario>, admission: Admission, requests: usize) -> Self {
        let network = scenario.clone();
        let replay = Replay::new(
            admission.start(&scenario),
            Box::new(move |state, place, flow| {
                admission.route(&network, state, SessionId(place), flow)
            }),
        );
        Self {
            scenario,
            admission,
            replay,
            arrivals: Vec::new(),
            requests,
            open: None,
        }
    }

    /// Appends the next chunk.
    pub fn extend(&mut self, chunk: OnlineChunk) {
        self.replay.extend(chunk.recording);
        self.arrivals.extend(chunk.arrivals);
    }

    /// The arrivals that have their verdict.
    pub fn decided(&self) -> &[Arrival] {
        &self.arrivals[..self.arrivals.len().min(self.open.unwrap_or(usize::MAX))]
    }

    /// The totals after the first `requests` requests.
    pub fn tally(&self, requests: usize) -> Tally {
        requests
            .checked_sub(1)
            .map_or(Tally::START, |last| self.arrivals[last].tally)
    }
}
