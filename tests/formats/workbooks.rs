use crate::*;
use std::io::{Cursor, Write};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

fn archive(parts: &[(String, String)]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        writer
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        writer.write_all(content.as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// A cell is a number, a formula that starts with `=` and may end in `→` and its result, or else text.
fn cell(column: char, row: usize, text: &str) -> String {
    let at = format!("r=\"{column}{row}\"");
    match text.strip_prefix('=') {
        Some(formula) => match formula.split_once('→') {
            Some((formula, result)) => format!("<c {at}><f>{formula}</f><v>{result}</v></c>"),
            None => format!("<c {at}><f>{formula}</f></c>"),
        },
        None if text.parse::<f64>().is_ok() => format!("<c {at}><v>{text}</v></c>"),
        None => format!("<c {at} t=\"inlineStr\"><is><t>{text}</t></is></c>"),
    }
}

/// The parts of a workbook whose sheets have a name, and rows with bars between cells.
fn parts(sheets: &[(&str, &str)]) -> Vec<(String, String)> {
    let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |id, name, target: &str| {
        format!("<Relationship Id=\"r{id}\" Type=\"{kind}/{name}\" Target=\"{target}\"/>")
    };
    let mut parts = Vec::new();
    let mut list = String::new();
    let mut relations = String::new();
    for (id, (name, rows)) in sheets.iter().enumerate() {
        let row = |(line, row): (&str, usize)| {
            let cells = ('A'..).zip(line.split('|'));
            let cells: String = cells
                .map(|(column, text)| cell(column, row, text))
                .collect();
            format!("<row r=\"{row}\">{cells}</row>")
        };
        let rows: String = rows.lines().zip(1..).map(row).collect();
        let target = format!("worksheets/{id}.xml");
        list += &format!("<sheet name=\"{name}\" sheetId=\"{id}\" r:id=\"r{id}\"/>");
        relations += &relation(id, "worksheet", &target);
        let sheet = format!("<worksheet><sheetData>{rows}</sheetData></worksheet>");
        parts.push((format!("xl/{target}"), sheet));
    }
    let book = format!("<workbook xmlns:r=\"{kind}\"><sheets>{list}</sheets></workbook>");
    let root = relation(0, "officeDocument", "xl/workbook.xml");
    parts.push(("xl/workbook.xml".into(), book));
    for (name, items) in [
        ("_rels/.rels", root),
        ("xl/_rels/workbook.xml.rels", relations),
    ] {
        parts.push((
            name.into(),
            format!("<Relationships>{items}</Relationships>"),
        ));
    }
    parts
}

fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    archive(&parts(sheets))
}

#[test]
fn a_workbook_saved_by_a_program_opens() {
    let file = include_bytes!("../fixtures/links.xlsx");
    assert_eq!(links(file), "s>a:3 s>b:2 a>b:1 a>t:2 b>t:3");
    assert_refused(&file[..file.len() / 2], "damaged or cut short");
}

#[test]
fn a_sheet_is_read_like_any_table() {
    let list = "Roads\n\n|from|to|capacity\n|1|b|1.125\n|b|c|2,5\n|Total||=SUM(D4:D5)";
    assert_eq!(links(workbook(&[("List", list)])), "1>b:1.125 b>c:2.5");
    assert_eq!(links(workbook(&[("Matrix", "|a|b\na||4\nb")])), "a>b:4");
}

#[test]
fn the_sheet_of_links_is_found_and_named() {
    let file = workbook(&[
        ("Nodes", "a|0|1\nb|0|2"),
        ("Empty", ""),
        ("Links", "from|to|capacity\na|b|3"),
    ]);
    assert_eq!(links(&file), "a>b:3");
    assert_notice(&file, "Read the sheet \"Links\", and not \"Nodes\".");
}

#[test]
fn of_several_networks_none_is_picked() {
    let file = workbook(&[
        ("2024", "from|to|capacity\na|b|3"),
        ("2025", "|a|b\na||4\nb"),
    ]);
    assert_eq!(
        question(&file),
        Question::Sheet(vec!["2024".into(), "2025".into()])
    );
    let later = answered(&file, |it| it.sheet = Some("2025".into()));
    assert_eq!(links_of(&later.draft), "a>b:4");
}

#[test]
fn the_zero_of_a_formula_counts_only_if_it_was_computed() {
    let mut parts = parts(&[("Links", "from|to|capacity\na|b|=1+2→3\nb|c|=C2-3→0")]);
    assert_eq!(links(archive(&parts)), "a>b:3");
    parts[1].1 = replaced(
        &parts[1].1,
        "</sheets>",
        "</sheets><calcPr fullCalcOnLoad=\"1\"/>",
    );
    assert_refused(
        archive(&parts),
        "row 3: the capacity \"(a formula with no saved result)\"",
    );
    for rows in ["from|to|capacity\n=A1|b|3", "from|to|size\na|b|=1+2"] {
        assert_refused(
            workbook(&[("Links", rows)]),
            "row 2: a formula has no saved result",
        );
    }
}

#[test]
fn faults_name_their_sheet_and_row() {
    let broken = workbook(&[("Nodes", "a|0|1\nb|0|2"), ("Links", "from|to\na|b\n|c")]);
    assert_refused(broken, "sheet \"Links\": row 3: a link needs two nodes");
    let unsaved = workbook(&[("Links", "from|to|capacity\na|b|=1+2")]);
    assert_refused(
        unsaved,
        "\"Links\": row 2: the capacity \"(a formula with no saved result)\"",
    );
    assert_refused(workbook(&[("Empty", "")]), "the file is empty");
    assert_refused(
        archive(&[("a.csv".into(), "a,b".into())]),
        "unpack the archive",
    );
}

#[test]
fn a_small_workbook_cannot_ask_for_much_memory() {
    let with_strings = |strings: String| {
        let mut parts = parts(&[("Links", "a|b|1")]);
        parts.push(("xl/sharedStrings.xml".into(), strings));
        archive(&parts)
    };
    assert_eq!(
        links(with_strings("<sst uniqueCount=\"0\"></sst>".into())),
        "a>b:1"
    );
    assert_refused(
        with_strings("<sst uniqueCount=\"999999999999999999\"></sst>".into()),
        "damaged",
    );
    assert_refused(
        with_strings(" ".repeat(50_000_001)),
        "too large once unpacked",
    );
}
