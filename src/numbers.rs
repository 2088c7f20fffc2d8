//! Numbers written for people.

use std::f64::consts::LN_10;

/// `value` with `digits` significant digits. Trailing zeros stay, so that a
/// changing number keeps its width.
pub fn significant(value: f64, digits: usize) -> String {
    if value == 0.0 {
        return "0".into();
    }
    if !value.is_finite() {
        return if value == f64::INFINITY { "∞" } else { "–" }.into();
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

/// A positive amount in few characters: `150`, `2.5k`, `10G`.
pub fn compact(value: f64) -> String {
    let prefixes = [(1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];
    let (unit, prefix) = prefixes
        .into_iter()
        .find(|&(unit, _)| (unit..1e15).contains(&value))
        .unwrap_or((1.0, ""));
    short(rounded(value / unit, 3)) + prefix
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

/// A ratio as a percentage with one decimal.
pub fn percent(ratio: f64) -> String {
    if (0.0..1e4).contains(&ratio) {
        format!("{:.1}%", 100.0 * ratio.abs())
    } else {
        format!("{}%", significant(100.0 * ratio, 3))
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
        assert_eq!(significant(f64::NAN, 3), "–");
        assert_eq!(short(150.0), "150");
        assert_eq!(short(1.5e10), "1.5×10¹⁰");
        assert_eq!([150.0, 2500.0, 1e10].map(compact), ["150", "2.5k", "10G"]);
        assert_eq!(count(1_028_005), "1,028,005");
        assert_eq!(percent(-0.0), "0.0%");
    }

    #[test]
    fn logarithms_reach_past_f64() {
        assert_eq!(from_ln(2.5f64.ln() - 1000.0 * LN_10, 3), "2.50×10⁻¹⁰⁰⁰");
        assert_eq!(from_ln(9.9999f64.ln() - 1000.0 * LN_10, 3), "1.00×10⁻⁹⁹⁹");
        assert_eq!(from_ln(f64::NEG_INFINITY, 3), "0");
    }
}
