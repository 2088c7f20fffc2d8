//! Axes: their ranges and their ticks.

use crate::numbers::{count, from_ln, power_of_ten, rounded, short};
use crate::text::Phrase;
use std::f64::consts::LN_10;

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
    /// own log axes lose their ticks below 1e-16.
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
    pub(super) fn range(&self, values: &mut dyn Iterator<Item = f64>, margin: f64) -> (f64, f64) {
        if let Scale::Names(names) = &self.scale {
            return (0.5, names.len().max(1) as f64 + 0.5);
        }
        let places = values
            .chain(self.at_least.iter().copied())
            .map(|value| self.place(value));
        let spanned = places.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), place| {
            (low.min(place), high.max(place))
        });
        match self.fixed.unwrap_or(spanned) {
            (low, high) if !(high - low).is_finite() => (0.0, 1.0),
            (low, high) if high - low <= 1e-9 * high.abs() => (
                low - 0.5 * low.abs().max(1.0),
                high + 0.5 * high.abs().max(1.0),
            ),
            (low, high) if low == 0.0 && self.scale != Scale::Log => (0.0, high * (1.0 + margin)),
            (low, high) => (low - margin * (high - low), high + margin * (high - low)),
        }
    }

    /// At most about `most` places in the range, each with its label.
    pub(super) fn ticks(&self, (low, high): (f64, f64), most: usize) -> Vec<(f64, String)> {
        let most = most.max(2);
        let whole = !matches!(self.scale, Scale::Linear | Scale::Percent);
        let least = ((high - low) / most as f64).max(if whole { 1.0 } else { 0.0 });
        let decade = 10f64.powf(least.log10().floor());
        let step = [1.0, 2.0, 5.0]
            .into_iter()
            .map(|digit| digit * decade)
            .find(|&step| step >= least)
            .unwrap_or(10.0 * decade);
        let places = ((low / step).ceil() as i64..=(high / step).floor() as i64)
            .map(|index| index as f64 * step);
        match self.scale {
            Scale::Log if 3.0 * (high - low) <= most as f64 => {
                let values = (low.floor() as i32..=high.floor() as i32)
                    .flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10f64.powi(power)));
                values
                    .map(|value| (value.log10(), short(value)))
                    .filter(|tick| (low..=high).contains(&tick.0))
                    .collect()
            }
            Scale::Log => places
                .map(|place| (place, short(10f64.powf(place))))
                .collect(),
            Scale::Exponent => places
                .map(|place| {
                    (
                        place,
                        if place == 0.0 {
                            "1".into()
                        } else {
                            power_of_ten(place as i64)
                        },
                    )
                })
                .collect(),
            _ => places.map(|place| (place, self.format(place))).collect(),
        }
    }
}
