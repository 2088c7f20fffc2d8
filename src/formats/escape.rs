//! Keeps names as text in the files that other programs will read.

use quick_xml::events::attributes::Attribute;

/// `text` behind an apostrophe if a spreadsheet would run it as a formula.
/// A number such as `-1.5` stays a number.
pub fn guarded(text: &str) -> String {
    let is_number = text.parse().is_ok_and(f64::is_finite);
    let guard = if is_formula(text) && !is_number {
        "'"
    } else {
        ""
    };
    guard.chars().chain(text.chars().map(printable)).collect()
}

/// `text` as one CSV field: [`guarded`], and quoted where needed.
pub fn csv_field(text: &str) -> String {
    let is_plain = !text.contains([',', ';', '|', '"', '\t', '\n', '\r'])
        && !text.starts_with(['#', '%', '/', ' '])
        && !text.ends_with(' ');
    let text = guarded(text);
    if is_plain {
        text
    } else {
        format!("\"{}\"", text.replace('"', "\"\""))
    }
}

/// Undoes the guard of [`csv_field`].
pub(super) fn unguarded(field: &str) -> &str {
    field
        .strip_prefix('\'')
        .filter(|rest| is_formula(rest))
        .unwrap_or(field)
}

/// Looks past apostrophes, so that a name which resembles a guard gets its own.
fn is_formula(text: &str) -> bool {
    text.trim_start_matches('\'')
        .trim_start()
        .starts_with(['=', '+', '-', '@'])
}

/// `text` as XML character data, or as an attribute value in either kind of quotes.
pub fn xml_text(text: &str) -> String {
    let text: String = text.chars().map(printable).collect();
    // Escaped as an attribute, so that tabs and line breaks survive there too.
    Attribute::from(("", text.as_str())).value.into()
}

/// XML cannot hold control characters even when escaped, so each becomes its
/// picture, such as ␀, which keeps different names different.
pub(super) fn printable(c: char) -> char {
    match c {
        '\t' | '\n' | '\r' => c,
        '\0'..' ' => char::from_u32(0x2400 + u32::from(c)).unwrap_or(c),
        '\u{FFFE}' | '\u{FFFF}' => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}
