//! Numbers written for people.

use std::f64::consts::LN_10;

/// `value` with `digits` significant digits. Trailing zeros stay, so that a
/// changing number keeps its width.
pub fn significant(value: f64, digits: usize) -> String {
    if value == 0.0 {
        return "0".into();
    }
    if !value.is_finite() {
        // NaN is a fault. It keeps its name, so that the tests which look for it can see it.
        return value.to_string().replace("inf", "∞");
    }
    let scientific = format!("{:.*e}", digits - 1, value);
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let exponent: i64 = exponent.parse().unwrap_or(0);
    if (-3..6).contains(&exponent) {
        let decimals = (digits as i64 - 1 - exponent).max(0) as usize;
        format!("{value:.decimals$}")
    } else {
        format!("{mantissa}×{}", power_of_ten(exponent))
    }
}

/// The `values` as a chain of inequalities: `0.5 ≤ 1.25`.
pub fn ascending(values: &[f64]) -> String {
    Vec::from_iter(values.iter().map(|&value| significant(value, 4))).join(" ≤ ")
}

/// `value` with at most four significant digits and no trailing zeros.
pub fn short(value: f64) -> String {
    let text = significant(value, 4);
    let (number, power) = text.split_at(text.find('×').unwrap_or(text.len()));
    if number.contains('.') {
        format!(
            "{}{power}",
            number.trim_end_matches('0').trim_end_matches('.')
        )
    } else {
        text
    }
}

/// A rate or a capacity in few characters and, within reason, with no power of
/// ten: `150`, `0.0005`, `25k`, `10G`.
pub fn amount(value: f64) -> String {
    let prefixed = |unit: f64, prefix: &str| short(rounded(value / unit, 3)) + prefix;
    match rounded(value, 3) {
        1e12..1e18 => prefixed(1e12, "T"),
        1e9..1e12 => prefixed(1e9, "G"),
        1e6..1e9 => prefixed(1e6, "M"),
        1e4..1e6 => prefixed(1e3, "k"),
        1e2..1e4 => short(value),
        small @ 1e-9..1e-3 => small.to_string(),
        other => short(other),
    }
}

/// `value` with so many `decimals`, or `≈0` if they would all be zero.
pub fn fixed(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    if value == 0.0 {
        "0".into()
    } else if text.parse() == Ok(0.0) {
        "≈0".into()
    } else {
        text
    }
}

/// A share of a unit flow, as a small fraction where it is one.
pub fn fraction(share: f64) -> String {
    fraction_in(share, 6)
}

/// One optimum over another, such as 16/15.
pub fn ratio(value: f64) -> String {
    fraction_in(value, 16)
}

fn fraction_in(value: f64, most_parts: u8) -> String {
    const NOISE: f64 = 1e-6;
    let is_whole = |value: f64| (value - value.round()).abs() < NOISE;
    let parts = (2..=most_parts)
        .map(f64::from)
        .find(|parts| is_whole(value * parts));
    match parts.filter(|_| !is_whole(value)) {
        Some(parts) => format!("{}/{parts}", (value * parts).round()),
        None => amount(rounded(value, 2)),
    }
}

const VULGAR: [(&str, &str); 5] = [
    ("1/2", "½"),
    ("1/3", "⅓"),
    ("2/3", "⅔"),
    ("1/4", "¼"),
    ("3/4", "¾"),
];

/// A simple fraction as one character, so that a long sum fits its line.
pub fn vulgar(fraction: &str) -> &str {
    let found = VULGAR.iter().find(|pair| pair.0 == fraction);
    found.map_or(fraction, |pair| pair.1)
}

/// Undoes [`vulgar`].
pub fn spelt_fraction(text: &str) -> &str {
    let found = VULGAR.iter().find(|pair| pair.1 == text);
    found.map_or(text, |pair| pair.0)
}

/// `value` rounded to so many significant `digits`.
pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{:.*e}", digits - 1, value)
        .parse()
        .unwrap_or(value)
}

/// The number whose natural logarithm is `ln`, even if `f64` cannot hold it.
pub fn from_ln(ln: f64, digits: usize) -> String {
    if !ln.is_finite() || ln.abs() < 700.0 {
        return significant(ln.exp(), digits);
    }
    let mut exponent = (ln / LN_10).floor();
    let mut mantissa = significant((ln - exponent * LN_10).exp(), digits);
    if mantissa.starts_with("10") {
        mantissa = significant(1.0, digits);
        exponent += 1.0;
    }
    format!("{mantissa}×{}", power_of_ten(exponent as i64))
}

