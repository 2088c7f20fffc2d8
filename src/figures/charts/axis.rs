//! An axis: its scale and its range.

use crate::numbers::{count, from_ln, rounded, short};
use crate::text::Phrase;
use std::f64::consts::LN_10;

/// Values that differ by less than this share differ by rounding noise only.
const FLAT: f64 = 1e-9;

/// How values are spaced along an axis.
#[derive(Clone, Debug, PartialEq)]
pub enum Scale {
    Linear,
    /// Ratios, shown as percentages.
    Percent,
    /// Whole numbers.
    Count,
    Log,
    /// The values are already logarithms to base 10, as they may not fit an `f64`.
    Exponent,
    /// The values 1, 2, … stand for these names.
    Names(Vec<String>),
}

/// An axis. It spans its data and `at_least`, unless it is `fixed`.
#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub label: String,
    pub scale: Scale,
    pub at_least: Vec<f64>,
    pub fixed: Option<(f64, f64)>,
}

impl Axis {
    /// An axis that spans its data and the values `at_least`.
    pub fn new(label: Phrase, scale: Scale, at_least: &[f64]) -> Self {
        Self {
            label: label.to_string(),
            scale,
            at_least: at_least.into(),
            fixed: None,
        }
    }

    /// Where `value` lies on the linear axis that is really drawn. plotters'
    /// own log axes lose their ticks below 1e-16, and have none on a narrow range.
    pub fn place(&self, value: f64) -> f64 {
        if self.scale == Scale::Log {
            value.max(f64::MIN_POSITIVE).log10()
        } else {
            value
        }
    }

    /// `value` for a table.
    pub fn format(&self, value: f64) -> String {
        match &self.scale {
            Scale::Linear | Scale::Log => short(value),
            Scale::Percent => format!("{}%", short(rounded(100.0 * value, 3))),
            Scale::Count => count(value as usize),
            Scale::Exponent => from_ln(value * LN_10, 3),
            Scale::Names(names) => names
                .get((value as usize).wrapping_sub(1))
                .cloned()
                .unwrap_or_default(),
        }
    }

    /// A finite, non-empty range of places, with a `margin` as a share of it.
    pub(super) fn range(&self, values: impl Iterator<Item = f64>, margin: f64) -> (f64, f64) {
        if let Scale::Names(names) = &self.scale {
            return (0.5, names.len().max(1) as f64 + 0.5);
        }
        let places: Vec<_> = match self.fixed {
            Some((low, high)) => vec![self.place(low), self.place(high)],
            None => values
                .chain(self.at_least.iter().copied())
                .map(|value| self.place(value))
                .collect(),
        };
        let low = places.iter().copied().fold(f64::INFINITY, f64::min);
        let high = places.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let (span, size) = (high - low, low.abs().max(high.abs()));
        let is_logarithmic = matches!(self.scale, Scale::Log | Scale::Exponent);
        if places.is_empty() || !(span + size).is_finite() {
            (0.0, 1.0)
        } else if is_logarithmic && span <= FLAT * size.max(1.0) {
            let room = (FLAT * size).max(0.5);
            (low - room, high + room)
        } else if size < f64::MIN_POSITIVE / FLAT {
            (0.0, 1.0)
        } else if span <= FLAT * size {
            (low - 0.5 * size, high + 0.5 * size)
        } else if low == 0.0 && !is_logarithmic {
            (0.0, high + margin * span)
        } else {
            (low - margin * span, high + margin * span)
        }
    }
}
