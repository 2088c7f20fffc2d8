//! Keeps names as text in the files that other programs will read.

/// `text` as one CSV field: quoted where needed, and behind an apostrophe if a
/// spreadsheet would run it as a formula. A number such as `-1.5` stays a number.
pub fn csv_field(text: &str) -> String {
    let is_number = text.parse().is_ok_and(f64::is_finite);
    let guard = if is_formula(text) && !is_number {
        "'"
    } else {
        ""
    };
    let text: String = text.chars().map(printable).collect();
    let is_plain = !text.contains([',', ';', '|', '"', '\t', '\n', '\r'])
        && !text.starts_with(['#', '%', '/', ' '])
        && !text.ends_with(' ');
    if is_plain {
        format!("{guard}{text}")
    } else {
        format!("\"{guard}{}\"", text.replace("\"", "\"\""))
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
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\'' | '\t' | '\n' | '\r' => escaped += &format!("&#{};", u32::from(c)),
            _ => escaped.push(printable(c)),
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

/// The HTML names of U+00C0 to U+00FF, which GML uses in place of the letters.
const LATIN_1: &str = "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc \
    Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave \
    Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil \
    egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml \
    divide oslash ugrave uacute ucirc uuml yacute thorn yuml";

/// Replaces `&amp;`, `&#228;` and their kind. Unknown entities stay as written.
pub(super) fn without_entities(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = String::from(pieces.next().unwrap_or(""));
    for piece in pieces {
        let known = piece
            .split_once(';')
            .and_then(|(name, rest)| Some((entity(name)?, rest)));
        let (c, rest) = known.unwrap_or(('&', piece));
        plain.push(c);
        plain += rest;
    }
    plain
}

fn entity(name: &str) -> Option<char> {
    char::from_u32(match name.as_bytes() {
        b"amp" => '&'.into(),
        b"lt" => '<'.into(),
        b"gt" => '>'.into(),
        b"quot" => '"'.into(),
        b"apos" => '\''.into(),
        b"nbsp" => ' '.into(),
        [b'#', b'x' | b'X', ..] => u32::from_str_radix(&name[2..], 16).ok()?,
        [b'#', ..] => name[1..].parse().ok()?,
        _ => 0xC0 + LATIN_1.split(' ').position(|known| known == name)? as u32,
    })
}
