//! One worker and the job that it is on.
//!
//! The page asks for one slice at a time. So a newer job takes over within a
//! slice, the jobs of a fast drag never queue up, and a stop is immediate.

use super::host;
use super::worker::{Order, Purpose};
use crate::player::{AnyWork, Status, View};
use butterfly_lab::text::Language;
use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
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

type Wanted = Option<Box<dyn AnyWork>>;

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
    /// The work on the wanted job, and how it stands.
    current: Rc<RefCell<Wanted>>,
    status: Status,
    /// The latest work that had something to show.
    shown: Rc<RefCell<Wanted>>,
    owed: Owed,
    watchdog: Option<Timeout>,
    revision: usize,
    rendered_at: f64,
    started_at: f64,
    /// Renders when the trial is over, even if no slice has ended by then.
    trial: Option<Timeout>,
}

impl Runner {
    fn is_on(&self, wanted: &Wanted) -> bool {
        match (&*self.current.borrow(), wanted) {
            (Some(current), Some(wanted)) => current.has_job_of(&**wanted),
            (None, None) => true,
            (Some(_), None) | (None, Some(_)) => false,
        }
    }

    fn want(&mut self, wanted: Wanted) {
        let lingers = match (&wanted, &*self.shown.borrow()) {
            (Some(wanted), Some(shown)) => shown.has_outcome() && wanted.resembles(&**shown),
            _ => false,
        };
        self.status = if wanted.is_some() {
            Status::Running(0.0)
        } else {
            Status::Idle
        };
        self.current = Rc::new(RefCell::new(wanted));
        if !lingers {
            self.shown = self.current.clone();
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
        let job = self.current.borrow().as_ref().map(|work| work.encode());
        if let Some(job) = job {
            let run = self.view.name().into();
            let order = job.map(|job| Order {
                run,
                purpose: self.purpose,
                language: Language::current(),
                job,
            });
            let message = order.and_then(|order| serde_wasm_bindgen::to_value(&order));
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
        let current = self.current.clone();
        let mut current = current.borrow_mut();
        let Some(work) = current.as_mut().filter(|_| self.owed == Owed::Slice) else {
            drop(current);
            self.start();
            return false;
        };
        self.status = work.receive(event.unchecked_ref::<MessageEvent>().data());
        self.owed = Owed::Nothing;
        let is_over = !matches!(self.status, Status::Running(_));
        if !is_over {
            self.send(Ok(JsValue::NULL));
        }
        let now = js_sys::Date::now();
        let is_due = is_over || now - self.rendered_at > REFRESH;
        if is_due {
            if is_over || work.has_outcome() {
                self.shown = self.current.clone();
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
        self.shown = self.current.clone();
        self.revision += 1;
        true
    }
}

/// A job as one rendering sees it.
#[derive(Clone)]
pub struct Lane {
    runner: Weak<RefCell<Runner>>,
    work: Rc<RefCell<Wanted>>,
    pub status: Status,
    /// Whether the results are still those of an earlier job.
    pub is_stale: bool,
    /// Whether the job will take some seconds more.
    pub is_slow: bool,
    /// Changes whenever the results do.
    pub revision: usize,
}

impl Lane {
    pub(super) fn work(&self) -> Ref<'_, Wanted> {
        self.work.borrow()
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
            let again = runner.current.borrow().as_ref().map(|work| work.again());
            runner.want(again);
            true
        });
    }
}

/// Keeps a worker on the `wanted` job of the run in `view`. The outcome of a job that it
/// resembles stands in, marked stale, until it has its own, so the page never goes blank.
#[hook]
pub fn use_lane(view: View, purpose: Purpose, wanted: Wanted) -> Lane {
    let render = use_force_update();
    let cell = use_memo((), |()| {
        Rc::new_cyclic(|this| {
            let current = Rc::<RefCell<Wanted>>::default();
            RefCell::new(Runner {
                this: this.clone(),
                render,
                view,
                purpose,
                worker: None,
                shown: current.clone(),
                current,
                status: Status::Idle,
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
    if !runner.is_on(&wanted) {
        runner.want(wanted);
    }
    Lane {
        runner: runner.this.clone(),
        work: runner.shown.clone(),
        status: runner.status.clone(),
        is_stale: !Rc::ptr_eq(&runner.shown, &runner.current),
        is_slow: runner.is_slow(),
        revision: runner.revision,
    }
}
