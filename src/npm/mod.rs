//! The JavaScript API: the library's functions on plain objects. The types are
//! in `npm/index.d.ts`.

#[cfg(feature = "bench")]
mod bench;

use crate::network::{self, Draft, ScenarioFile};
use crate::solve::requests::order_named;
use crate::{
    AdmissionPolicy, CheapestMethod, CheapestOptions, FptasOptions, OnlineOptions, OptimumOptions,
    OracleKind, PacketsOptions, Scenario,
};
use js_sys::{Object, Reflect};
use serde::Serialize;
use std::cell::OnceCell;
use wasm_bindgen::prelude::*;

/// Approximates λ* by Algorithm 1.
#[wasm_bindgen]
pub fn fptas(scenario: JsValue, options: JsValue) -> Result<JsValue, JsError> {
    let given = Options::new(options, &["epsilon", "omega", "gap", "oracle"])?;
    let options = match (given.number("epsilon")?, given.number("omega")?) {
        (Some(_), Some(_)) => return Err(JsError::new("give epsilon or omega, not both")),
        (None, Some(omega)) => FptasOptions::omega(omega),
        (epsilon, None) => FptasOptions::epsilon(epsilon.unwrap_or(0.1)),
    }
    .oracle(given.oracle()?);
    plain(&crate::fptas(
        &read(scenario)?,
        &given.number("gap")?.map_or(options, |gap| options.gap(gap)),
    )?)
}

/// Runs Algorithm 2 or 3, or first fit.
#[wasm_bindgen]
pub fn online(scenario: JsValue, options: JsValue) -> Result<JsValue, JsError> {
    let given = Options::new(
        options,
        &[
            "policy", "phi", "shift", "requests", "size", "order", "seed", "oracle",
        ],
    )?;
    let mut options = OnlineOptions::phi(given.number("phi")?.unwrap_or(1.0))
        .shift(given.flag("shift")?)
        .oracle(given.oracle()?);
    options = given
        .whole("requests")?
        .map_or(options, |requests| options.requests(requests as usize));
    options = given
        .whole("seed")?
        .map_or(options, |seed| options.seed(seed));
    options = given
        .number("size")?
        .map_or(options, |size| options.size(size));
    if let Some(word) = given.get("order", "a string", JsValue::as_string)? {
        options = options.order(order_named(&word).map_err(|error| JsError::new(&error))?);
    }
    if let Some(word) = given.get("policy", "a string", JsValue::as_string)? {
        options =
            options.policy(AdmissionPolicy::named(&word).map_err(|error| JsError::new(&error))?);
    }
    plain(&crate::online(&read(scenario)?, &options)?)
}

/// Finds λ* exactly.
#[wasm_bindgen]
pub fn optimum(scenario: JsValue, options: JsValue) -> Result<JsValue, JsError> {
    let options =
        OptimumOptions::default().routing(Options::new(options, &["routing"])?.flag("routing")?);
    plain(&crate::optimum(&read(scenario)?, &options)?)
}

/// Finds each session's cheapest flow.
#[wasm_bindgen]
pub fn cheapest(scenario: JsValue, options: JsValue) -> Result<JsValue, JsError> {
    let given = Options::new(options, &["method", "iterations"])?;
    let mut options = match given.get("method", "a string", JsValue::as_string)? {
        Some(word) => CheapestOptions::method(CheapestMethod::named(&word)?),
        None => CheapestOptions::default(),
    };
    if let Some(iterations) = given.whole("iterations")? {
        options = options.iterations(iterations as usize);
    }
    plain(&crate::cheapest(&read(scenario)?, &options)?)
}

