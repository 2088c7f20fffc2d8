//! Something to compute, worked on in slices so that it can be replaced or stopped.

use butterfly_lab::network::{Draft, Scenario, ScenarioFile};
use serde::de::{DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::any::Any;
use std::error::Error;
use std::rc::Rc;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen::JsValue;

/// Seconds since some fixed moment.
pub type Clock = fn() -> f64;

/// A value, or the solver's reason for having none.
pub type Fallible<T> = Result<T, Box<dyn Error>>;

/// Does one slice of work. Its argument says whether the slice has time left.
pub type Slicer<Reply> = Box<dyn FnMut(&mut dyn FnMut() -> bool) -> Fallible<Slice<Reply>>>;

/// What one slice of work yields.
#[derive(Debug, Serialize, Deserialize)]
pub struct Slice<Reply> {
    pub reply: Option<Reply>,
    pub status: Status,
}

impl<Reply> Slice<Reply> {
    /// A slice of a job that is `done`, or else has come so far.
    pub fn new(reply: Option<Reply>, progress: f64, done: bool) -> Fallible<Self> {
        let status = if done {
            Status::Done
        } else {
            Status::Running(progress)
        };
        Ok(Self { reply, status })
    }
}

/// How a job stands.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Status {
    /// There is no job.
    Idle,
    /// With the share that is done.
    Running(f64),
    Done,
    Stopped,
    /// The solver said why it cannot go on.
    Refused(String),
    /// The worker died or could not start.
    Crashed(String),
}

/// A computation for a worker. Its value holds all that the output depends on.
pub trait Job: Clone + PartialEq + Serialize + DeserializeOwned + 'static {
    /// What the worker sends after a slice.
    type Reply: Serialize + DeserializeOwned;
    /// The replies, put together on the page's side.
    type Output: Any;

    /// Begins the work.
    fn start(self, clock: Clock) -> Fallible<Slicer<Self::Reply>>;

    /// The output with one more reply, once there is something to show.
    fn absorb(&self, so_far: Option<Self::Output>, reply: Self::Reply) -> Option<Self::Output>;

    /// Whether the output of an `earlier` job may stay on the screen, marked
    /// stale, until this one has its own. It must be transitive.
    fn resembles(&self, _earlier: &Self) -> bool {
        false
    }

    /// Whether its output is small and slow to make, and so waits for the reader to come back.
    fn is_worth_keeping(&self) -> bool {
        false
    }
}

/// Runs `slicer` for about so many `seconds` a call. A job that fails says why in its last slice.
pub(super) fn timed<Reply>(
    slicer: Fallible<Slicer<Reply>>,
    clock: Clock,
    seconds: f64,
) -> impl FnMut() -> Slice<Reply> {
    let mut slicer = slicer.map_err(|error| error.to_string());
    move || {
        let end = clock() + seconds;
        // Even with no time at all, a slice does something.
        let mut is_first = true;
        let mut goes_on = || std::mem::take(&mut is_first) || clock() < end;
        let slice = match &mut slicer {
            Ok(slicer) => slicer(&mut goes_on).map_err(|error| error.to_string()),
            Err(cause) => Err(cause.clone()),
        };
        slice.unwrap_or_else(|cause| Slice {
            reply: None,
            status: Status::Refused(cause),
        })
    }
}

/// A [`Job`] of any type, as the page holds one.
pub trait AnyJob: Any {
    /// Whether `other` is an equal job.
    fn equals(&self, other: &dyn AnyJob) -> bool;

    /// [`Job::resembles`], which a job of another type never does.
    fn follows_on(&self, earlier: &dyn AnyJob) -> bool;

    /// [`Job::is_worth_keeping`].
    fn keeps(&self) -> bool;

    /// Does the whole job on the spot, without a worker.
    #[cfg(not(target_arch = "wasm32"))]
    fn finish(&self, clock: Clock) -> (Option<Box<dyn Any>>, Status);

    /// The job, for a worker.
    #[cfg(target_arch = "wasm32")]
    fn encode(&self) -> Result<JsValue, serde_wasm_bindgen::Error>;

    /// Adds a worker's `message` to the `output` so far.
    #[cfg(target_arch = "wasm32")]
    fn receive(&self, output: &mut Option<Box<dyn Any>>, message: JsValue) -> Status;
}

impl<J: Job> AnyJob for J {
    fn equals(&self, other: &dyn AnyJob) -> bool {
        (other as &dyn Any).downcast_ref() == Some(self)
    }

