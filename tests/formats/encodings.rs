use crate::*;
use encoding_rs::Encoding;

#[test]
fn marks_and_line_ends_change_nothing() {
    for name in FIXTURES {
        let (text, clean) = (fixture(name), with_median(fixture(name)));
        let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        assert_eq!(with_median(&marked), clean, "{name}");
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let wide: Vec<_> = marked.encode_utf16().flat_map(order).collect();
            assert_eq!(with_median(wide), clean, "{name}");
        }
        assert_eq!(
            with_median(format!("\n \n{text}\n\n")).draft,
            clean.draft,
            "{name}"
        );
    }
}

#[test]
fn a_code_page_is_read_with_a_notice() {
    let file = b"a,b,1\nZ\xFCrich,\x8Aibenik \x80,2\n";
    assert_eq!(links(file), "a>b:1 Zürich>Šibenik €:2");
    assert_notice(file, ", since it is not UTF-8");
}

/// Three links between three `names`, saved in the encoding `label`.
fn saved(label: &str, [a, b, c]: [&str; 3]) -> (Vec<u8>, String) {
    let text = format!("from,to,capacity\r\n{a},{b},3\r\n{b},{c},2\r\n{a},{c},1\r\n");
    let encoding = Encoding::for_label(label.as_bytes()).unwrap();
    (
        encoding.encode(&text).0.into(),
        format!("{a}>{b}:3 {b}>{c}:2 {a}>{c}:1"),
    )
}

fn chosen(label: &str) -> Choices {
    Choices {
        encoding: Some(label.into()),
        ..Choices::default()
    }
}

#[test]
fn the_code_pages_of_excel_are_guessed_and_named() {
    for (label, names) in [
        ("GBK", ["北京", "上海", "广州"]),
        ("Big5", ["台北", "高雄", "新竹"]),
        ("Shift_JIS", ["東京", "大阪", "名古屋"]),
        ("EUC-KR", ["서울", "부산", "대전"]),
        ("windows-1251", ["Москва", "Казань", "Тверь"]),
        ("windows-1252", ["Genève", "Zürich", "Málaga"]),
    ] {
        let (file, expected) = saved(label, names);
        assert_eq!(links(&file), expected);
        assert_notice(&file, &format!("Guessed that the text is {label}, since"));
        assert_eq!(opened(&file).reading.encoding, Some(label));
    }
    assert_eq!(opened("北京,上海,1\n").reading.encoding, None);
}

#[test]
fn a_guess_can_be_overridden() {
    let (file, expected) = saved("macintosh", ["Genève", "Zürich", "Málaga"]);
    assert_ne!(links(&file), expected);
    let opened = open_with(&file, "", &chosen("macintosh")).unwrap();
    assert_eq!(links_of(&opened.draft), expected);
    assert_eq!(opened.reading.encoding, Some("macintosh"));
    let fault = |label| {
        open_with(&file, "", &chosen(label))
            .unwrap_err()
            .to_string()
    };
    assert!(fault("utf-8").starts_with("line 2: this is not valid UTF-8"));
    assert!(fault("morse").contains("\"morse\" is not supported"));
}

#[test]
fn what_is_not_text_is_named() {
    assert_refused(b"PK\x03\x04rest", "save the sheet as CSV");
    assert_refused(b"\xD0\xCF\x11\xE0rest", "(.xls)");
    assert_refused(b"\x1F\x8B\x08", "gzip");
    assert_refused(b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR", "not a text file");
    assert_refused(b"\xFF\xFEa\0,", "not valid UTF-16LE");
    assert_refused(b"a\0,\0b\0\n\0", "save it as UTF-8");
    assert_refused(" \n", "the file is empty");
}
