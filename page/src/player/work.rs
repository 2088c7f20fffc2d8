//! A job together with what has come of it, as the page holds one of any type.

use super::{Job, Slice, Status};
use std::any::Any;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen::JsValue;

/// A job and its outcome so far.
pub struct Work<J: Job> {
    job: J,
    outcome: Option<J::Outcome>,
}

impl<J: Job> Work<J> {
    /// `job`, with nothing done yet.
    pub fn order(job: J) -> Box<dyn AnyWork> {
        Box::new(Self { job, outcome: None })
    }

    /// The outcome of `work`, if it is such a job and has one.
    pub fn outcome(work: Option<&dyn AnyWork>) -> Option<&J::Outcome> {
        Self::of(work?)?.outcome.as_ref()
    }

    fn of(work: &dyn AnyWork) -> Option<&Self> {
        (work as &dyn Any).downcast_ref()
    }

    fn absorb(&mut self, slice: Slice<J::Reply>) -> Status {
        if let Some(reply) = slice.reply {
            self.outcome = self.job.absorb(self.outcome.take(), reply);
        }
        slice.status
    }
}

/// [`Work`] on a job of any type.
pub trait AnyWork: Any {
    /// Whether `other` is work on an equal job.
    fn has_job_of(&self, other: &dyn AnyWork) -> bool;

    /// Whether the outcome of `earlier` may stand in until this has its own.
    fn resembles(&self, earlier: &dyn AnyWork) -> bool;

    /// Whether there is anything to show yet.
    fn has_outcome(&self) -> bool;

    /// The same job, with nothing done yet.
    fn again(&self) -> Box<dyn AnyWork>;

    /// Does all the work on the spot, without a worker.
    #[cfg(not(target_arch = "wasm32"))]
    fn finish(&mut self, clock: super::Clock) -> Status;

    /// The job, for a worker.
    #[cfg(target_arch = "wasm32")]
    fn encode(&self) -> Result<JsValue, serde_wasm_bindgen::Error>;

    /// Takes in a worker's message.
    #[cfg(target_arch = "wasm32")]
    fn receive(&mut self, message: JsValue) -> Status;
}

impl<J: Job> AnyWork for Work<J> {
    fn has_job_of(&self, other: &dyn AnyWork) -> bool {
        Self::of(other).is_some_and(|other| other.job == self.job)
    }

    fn resembles(&self, earlier: &dyn AnyWork) -> bool {
        Self::of(earlier).is_some_and(|earlier| self.job.resembles(&earlier.job))
    }

    fn has_outcome(&self) -> bool {
        self.outcome.is_some()
    }

    fn again(&self) -> Box<dyn AnyWork> {
        Self::order(self.job.clone())
    }

    #[cfg(not(target_arch = "wasm32"))]
    fn finish(&mut self, clock: super::Clock) -> Status {
        /// Short, so that the outcome is put together from slices as a worker's is.
        const SLICE_SECONDS: f64 = 0.002;
        let mut next_slice = super::job::task(self.job.clone(), clock, SLICE_SECONDS);
        loop {
            let status = self.absorb(next_slice());
            if !matches!(status, Status::Running(_)) {
                return status;
            }
        }
    }

    #[cfg(target_arch = "wasm32")]
    fn encode(&self) -> Result<JsValue, serde_wasm_bindgen::Error> {
        serde_wasm_bindgen::to_value(&self.job)
    }

    #[cfg(target_arch = "wasm32")]
    fn receive(&mut self, message: JsValue) -> Status {
        match serde_wasm_bindgen::from_value(message) {
            Ok(slice) => self.absorb(slice),
            Err(error) => Status::Crashed(error.to_string()),
        }
    }
}
