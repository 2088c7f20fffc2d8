//! Numbers as people write them: `1,234.5`, `1.234,5`, `1 000`, `2.5 Gbit/s`.

use super::choices::Question;
use super::message::{FormatError, Result};
use crate::network::limits;
use crate::say;
use std::fmt;

/// No number is longer, so a huge value shared by many links costs nothing.
pub const LONGEST: usize = 400;

/// A number split into its parts, its decimal mark perhaps still open.
pub struct Numeral {
    /// Sign, digits, points and commas.
    digits: String,
    exponent: i32,
    /// The 2 of `2x10G`.
    factor: f64,
    /// The unit's factor, if there is a unit.
    pub unit: Option<Unit>,
}

/// `bits` × 10^`power` bit/s.
#[derive(Clone, Copy, Debug)]
pub struct Unit {
    power: i32,
    bits: f64,
    /// `Mbps` is, and a bare `M` is not.
    is_spelt_out: bool,
}

impl PartialEq for Unit {
    fn eq(&self, other: &Self) -> bool {
        (self.power, self.bits) == (other.power, other.bits)
    }
}

impl Numeral {
    /// Splits `text`, if it is a number under either decimal mark.
    pub fn new(text: &str) -> Option<Self> {
        if text.len() > LONGEST {
            return None;
        }
        let text = narrow(without_numpy_type(text.trim())).replace('−', "-");
        let is_digit = |c: char| c.is_ascii_digit() || "+-.,".contains(c) || is_gap(c);
        let (digits, rest) = text.split_at(text.find(|c| !is_digit(c)).unwrap_or(text.len()));
        let (exponent, rest) = split_exponent(rest)?;
        let unit = match rest.trim() {
            "" => None,
            name => Some(Unit::named(name)?),
        };
        let digits = digits.trim_end().into();
        let numeral = Self {
            digits,
            exponent,
            factor: 1.0,
            unit,
        };
        (numeral.value('.').or(numeral.value(','))).map(|_| numeral)
    }

    /// The same number, `factor` times over.
    pub fn times(self, factor: u16) -> Self {
        let factor = factor.into();
        Self { factor, ..self }
    }

    /// Whether `mark` stands among the digits.
    pub fn has(&self, mark: char) -> bool {
        self.digits.contains(mark)
    }

    /// The decimal mark, if only one of the two makes this a number.
    pub fn evident_mark(&self) -> Option<char> {
        match (self.value('.'), self.value(',')) {
            (Some(_), None) => Some('.'),
            (None, Some(_)) => Some(','),
            _ => None,
        }
    }

    /// Whether the value depends on the decimal mark, as that of `1,500` does.
    pub fn is_ambiguous(&self) -> bool {
        matches!((self.value('.'), self.value(',')), (Some(a), Some(b)) if a != b)
    }

    /// The value if `mark` is the decimal mark, and any other groups digits.
    pub fn value(&self, mark: char) -> Option<f64> {
        let (whole, fraction) = self.digits.split_once(mark).unwrap_or((&self.digits, ""));
        let sign = if whole.starts_with('-') { "-" } else { "" };
        let whole = ungrouped(whole.strip_prefix(['-', '+']).unwrap_or(whole))?;
        let Unit { power, bits, .. } = self.unit.unwrap_or(Unit::BIT);
        // Scaling in the exponent keeps 0.3 Gbps exact.
        let exponent = self.exponent.saturating_add(power);
        let value: f64 = format!("{sign}{whole}.{fraction}e{exponent}")
            .parse()
            .ok()?;
        let underflows = value == 0.0 && self.digits.contains(|c| ('1'..='9').contains(&c));
        Some(if underflows {
            f64::MIN_POSITIVE
        } else {
            value * bits * self.factor
        })
    }
}

impl Unit {
    /// One bit a second.
    pub const BIT: Self = Self {
        power: 0,
        bits: 1.0,
        is_spelt_out: true,
    };

    /// The unit called `name`: `G`, `Mbps`, `kbit/s`, `GbE`, `MB/s` (bytes), `Мбит/с`.
    pub fn named(name: &str) -> Option<Self> {
        if name.len() > LONGEST {
            return None;
        }
        let mut letters = name.chars();
        let (power, rest) = match letters.next()?.to_lowercase().next()? {
            'k' | 'к' => (3, letters.as_str()),
            'm' | 'м' => (6, letters.as_str()),
            'g' | 'г' => (9, letters.as_str()),
            't' | 'т' => (12, letters.as_str()),
            _ => (0, name),
        };
        let (bits, is_spelt_out) = match (rest, rest.to_lowercase().as_str()) {
            ("B/s" | "Bps", _) | (_, "byte/s" | "bytes/s") => (8.0, true),
            (_, "bps" | "b/s" | "bit/s" | "bits/s" | "bit/sec" | "bits/sec" | "бит/с") => {
                (1.0, true)
            }
            (_, "bit" | "bits" | "bitps" | "bitpersec") if power > 0 => (1.0, true),
            ("" | "b" | "E" | "bE" | "igE", _) if power > 0 => (1.0, false),
            _ => return None,
        };
        Some(Self {
            power,
            bits,
            is_spelt_out,
        })
    }

    /// Whether its name can mean nothing but a rate.
    pub fn is_spelt_out(self) -> bool {
        self.is_spelt_out
    }

