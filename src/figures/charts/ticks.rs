//! Where an axis is labelled, and with what.

use super::Scale;
use crate::numbers::{count, power_of_ten};
use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use plotters::coord::types::{RangedCoordf64, RangedCoordi64};
use std::ops::{Range, RangeInclusive};

/// An axis is written without powers of ten if all its labels' magnitudes lie here.
const PLAIN: RangeInclusive<i64> = -6..=9;
/// A log axis of fewer decades holds too few of 1, 2 and 5, and is labelled like a linear one.
const NARROW: f64 = 1.0;

/// The range of an axis with its labelled places, as a coordinate for plotters.
pub struct Ticks {
    pub range: (f64, f64),
    pub labels: Vec<(f64, String)>,
}

impl Ticks {
    /// As many ticks as fit, from two to `most`, on an axis `length` pixels long.
    /// `room` gives the pixels that a label needs.
    pub fn fitting(
        scale: &Scale,
        range: (f64, f64),
        most: usize,
        length: f64,
        room: impl Fn(&str) -> f64,
    ) -> Self {
        let pixels = |span: f64| length * (span / (range.1 - range.0));
        let are_apart = |pair: &[(f64, String)]| {
            pixels(pair[1].0 - pair[0].0) >= (room(&pair[0].1) + room(&pair[1].1)) / 2.0
        };
        let mut chosen = labels(scale, range, most);
        for fewer in (2..most).rev() {
            if chosen.windows(2).all(are_apart) {
                break;
            }
            let sparser = labels(scale, range, fewer);
            if sparser.len() >= 2 {
                chosen = sparser;
            }
        }
        Self {
            range,
            labels: chosen,
        }
    }
}

impl Ranged for Ticks {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, place: &f64, limits: (i32, i32)) -> i32 {
        RangedCoordf64::from(self.range()).map(place, limits)
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        let wanted = self.labels.iter().take(hint.max_num_points());
        wanted.map(|(place, _)| *place).collect()
    }

    fn range(&self) -> Range<f64> {
        self.range.0..self.range.1
    }
}

impl ValueFormatter<f64> for Ticks {
    fn format_ext(&self, place: &f64) -> String {
        let tick = self.labels.iter().find(|tick| tick.0 == *place);
        tick.map(|tick| tick.1.clone()).unwrap_or_default()
    }
}

/// About `most` places in the range, each with its label.
fn labels(scale: &Scale, (low, high): (f64, f64), most: usize) -> Vec<(f64, String)> {
    let mut ticks = match scale {
        Scale::Linear => written(&evenly(low, high, most), Decimal::value),
        Scale::Count => written(&whole(low, high, most, 0), Decimal::value),
        Scale::Percent => {
            let percentages = evenly(100.0 * low, 100.0 * high, most);
            let ticks = written(&percentages, |percent| percent.value() / 100.0).into_iter();
            ticks.map(|(place, label)| (place, label + "%")).collect()
        }
        Scale::Log | Scale::Exponent => written(&logarithmic(low, high, most), Decimal::log10),
        Scale::Names(names) => {
            let step = names.len().div_ceil(most).max(1);
            (1..)
                .map(f64::from)
                .zip(names.iter().cloned())
                .step_by(step)
                .collect()
        }
    };
    ticks.retain(|(place, _)| (low..=high).contains(place));
    ticks
}

/// `digits` × 10^`exponent`: exact, and with any magnitude.
#[derive(Clone, Copy)]
struct Decimal {
    digits: i64,
    exponent: i64,
}

impl Decimal {
    fn value(self) -> f64 {
        format!("{}e{}", self.digits, self.exponent)
            .parse()
            .unwrap_or_default()
    }

    fn log10(self) -> f64 {
        (self.digits as f64).log10() + self.exponent as f64
    }

    /// The exponent of its first digit. Zero has none.
    fn magnitude(self) -> Option<i64> {
        let length = self.digits.unsigned_abs().checked_ilog10()?;
        Some(self.exponent.saturating_add(length.into()))
    }

    /// `0.025` or `1,000`.
    fn plain(self) -> String {
        let size = self.value().abs();
        let text = size.to_string();
        let fraction = text.find('.').map_or("", |point| &text[point..]);
        format!("{}{}{fraction}", self.sign(), count(size as usize))
    }

    /// `10⁻¹⁵` or `2.5×10⁻¹⁵`.
    fn scientific(self) -> String {
        let Some(magnitude) = self.magnitude().filter(|&magnitude| magnitude != 0) else {
            return self.plain();
        };
        let mantissa = Self {
            exponent: self.exponent - magnitude,
            ..self
        };
        match mantissa.value() {
            1.0 => power_of_ten(magnitude),
            _ => format!("{}×{}", mantissa.plain(), power_of_ten(magnitude)),
        }
    }

    fn sign(self) -> &'static str {
        if self.digits < 0 { "−" } else { "" }
    }
}

/// The place and the label of each value, all in one notation.
fn written(values: &[Decimal], place: fn(Decimal) -> f64) -> Vec<(f64, String)> {
    let mut magnitudes = values.iter().filter_map(|value| value.magnitude());
    let is_plain = magnitudes.all(|magnitude| PLAIN.contains(&magnitude));
    let write = if is_plain {
        Decimal::plain
    } else {
        Decimal::scientific
    };
    values
        .iter()
        .map(|&value| (place(value), write(value)))
        .collect()
}

/// Round multiples of 10^`exponent` that are evenly spaced over the range.
fn whole(low: f64, high: f64, most: usize, exponent: i64) -> Vec<Decimal> {
    // plotters' arithmetic would overflow near the ends of `i64`.
    let steps = |value: f64| (value / 10f64.powi(exponent as i32)).clamp(-1e17, 1e17);
    let range = RangedCoordi64::from(steps(low).ceil() as i64..steps(high).floor() as i64);
    let points = range.key_points(most).into_iter();
    points.map(|digits| Decimal { digits, exponent }).collect()
}

/// Round values evenly spaced over the range. They are found among whole numbers,
/// as plotters gives a range of floats below 1e-16 a single tick.
fn evenly(low: f64, high: f64, most: usize) -> Vec<Decimal> {
    let decade = (high - low).log10().clamp(-300.0, 300.0).floor();
    whole(low, high, most, decade as i64 - 2)
}

/// Round values whose logarithms lie from `low` to `high`.
fn logarithmic(low: f64, high: f64, most: usize) -> Vec<Decimal> {
    let decade = low.floor();
    if high - low <= NARROW {
        let mantissas = evenly(10f64.powf(low - decade), 10f64.powf(high - decade), most);
        let shifted = |value: Decimal| Decimal {
            exponent: value.exponent.saturating_add(decade as i64),
            ..value
        };
        mantissas.into_iter().map(shifted).collect()
    } else if 3.0 * (high - low) <= most as f64 {
        let in_decade = |exponent| [1, 2, 5].map(|digits| Decimal { digits, exponent });
        (decade as i64..=high.floor() as i64)
            .flat_map(in_decade)
            .collect()
    } else {
        let power = |value: Decimal| Decimal {
            digits: 1,
            exponent: value.digits,
        };
        whole(low, high, most, 0).into_iter().map(power).collect()
    }
}
