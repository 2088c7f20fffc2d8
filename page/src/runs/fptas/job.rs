//! The job that runs the FPTAS and sends its trace.

use crate::player::{Clock, Fallible, Job, Problem, Slice, Slicer};
use butterfly_lab::solve::OracleKind;
use butterfly_lab::solve::fptas_run::FptasRun;
use butterfly_lab::solve::fptas_trace::{FptasChunk, FptasTrace, TracedFptas};
use serde::{Deserialize, Serialize};

/// One run of the FPTAS.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FptasJob {
    pub problem: Problem,
    pub epsilon: f64,
    pub gap: Option<f64>,
    pub oracle: OracleKind,
}

impl Job for FptasJob {
    type Reply = FptasChunk;
    type Output = FptasTrace;

    fn start(self, _: Clock) -> Fallible<Slicer<FptasChunk>> {
        let run = FptasRun::new(&self.problem.0, self.epsilon, self.gap, self.oracle)?;
        let mut traced = TracedFptas::new(run)?;
        Ok(Box::new(move |goes_on| {
            let chunk = traced.slice(goes_on)?;
            let done = chunk.result.is_some();
            Slice::new(Some(chunk), traced.run.progress(), done)
        }))
    }

    fn absorb(&self, so_far: Option<FptasTrace>, chunk: FptasChunk) -> Option<FptasTrace> {
        // Until the demands are scaled there are no parameters, and no phases.
        let parameters = chunk.parameters?;
        let mut trace =
            so_far.unwrap_or_else(|| FptasTrace::new(self.problem.0.clone(), parameters));
        trace.extend(chunk);
        Some(trace)
    }

    fn resembles(&self, earlier: &Self) -> bool {
        self.problem == earlier.problem
    }
}
