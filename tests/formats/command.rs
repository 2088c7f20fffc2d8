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
        "--unit",
        "bit/s",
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

#[test]
fn a_demand_is_converted_to_the_unit_of_the_capacities() {
    let demand = |file: &str, demand: &str| {
        let (out, _) = convert(&["-", "--session", &format!("s:t:{demand}")], file)?;
        Ok::<_, String>(opened(out).draft.sessions[0].demand)
    };
    let table = "from,to,Bandwidth (Mbps)\ns,t,2000\n";
    for (file, expected) in [
        (table, 1000.0),
        ("from,to,capacity [MB/s]\ns,t,2\n", 125.0),
        ("from,to,capacity,unit\ns,t,2,Gbps\n", 1e9),
        ("digraph { s -> t [capacity_gbps=2] }", 1.0),
        ("digraph { unit=kbps; s -> t [capacity=2] }", 1e6),
    ] {
        assert_eq!(demand(file, "1Gbps"), Ok(expected), "{file}");
        assert_eq!(demand(file, "500"), Ok(500.0), "{file}");
    }
    for format in ["scenario", "dot", "graphml", "csv"] {
        let (saved, _) = convert(&["-", "--to", format], table).unwrap();
        assert_eq!(demand(&saved, "1Gbps"), Ok(1000.0), "{saved}");
    }
    let error = demand("s,t,2000\n", "1Gbps").unwrap_err();
    assert!(error.contains("--unit"), "{error}");
}

#[test]
fn a_refusal_names_the_flag_that_settles_it() {
    let gap = "from,to,Mbps\na,b,4\nb,c,\n";
    for (file, flag, value, link) in [
        (gap, "--missing-capacity", "median", "b,c,4\n"),
        (gap, "--missing-capacity", "1Gbps", "b,c,1000\n"),
        (
            "from,to,cost\na,b,4\nb,c,\n",
            "--missing-cost",
            "0",
            "b,c,1,0\n",
        ),
        ("from,to,lanes\nb,c,4\n", "--capacity", "lanes", "b,c,4\n"),
        ("a,b,1G\nb,c,4\n", "--unit", "kbps", "b,c,4000\n"),
        ("b;c;1.500\n", "--decimal-mark", "comma", "b,c,1500\n"),
        (
            "digraph { sessions=many; b -> c }",
            "--session",
            "b:c:1",
            "b,c,1\n",
        ),
    ] {
        let error = convert(&["-"], file).unwrap_err();
        assert!(error.contains(flag), "{error}");
        let (out, _) = convert(&["-", "--to", "csv", flag, value], file).unwrap();
        assert!(out.contains(link), "{out}");
    }
}

#[test]
fn control_codes_do_not_reach_the_terminal() {
    let file = r#"{"name": "\u009b2J", "directed": true, "nodes": [{"id": "a\u009b1m\u007f"},
        {"id": "a\u001b[2J\r"}], "sessions": [{"source": "a\u009b1m\u007f", "receivers": [], "demand": 2}],
        "links": [{"source": "a\u009b1m\u007f", "target": "a\u001b[2J\r", "\u001b1m Mbps": 3}]}"#;
    for format in ["scenario", "dot", "graphml", "csv"] {
        let (out, err) = convert(&["-", "--to", format], file).unwrap();
        let is_obeyed = |c: char| c.is_control() && c != '\n';
        assert!(
            !out.contains(is_obeyed) && !err.contains(is_obeyed),
            "{out:?} {err:?}"
        );
        let draft = opened(&out).draft;
        assert_eq!((draft.nodes.len(), draft.capacities()), (2, vec![3.0]));
        let source = draft.node_name(draft.sessions[0].source);
        assert_eq!(
            source,
            if format == "csv" {
                "a␛[1m␡"
            } else {
                "a\u{9B}1m\u{7F}"
            }
        );
    }
}
