//! From bytes to text whose lines end in `\n`.

use super::message::{Result, quoted};
use super::{FormatError, Notice, Place};

/// Windows-1252 from 0x80 to 0x9F. Elsewhere it agrees with Unicode.
const WINDOWS_1252: [u16; 32] = [
    0x20AC, 0x81, 0x201A, 0x192, 0x201E, 0x2026, 0x2020, 0x2021, 0x2C6, 0x2030, 0x160, 0x2039,
    0x152, 0x8D, 0x17D, 0x8F, 0x90, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014, 0x2DC,
    0x2122, 0x161, 0x203A, 0x153, 0x9D, 0x17E, 0x178,
];

/// The text, and a notice if its encoding had to be guessed.
pub fn decode(bytes: &[u8]) -> Result<(String, Option<Notice>)> {
    let refuse = |cause: &str| Err(FormatError::File(cause.into()));
    let (text, notice) = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return refuse(
                "this is a workbook or a ZIP archive; save the sheet as CSV, or unpack the archive",
            );
        }
        [0x1F, 0x8B, ..] => return refuse("this file is compressed with gzip; unpack it first"),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return refuse("this file is in UTF-32; save it as UTF-8");
        }
        [0xFF, 0xFE, ..] | [1..=255, 0, _, 0, ..] => (utf16(bytes, u16::from_le_bytes)?, None),
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, ..] => (utf16(bytes, u16::from_be_bytes)?, None),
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
        let place = Place::line(before.split('\n').count());
        return Err(place.error("a NUL character shows that the file is damaged or is not text"));
    }
    Ok((text.replace("\r\n", "\n").replace("\r", "\n"), notice))
}

const BINARY: &str = "this is not a text file; open a scenario file, an edge list, GraphML, GML, DOT, node-link JSON or DIMACS";

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, rest) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().map(|&pair| unit(pair)).collect();
    let text = String::from_utf16(&units).ok().filter(|_| rest.is_empty());
    text.ok_or_else(|| FormatError::File("the UTF-16 text is damaged or cut short".into()))
}

/// Reads Windows-1252, unless the file shows that it is something else.
fn legacy(bytes: &[u8], valid: usize) -> Result<(String, Option<Notice>)> {
    if bytes.contains(&0) {
        return Err(FormatError::File(BINARY.into()));
    }
    let place = Place::line(1 + bytes[..valid].iter().filter(|&&byte| byte == b'\n').count());
    // Accented letters of a code page rarely form a UTF-8 sequence by chance.
    let sequences = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let faults = bytes
        .utf8_chunks()
        .filter(|chunk| !chunk.invalid().is_empty());
    if !bytes[..valid].is_ascii() || sequences.filter(|c| !c.is_ascii()).count() >= faults.count() {
        return Err(place.error("the text is partly UTF-8 and partly not; save it again as UTF-8"));
    }
    let character = |&byte: &u8| match byte {
        0x80..=0x9F => char::from_u32(WINDOWS_1252[usize::from(byte - 0x80)].into()),
        _ => Some(byte.into()),
    };
    let text: String = bytes.iter().filter_map(character).collect();
    if let Some(name) = foreign_encoding(&text) {
        let cause = format!(
            "the encoding {} is not supported; save the file as UTF-8",
            quoted(name)
        );
        return Err(Place::line(1).error(cause));
    }
    let notice = format!(
        "Read the text as Windows-1252, since {place} is not UTF-8. If names look wrong, save the file as UTF-8."
    );
    Ok((text, Some(Notice(notice))))
}

/// The encoding that an XML declaration names, if Windows-1252 does not cover it.
fn foreign_encoding(text: &str) -> Option<&str> {
    let declaration = text.strip_prefix("<?xml")?.split_once("?>")?.0;
    let name = declaration
        .split_once("encoding")?
        .1
        .split(['"', '\''])
        .nth(1)?;
    let covered = [
        "windows-1252",
        "cp1252",
        "iso-8859-1",
        "latin1",
        "latin-1",
        "us-ascii",
        "utf-8",
    ];
    (!covered.contains(&name.to_ascii_lowercase().as_str())).then_some(name)
}
