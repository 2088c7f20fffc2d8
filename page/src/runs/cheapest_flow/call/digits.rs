//! How costs are written: all with the same decimals, so that they add up on the screen.

use super::ShownCall;
use crate::runs::cheapest_flow::settings::DIGITS;
use butterfly_lab::numbers::{amount, fixed, fraction, rounded, significant};
use butterfly_lab::oracle::tolerance::{NOISE, SAME_COST};

/// This share of a number's last digit is arithmetic's noise, and does not move a bound.
const LAST_DIGIT_NOISE: f64 = 1e-3;
/// The significant digits of the least cost, unless a story needs more.
const USUAL_DIGITS: usize = 3;

/// The decimals that give the `least` cost its usual digits. None if it is too far from 1.
pub(super) fn usual_decimals(least: f64) -> Option<usize> {
    match least {
        0.0 => Some(3),
        1e-5..1.0 => Some((2.0 - least.log10().floor()) as usize),
        1.0..100.0 => Some(2),
        100.0..1e3 => Some(1),
        1e3..1e6 => Some(0),
        _ => None,
    }
}

impl ShownCall<'_> {
    /// With the digits that it takes to see that `cost` is not the least, if it is not.
    pub fn distinguishing(mut self, cost: f64) -> Self {
        let gap = (cost - self.solution.least()).abs();
        while !self.is_least(cost)
            && gap < self.last_digit() * (1.0 - LAST_DIGIT_NOISE)
            && self.digits() < DIGITS
        {
            self.extra_digits += 1;
            self.decimals = self.decimals.map(|decimals| decimals + 1);
        }
        self
    }

    /// About how many significant digits the least cost is written with.
    pub fn digits(self) -> usize {
        USUAL_DIGITS + self.extra_digits
    }

    /// What 1 in the last digit of the least cost stands for.
    fn last_digit(self) -> f64 {
        match self.decimals {
            Some(decimals) => 10f64.powi(-(decimals as i32)),
            None => 10f64.powf(self.solution.least().log10().floor() + 1.0 - self.digits() as f64),
        }
    }

    /// A price or a cost, with no zeros at its end.
    pub fn write(self, value: f64) -> String {
        match self.decimals {
            _ if value <= NOISE * self.solution.least() => "0".into(),
            Some(decimals) if value < 1e6 => match fixed(value, decimals) {
                text if text.contains('.') => {
                    text.trim_end_matches('0').trim_end_matches('.').into()
                }
                text => text,
            },
            _ if self.extra_digits > 0 => significant(value, self.digits()),
            _ => amount(value),
        }
    }

    /// A difference that a sentence is about, however small.
    pub fn write_gap(self, gap: f64) -> String {
        if gap < self.last_digit() {
            amount(rounded(gap, 2))
        } else {
            self.write(gap)
        }
    }

    /// Whether `value` loses digits as it is written.
    pub(super) fn is_rounded(self, value: f64) -> bool {
        let written = self.write(value).parse::<f64>();
        !written.is_ok_and(|written| (written - value).abs() <= SAME_COST * self.solution.least())
    }

    /// A lower bound, rounded down so that it stays true.
    pub fn write_lower(self, value: f64) -> String {
        if self.is_least(value) {
            return self.write(self.solution.least());
        }
        let digit = self.last_digit();
        self.write((value / digit + LAST_DIGIT_NOISE).floor() * digit)
    }
}

/// A share in few characters.
pub fn written_share(share: f64) -> String {
    match fraction(share) {
        text if text.len() > "0.25".len() => fixed(share, 2),
        text => text,
    }
}
