//! Finds the capacity in a label, which is written for people.

use crate::formats::graph::keys::Key;
use crate::formats::number::{LONGEST, Numeral, Unit, is_number, narrow};

/// The capacity in `3`, `(3)`, `0/3` (flow over capacity), `c = 3` or `Fibre, 10 Gbps`.
pub fn capacity(label: &str) -> Option<Numeral> {
    if label.len() > LONGEST {
        return None;
    }
    let label = narrow(label);
    let bare = |text: &str| Numeral::new(text).filter(|numeral| numeral.unit.is_none());
    let inner = label.trim_matches(['(', ')', '[', ']', '$', '"', ' ']);
    let over_flow = || {
        let (flow, capacity) = inner.split_once('/')?;
        bare(capacity).filter(|_| is_number(flow))
    };
    let named = || {
        inner
            .split([';', '\n'])
            .flat_map(|part| part.split(", "))
            .find_map(|part| {
                let (name, value) = part.split_once(['=', ':'])?;
                let is_capacity = name.trim() == "c" || Key::of(name).is_some_and(Key::is_capacity);
                Numeral::new(value).filter(|_| is_capacity)
            })
    };
    // A lone dollar sign marks a price; a pair of them marks TeX.
    let is_price = label.matches('$').count() == 1;
    bare(inner)
        .filter(|_| !is_price)
        .or_else(over_flow)
        .or_else(named)
        .or_else(|| rate(&label))
}

/// The one rate in a text such as `45 Mbps DS-3` or `2x10G`. Two different ones are none.
pub fn rate(text: &str) -> Option<Numeral> {
    if text.len() > LONGEST {
        return None;
    }
    let text = narrow(text);
    let mut found: Option<Numeral> = None;
    let mut rest = text.as_str();
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let start = start - usize::from(starts_with_point(&rest[..start]));
        let before = &text[..text.len() - rest.len() + start];
        let (number, after) = rest[start..].split_at(number_length(&rest[start..]));
        rest = after;
        if let Some(numeral) = rate_at(before, number, after) {
            if found.is_some_and(|other| other.value('.') != numeral.value('.')) {
                return None;
            }
            found = Some(numeral);
        }
    }
    found
}

/// Whether `label` starts with a number, as `3, 5` does and the name `e1` does not.
pub fn is_figure(label: &str) -> bool {
    let mut letters = label.chars().take(LONGEST).filter(|c| !"([ ".contains(*c));
    letters.next().is_some_and(char::is_numeric)
}

pub fn has_digit(label: &str) -> bool {
    label.chars().take(LONGEST).any(char::is_numeric)
}

/// Whether the number after `before` is written as `.5`.
fn starts_with_point(before: &str) -> bool {
    let rest = before.strip_suffix('.');
    rest.is_some_and(|rest| !rest.ends_with(char::is_alphanumeric))
}

/// The length of the number that starts `text`, with its marks and groups of three.
fn number_length(text: &str) -> usize {
    let is_part = |c: char| c.is_ascii_digit() || ".,".contains(c);
    let mut length = text.find(|c| !is_part(c)).unwrap_or(text.len());
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    while text[length..]
        .strip_prefix(' ')
        .is_some_and(|rest| digits(rest) == 3)
    {
        length += 4;
    }
    length
}

/// The rate that `number` starts, if a unit follows it.
fn rate_at(before: &str, number: &str, after: &str) -> Option<Numeral> {
    let mut words = after
        .trim_start()
        .split(|c: char| !c.is_alphabetic() && c != '/');
    let word = words.next()?;
    // In `10G/40G` the stroke is no part of a unit.
    let names = [word, word.split('/').next()?];
    // A bare prefix needs care: `10G` is a rate, but `5 m` and `gate 2 T 4` are none.
    let is_attached = after.starts_with(word) || before.is_empty() && after.trim() == word;
    let is_rate = |name: &&str| {
        let is_prefix = is_attached && !["m", "g", "t"].contains(name);
        Unit::named(name).is_some_and(|unit| unit.is_spelt_out() || name.len() > 1 || is_prefix)
    };
    let unit = names.into_iter().find(is_rate)?;
    let factor = before
        .trim_end()
        .strip_suffix(['x', 'X', '×', '*'])
        .and_then(|factor| {
            let factor = factor
                .trim_end()
                .rsplit(|c: char| !c.is_ascii_digit())
                .next()?;
            factor.parse::<u16>().ok()
        });
    let is_negative = before == "-";
    if factor.is_none() && before.ends_with(|c: char| c.is_ascii_alphabetic()) || is_negative {
        return None;
    }
    let numeral = Numeral::new(&format!("{number} {unit}"))?;
    Some(numeral.times(factor.unwrap_or(1)))
}
