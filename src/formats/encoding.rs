//! From bytes to text whose lines end in `\n`.

use super::message::{FormatError, Place, Result, quoted};
use super::opened::EncodingGuess;
use crate::say;
use crate::text::Phrase;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{EUC_JP, Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::collections::HashSet;

/// The code pages in which Excel and its kin save, as the Encoding Standard labels them.
const CODE_PAGES: [&str; 19] = [
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1256",
    "windows-1257",
    "windows-1258",
    "windows-874",
    "GBK",
    "Big5",
    "Shift_JIS",
    "EUC-JP",
    "EUC-KR",
    "KOI8-R",
    "IBM866",
    "ISO-8859-2",
    "macintosh",
];
/// The detector is slow, and sure long before this many bytes.
const SAMPLE_BYTES: usize = 100_000;

/// A file's text, and how it was got.
pub struct Decoded {
    pub text: String,
    pub guess: Option<EncodingGuess>,
    pub notice: Option<Phrase>,
}

/// Decodes by the byte-order mark, else as `chosen`, else as UTF-8, else as the
/// file declares, else by a guess.
pub fn decode(bytes: &[u8], chosen: Option<&str>) -> Result<Decoded> {
    let chosen = chosen.map(named).transpose()?;
    let mut guess = None;
    let mut notice = None;
    let encoding = match (marked(bytes)?, chosen, std::str::from_utf8(bytes)) {
        (Some(encoding), ..) | (None, Some(encoding), Ok(_)) => encoding,
        (None, None, Ok(_)) => UTF_8,
        _ if bytes.contains(&0) => return Err(FormatError(say!(file_not_text))),
        (None, Some(encoding), Err(_)) => {
            guess = Some(with_alternatives(encoding, bytes));
            encoding
        }
        (None, None, Err(fault)) => match declared(bytes)? {
            Some(encoding) => encoding,
            None => {
                let place = line_at(bytes, fault.valid_up_to());
                let encoding = detect(bytes, place)?;
                let name = encoding.name();
                notice = Some(say!(file_guessed_encoding, encoding = name, place = place));
                guess = Some(with_alternatives(encoding, bytes));
                encoding
            }
        },
    };
    let text = tidied(&strictly(bytes, encoding)?)?;
    Ok(Decoded {
        text,
        guess,
        notice,
    })
}

fn named(label: &str) -> Result<&'static Encoding> {
    // Windows and Python know these by numbers that the standard lacks.
    let standard = match label.to_ascii_lowercase().as_str() {
        "cp932" => "Shift_JIS",
        "cp936" => "GBK",
        "cp949" => "EUC-KR",
        "cp950" => "Big5",
        _ => label,
    };
    Encoding::for_label_no_replacement(standard.as_bytes())
        .ok_or_else(|| FormatError(say!(file_unknown_encoding, name = quoted(label))))
}

/// The encoding that a byte-order mark, or the zero bytes of UTF-16, give away.
fn marked(bytes: &[u8]) -> Result<Option<&'static Encoding>> {
    Ok(match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(FormatError(say!(file_utf32)));
        }
        [0xEF, 0xBB, 0xBF, ..] => Some(UTF_8),
        [0xFF, 0xFE, ..] | [1..=255, 0, _, 0, ..] => Some(UTF_16LE),
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, ..] => Some(UTF_16BE),
        _ => None,
    })
}

/// The code page that an XML declaration names. Editors leave "UTF-8" standing
/// when they save in a code page, so that claim counts for nothing.
fn declared(bytes: &[u8]) -> Result<Option<&'static Encoding>> {
    let label = || {
        let start = bytes.utf8_chunks().next()?.valid().trim_start();
        let (declaration, _) = start.strip_prefix("<?xml")?.split_once("?>")?;
        let (_, value) = declaration.split_once("encoding")?;
        value.split(['"', '\'']).nth(1)
    };
    let encoding = label().map(named).transpose()?;
    Ok(encoding.filter(|encoding| encoding.output_encoding() != UTF_8))
}

/// Guesses the code page of a file that stops being UTF-8 at `place`.
fn detect(bytes: &[u8], place: Place) -> Result<&'static Encoding> {
    let start = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
    let end = bytes.len().min(start + SAMPLE_BYTES);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..end], end == bytes.len());
    let encoding = detector.guess(None, Utf8Detection::Deny);
    // A word of a one-byte code page is hardly ever valid UTF-8; a short Chinese one may be.
    let words = bytes.split(u8::is_ascii).filter(|word| !word.is_empty());
    let words: HashSet<_> = words.collect();
    let is_utf8 = |word: &&&[u8]| std::str::from_utf8(word).is_ok();
    let valid = words.iter().filter(is_utf8).count();
    if 2 * valid >= words.len() || valid > 0 && encoding.is_single_byte() {
        return Err(place.error(say!(file_mixed_encodings)));
    }
    Ok(commoner(encoding, bytes))
}

/// The detector is tuned for web pages, where a file here most likely comes from Windows.
fn commoner(guess: &'static Encoding, bytes: &[u8]) -> &'static Encoding {
    let text = |encoding: &'static Encoding| {
        encoding.decode_without_bom_handling_and_without_replacement(bytes)
    };
    let guessed = text(guess).unwrap_or_default();
    let has_kana = guessed.contains(|c| ('ぁ'..='ヶ').contains(&c));
    if text(WINDOWS_1252).is_some_and(|western| western == guessed) {
        WINDOWS_1252
    } else if guess == EUC_JP && !has_kana && text(GBK).is_some() {
        GBK
    } else {
        guess
    }
}

fn with_alternatives(used: &'static Encoding, bytes: &[u8]) -> EncodingGuess {
    let fits = |label: &&str| {
        named(label).is_ok_and(|encoding| !encoding.decode_without_bom_handling(bytes).1)
    };
    let name = used.name();
    let mut offered: Vec<_> = CODE_PAGES.into_iter().filter(fits).collect();
    if !offered.contains(&name) {
        offered.push(name);
    }
    EncodingGuess { name, offered }
}

fn strictly(bytes: &[u8], encoding: &'static Encoding) -> Result<String> {
    let (text, has_faults) = encoding.decode_without_bom_handling(bytes);
    if !has_faults {
        return Ok(text.into());
    }
    if [UTF_16LE, UTF_16BE].contains(&encoding) {
        return Err(FormatError(say!(file_utf16_damaged)));
    }
    let fault = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
    let cause = say!(file_wrong_encoding, encoding = encoding.name());
    Err(line_at(text.as_bytes(), fault).error(cause))
}

fn tidied(text: &str) -> Result<String> {
    // Old DOS programs end a file with Ctrl-Z.
    let text = text
        .trim_start_matches('\u{FEFF}')
        .trim_end_matches(['\u{1A}', '\0']);
    match text.find('\0') {
        Some(at) => Err(line_at(text.as_bytes(), at).error(say!(file_nul))),
        None => Ok(text.replace("\r\n", "\n").replace('\r', "\n")),
    }
}

fn line_at(bytes: &[u8], offset: usize) -> Place {
    Place::Line(bytes[..offset].split(|&byte| byte == b'\n').count())
}
