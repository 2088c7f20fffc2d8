//! What runs inside a Web Worker: one slice of work for each message.

use crate::player::job::task;
use crate::player::{Job, Slice, Status, View};
use butterfly_lab::text::Language;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Long enough to finish a small job in one slice, short enough not to hold up the next.
const SLICE_SECONDS: f64 = 0.04;

/// Which of a run's jobs a worker is on.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Purpose {
    Main,
    Reference,
    /// The best routing, for the lens that draws its trees.
    Routing,
}

/// The message that starts a job, in place of the one before. An empty message asks
/// for the next slice.
#[derive(Serialize, Deserialize)]
pub(super) struct Order {
    pub run: String,
    pub purpose: Purpose,
    /// Of the reason that it gives, should it refuse.
    pub language: Language,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub job: JsValue,
}

/// Does the next slice of a job, and returns the message about it.
pub type WorkerTask = Box<dyn FnMut() -> JsValue>;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

/// The task for a `job` of type `J`.
pub fn worker_task<J: Job>(job: JsValue) -> WorkerTask {
    match serde_wasm_bindgen::from_value::<J>(job) {
        Ok(job) => {
            let mut next_slice = task(job, || now() / 1000.0, SLICE_SECONDS);
            Box::new(move || message(&next_slice()))
        }
        Err(error) => Box::new(move || {
            let status = Status::Refused(error.to_string());
            message(&Slice::<()> {
                reply: None,
                status,
            })
        }),
    }
}

/// A throw reaches the page as the worker's error event.
fn message(slice: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(slice).unwrap_throw()
}

/// Answers the page's orders for these `runs` from now on.
pub fn serve(runs: &'static [View]) {
    std::panic::set_hook(Box::new(|panic| {
        wasm_bindgen::throw_str(&panic.to_string())
    }));
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let replies = scope.clone();
    let mut current = None;
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let order: Option<Order> = serde_wasm_bindgen::from_value(event.data()).unwrap_throw();
        if let Some(order) = order {
            order.language.activate();
            let run = runs.iter().find(|run| run.name() == order.run);
            current = run.map(|run| run.task(order.purpose, order.job));
        }
        let next_slice = current
            .as_mut()
            .expect_throw("there is no job to go on with");
        replies.post_message(&next_slice()).unwrap_throw();
    });
    scope.set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}
