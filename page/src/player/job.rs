//! Something to compute, worked on in slices so that it can be replaced or stopped.

use butterfly_lab::network::{Draft, Scenario, ScenarioFile};
use serde::de::{DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::error::Error;
use std::rc::Rc;

/// Seconds since some fixed moment.
pub type Clock = fn() -> f64;

/// A value, or the solver's reason for having none.
pub type Attempt<T> = Result<T, Box<dyn Error>>;

/// Does one slice of work. Its argument says whether the slice has time left.
pub type Slicer<Reply> = Box<dyn FnMut(&mut dyn FnMut() -> bool) -> Attempt<Slice<Reply>>>;

/// What one slice of work yields.
#[derive(Debug, Serialize, Deserialize)]
pub struct Slice<Reply> {
    pub reply: Option<Reply>,
    pub status: Status,
}

impl<Reply> Slice<Reply> {
    /// A slice of a job that is `done`, or else has come so far.
    pub fn new(reply: Option<Reply>, progress: f64, done: bool) -> Attempt<Self> {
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

/// An order for a worker. It holds all that the work depends on.
pub trait Job: Clone + PartialEq + Serialize + DeserializeOwned + 'static {
    /// What the worker sends after a slice.
    type Reply: Serialize + DeserializeOwned;
    /// The replies, put together on the page's side.
    type Outcome;

    /// Begins the work.
    fn start(self, clock: Clock) -> Attempt<Slicer<Self::Reply>>;

    /// The outcome with one more reply, once there is something to show.
    fn absorb(&self, so_far: Option<Self::Outcome>, reply: Self::Reply) -> Option<Self::Outcome>;

    /// Whether the outcome of an `earlier` job may stay on the screen, marked
    /// stale, until this one has its own.
    fn resembles(&self, _earlier: &Self) -> bool {
        false
    }
}

/// Starts `job`, and returns what works on it for about so many `seconds` at a
/// time. A job that fails says why in its last slice.
pub(in crate::player) fn task<J: Job>(
    job: J,
    clock: Clock,
    seconds: f64,
) -> impl FnMut() -> Slice<J::Reply> {
    let mut slicer = job.start(clock).map_err(|error| error.to_string());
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
    type Outcome = ();

    fn start(self, _: Clock) -> Attempt<Slicer<()>> {
        match self {}
    }

    fn absorb(&self, _: Option<()>, (): ()) -> Option<()> {
        None
    }
}

/// One of two jobs, or the reply or outcome of one.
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
    type Outcome = Either<A::Outcome, B::Outcome>;

    fn start(self, clock: Clock) -> Attempt<Slicer<Self::Reply>> {
        Ok(match self {
            Self::First(job) => wrapped(job.start(clock)?, Either::First),
            Self::Second(job) => wrapped(job.start(clock)?, Either::Second),
        })
    }

    fn absorb(&self, so_far: Option<Self::Outcome>, reply: Self::Reply) -> Option<Self::Outcome> {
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

fn wrapped<A: 'static, B: 'static>(mut slicer: Slicer<A>, wrap: fn(A) -> B) -> Slicer<B> {
    Box::new(move |goes_on| {
        let Slice { reply, status } = slicer(goes_on)?;
        let reply = reply.map(wrap);
        Ok(Slice { reply, status })
    })
}
