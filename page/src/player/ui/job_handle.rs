//! One worker and the job that it is on.
//!
//! The page asks for one slice at a time. So a newer job takes over within a
//! slice, the jobs of a fast drag never queue up, and a stop is immediate.

use super::host;
use super::worker::{Encoded, Purpose, Start};
use crate::player::{AnyJob, Status, View};
use butterfly_lab::text::Language;
use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use std::any::Any;
use std::cell::{Ref, RefCell};
use std::rc::{Rc, Weak};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, Event, MessageEvent};
use yew::prelude::*;

/// A worker that holds up a newer job for this many milliseconds is replaced.
const PATIENCE: u32 = 700;
/// Milliseconds between two renderings of a long run's progress.
const REFRESH: f64 = 120.0;
/// After this many milliseconds a job's pace shows whether it is slow…
const TRIAL: u32 = 1000;
/// …which it is if this many more are to come.
const SLOW: f64 = 2500.0;

/// What has come of one job so far.
type Output = Rc<RefCell<Option<Box<dyn Any>>>>;

struct Worker {
    handle: web_sys::Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.handle.terminate();
    }
}

/// What the worker owes the page.
#[derive(Clone, Copy, PartialEq)]
enum Owed {
    Nothing,
    Slice,
    /// A slice of a job that is no longer wanted.
    OldSlice,
}

struct Runner {
    this: Weak<RefCell<Self>>,
    render: UseForceUpdateHandle,
    view: View,
    purpose: Purpose,
    worker: Option<Worker>,
    job: Option<Box<dyn AnyJob>>,
    status: Status,
    output: Output,
    /// The output of the latest job that had something to show.
    shown: Output,
    /// The last finished job that is worth keeping, with its output.
    kept: Option<(Box<dyn AnyJob>, Output)>,
    owed: Owed,
    watchdog: Option<Timeout>,
    revision: usize,
    rendered_at: f64,
    started_at: f64,
    /// Renders when the trial is over, even if no slice has ended by then.
    trial: Option<Timeout>,
}

impl Runner {
    fn is_on(&self, wanted: Option<&dyn AnyJob>) -> bool {
        match (&self.job, wanted) {
            (Some(job), Some(wanted)) => job.equals(wanted),
            (None, None) => true,
            (Some(_), None) | (None, Some(_)) => false,
        }
    }

    fn want(&mut self, wanted: Option<Box<dyn AnyJob>>) {
        let lingers = self.may_linger(wanted.as_deref());
        let is_wanted = |kept: &mut (Box<dyn AnyJob>, Output)| {
            wanted.as_deref().is_some_and(|job| kept.0.equals(job))
        };
        let found = self.kept.take_if(is_wanted);
        let last = std::mem::replace(&mut self.job, wanted);
        if let Some(last) = last.filter(|job| job.keeps() && self.status == Status::Done) {
            self.kept = Some((last, self.output.clone()));
        }
        match found {
            Some((_, output)) => {
                self.shown = output.clone();
                self.output = output;
                self.end(Status::Done);
            }
            None => self.restart(lingers),
        }
    }

    /// Whether what is shown may stay, marked stale, while the `next` job runs.
    fn may_linger(&self, next: Option<&dyn AnyJob>) -> bool {
        let jobs = next.zip(self.job.as_deref());
        self.shown.borrow().is_some() && jobs.is_some_and(|(next, job)| next.follows_on(job))
    }

    fn restart(&mut self, lingers: bool) {
        self.status = if self.job.is_some() {
            Status::Running(0.0)
        } else {
            Status::Idle
        };
        self.output = Output::default();
        if !lingers {
            self.shown = self.output.clone();
        }
        self.revision += 1;
        // A quick job is rendered once, when it is done.
        self.rendered_at = js_sys::Date::now();
        self.started_at = self.rendered_at;
        let this = self.this.clone();
        let judge = move || Self::resume(&this, |runner| runner.is_slow());
        self.trial = Some(Timeout::new(TRIAL + REFRESH as u32, judge));
        if self.owed == Owed::Nothing {
            return self.start();
        }
        self.owed = Owed::OldSlice;
        let this = self.this.clone();
        let replace = move || Self::resume(&this, Self::start_afresh);
        self.watchdog
            .get_or_insert_with(|| Timeout::new(PATIENCE, replace));
    }

    fn is_slow(&self) -> bool {
        let spent = js_sys::Date::now() - self.started_at;
        let is_far = |done: f64| spent * (1.0 - done) > SLOW * done;
        matches!(self.status, Status::Running(done) if spent > f64::from(TRIAL) && is_far(done))
    }

    fn start_afresh(&mut self) -> bool {
        self.worker = None;
        self.start();
        true
    }

    fn start(&mut self) {
        self.owed = Owed::Nothing;
        self.watchdog = None;
        if let Some(job) = &self.job {
            let message = job.encode().and_then(|job| {
                let run = self.view.name().into();
                let start: Start = (run, self.purpose, Language::current(), Encoded(job));
                serde_wasm_bindgen::to_value(&start)
            });
            self.send(message.map_err(JsValue::from));
        }
    }

    fn send(&mut self, message: Result<JsValue, JsValue>) {
        self.owed = Owed::Slice;
        if let Err(error) = message.and_then(|message| self.connect()?.post_message(&message)) {
            let cause = error
                .dyn_ref::<js_sys::Error>()
                .map(|error| error.message().into());
            self.end(Status::Crashed(cause.unwrap_or_default()));
        }
    }

