//! The trace of an FPTAS run.

use super::fptas::Parameters;
use super::fptas_run::{FptasRun, PhaseEnd};
use super::{Commodity, FptasResult, Recorder, Recording, Replay, SolveError, State, WeightedFlow};
use crate::network::Scenario;
use crate::numbers::count;
use crate::say;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

/// The most memory that a trace may take.
const MOST_BYTES: usize = 128 << 20;
/// With more iterations a phase, a seek in a trace would take too long.
const MOST_COMMODITIES: usize = 1_000;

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
    pub fn new(run: FptasRun) -> Result<Self, SolveError> {
        if Commodity::all(&run.scenario).len() > MOST_COMMODITIES {
            let reason = say!(error_trace_commodities, limit = count(MOST_COMMODITIES));
            return Err(SolveError::Refused(reason.to_string()));
        }
        Ok(Self {
            run,
            recorder: Recorder::default(),
            phases: 0,
        })
    }

    /// Works until the run is over or `goes_on` says to pause.
    pub fn slice(&mut self, goes_on: &mut dyn FnMut() -> bool) -> Result<FptasChunk, SolveError> {
        let mut chunk = FptasChunk::default();
        while chunk.result.is_none() && goes_on() {
            chunk.phases.extend(
                self.run
                    .advance(&mut |place, flow| self.recorder.record(place, Some(flow)))?,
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
    /// What each phase routes, in order.
    pub commodities: Rc<[Commodity]>,
    pub replay: Replay,
    /// The start, then the end of each phase.
    pub phases: Vec<PhaseEnd>,
    pub result: Option<FptasResult>,
}

impl FptasTrace {
    /// A trace with nothing in it yet.
    pub fn new(scenario: Rc<Scenario>, parameters: Parameters) -> Self {
        let commodities: Rc<[_]> = Commodity::all(&scenario).into();
        let (network, all) = (scenario.clone(), commodities.clone());
        let replay = Replay::new(
            parameters.start(&scenario, &commodities),
            Box::new(move |state, place, flow| {
                parameters.route(&network, state, &all[place], flow)
            }),
        );
        Self {
            scenario,
            parameters,
            commodities,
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

    /// The prices and loads after so many `phases`.
    pub fn state_after(&self, phases: usize) -> State {
        self.replay.state(phases * self.commodities.len())
    }

    /// How many phases are complete.
    pub fn completed(&self) -> usize {
        self.phases.len().saturating_sub(1)
    }

    /// The extreme flows that make up the result, weighted by the rate that each
    /// carries, by session and the heaviest first. A bundle's stand under its first session.
    pub fn decomposition(&self) -> Vec<WeightedFlow> {
        let Some(result) = &self.result else {
            return Vec::new();
        };
        let mut parts = Vec::new();
        for commodity in &*self.commodities {
            let rate = result.lambda * commodity.demand / result.phases_used as f64;
            let mut uses = BTreeMap::<_, f64>::new();
            for phase in 0..result.phases_used {
                let (_, number) = self
                    .replay
                    .move_at(phase * self.commodities.len() + commodity.place);
                *uses.entry(number).or_default() += 1.0;
            }
            parts.extend(uses.into_iter().filter_map(|(number, uses)| {
                Some(WeightedFlow {
                    session: commodity.session(),
                    flow: self.replay.flow(number?).clone(),
                    rate: rate * uses,
                })
            }));
        }
        WeightedFlow::sorted(parts)
    }
}