/// A ratio as a percentage with one decimal, or with three digits if it is far from 1.
/// A hundredfold or more is a multiple: `444×`.
pub fn percent(ratio: f64) -> String {
    if ratio == 0.0 || (0.01..100.0).contains(&ratio) {
        format!("{:.1}%", 100.0 * ratio.abs())
    } else if ratio >= 100.0 {
        format!("{}×", amount(rounded(ratio, 3)))
    } else {
        format!("{}%", amount(100.0 * ratio))
    }
}

/// A lower bound as a percentage, rounded down so that it stays true.
pub fn percent_at_least(ratio: f64) -> String {
    percent(outward(ratio, |steps| (steps + BOUND_NOISE).floor()))
}

/// An upper bound as a percentage, rounded up so that it stays true.
pub fn percent_at_most(ratio: f64) -> String {
    percent(outward(ratio, |steps| (steps - BOUND_NOISE).ceil()))
}

/// This share of the last digit is arithmetic's noise, and does not move a bound.
const BOUND_NOISE: f64 = 1e-5;

/// `ratio` rounded to the last digit that [`percent`] shows.
fn outward(ratio: f64, round: fn(f64) -> f64) -> f64 {
    let digit = if ratio == 0.0 || (0.01..100.0).contains(&ratio) {
        1e-3
    } else {
        10f64.powf(ratio.log10().floor() - 2.0)
    };
    round(ratio / digit) * digit
}

/// A load as a share of its capacity: `67%`, or `292×`. An overload never reads `100%`.
pub fn load(share: f64) -> String {
    // Loads often lie exactly between two percentages, where the order of a sum would decide.
    let share = rounded(share, 10);
    if share >= 10.0 {
        format!("{}×", amount(rounded(share, 3)))
    } else if share > 1.0 + 1e-6 {
        format!("{:.0}%", (100.0 * share).max(101.0))
    } else {
        format!("{:.0}%", 100.0 * share.abs())
    }
}

/// A count with its thousands apart: `28,395`.
pub fn count(value: usize) -> String {
    match value {
        0..1000 => value.to_string(),
        _ => format!("{},{:03}", count(value / 1000), value % 1000),
    }
}

/// Ten with a raised exponent: `10⁻¹⁵`.
pub fn power_of_ten(exponent: i64) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raise = |c: char| c.to_digit(10).map_or('⁻', |d| RAISED[d as usize]);
    "10".chars()
        .chain(exponent.to_string().chars().map(raise))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_follow_the_magnitude() {
        assert_eq!(significant(0.93728, 3), "0.937");
        assert_eq!(significant(0.99996, 3), "1.00");
        assert_eq!(significant(1.5e10, 3), "1.50×10¹⁰");
        assert_eq!(significant(f64::NAN, 3), "NaN");
        assert_eq!(short(150.0), "150");
        assert_eq!(short(1.5e10), "1.5×10¹⁰");
        assert_eq!(
            [150.0, 25e3, 1e10, 5e-4].map(amount),
            ["150", "25k", "10G", "0.0005"]
        );
        assert_eq!(count(1_028_005), "1,028,005");
        assert_eq!([-0.0, 444.4].map(percent), ["0.0%", "444×"]);
    }

    #[test]
    fn rounding_never_makes_a_claim_false() {
        assert_eq!(
            [0.9906, 1.0 - 1e-12].map(percent_at_least),
            ["99.0%", "100.0%"]
        );
        assert_eq!(
            [1.0151, 1.0 + 1e-12].map(percent_at_most),
            ["101.6%", "100.0%"]
        );
        assert_eq!(percent_at_least(0.0012399), "0.123%");
        assert_eq!([1.0, 1.001, 291.7].map(load), ["100%", "101%", "292×"]);
        assert_eq!(
            [0.0, 0.001, 2.781].map(|price| fixed(price, 2)),
            ["0", "≈0", "2.78"]
        );
    }

    #[test]
    fn no_format_hides_a_nan() {
        let formats = [short, amount, fraction, percent, percent_at_least, load];
        assert!(formats.iter().all(|write| write(f64::NAN).contains("NaN")));
    }

    #[test]
    fn logarithms_reach_past_f64() {
        assert_eq!(from_ln(2.5f64.ln() - 1000.0 * LN_10, 3), "2.50×10⁻¹⁰⁰⁰");
        assert_eq!(from_ln(9.9999f64.ln() - 1000.0 * LN_10, 3), "1.00×10⁻⁹⁹⁹");
        assert_eq!(from_ln(f64::NEG_INFINITY, 3), "0");
    }
}
