use crate::*;

#[test]
fn marks_and_line_ends_change_nothing() {
    for name in FIXTURES {
        let (text, clean) = (fixture(name), opened(fixture(name)));
        let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        assert_eq!(opened(&marked), clean, "{name}");
        for text in [&text, &marked] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                assert_eq!(
                    opened(text.encode_utf16().flat_map(order).collect::<Vec<_>>()),
                    clean,
                    "{name}"
                );
            }
        }
        assert_eq!(
            opened(format!("\n \n{text}\n\n")).draft,
            clean.draft,
            "{name}"
        );
    }
}

#[test]
fn windows_1252_is_read_with_a_notice() {
    let file = b"a,b,1\nZ\xFCrich,\x8Aibenik \x80,2\n";
    assert_eq!(links(file), "a>b:1 Zürich>Šibenik €:2");
    assert_notice(file, "Windows-1252, since line 2");
}

#[test]
fn what_is_not_text_is_named() {
    assert_refused(b"PK\x03\x04rest", "save the sheet as CSV");
    assert_refused(b"\x1F\x8B\x08", "gzip");
    assert_refused(b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR", "not a text file");
    assert_refused(b"\xFF\xFEa\0,", "UTF-16 text is damaged");
    assert_refused(
        b"Z\xC3\xBCrich,a\nZ\xFCrich,b\n",
        "line 2: the text is partly UTF-8",
    );
    assert_refused(
        b"<?xml version='1.0' encoding='KOI8-R'?><a>\xE1</a>",
        "\"KOI8-R\" is not supported",
    );
    assert_refused(" \n", "the file is empty");
}