    fn follows_on(&self, earlier: &dyn AnyJob) -> bool {
        let earlier = (earlier as &dyn Any).downcast_ref();
        earlier.is_some_and(|earlier| self.resembles(earlier))
    }

    fn keeps(&self) -> bool {
        self.is_worth_keeping()
    }

    #[cfg(not(target_arch = "wasm32"))]
    fn finish(&self, clock: Clock) -> (Option<Box<dyn Any>>, Status) {
        /// Short, so that the output is put together from slices as a worker's is.
        const SLICE_SECONDS: f64 = 0.002;
        let mut next_slice = timed(self.clone().start(clock), clock, SLICE_SECONDS);
        let mut output = None;
        loop {
            let status = add_slice(self, &mut output, next_slice());
            if !matches!(status, Status::Running(_)) {
                return (output, status);
            }
        }
    }

    #[cfg(target_arch = "wasm32")]
    fn encode(&self) -> Result<JsValue, serde_wasm_bindgen::Error> {
        serde_wasm_bindgen::to_value(self)
    }

    #[cfg(target_arch = "wasm32")]
    fn receive(&self, output: &mut Option<Box<dyn Any>>, message: JsValue) -> Status {
        match serde_wasm_bindgen::from_value(message) {
            Ok(slice) => add_slice(self, output, slice),
            Err(error) => Status::Crashed(error.to_string()),
        }
    }
}

fn add_slice<J: Job>(job: &J, output: &mut Option<Box<dyn Any>>, slice: Slice<J::Reply>) -> Status {
    if let Some(reply) = slice.reply {
        let so_far = output.take().and_then(|any| any.downcast().ok());
        let more = job.absorb(so_far.map(|boxed| *boxed), reply);
        *output = more.map(|more| Box::new(more) as _);
    }
    slice.status
}

/// A job's scenario. It is compared by identity, as jobs are on every frame.
#[derive(Clone, Debug)]
pub struct Problem(pub Rc<Scenario>);

impl PartialEq for Problem {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Serialize for Problem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        ScenarioFile::from(&**self.0).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Problem {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let draft = Draft::try_from(ScenarioFile::deserialize(deserializer)?);
        let scenario = draft.and_then(Scenario::new).map_err(D::Error::custom)?;
        Ok(Self(Rc::new(scenario)))
    }
}

/// The job of a run that needs none.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum NoJob {}

impl Job for NoJob {
    type Reply = ();
    type Output = ();

    fn start(self, _: Clock) -> Fallible<Slicer<()>> {
        match self {}
    }

    fn absorb(&self, _: Option<()>, (): ()) -> Option<()> {
        None
    }
}

/// One of two jobs, or the reply or output of one.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Either<A, B> {
    First(A),
    Second(B),
}

impl<A, B> Either<A, B> {
    /// The value, if it is of the first kind.
    pub fn first(self) -> Option<A> {
        match self {
            Self::First(value) => Some(value),
            Self::Second(_) => None,
        }
    }

    /// The value, if it is of the second kind.
    pub fn second(self) -> Option<B> {
        match self {
            Self::First(_) => None,
            Self::Second(value) => Some(value),
        }
    }

    /// The same, borrowed.
    pub fn as_ref(&self) -> Either<&A, &B> {
        match self {
            Self::First(value) => Either::First(value),
            Self::Second(value) => Either::Second(value),
        }
    }
}

impl<A: Job, B: Job> Job for Either<A, B> {
    type Reply = Either<A::Reply, B::Reply>;
    type Output = Either<A::Output, B::Output>;

    fn start(self, clock: Clock) -> Fallible<Slicer<Self::Reply>> {
        Ok(match self {
            Self::First(job) => wrapped(job.start(clock)?, Either::First),
            Self::Second(job) => wrapped(job.start(clock)?, Either::Second),
        })
    }

    fn absorb(&self, so_far: Option<Self::Output>, reply: Self::Reply) -> Option<Self::Output> {
        Some(match self {
            Self::First(job) => {
                Either::First(job.absorb(so_far.and_then(Either::first), reply.first()?)?)
            }
            Self::Second(job) => {
                Either::Second(job.absorb(so_far.and_then(Either::second), reply.second()?)?)
            }
        })
    }
}

/// The same work, with each reply passed through `wrap`.
pub(super) fn wrapped<A: 'static, B: 'static>(
    mut slicer: Slicer<A>,
    wrap: fn(A) -> B,
) -> Slicer<B> {
    Box::new(move |goes_on| {
        let Slice { reply, status } = slicer(goes_on)?;
        let reply = reply.map(wrap);
        Ok(Slice { reply, status })
    })
}
