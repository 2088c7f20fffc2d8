//! A calculation redone as a reader would redo it: from its rounded numbers.

use super::Term;
use butterfly_lab::numbers::spelt_fraction;
use std::mem::{replace, take};

/// What the sign after a number multiplies it by.
const SUFFIXES: [(char, f64); 5] = [('%', 0.01), ('k', 1e3), ('M', 1e6), ('G', 1e9), ('T', 1e12)];
/// Half a unit of the last digit, and a little for the arithmetic's noise.
const ROUNDING: f64 = 0.500_001;

impl Term {
    /// `terms` and their `answer`: after = if the terms as written give it, and else after ≈.
    pub fn equation(mut terms: Vec<Self>, name: impl ToString, answer: &str) -> Vec<Self> {
        let line = Self::line(&terms).replace('×', " ");
        let line = line.replace('(', "( ").replace(')', " )");
        let error = (evaluate(&mut line.split_whitespace()) - read(answer)).abs();
        let sign = if error <= ROUNDING * last_digit(answer) {
            "="
        } else {
            "≈"
        };
        terms.extend([Self::Sign(sign), Self::answer(name, answer)]);
        terms
    }
}

/// A sum of products, up to the bracket that closes it. Factors stand side by side.
fn evaluate(words: &mut dyn Iterator<Item = &str>) -> f64 {
    let (mut sum, mut product, mut divides) = (0.0, 1.0, false);
    while let Some(word) = words.next() {
        match word {
            ")" => break,
            "+" => sum += replace(&mut product, 1.0),
            "÷" => divides = true,
            "(" => product *= evaluate(words),
            _ if take(&mut divides) => product /= read(word),
            _ => product *= read(word),
        }
    }
    sum + product
}

/// A number's digits, and what its suffix multiplies them by.
fn split(number: &str) -> (&str, f64) {
    let strip = |&(suffix, factor): &(char, f64)| Some((number.strip_suffix(suffix)?, factor));
    SUFFIXES.iter().find_map(strip).unwrap_or((number, 1.0))
}

/// The value of `1,234`, `2/3`, `⅔`, `93.7%`, `25k` or `≈0`. Anything else is NaN, and equals nothing.
fn read(number: &str) -> f64 {
    if let Some((above, below)) = spelt_fraction(number).split_once('/') {
        return read(above) / read(below);
    }
    let (digits, factor) = split(number);
    factor * digits.replace([',', '≈'], "").parse().unwrap_or(f64::NAN)
}

/// What a 1 in the last place of `number` is worth.
fn last_digit(number: &str) -> f64 {
    let (digits, factor) = split(number);
    let decimals = digits
        .split_once('.')
        .map_or(0, |(_, decimals)| decimals.len());
    factor / 10f64.powi(decimals as i32)
}
