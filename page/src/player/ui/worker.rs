//! What runs inside a Web Worker: one slice of work for each message.

use crate::player::job::{timed, wrapped};
use crate::player::{Fallible, Job, Slicer, View};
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

/// A job or a reply, as it passes through code that does not know its type.
#[derive(Serialize, Deserialize)]
pub struct Encoded(#[serde(with = "serde_wasm_bindgen::preserve")] pub JsValue);

/// The message that starts a job in place of the one before: the run's name, which of its jobs
/// it is, the language of a refusal, and the job. An empty message asks for the next slice.
pub(super) type Start = (String, Purpose, Language, Encoded);

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

fn clock() -> f64 {
    now() / 1000.0
}

/// Starts a `job` of type `J`.
pub fn start_encoded<J: Job>(job: Encoded) -> Fallible<Slicer<Encoded>> {
    let job: J = serde_wasm_bindgen::from_value(job.0)?;
    Ok(wrapped(job.start(clock)?, |reply| Encoded(message(&reply))))
}

/// A throw reaches the page as the worker's error event.
fn message(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).unwrap_throw()
}

/// Does the jobs of these `runs` from now on.
pub fn serve(runs: &'static [View]) {
    std::panic::set_hook(Box::new(|panic| {
        wasm_bindgen::throw_str(&panic.to_string())
    }));
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let replies = scope.clone();
    let mut current = None;
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let start: Option<Start> = serde_wasm_bindgen::from_value(event.data()).unwrap_throw();
        if let Some((name, purpose, language, job)) = start {
            language.activate();
            let run = runs.iter().find(|run| run.name() == name);
            current = run.map(|run| timed(run.start(purpose, job), clock, SLICE_SECONDS));
        }
        let next_slice = current
            .as_mut()
            .expect_throw("there is no job to go on with");
        replies.post_message(&message(&next_slice())).unwrap_throw();
    });
    scope.set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}
