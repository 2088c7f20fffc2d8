//! The trace of an FPTAS run.

use super::fptas::Parameters;
use super::fptas_run::{FptasRun, PhaseEnd};
use super::{FptasResult, Recorder, Recording, Replay, SolveError, WeightedFlow};
use crate::network::Scenario;
use crate::say;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The most memory that a trace may take.
const MOST_BYTES: usize = 128 << 20;

/// The part of a trace that one slice of work adds.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FptasChunk {
    pub parameters: Option<Parameters>,
    recording: Recording,
    phases: Vec<PhaseEnd>,
    pub result: Option<FptasResult>,
}

/// A run that writes a trace as it goes.
pub struct TracedFptas {
    pub run: FptasRun,
    recorder: Recorder,
    phases: usize,
}

impl TracedFptas {
    /// Starts tracing `run`.
    pub fn new(run: FptasRun) -> Self {
        Self {
            run,
            recorder: Recorder::default(),
            phases: 0,
        }
    }

    /// Works until the run is over or `goes_on` says to pause.
    pub fn slice(&mut self, goes_on: &mut dyn FnMut() -> bool) -> Result<FptasChunk, SolveError> {
        let mut chunk = FptasChunk::default();
        while chunk.result.is_none() && goes_on() {
            chunk.phases.extend(
                self.run
                    .advance(&mut |session, flow| self.recorder.record(session, Some(flow)))?,
            );
            chunk.result = self.run.result();
        }
        self.phases += chunk.phases.len();
        if self.recorder.bytes() + self.phases * size_of::<PhaseEnd>() > MOST_BYTES {
            let reason = say!(error_trace_size, megabytes = MOST_BYTES >> 20);
            return Err(SolveError::Refused(reason.to_string()));
        }
        Ok(FptasChunk {
            parameters: self.run.parameters(),
            recording: self.recorder.take(),
            ..chunk
        })
    }
}

/// Everything that a run has done so far.
pub struct FptasTrace {
    pub scenario: Rc<Scenario>,
    pub parameters: Parameters,
    pub replay: Replay,
    /// The start, then the end of each phase.
    pub phases: Vec<PhaseEnd>,
    pub result: Option<FptasResult>,
}

impl FptasTrace {
    /// A trace with nothing in it yet.
    pub fn new(scenario: Rc<Scenario>, parameters: Parameters) -> Self {
        let network = scenario.clone();
        let replay = Replay::new(
            parameters.start(&scenario),
            Box::new(move |state, session, flow| parameters.route(&network, state, session, flow)),
        );
        Self {
            scenario,
            parameters,
            replay,
            phases: Vec::new(),
            result: None,
        }
    }

    /// Appends the next chunk.
    pub fn extend(&mut self, chunk: FptasChunk) {
        self.replay.extend(chunk.recording);
        self.phases.extend(chunk.phases);
        self.result = chunk.result;
    }

    /// How many phases are complete.
    pub fn completed(&self) -> usize {
        self.phases.len().saturating_sub(1)
    }

    /// The extreme flows that make up the result, weighted by the rate that each
    /// carries, by session and the heaviest first.
    pub fn decomposition(&self) -> Vec<WeightedFlow> {
        let Some(result) = &self.result else {
            return Vec::new();
        };
        let (mut parts, sessions) = (Vec::new(), self.scenario.sessions.len());
        for session in self.scenario.session_ids() {
            let rate = result.lambda * self.scenario.sessions[session.0].demand
                / result.phases_used as f64;
            let mut uses = vec![0u32; self.replay.flows()];
            let numbers = (0..result.phases_used)
                .filter_map(|phase| self.replay.move_at(phase * sessions + session.0).1);
            numbers.for_each(|number| uses[number as usize] += 1);
            let used = (0..).zip(uses).filter(|&(_, uses)| uses > 0);
            parts.extend(used.map(|(number, uses)| WeightedFlow {
                session,
                flow: self.replay.flow(number).clone(),
                rate: rate * f64::from(uses),
            }));
        }
        WeightedFlow::sorted(parts)
    }
}
