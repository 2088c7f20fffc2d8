//! From bytes to text whose lines end in `\n`.

use super::message::{FormatError, Place, Result, quoted};
use crate::say;
use crate::text::Phrase;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text, and a notice if its encoding had to be guessed.
pub fn decode(bytes: &[u8]) -> Result<(String, Option<Phrase>)> {
    let (text, notice) = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(FormatError(say!(file_archive)));
        }
        [0x1F, 0x8B, ..] => return Err(FormatError(say!(file_compressed, method = "gzip"))),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(FormatError(say!(file_utf32)));
        }
        [0xFF, 0xFE, ..] | [1..=255, 0, _, 0, ..] => (utf16(bytes, UTF_16LE)?, None),
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, ..] => (utf16(bytes, UTF_16BE)?, None),
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => (text.into(), None),
            Err(error) => legacy(bytes, error.valid_up_to())?,
        },
    };
    // Old DOS programs end a file with Ctrl-Z.
    let text = text
        .trim_start_matches('\u{FEFF}')
        .trim_end_matches(['\u{1A}', '\0']);
    if let Some((before, _)) = text.split_once('\0') {
        return Err(Place::Line(before.split('\n').count()).error(say!(file_nul)));
    }
    Ok((text.replace("\r\n", "\n").replace('\r', "\n"), notice))
}

fn utf16(bytes: &[u8], encoding: &'static Encoding) -> Result<String> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
    text.map(String::from)
        .ok_or_else(|| FormatError(say!(file_utf16_damaged)))
}

/// Reads Windows-1252, unless the file shows that it is something else.
fn legacy(bytes: &[u8], valid: usize) -> Result<(String, Option<Phrase>)> {
    if bytes.contains(&0) {
        return Err(FormatError(say!(file_not_text)));
    }
    let place = Place::Line(1 + bytes[..valid].iter().filter(|&&byte| byte == b'\n').count());
    // Accented letters of a code page rarely form a UTF-8 sequence by chance.
    let sequences = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let faults = bytes
        .utf8_chunks()
        .filter(|chunk| !chunk.invalid().is_empty());
    if !bytes[..valid].is_ascii() || sequences.filter(|c| !c.is_ascii()).count() >= faults.count() {
        return Err(place.error(say!(file_mixed_encodings)));
    }
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    if let Some(name) = declared_encoding(&text)
        && ![Some(WINDOWS_1252), Some(UTF_8)].contains(&Encoding::for_label(name.as_bytes()))
    {
        return Err(Place::Line(1).error(say!(file_unknown_encoding, name = quoted(name))));
    }
    let notice = say!(
        file_guessed_encoding,
        encoding = "Windows-1252",
        place = place
    );
    Ok((text.into(), Some(notice)))
}

/// The encoding that an XML declaration names.
fn declared_encoding(text: &str) -> Option<&str> {
    let (declaration, _) = text.strip_prefix("<?xml")?.split_once("?>")?;
    let (_, value) = declaration.split_once("encoding")?;
    value.split(['"', '\'']).nth(1)
}
