//! Numbers as people write them: `1,234.5`, `1.234,5`, `1 000`, `2.5 Gbit/s`.

/// No number is longer, so a huge value shared by many links costs nothing.
pub const LONGEST: usize = 400;

/// A number split into its parts, its decimal mark perhaps still open.
pub struct Written {
    /// Sign, digits, points and commas.
    digits: String,
    exponent: i32,
    /// The unit's factor, if there is a unit.
    pub unit: Option<Unit>,
}

/// `bits` × 10^`power` bit/s.
#[derive(Clone, Copy)]
pub struct Unit {
    power: i32,
    bits: f64,
}

impl Written {
    /// Splits `text`, if it is a number under either decimal mark.
    pub fn new(text: &str) -> Option<Self> {
        if text.len() > LONGEST {
            return None;
        }
        let text = text.trim().replace("−", "-");
        let is_digit = |c: char| c.is_ascii_digit() || "+-.,".contains(c) || is_gap(c);
        let (digits, rest) = text.split_at(text.find(|c| !is_digit(c)).unwrap_or(text.len()));
        let (exponent, rest) = split_exponent(rest)?;
        let unit = match rest.trim() {
            "" => None,
            name => Some(Unit::named(name)?),
        };
        let digits = digits.trim_end().into();
        let written = Self {
            digits,
            exponent,
            unit,
        };
        (written.value('.').or(written.value(','))).map(|_| written)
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
        let Unit { power, bits } = self.unit.unwrap_or(Unit {
            power: 0,
            bits: 1.0,
        });
        // Scaling in the exponent keeps 0.3 Gbps exact.
        let exponent = self.exponent.saturating_add(power);
        let value: f64 = format!("{sign}{whole}.{fraction}e{exponent}")
            .parse()
            .ok()?;
        let underflows = value == 0.0 && self.digits.contains(|c| ('1'..='9').contains(&c));
        Some(if underflows {
            f64::MIN_POSITIVE
        } else {
            value * bits
        })
    }
}

impl Unit {
    /// The unit called `name`: `G`, `Mbps`, `kbit/s`, `GbE`, `MB/s` (bytes).
    pub fn named(name: &str) -> Option<Self> {
        let prefix = name
            .chars()
            .next()
            .and_then(|c| "kmgt".find(c.to_ascii_lowercase()));
        let (power, rest) = match prefix {
            Some(step) => (3 * (step as i32 + 1), &name[1..]),
            None => (0, name),
        };
        let bits = match (rest, rest.to_ascii_lowercase().as_str()) {
            ("B/s" | "Bps", _) | (_, "byte/s" | "bytes/s") => 8.0,
            (_, "bps" | "b/s" | "bit/s" | "bits/s" | "bit/sec" | "bits/sec") => 1.0,
            ("" | "b" | "E" | "bE", _) | (_, "bit" | "bits") if power > 0 => 1.0,
            _ => return None,
        };
        Some(Self { power, bits })
    }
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
    Written::new(text).is_some()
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

/// A typed capacity or demand such as `150`, `2.5e3` or `1 Gbps` (in bit/s).
/// A comma is refused unless it can be only one of decimal mark and separator.
pub fn amount(text: &str) -> Option<f64> {
    let written = Written::new(text)?;
    let is_unclear = written.is_ambiguous() && text.contains(',');
    written
        .value(written.evident_mark().unwrap_or('.'))
        .filter(|_| !is_unclear)
}