/// Sends a text as coded packets.
#[wasm_bindgen]
pub fn packets(scenario: JsValue, options: JsValue) -> Result<JsValue, JsError> {
    let known = [
        "message",
        "field",
        "construct",
        "seed",
        "cut",
        "loss",
        "extra",
        "max_generation",
        "epsilon",
    ];
    let given = Options::new(options, &known)?;
    let usual = PacketsOptions::default();
    let count =
        |name, usual| Ok::<_, JsError>(given.whole(name)?.map_or(usual, |count| count as usize));
    let links = |value: &JsValue| serde_wasm_bindgen::from_value(value.clone()).ok();
    let options = PacketsOptions {
        message: given
            .get("message", "a string", JsValue::as_string)?
            .unwrap_or(usual.message),
        field: count("field", usual.field)?,
        construct: given.flag("construct")?,
        seed: given.whole("seed")?.map_or(usual.seed, u64::from),
        cut: given
            .get("cut", "a list of links' numbers", links)?
            .unwrap_or(usual.cut),
        loss: given.number("loss")?.unwrap_or(usual.loss),
        extra: count("extra", usual.extra)?,
        max_generation: count("max_generation", usual.max_generation)?,
        epsilon: given.number("epsilon")?,
    };
    let report = crate::packets(&read(scenario)?, &options)?;
    // A receiver's missing text is null, as in the command's JSON.
    Ok(report.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// A built-in scenario as a plain object.
#[wasm_bindgen]
pub fn preset(name: JsValue) -> Result<JsValue, JsError> {
    let name = name
        .as_string()
        .ok_or_else(|| JsError::new("a preset's name must be a string"))?;
    plain(&ScenarioFile::from(&*Scenario::preset(&name)?.0))
}

/// Has `tell` called with the cause of a panic, which would else end in a bare `unreachable`.
#[wasm_bindgen(js_name = onPanic)]
pub fn on_panic(tell: js_sys::Function) {
    thread_local!(static TELL: OnceCell<js_sys::Function> = const { OnceCell::new() });
    TELL.with(|kept| drop(kept.set(tell)));
    std::panic::set_hook(Box::new(|panic| {
        let cause = panic.to_string().into();
        TELL.with(|tell| drop(tell.get().map(|tell| tell.call1(&JsValue::NULL, &cause))));
    }));
}

fn read(scenario: JsValue) -> Result<Scenario, JsError> {
    if let Some(name) = scenario.as_string() {
        return Ok(Scenario::preset(&name)?);
    }
    let file: ScenarioFile = serde_wasm_bindgen::from_value(scenario).map_err(|error| {
        JsError::new(&format!(
            "not a scenario: {}",
            error.to_string().trim_start_matches("Error: ")
        ))
    })?;
    Ok(Scenario(network::Scenario::new(Draft::try_from(file)?)?))
}

fn plain(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

/// An options object. A misspelt or mistyped option is an error, never a default.
struct Options(Object);

impl Options {
    fn new(value: JsValue, known: &[&str]) -> Result<Self, JsError> {
        let object = if value.is_undefined() {
            Some(Object::new())
        } else {
            Object::try_from(&value).cloned()
        };
        let object = object.ok_or_else(|| JsError::new("the options must be an object"))?;
        match Object::keys(&object)
            .iter()
            .filter_map(|key| key.as_string())
            .find(|key| !known.contains(&key.as_str()))
        {
            Some(key) => Err(JsError::new(&format!(
                "there is no option \"{key}\"; choose from {}",
                known.join(", ")
            ))),
            None => Ok(Self(object)),
        }
    }

    fn get<T>(
        &self,
        name: &str,
        kind: &str,
        convert: fn(&JsValue) -> Option<T>,
    ) -> Result<Option<T>, JsError> {
        let value = Reflect::get(&self.0, &name.into())
            .ok()
            .filter(|value| !value.is_undefined());
        value
            .map(|value| {
                convert(&value)
                    .ok_or_else(|| JsError::new(&format!("the option {name} must be {kind}")))
            })
            .transpose()
    }

    fn number(&self, name: &str) -> Result<Option<f64>, JsError> {
        self.get(name, "a number", JsValue::as_f64)
    }

    fn whole(&self, name: &str) -> Result<Option<u32>, JsError> {
        self.get(name, "a whole number from 0 to 4294967295", |value| {
            value
                .as_f64()
                .filter(|&number| f64::from(number as u32) == number)
                .map(|number| number as u32)
        })
    }

    fn oracle(&self) -> Result<OracleKind, JsError> {
        let word = self.get("oracle", "a string", JsValue::as_string)?;
        word.map_or(Ok(OracleKind::Exact), |word| OracleKind::named(&word))
            .map_err(|error| JsError::new(&error))
    }

    fn flag(&self, name: &str) -> Result<bool, JsError> {
        Ok(self
            .get(name, "true or false", JsValue::as_bool)?
            .unwrap_or(false))
    }
}
