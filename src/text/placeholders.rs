//! Which braces of a lesson's text hold a number's name, and which belong to TeX.

use std::ops::Range;

/// Where each `{name}` stands in `text`.
///
/// In prose, any brace opens one unless it follows `_`, `^` or a backslash. In a formula, it must
/// also hold what could be a name, and not be an argument: `\frac{cost}{2}` has no placeholder,
/// and `\frac{{cost}}{2}` has one.
pub(super) fn find(text: &str) -> Vec<Range<usize>> {
    let mut found: Vec<Range<usize>> = Vec::new();
    let mut is_formula = false;
    for (at, sign) in text.match_indices(['{', '$']) {
        let done = found.last().map_or(0, |last| last.end);
        let Some(before) = text.get(done..at).filter(|it| !it.ends_with('\\')) else {
            continue;
        };
        if sign == "$" {
            is_formula ^= !before.ends_with('$');
            continue;
        }
        let rest = &text[at + 1..];
        let end = rest
            .find(['{', '}'])
            .filter(|&end| rest[end..].starts_with('}'));
        let Some(name) = end.map(|end| &rest[..end]) else {
            continue;
        };
        let is_tex = is_formula && (takes_argument(before) || !could_be_name(name));
        if !is_tex && !before.ends_with(['_', '^']) {
            found.push(at..at + name.len() + 2);
        }
    }
    found
}

fn takes_argument(before: &str) -> bool {
    let stem = before.trim_end_matches(|c: char| c.is_ascii_alphabetic() || c == '*');
    stem.ends_with('\\') || before.ends_with(['}', ']'])
}

/// A name is a word such as `cost` or `to-8:4→10`, or a field's sum such as `1+2`.
fn could_be_name(text: &str) -> bool {
    let is_word = matches!(
        text.as_bytes(),
        [b'a'..=b'z', b'a'..=b'z', b'a'..=b'z' | b'-', ..]
    );
    let is_number = |digits: &str| digits.parse::<u8>().is_ok();
    let sum = text.split_once(['+', '×']);
    is_word && !text.contains('\\') || sum.is_some_and(|(a, b)| is_number(a) && is_number(b))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn braces_of_tex_are_no_placeholders() {
        for (text, names) in [
            ("{a} and \\{b\\} and x_{c}", "{a}"),
            ("$\\frac{cost}{links} + \\sqrt[3]{phi}$ {x}", "{x}"),
            ("$\\frac{{cost}}{{links}} \\le {phi}$", "{cost}{links}{phi}"),
            (
                "$$\\begin{aligned}{{p}_{e}}&={a+b}^2\\\\&={1+2}\\end{aligned}$$ {x}",
                "{1+2}{x}",
            ),
            ("${price:$a→b} × {cost}{phi}$", "{price:$a→b}{cost}{phi}"),
            ("\\$5 or {x}, then {open", "{x}"),
        ] {
            let found: String = find(text).into_iter().map(|at| &text[at]).collect();
            assert_eq!(found, names, "{text}");
        }
    }
}
