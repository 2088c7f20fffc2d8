//! What runs inside a Web Worker: one slice of work for each message.

use super::{Order, Task, Update};
use crate::network::{Draft, Scenario};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Long enough to finish a small job in one slice, short enough not to hold up the next.
const SLICE_SECONDS: f64 = 0.04;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

/// Answers the page's orders from now on.
pub fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let (replies, mut task) = (scope.clone(), None);
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let update = answer(&mut task, event.data()).unwrap_or_else(|error| Update {
            done: true,
            error: Some(error),
            ..Update::default()
        });
        if update.done {
            task = None;
        }
        // A throw reaches the page as the worker's error event.
        replies
            .post_message(&serde_wasm_bindgen::to_value(&update).unwrap_throw())
            .unwrap_throw();
    });
    scope.set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}

fn answer(task: &mut Option<Task>, message: JsValue) -> Result<Update, String> {
    let order: Order =
        serde_wasm_bindgen::from_value(message).map_err(|error| error.to_string())?;
    let Some((file, job)) = order else {
        return task
            .as_mut()
            .map(|task| task.slice(SLICE_SECONDS))
            .ok_or_else(|| "there is no job to go on with".into());
    };
    let scenario = Draft::try_from(file)
        .and_then(Scenario::new)
        .map_err(|error| error.to_string())?;
    Ok(task
        .insert(Task::new(&Rc::new(scenario), job, || now() / 1000.0))
        .slice(SLICE_SECONDS))
}
