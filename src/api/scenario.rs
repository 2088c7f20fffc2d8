//! The scenario, as other programs hold it.

use super::Error;
use crate::network::{self, Draft, presets};
use crate::say;
use std::rc::Rc;

/// A valid network with its multicast sessions.
///
/// ```
/// let scenario = butterfly_lab::Scenario::from_json(
///     r#"{"version": 1,
///         "nodes": [{"id": "s"}, {"id": "t"}],
///         "links": [{"from": "s", "to": "t", "capacity": 3}],
///         "sessions": [{"source": "s", "receivers": ["t"], "demand": 2}]}"#,
/// )?;
/// let best = butterfly_lab::optimum(&scenario, &Default::default())?;
/// assert_eq!(best.lambda, 1.5);
/// # Ok::<(), butterfly_lab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario(pub(crate) network::Scenario);

impl Scenario {
    /// A built-in scenario, such as `extended-butterfly` or `butterfly`.
    pub fn preset(name: &str) -> Result<Self, Error> {
        let unknown = || {
            let known = presets::KEYS.join(", ");
            Error::new(say!(error_unknown_preset, name = name, presets = known))
        };
        presets::preset(name).map(Self).ok_or_else(unknown)
    }

    /// Reads a scenario file.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        Draft::from_json(text)
            .and_then(network::Scenario::new)
            .map(Self)
            .map_err(Error::new)
    }

    /// Writes the scenario file.
    pub fn to_json(&self) -> String {
        self.0.to_json()
    }

    /// A copy for one run. Holding the `Rc` itself would keep `Scenario` from
    /// crossing threads.
    pub(super) fn shared(&self) -> Rc<network::Scenario> {
        Rc::new(self.0.clone())
    }
}
