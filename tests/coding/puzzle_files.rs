//! The puzzle file, and the `code` command.

use butterfly_lab::coding::board::{Goal, built_in, built_in_keys};
use butterfly_lab::formats::{self, puzzle};
use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Stdio};

const FROZEN: &str = include_str!("../fixtures/puzzle-v1.json");

fn small() -> Value {
    json!({
        "version": 1, "field": 3, "symbols": ["a", "b"],
        "nodes": [{"id": "s", "has": ["a", "b"]}, {"id": "t", "wants": ["b"]}],
        "links": [{"from": "s", "to": "t", "carries": "a+2b"}, {"from": "s", "to": "t"}],
    })
}

/// The command's output for a file on standard input, or its complaint.
fn code(file: &Value, flags: &[&str]) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_butterfly-lab"));
    command.args(["code", "-"]).args(flags);
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = piped.stderr(Stdio::piped()).spawn().unwrap();
    // A bad flag ends the command before it reads.
    drop(write!(child.stdin.take().unwrap(), "{file}"));
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() {
        Ok(text(output.stdout))
    } else {
        Err(text(output.stderr))
    }
}

#[test]
fn a_version_1_file_opens_whole_and_is_written_back_the_same() {
    let (puzzle, notices) = puzzle::open(FROZEN.as_bytes()).unwrap();
    assert_eq!(
        (puzzle::write(&puzzle), notices),
        (FROZEN.into(), Vec::new())
    );
    assert_eq!(
        (puzzle.file().goal, puzzle.keys(), puzzle.taps()),
        (Goal::SmallestField, &[1][..], 1)
    );
    let nodes = puzzle.receivers().iter().map(|it| it.nodes.len());
    assert_eq!(nodes.collect::<Vec<_>>(), [1, 2, 2, 2]);
    for (_, key) in built_in_keys() {
        let own = built_in(key).unwrap();
        assert_eq!(
            puzzle::open(puzzle::write(&own).as_bytes()),
            Ok((own, Vec::new()))
        );
    }
}

#[test]
fn a_file_as_editors_save_it_is_the_same_puzzle() {
    let clean = puzzle::open(FROZEN.as_bytes());
    let utf16 = format!("\u{feff}{FROZEN}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let windows = format!("\u{feff}{}", FROZEN.replace('\n', "\r\n"));
    let pointed = FROZEN.replace(": 1,", ": 1.0,").replace(": 2,", ": 2.0,");
    for bytes in [
        pointed.into(),
        utf16,
        windows.into(),
        Vec::from(format!("```json\n{FROZEN}```")),
    ] {
        assert!(puzzle::recognises(&bytes));
        assert_eq!(puzzle::open(&bytes), clean);
    }
    assert!(!puzzle::recognises(include_bytes!(
        "../fixtures/scenario-v1.json"
    )));
    let as_network = formats::open(FROZEN.as_bytes(), "").unwrap_err();
    assert!(as_network.to_string().contains("this is a puzzle"));
    let (_, notices) = puzzle::open(FROZEN.replace("\"wants\"", "\"want\"").as_bytes()).unwrap();
    assert!(
        notices[0].to_string().contains("\"want\" of node 5"),
        "{}",
        notices[0]
    );
}

#[test]
fn a_faulty_file_is_refused_with_its_cause_and_place() {
    let back = json!([{"from": "s", "to": "t"}, {"from": "t", "to": "s"}]);
    for (pointer, value, cause) in [
        ("/version", json!(2), "has version 2"),
        ("/field", json!(6), "not 6"),
        ("/field", json!("3"), "line 1"),
        ("/symbols", json!(["a", "b", "a"]), "a is listed twice"),
        ("/symbols", json!(["a", "b", "2c"]), "“2c” cannot name"),
        ("/symbols", json!(vec!["a"; 9]), "9 symbols is over"),
        (
            "/nodes/1/wants",
            json!(["c"]),
            "node t: there is no symbol “c”",
        ),
        ("/nodes/1/wants", json!(null), "nothing to solve"),
        (
            "/links/1/to",
            json!("\u{1b}x"),
            "link 2: there is no node \"\\u001bx\"",
        ),
        ("/links/0/carries", json!("a+3b"), "link 1: GF(3) has no 3"),
        ("/links", json!(vec![&back[0]; 101]), "101 links is over"),
        ("/links", back, "a cycle, s→t→s"),
        ("/keys", json!(["a"]), "“taps” does not say"),
        ("/taps", json!(4), "4 taps is over"),
        ("/failures", json!(1), "none of the 0 disks"),
        ("/values", json!([1, 3]), "one number of GF(3)"),
    ] {
        let mut file = small();
        match file.pointer_mut(pointer) {
            Some(field) => *field = value,
            None => file[&pointer[1..]] = value,
        }
        let complaint = code(&file, &[]).unwrap_err();
        assert!(complaint.contains(cause), "{pointer}: {complaint}");
    }
    assert!(
        code(&small(), &["--field", "2"])
            .unwrap_err()
            .contains("GF(2) has no 2")
    );
    assert!(
        code(&small(), &["--field", "8"])
            .unwrap_err()
            .contains("[2, 3, 4, 5, 7]")
    );
}

#[test]
fn the_command_gives_a_code_or_says_just_what_it_has_proved() {
    let report =
        |file: &Value| serde_json::from_str::<Value>(&code(file, &["--json"]).unwrap()).unwrap();
    let mut file = small();
    let found =
        json!({"solvable": true, "field": 3, "symbols": ["a", "b"], "code": [[1, 2], [1, 0]]});
    assert_eq!(report(&file), found);
    assert!(
        code(&file, &["--field", "5"])
            .unwrap()
            .contains("1     s     t   a+2b")
    );
    file["links"].as_array_mut().unwrap().pop();
    assert_eq!(
        report(&file),
        json!({"solvable": false, "field": 3, "symbols": ["a", "b"]})
    );
    assert!(
        code(&file, &[])
            .unwrap()
            .contains("one symbol a link and is linear over GF(3)")
    );
    file["nodes"][1]["wants"] = json!(["a", "b"]);
    assert_eq!(report(&file)["cut"], json!([1]));
    assert!(
        code(&file, &[])
            .unwrap()
            .starts_with("No code of any kind works: a and b must reach t")
    );
}
