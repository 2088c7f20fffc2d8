use crate::*;
use butterfly_lab::formats::Export;
use butterfly_lab::network::{Draft, NodeId, Scenario, Session};

fn changed(good: &str, bad: &str) -> String {
    let file = fixture("scenario-v1.json");
    assert!(file.contains(good), "{good}");
    file.replacen(good, bad, 1)
}

/// Saved files must keep opening, so this fixture never changes.
#[test]
fn version_1_opens_whole() {
    let file = fixture("scenario-v1.json");
    let Opened { draft, notices, .. } = opened(&file);
    assert_eq!(notices, []);
    assert_eq!(draft.name, "Version 1, frozen");
    assert_eq!(draft.node_name(NodeId(3)), "alone");
    assert_eq!(
        places(&file),
        [Some((0.0, -1.5)), None, Some((2.0, 3.0)), None]
    );
    assert_eq!(
        links(&file),
        "s>Zürich:100 s>Zürich:0.25 Zürich>t:100000000000000000000 t>s:7"
    );
    assert_eq!(
        draft.sessions,
        [
            Session {
                source: NodeId(0),
                receivers: vec![NodeId(2), NodeId(1)],
                demand: 150.0
            },
            Session {
                source: NodeId(2),
                receivers: vec![NodeId(0)],
                demand: 0.5
            },
        ]
    );
    assert_eq!(Export::Scenario.write(&draft), file);
}

#[test]
fn null_and_nan_stand_for_an_optional_field() {
    let file = r#"{"version": 1, "name": null, "sessions": null,
        "nodes": [{"id": "NaN", "x": null, "y": null}, {"id": "b", "x": NaN, "y": NaN}],
        "links": [{"from": "NaN", "to": "b", "capacity": 2}]}"#;
    assert_eq!(links(file), "NaN>b:2");
    assert_eq!(places(file), [None, None]);
    assert_eq!(opened(file).draft.name, "fallback");
    assert_refused(replaced(file, "2}", "NaN}"), "at line 3");
}

#[test]
fn a_misspelt_field_is_never_passed_over() {
    assert_notice(
        changed("sessions", "sesions"),
        "unknown field \"sesions\" of the file",
    );
    assert_notice(
        changed("\"x\": 2, \"y\"", "\"X\": 2, \"Y\""),
        "unknown field \"X\" of node 3",
    );
    assert_refused(
        changed("capacity", "capcity"),
        "link 1: this edge has no capacity",
    );
    assert_refused(changed("version", "verison"), "missing field `version`");
    assert_refused(
        changed("\"demand\": 150", "\"demand\": 150, \"demand\": 1"),
        "duplicate field",
    );
}

#[test]
fn each_fault_has_its_message() {
    let sessions = format!(
        "\"sessions\": [{}",
        r#"{"source": "s", "receivers": [], "demand": 1},"#.repeat(9999)
    );
    for (good, bad, message) in [
        ("100", "\"100\"", "not a valid scenario file: invalid type"),
        ("100", "1e999", "number out of range at line 11"),
        ("\"version\": 1", "\"version\": 3", "the file has version 3"),
        (
            "\"sessions\": [",
            &sessions,
            "10,001 sessions is over the limit of 10,000",
        ),
        ("alone", " ", "node 4 has an empty name"),
        ("alone", "t", "node 4: the name \"t\" is already taken"),
        (", \"y\": 3", "", "node \"t\": give both x and y"),
        (
            "\"to\": \"t\"",
            "\"to\": \"q\"",
            "link 3: there is no node \"q\"",
        ),
        ("[\"s\"]", "[\"q\"]", "session 2: there is no node \"q\""),
        (
            "\"to\": \"s\"",
            "\"to\": \"t\"",
            "link 4 leads from node \"t\" to itself",
        ),
        (
            "0.25",
            "-1",
            "link 2: the capacity must be a positive number",
        ),
        (
            "150",
            "0",
            "session 1: the demand must be a positive number",
        ),
        (
            "[\"s\"]",
            "[\"t\"]",
            "session 2: the source \"t\" is among its own receivers",
        ),
        (
            "[\"s\"]",
            "[\"s\", \"s\"]",
            "session 2: the receiver \"s\" is listed twice",
        ),
    ] {
        assert_refused(changed(good, bad), message);
    }
    assert_refused(r#"{"version": 3, "graph": {}}"#, "the file has version 3");
}

#[test]
fn an_unfinished_network_opens_but_is_no_scenario() {
    let fault = |draft: Draft| Scenario::new(draft).unwrap_err().to_string();
    let with = |good, bad| fault(opened(changed(good, bad)).draft);
    assert!(with("sessions", "later").starts_with("the network has no session yet"));
    assert_eq!(with("[\"s\"]", "[]"), "session 2 has no receiver yet");
    assert_eq!(
        with("[\"s\"]", "[\"alone\"]"),
        "session 2: no path leads from the source \"t\" to the receiver \"alone\""
    );
}
