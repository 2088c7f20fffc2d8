//! The `packets` command, run as a user would.

use serde_json::{Value, json};
use std::process::{Command, Output};

fn packets(arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_butterfly-lab"));
    command
        .arg("packets")
        .args(arguments.split(' '))
        .output()
        .unwrap()
}

fn printed(arguments: &str) -> String {
    let output = packets(arguments);
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn json_gives_each_receiver_its_rank_and_text() {
    let report: Value =
        serde_json::from_str(&printed("butterfly --message 蝶<b> --cut 5 --json")).unwrap();
    let session = &report["sessions"][0];
    assert_eq!(
        (&report["rate_lost"], &report["pace"]),
        (&json!(0.0), &json!(1.0))
    );
    assert_eq!(
        (&report["slots"], &session["generation"]),
        (&json!(4), &json!(2))
    );
    assert_eq!(session["packets"], json!(vec![1; 9]));
    let receivers = json!([
        {"node": "y", "rank": 1, "min_cut": 1, "text": null, "failure": "min_cut"},
        {"node": "z", "rank": 2, "min_cut": 2, "text": "蝶<b>", "failure": null},
    ]);
    assert_eq!(session["receivers"], receivers);
}

#[test]
fn the_table_escapes_control_characters() {
    let table = printed("extended-butterfly --epsilon 0.2 --message é\x1b[2J");
    assert_eq!(table.matches(r#""é\u001b[2J""#).count(), 4, "{table}");
    assert!(table.contains("rate lost to rounding"));
}

#[test]
fn bad_flags_are_explained() {
    let long = format!("--message {}", "x".repeat(121));
    let cases = [
        ("--field 3", "choose 2, 4, 16 or 256"),
        ("--cut 1,10", "no link 10"),
        ("--cut 0", "invalid value '0' for '--cut"),
        ("--loss NaN", "between 0 and 1"),
        ("--extra 99", "limit of 16"),
        ("--max-generation 65", "1 to 64"),
        (&long, "121 bytes"),
    ];
    for (flags, reason) in cases {
        let output = packets(&format!("butterfly {flags}"));
        assert!(!output.status.success() && output.stdout.is_empty());
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(reason),
            "{output:?}"
        );
    }
}

#[test]
fn a_construction_serves_all_or_says_where_it_got_stuck() {
    let session = |field: usize| {
        let report = printed(&format!(
            "combination-4-2 --construct --field {field} --json"
        ));
        serde_json::from_str::<Value>(&report).unwrap()["sessions"][0].clone()
    };
    let failures = |session: &Value| {
        let receivers = session["receivers"].as_array().unwrap().iter();
        receivers
            .filter(|receiver| receiver["text"] != "Hello, butterfly!")
            .count()
    };
    assert_eq!(
        (&session(4)["stuck"], failures(&session(4))),
        (&json!([]), 0)
    );
    assert_eq!(
        (&session(2)["stuck"], failures(&session(2))),
        (&json!([3]), 1)
    );
    let table = printed("combination-4-2 --construct --field 2");
    assert!(
        table.contains("stuck at link 3 (s→r3): found no mix over GF(2)"),
        "{table}"
    );
}
