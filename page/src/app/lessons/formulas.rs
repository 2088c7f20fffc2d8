//! Where a lesson's formulas are, and what those of version 1 mean in TeX.

use pulldown_cmark::{Event, Options, Parser};
use std::ops::Range;

/// All the commands of version 1, each of which stood for a symbol or a word.
const VERSION_1_COMMANDS: &str = "alpha beta gamma delta epsilon varepsilon eta theta lambda mu pi \
    rho sigma tau phi varphi omega Delta Pi Sigma Omega sum prod le leq ge geq ne neq approx times \
    cdot div pm oplus in to rightarrow leftarrow infty dots ldots cdots ast log ln min max";

/// The formulas in `text`, with their dollar signs.
fn find(text: &str) -> impl Iterator<Item = Range<usize>> {
    let events = Parser::new_ext(text, Options::ENABLE_MATH).into_offset_iter();
    events.filter_map(|(event, at)| {
        matches!(event, Event::InlineMath(_) | Event::DisplayMath(_)).then_some(at)
    })
}

/// `source` with letters in place of what is in its formulas, byte for byte. Markdown finds
/// blocks and cells first, and would take a `|`, or a line that starts with `+`, for its own.
pub fn masked(source: &str) -> String {
    let mut bytes = source.as_bytes().to_vec();
    let marks: Vec<_> = source.match_indices("$$").map(|found| found.0).collect();
    let mut displays = Vec::new();
    for pair in marks.windows(2) {
        let is_new = displays
            .last()
            .is_none_or(|last: &Range<usize>| last.end <= pair[0]);
        if is_new && !source[pair[0]..pair[1]].contains("\n\n") {
            displays.push(pair[0]..pair[1] + 2);
        }
    }
    // In `|$5|$6|` the signs are a currency's.
    let inline = find(source).filter(|at| {
        let is_amount = source[at.end..].starts_with(|c: char| c.is_ascii_digit());
        !is_amount && !source[at.clone()].contains('\n')
    });
    for byte in displays.into_iter().chain(inline).flatten() {
        if !b"$\n".contains(&bytes[byte]) {
            bytes[byte] = b'x';
        }
    }
    String::from_utf8_lossy(&bytes).into()
}

/// Rewrites the formulas in a `text` of version 1. There a word was upright and a script as a
/// whole, as in `F_min`, and no command took an argument. One with a newer command is TeX already.
pub fn upgrade(text: &mut String) {
    let places: Vec<_> = find(text).collect();
    for at in places.into_iter().rev() {
        if let Some(tex) = as_tex(&text[at.clone()]) {
            text.replace_range(at, &tex);
        }
    }
}

fn as_tex(mut rest: &str) -> Option<String> {
    let letters = |text: &str| text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let mut tex = String::new();
    while let Some(sign) = rest.chars().next() {
        let is_script = tex.ends_with(['_', '^']);
        let (token, after) = rest.split_at(match sign {
            '\\' if rest[1..].starts_with(['{', '}']) => 2,
            '\\' => 1 + letters(&rest[1..]),
            '{' if !is_script => rest.find('}')? + 1,
            _ => letters(rest).max(sign.len_utf8()),
        });
        let is_known = |name| {
            VERSION_1_COMMANDS
                .split(' ')
                .chain(["{", "}"])
                .any(|it| it == name)
        };
        tex += &match sign {
            '\\' if !is_known(&token[1..]) => return None,
            // A space keeps a number's name from being an argument.
            '{' if !is_script && !tex.ends_with('$') => format!(" {token}"),
            '#' | '&' => format!("\\{sign}"),
            '~' => "∼".into(),
            _ if letters(token) > 1 && is_script => format!("{{\\mathrm{{{token}}}}}"),
            _ if letters(token) > 1 => format!("\\operatorname{{{token}}}"),
            _ => token.into(),
        };
        rest = after;
    }
    Some(tex)
}
