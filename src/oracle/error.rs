//! Why solving can fail.

use crate::say;
use crate::text::Phrase;
use std::ops::RangeInclusive;

/// A run that could not start or finish.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.phrase())]
pub enum SolveError {
    OutOfRange {
        name: &'static str,
        value: f64,
        low: f64,
        high: f64,
    },
    Refused(String),
    Numerical(&'static str),
}

impl SolveError {
    /// `value`, if it lies in `range`. The `name` is asked for only if it does not,
    /// so that a run which succeeds never loads the catalogue.
    pub fn in_range(
        name: fn() -> &'static str,
        value: f64,
        range: &RangeInclusive<f64>,
    ) -> Result<f64, Self> {
        if range.contains(&value) {
            Ok(value)
        } else {
            Err(Self::OutOfRange {
                name: name(),
                value,
                low: *range.start(),
                high: *range.end(),
            })
        }
    }

    fn phrase(&self) -> Phrase {
        match self {
            Self::OutOfRange {
                name,
                value,
                low,
                high,
            } => say!(
                error_out_of_range,
                name = name,
                low = low,
                high = high,
                value = value
            ),
            Self::Refused(reason) => Phrase::verbatim(reason),
            Self::Numerical(check) => say!(error_numerical, check = check),
        }
    }
}
