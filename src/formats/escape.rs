//! Keeps names as text in the files that other programs will read.

use quick_xml::events::attributes::Attribute;

/// `text` behind an apostrophe if a spreadsheet would run it as a formula.
/// A number such as `-1.5` stays a number.
pub fn guarded(text: &str) -> String {
    let is_number = text.parse().is_ok_and(f64::is_finite);
    let mut guarded = String::from(if needs_guard(text) && !is_number {
        "'"
    } else {
        ""
    });
    // CSV has no escapes, so what a terminal would obey is shown as a picture.
    for c in text.chars() {
        match c {
            '\r' => guarded.push('␍'),
            '\u{7F}' => guarded.push('␡'),
            // Each of these stands for the escape code and a letter.
            '\u{80}'..='\u{9F}' => guarded.extend(['␛', char::from(c as u8 - 0x40)]),
            _ => guarded.push(printable(c)),
        }
    }
    guarded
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
        .filter(|rest| needs_guard(rest))
        .unwrap_or(field)
}

/// Whether `text` starts as a formula or a comment does. It looks past apostrophes,
/// so that a name which resembles a guard gets its own.
fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'').trim_start();
    text.starts_with(['=', '+', '-', '@']) || text.starts_with("# ")
}

/// `text` as XML character data, or as an attribute value in either kind of quotes.
pub fn xml_text(text: &str) -> String {
    let text: String = text.chars().map(printable).collect();
    // Escaped as an attribute, so that tabs and line breaks survive there too.
    with_references(&Attribute::from(("", text.as_str())).value)
}

/// `text` with a character reference for each control code that is left in it.
pub(super) fn with_references(text: &str) -> String {
    escape_controls(text, |code| format!("&#{code};"))
}

/// `text` with the `escape` of each code from DEL up, which XML, DOT and JSON allow
/// as they are, but a terminal obeys.
pub(super) fn escape_controls(text: &str, escape: fn(u32) -> String) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '\u{7F}'..='\u{9F}' => escaped += &escape(c.into()),
            _ => escaped.push(c),
        }
    }
    escaped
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
