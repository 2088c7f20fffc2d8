//! From bytes to text whose lines end in `\n`.

use super::message::{FormatError, Place, Result, quoted};
use crate::say;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};

/// The text, and its encoding: that of the byte-order mark, or `chosen`, or UTF-8, or the detector's guess.
pub fn decode(bytes: &[u8], chosen: Option<&str>) -> Result<(String, &'static Encoding)> {
    let encoding = chosen.map_or_else(|| Ok(guess(bytes)), named)?;
    let (text, encoding, has_faults) = encoding.decode(bytes);
    // Old DOS programs end a file with Ctrl-Z.
    let text = text.trim_end_matches(['\u{1A}', '\0']);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if text.contains('\0') {
        return Err(FormatError::new(say!(file_not_text)));
    }
    if has_faults {
        let lines = text.lines().take_while(|line| !line.contains('\u{FFFD}'));
        let cause = say!(file_wrong_encoding, encoding = encoding.name());
        return Err(Place::Line(lines.count() + 1).error(cause));
    }
    Ok((text, encoding))
}

fn named(label: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or_else(|| FormatError::new(say!(file_unknown_encoding, name = quoted(label))))
}

/// A few short names are too little to go on, so a notice names the guess and the user can overrule it.
fn guess(bytes: &[u8]) -> &'static Encoding {
    if str::from_utf8(bytes).is_ok() {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}
