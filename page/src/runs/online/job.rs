//! The job that admits requests, and the one that finds the offline optimum.

use crate::player::{Clock, Fallible, Job, Problem, Slice, Slicer};
use butterfly_lab::solve::offline::Offline;
use butterfly_lab::solve::online::Admission;
use butterfly_lab::solve::online_trace::{OnlineChunk, OnlineTrace, TracedOnline};
use butterfly_lab::solve::requests::Requests;
use serde::{Deserialize, Serialize};

/// One online run.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OnlineJob {
    pub problem: Problem,
    pub admission: Admission,
}

impl Job for OnlineJob {
    type Reply = OnlineChunk;
    type Output = OnlineTrace;

    fn start(self, _: Clock) -> Fallible<Slicer<OnlineChunk>> {
        let mut traced = TracedOnline::new(&self.problem.0, self.admission)?;
        Ok(Box::new(move |goes_on| {
            let chunk = traced.slice(goes_on)?;
            let done = traced.run.next_session().is_none();
            Slice::new(Some(chunk), traced.run.progress(), done)
        }))
    }

    fn absorb(&self, so_far: Option<OnlineTrace>, chunk: OnlineChunk) -> Option<OnlineTrace> {
        let empty = || OnlineTrace::new(self.problem.0.clone(), self.admission);
        let mut trace = so_far.unwrap_or_else(empty);
        trace.extend(chunk);
        Some(trace)
    }

    fn resembles(&self, earlier: &Self) -> bool {
        self.problem == earlier.problem
    }
}

/// The offline optimum of every prefix of the requests.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OfflineJob {
    pub problem: Problem,
    pub requests: Requests,
}

/// The optima of ever shorter prefixes, from all the requests down.
pub struct PrefixOptima {
    requests: usize,
    values: Vec<f64>,
}

impl PrefixOptima {
    /// The offline optimum of the first so many requests, once it is known.
    pub fn of_first(&self, requests: usize) -> Option<f64> {
        self.values
            .get(self.requests.checked_sub(requests)?)
            .copied()
    }
}

impl Job for OfflineJob {
    type Reply = Vec<f64>;
    type Output = PrefixOptima;

    fn start(self, _: Clock) -> Fallible<Slicer<Vec<f64>>> {
        let mut offline = Offline::new(&self.problem.0, self.requests)?;
        let mut left = offline.requests();
        Ok(Box::new(move |goes_on| {
            let mut optima = Vec::new();
            while left > 0 && goes_on() {
                optima.push(offline.optimum(left)?);
                left -= 1;
            }
            let progress = 1.0 - left as f64 / offline.requests() as f64;
            Slice::new(Some(optima), progress, left == 0)
        }))
    }

    fn absorb(&self, so_far: Option<PrefixOptima>, values: Vec<f64>) -> Option<PrefixOptima> {
        let mut optima = so_far.unwrap_or_else(|| PrefixOptima {
            requests: self.requests.per_session * self.problem.0.sessions.len(),
            values: Vec::new(),
        });
        optima.values.extend(values);
        Some(optima)
    }
}
