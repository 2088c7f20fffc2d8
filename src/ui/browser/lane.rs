//! One worker and the job that it is on.
//!
//! The page asks for one slice at a time. So a newer job takes over within a
//! slice, the jobs of a fast drag never queue up, and a stop is immediate.

use super::host;
use crate::network::{Scenario, ScenarioFile};
use crate::worker::{Job, Order, Results, Status, Update};
use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use std::cell::{Ref, RefCell};
use std::mem::discriminant;
use std::rc::{Rc, Weak};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, Event, MessageEvent};
use yew::prelude::*;

/// A worker that holds up a newer job for this many milliseconds is replaced.
const PATIENCE: u32 = 700;
/// Milliseconds between two renderings of a long run's progress.
const REFRESH: f64 = 120.0;

type Wanted = Option<(Rc<Scenario>, Job)>;

fn same(a: &Wanted, b: &Wanted) -> bool {
    a.as_ref()
        .map(|(scenario, job)| (Rc::as_ptr(scenario), job))
        == b.as_ref()
            .map(|(scenario, job)| (Rc::as_ptr(scenario), job))
}

struct Worker(
    web_sys::Worker,
    #[expect(dead_code, reason = "held until dropped")] [EventListener; 2],
);

impl Drop for Worker {
    fn drop(&mut self) {
        self.0.terminate();
    }
}

struct Runner {
    this: Weak<RefCell<Self>>,
    render: UseForceUpdateHandle,
    worker: Option<Worker>,
    /// The results of the wanted job.
    current: Rc<RefCell<Results>>,
    /// The latest results that had something to show.
    shown: Rc<RefCell<Results>>,
    /// Whether the worker owes a reply, and whether that is about the wanted job.
    awaited: Option<bool>,
    watchdog: Option<Timeout>,
    revision: usize,
    rendered_at: f64,
}

impl Runner {
    fn want(&mut self, wanted: Wanted) {
        self.current = Rc::new(RefCell::new(
            wanted
                .map(|(scenario, job)| Results::new(scenario, job))
                .unwrap_or_default(),
        ));
        // A quick job is rendered once, when it is done.
        (self.revision, self.rendered_at) = (self.revision + 1, js_sys::Date::now());
        if self.awaited.is_none() {
            return self.start();
        }
        self.awaited = Some(false);
        let this = self.this.clone();
        self.watchdog.get_or_insert_with(|| {
            Timeout::new(PATIENCE, move || {
                Self::resume(&this, |runner| {
                    runner.worker = None;
                    runner.start();
                    false
                });
            })
        });
    }

    fn start(&mut self) {
        (self.awaited, self.watchdog) = (None, None);
        let order: Order = self
            .current
            .borrow()
            .order
            .as_ref()
            .map(|(scenario, job)| (ScenarioFile::from(&***scenario), job.clone()));
        if order.is_some() {
            self.send(&order);
        }
    }

    fn send(&mut self, order: &Order) {
        let sent = self
            .connect()
            .and_then(|worker| worker.post_message(&serde_wasm_bindgen::to_value(order)?));
        self.awaited = Some(true);
        if let Err(error) = sent {
            self.end(Status::Crashed(
                error
                    .dyn_ref::<js_sys::Error>()
                    .map(|error| error.message().into())
                    .unwrap_or_default(),
            ));
        }
    }

    fn connect(&mut self) -> Result<web_sys::Worker, JsValue> {
        if let Some(worker) = &self.worker {
            return Ok(worker.0.clone());
        }
        let worker = host::spawn()?;
        let listen = |name, handle: fn(&mut Self, &Event) -> bool| {
            let this = self.this.clone();
            EventListener::new_with_options(
                &worker,
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| Self::resume(&this, |runner| handle(runner, event)),
            )
        };
        self.worker = Some(Worker(
            worker.clone(),
            [
                listen("message", Self::receive),
                listen("error", Self::crash),
            ],
        ));
        Ok(worker)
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
        if self.awaited.take() != Some(true) {
            self.start();
            return false;
        }
        let update: Update =
            match serde_wasm_bindgen::from_value(event.unchecked_ref::<MessageEvent>().data()) {
                Ok(update) => update,
                Err(error) => return self.end(Status::Crashed(error.to_string())),
            };
        let (done, now) = (update.done, js_sys::Date::now());
        if !done {
            self.send(&None);
        }
        self.current.borrow_mut().absorb(update);
        let due = done || now - self.rendered_at > REFRESH;
        let first = !Rc::ptr_eq(&self.shown, &self.current)
            && (done || due && self.current.borrow().has_content());
        if first {
            self.shown = self.current.clone();
        }
        if due {
            (self.revision, self.rendered_at) = (self.revision + 1, now);
        }
        due
    }