    /// How many bit/s it is.
    pub fn size(self) -> f64 {
        self.bits * 10u64.pow(self.power.unsigned_abs()) as f64
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let prefix = ["", "k", "M", "G", "T"][self.power as usize / 3];
        write!(
            f,
            "{prefix}{}/s",
            if self.bits == 1.0 { "bit" } else { "B" }
        )
    }
}

/// `text` with the full-width forms of East Asian keyboards made ASCII.
pub fn narrow(text: &str) -> String {
    const OFFSET: u32 = '！' as u32 - '!' as u32;
    let narrow = |c: char| match c {
        '！'..='～' => char::from_u32(u32::from(c) - OFFSET).unwrap_or(c),
        '\u{3000}' => ' ',
        _ => c,
    };
    text.chars().map(narrow).collect()
}

/// NumPy 2 prints the number 3 as `np.int64(3)`.
fn without_numpy_type(text: &str) -> &str {
    let call = text
        .strip_prefix("np.")
        .and_then(|call| call.strip_suffix(')'));
    call.and_then(|call| call.split_once('('))
        .map_or(text, |(_, number)| number)
}

/// Whether `text` is one of the ways to write "no number".
pub fn is_blank(text: &str) -> bool {
    let blanks = [
        "", "-", "–", "—", "?", "na", "n/a", "#n/a", "<na>", "none", "null",
    ];
    blanks.iter().any(|blank| text.eq_ignore_ascii_case(blank))
}

/// Whether `text` is NaN, which is a gap in a map or a matrix and a fault elsewhere.
pub fn is_nan(text: &str) -> bool {
    let text = without_numpy_type(text).trim_start_matches(['+', '-']);
    text.eq_ignore_ascii_case("nan") || text == "np.nan"
}

fn is_gap(c: char) -> bool {
    matches!(
        c,
        ' ' | '\u{A0}' | '\u{2009}' | '\u{202F}' | '\'' | '’' | '_'
    )
}

fn split_exponent(text: &str) -> Option<(i32, &str)> {
    let Some(rest) = text.strip_prefix(['e', 'E']) else {
        return Some((0, text));
    };
    let end = rest.find(|c: char| !(c.is_ascii_digit() || "+-".contains(c)));
    let (exponent, rest) = rest.split_at(end.unwrap_or(rest.len()));
    Some((exponent.parse().ok()?, rest))
}

/// The digits of `whole`, if they are grouped in threes, in the Indian way, or not at all.
fn ungrouped(whole: &str) -> Option<String> {
    let groups: Vec<_> = whole.split(|c| is_gap(c) || c == '.' || c == ',').collect();
    let is_regular = match groups.as_slice() {
        [first, middle @ .., last] => {
            let all = |size| middle.iter().all(|group| group.len() == size);
            let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
            leads && last.len() == 3 && (all(3) || all(2))
        }
        _ => true,
    };
    let digits = groups.concat();
    (is_regular && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some(digits)
}

/// Whether `text` is a number, with or without a unit.
pub fn is_number(text: &str) -> bool {
    Numeral::new(text).is_some()
}

/// The whole number that `text` spells in a program's way, such as `7`, `7.0` or `7.00e+00`.
pub fn whole_number(text: &str) -> Option<u32> {
    let value: f64 = narrow(without_numpy_type(text)).parse().ok()?;
    let whole = value as u32;
    // `1e3` is likelier a name than a thousand.
    let is_name = text.contains(['e', 'E']) && !text.contains('.');
    (f64::from(whole) == value && !is_name).then_some(whole)
}

/// The shortest text that reads back as exactly `value`.
pub fn exact(value: f64) -> String {
    if value == 0.0 {
        "0".into()
    } else if (1e-5..1e16).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}

/// A typed capacity or demand such as `150`, `2.5e3` or `1 Gbps`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Amount {
    /// In the network's unit, whatever that is.
    Bare(f64),
    /// In bit/s.
    Rate(f64),
}

impl Amount {
    /// A comma is refused unless it can be only one of decimal mark and separator.
    pub fn read(text: &str) -> Option<Self> {
        let numeral = Numeral::new(text).filter(|it| !(it.is_ambiguous() && it.has(',')))?;
        let value = numeral.value(numeral.evident_mark().unwrap_or('.'))?;
        Some(
            numeral
                .unit
                .map_or(Self::Bare(value), |_| Self::Rate(value)),
        )
    }

    /// Whether it can be a capacity or a cost, in some unit.
    pub fn is_valid(self) -> bool {
        let (Self::Bare(value) | Self::Rate(value)) = self;
        value == 0.0 || limits::AMOUNTS.contains(&value)
    }

    /// The number of a network's `unit`. A rate has none if that is not known.
    pub fn in_unit(self, unit: Option<&str>) -> Result<f64> {
        match (self, unit.and_then(Unit::named)) {
            (Self::Bare(value), _) => Ok(value),
            (Self::Rate(bits), Some(unit)) => Ok(bits / unit.size()),
            (Self::Rate(_), None) => {
                Err(FormatError::new(say!(file_unit_unknown)).asking(Question::Unit))
            }
        }
    }
}

/// A typed number that has no unit and is not negative.
pub fn amount(text: &str) -> Option<f64> {
    let amount = Amount::read(text).filter(|amount| amount.is_valid())?;
    amount.in_unit(None).ok()
}
