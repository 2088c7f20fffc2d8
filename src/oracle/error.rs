//! Why solving can fail.

use std::ops::RangeInclusive;

/// A run that could not start or finish.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum SolveError {
    #[error("{name} must be a number from {low} to {high}, not {value}")]
    OutOfRange {
        name: &'static str,
        value: f64,
        low: f64,
        high: f64,
    },
    #[error("{0}")]
    Refused(String),
    #[error(
        "the answer failed its check ({0}); capacities or demands may span too many orders of magnitude"
    )]
    Numerical(&'static str),
}

impl SolveError {
    /// `value`, if it lies in `range`.
    pub fn in_range(
        name: &'static str,
        value: f64,
        range: &RangeInclusive<f64>,
    ) -> Result<f64, Self> {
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
}
