use crate::*;
use std::io::Write;
use std::process::{Command, Stdio};

/// What `convert` prints and notes, or else its error.
fn convert(arguments: &[&str], input: &str) -> Result<(String, String), String> {
    let mut child = Command::new(env!("CARGO_BIN_EXE_butterfly-lab"))
        .arg("convert")
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(input.as_bytes())
        .unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if output.status.success() {
        Ok((out, err))
    } else {
        Err(err)
    }
}

#[test]
fn the_file_goes_to_standard_output_and_notices_to_standard_error() {
    let (out, err) = convert(&["-", "--to", "csv"], "graph { a -- b [label=2] }").unwrap();
    assert_eq!(out, "from,to,capacity\na,b,2\nb,a,2\n");
    assert!(err.contains("note: Doubled 1 undirected edge"), "{err}");
}

#[test]
fn a_preset_or_a_file_is_named() {
    let name = |input| {
        opened(convert(&[input, "--to", "dot"], "").unwrap().0)
            .draft
            .name
    };
    assert_eq!(name("butterfly"), "Butterfly");
    assert_eq!(name("tests/fixtures/links.csv"), "links");
    assert!(
        convert(&["butterfy"], "")
            .unwrap_err()
            .contains("butterfy: no such file or preset; the presets are")
    );
}

#[test]
fn flags_choose_the_capacity_direction_and_encoding() {
    let file = "from,to,capacity,spare\né,b,5,2\n";
    let csv = |flag, value| convert(&["-", "--to", "csv", flag, value], file).unwrap().0;
    assert!(csv("--capacity", "spare").ends_with("\né,b,2\n"));
    assert!(csv("--direction", "both-ways").ends_with("\né,b,5\nb,é,5\n"));
    assert!(csv("--encoding", "latin1").ends_with("\nÃ©,b,5\n"));
    let error = convert(&["butterfly", "--direction", "both-ways"], "").unwrap_err();
    assert!(error.contains("are for files, not presets"), "{error}");
}

#[test]
fn sessions_may_name_nodes_that_hold_separators() {
    let arguments = [
        "-",
        "--session",
        "a:1:Washington, DC, c:2.5",
        "--session",
        "c:a:1:1kbps",
    ];
    let (out, _) = convert(&arguments, "a:1\tWashington, DC\t1\nc\ta:1\t1\n").unwrap();
    assert!(
        out.contains(r#"{"source": "a:1", "receivers": ["Washington, DC", "c"], "demand": 2.5}"#),
        "{out}"
    );
    assert!(
        out.contains(r#"{"source": "c", "receivers": ["a:1"], "demand": 1000}"#),
        "{out}"
    );
}

#[test]
fn a_bad_session_gets_cause_and_remedy() {
    for (session, message) in [
        ("s", "write it as SOURCE:R1,R2:DEMAND"),
        ("s:y,z", "write it as SOURCE:R1,R2:DEMAND"),
        ("s:Y:1", "there is no node \"Y\"; did you mean \"y\"?"),
        ("q:y:1", "there is no node \"q\"; the nodes are s, "),
        ("s:y:much", "the demand \"much\" is not a number"),
        ("s:y:-1", "the demand must be a positive number"),
        ("s:s:1", "among its own receivers"),
    ] {
        let error = convert(&["butterfly", "--session", session], "").unwrap_err();
        assert!(
            error.contains(&format!("butterfly: --session {session}: ")) && error.contains(message),
            "{error}"
        );
    }
}
