//! Why solving can fail.

use crate::network::NetworkError;
use crate::say;
use crate::text::Phrase;
use std::ops::RangeInclusive;

/// A run that could not start or finish.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.phrase())]
pub enum SolveError {
    OutOfRange {
        name: Phrase,
        value: f64,
        low: f64,
        high: f64,
    },
    Refused(String),
    Numerical(Phrase),
}

impl From<NetworkError> for SolveError {
    fn from(error: NetworkError) -> Self {
        Self::Refused(error.to_string())
    }
}

impl SolveError {
    /// `value`, if it lies in `range`.
    pub fn in_range(name: Phrase, value: f64, range: &RangeInclusive<f64>) -> Result<f64, Self> {
        if range.contains(&value) {
            Ok(value)
        } else {
            Err(Self::OutOfRange {
                name,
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