    fn connect(&mut self) -> Result<web_sys::Worker, JsValue> {
        if let Some(worker) = &self.worker {
            return Ok(worker.handle.clone());
        }
        let handle = host::spawn()?;
        let listen = |name, react: fn(&mut Self, &Event) -> bool| {
            let this = self.this.clone();
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&handle, name, options, move |event| {
                Self::resume(&this, |runner| react(runner, event));
            })
        };
        self.worker = Some(Worker {
            _listeners: [
                listen("message", Self::receive),
                listen("error", Self::crash),
            ],
            handle: handle.clone(),
        });
        Ok(handle)
    }

    /// Runs `step`, and renders if it says so, once the runner is free again.
    fn resume(this: &Weak<RefCell<Self>>, step: impl FnOnce(&mut Self) -> bool) {
        let Some(runner) = this.upgrade() else { return };
        if step(&mut runner.borrow_mut()) {
            let render = runner.borrow().render.clone();
            render.force_update();
        }
    }

    fn receive(&mut self, event: &Event) -> bool {
        let Some(job) = self.job.as_ref().filter(|_| self.owed == Owed::Slice) else {
            self.start();
            return false;
        };
        let message = event.unchecked_ref::<MessageEvent>().data();
        self.status = job.receive(&mut self.output.borrow_mut(), message);
        self.owed = Owed::Nothing;
        let is_over = !matches!(self.status, Status::Running(_));
        if !is_over {
            self.send(Ok(JsValue::NULL));
        }
        let now = js_sys::Date::now();
        let is_due = is_over || now - self.rendered_at > REFRESH;
        if is_due {
            if is_over || self.output.borrow().is_some() {
                self.shown = self.output.clone();
            }
            self.revision += 1;
            self.rendered_at = now;
        }
        is_due
    }

    fn crash(&mut self, event: &Event) -> bool {
        event.prevent_default();
        if self.owed == Owed::OldSlice {
            return self.start_afresh();
        }
        let cause = event.dyn_ref::<ErrorEvent>().map(ErrorEvent::message);
        self.end(Status::Crashed(cause.unwrap_or_default()))
    }

    /// Gives the worker up. The next job gets a new one.
    fn end(&mut self, status: Status) -> bool {
        self.status = status;
        self.worker = None;
        self.owed = Owed::Nothing;
        self.watchdog = None;
        self.shown = self.output.clone();
        self.revision += 1;
        true
    }
}

/// A job as one rendering sees it.
#[derive(Clone)]
pub struct JobHandle {
    runner: Weak<RefCell<Runner>>,
    output: Output,
    pub status: Status,
    /// Whether the results are still those of an earlier job.
    pub is_stale: bool,
    /// Whether the job will take some seconds more.
    pub is_slow: bool,
    /// Changes whenever the results do.
    pub revision: usize,
}

impl JobHandle {
    pub(super) fn output(&self) -> Ref<'_, Option<Box<dyn Any>>> {
        self.output.borrow()
    }

    /// Whether more results are to come.
    pub fn is_running(&self) -> bool {
        matches!(self.status, Status::Running(_))
    }

    /// A word for how the job stands, for the style sheet.
    pub fn state(&self) -> &'static str {
        match self.status {
            _ if self.is_stale => "stale",
            Status::Idle => "idle",
            Status::Running(_) => "running",
            Status::Done => "done",
            Status::Stopped => "stopped",
            Status::Refused(_) | Status::Crashed(_) => "failed",
        }
    }

    /// Stops the job, and keeps what it has sent.
    pub fn stop(&self) {
        Runner::resume(&self.runner, |runner| {
            runner.owed != Owed::Nothing && runner.end(Status::Stopped)
        });
    }

    /// Runs the job again from its start.
    pub fn restart(&self) {
        Runner::resume(&self.runner, |runner| {
            runner.restart(runner.may_linger(runner.job.as_deref()));
            true
        });
    }
}

/// Keeps a worker on the `wanted` job of the run in `view`. The output of a job that it
/// resembles stands in, marked stale, until it has its own, so the page never goes blank.
#[hook]
pub fn use_job(view: View, purpose: Purpose, wanted: Option<Box<dyn AnyJob>>) -> JobHandle {
    let render = use_force_update();
    let cell = use_memo((), |()| {
        Rc::new_cyclic(|this| {
            let output = Output::default();
            RefCell::new(Runner {
                this: this.clone(),
                render,
                view,
                purpose,
                worker: None,
                job: None,
                shown: output.clone(),
                output,
                status: Status::Idle,
                kept: None,
                owed: Owed::Nothing,
                watchdog: None,
                revision: 0,
                rendered_at: 0.0,
                started_at: 0.0,
                trial: None,
            })
        })
    });
    let mut runner = cell.borrow_mut();
    runner.view = view;
    if !runner.is_on(wanted.as_deref()) {
        runner.want(wanted);
    }
    JobHandle {
        runner: runner.this.clone(),
        output: runner.shown.clone(),
        status: runner.status.clone(),
        is_stale: !Rc::ptr_eq(&runner.shown, &runner.output),
        is_slow: runner.is_slow(),
        revision: runner.revision,
    }
}