    fn crash(&mut self, event: &Event) -> bool {
        event.prevent_default();
        if self.awaited == Some(false) {
            self.worker = None;
            self.start();
            return true;
        }
        self.end(Status::Crashed(
            event
                .dyn_ref::<ErrorEvent>()
                .map(ErrorEvent::message)
                .unwrap_or_default(),
        ))
    }

    /// Gives the worker up. The next job gets a new one.
    fn end(&mut self, status: Status) -> bool {
        self.current.borrow_mut().status = status;
        (self.worker, self.awaited, self.watchdog, self.shown) =
            (None, None, None, self.current.clone());
        self.revision += 1;
        true
    }
}

/// A job as one rendering sees it.
#[derive(Clone)]
pub struct Lane {
    runner: Rc<RefCell<Runner>>,
    results: Rc<RefCell<Results>>,
    pub status: Status,
    /// Whether the results are still those of an earlier job.
    pub stale: bool,
    pub revision: usize,
}

impl Lane {
    pub fn results(&self) -> Ref<'_, Results> {
        self.results.borrow()
    }

    /// A word for how the job stands, for the style sheet.
    pub fn state(&self) -> &'static str {
        match self.status {
            _ if self.stale => "stale",
            Status::Idle => "idle",
            Status::Running(_) => "running",
            Status::Done => "done",
            Status::Stopped => "stopped",
            Status::Refused(_) | Status::Crashed(_) => "failed",
        }
    }

    /// A click that stops the job and keeps what it has sent.
    pub fn on_stop(&self) -> Callback<MouseEvent> {
        let runner = Rc::downgrade(&self.runner);
        Callback::from(move |_| {
            Runner::resume(&runner, |runner| {
                runner.awaited.is_some() && runner.end(Status::Stopped)
            })
        })
    }

    /// A click that runs the job again from its start.
    pub fn on_restart(&self) -> Callback<MouseEvent> {
        let runner = Rc::downgrade(&self.runner);
        Callback::from(move |_| {
            Runner::resume(&runner, |runner| {
                let order = runner.current.borrow().order.clone();
                runner.want(order);
                true
            });
        })
    }
}

/// Keeps a worker on the `wanted` job. If the lane `lingers`, the results of an
/// earlier job of the same kind on the same scenario stand in, marked stale,
/// until there are new ones, so that the page never goes blank.
#[hook]
pub fn use_lane(wanted: Wanted, lingers: bool) -> Lane {
    let render = use_force_update();
    let runner = use_memo((), |()| {
        Rc::new_cyclic(|this| {
            RefCell::new(Runner {
                this: this.clone(),
                render,
                worker: None,
                current: Rc::default(),
                shown: Rc::default(),
                awaited: None,
                watchdog: None,
                revision: 0,
                rendered_at: 0.0,
            })
        })
    });
    let mut state = runner.borrow_mut();
    if !same(&state.current.borrow().order, &wanted) {
        state.want(wanted.clone());
    }
    let kind = |order: &Wanted| {
        order
            .as_ref()
            .map(|(scenario, job)| (Rc::as_ptr(scenario), discriminant(job)))
    };
    if !lingers || kind(&state.shown.borrow().order) != kind(&wanted) {
        state.shown = state.current.clone();
    }
    let status = state.current.borrow().status.clone();
    Lane {
        runner: Rc::clone(&runner),
        results: state.shown.clone(),
        status,
        stale: !Rc::ptr_eq(&state.shown, &state.current),
        revision: state.revision,
    }
}
