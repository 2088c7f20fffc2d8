//! The command as a user runs it.

use serde_json::Value;
use std::path::Path;
use std::process::{Command, Output};

fn run(words: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_butterfly-lab"))
        .args(words.split(' '))
        .current_dir(env!("CARGO_TARGET_TMPDIR"))
        .output()
        .unwrap()
}

fn printed(words: &str) -> String {
    let output = run(words);
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{output:?}"
    );
    String::from_utf8(output.stdout).unwrap()
}

fn json(words: &str) -> Value {
    serde_json::from_str(&printed(&format!("{words} --json"))).unwrap()
}

/// Programs rely on these names, so none may ever go.
#[test]
fn the_json_fields_stand() {
    for (words, fields) in [
        (
            "fptas butterfly",
            "lambda tight_lambda upper_bound phases epsilon demand_scale stopped_early flows",
        ),
        (
            "optimum butterfly --routing",
            "lambda routing_lower routing_upper flows",
        ),
        (
            "online butterfly",
            "acceptance_ratio violation_ratio violation_bound requests accepted primal dual offline_optimum granularity utilization",
        ),
    ] {
        let report = json(words);
        assert!(
            fields.split(' ').all(|field| !report[field].is_null()),
            "{report}"
        );
    }
}

#[test]
fn flags_reach_the_solver() {
    assert!(
        (json("fptas butterfly --omega 7")["epsilon"]
            .as_f64()
            .unwrap()
            - 0.5)
            .abs()
            < 1e-12
    );
    assert_eq!(
        json("fptas butterfly --gap 2%"),
        json("fptas butterfly --gap 2")
    );
    assert_eq!(json("fptas butterfly --gap 2")["stopped_early"], true);
    let oversized = json("online butterfly --requests 3 --size 2.5");
    assert!(
        oversized["requests"] == 3 && oversized["accepted"] == 0,
        "{oversized}"
    );
}

#[test]
fn each_online_flag_changes_the_run() {
    let flags = [
        "",
        " --order grouped",
        " --order alternating",
        " --seed 2",
        " --shift",
    ];
    let reports = flags.map(|flag| json(&format!("online extended-butterfly --phi 4{flag}")));
    for (index, report) in reports.iter().enumerate() {
        assert!(!reports[..index].contains(report), "{}", flags[index]);
    }
    assert_ne!(reports[0], json("online extended-butterfly"));
}

#[test]
fn tables_are_readable() {
    assert!(
        printed("fptas extended-butterfly")
            .starts_with("λ             0.937347\ncertified     0.990606 ≤ λ* ≤ 1.01604\n")
    );
    assert!(
        printed("optimum butterfly --routing")
            .starts_with("λ* with coding   2.000000\nλ* with routing  1.500000\n")
    );
    assert!(
        printed("online extended-butterfly").starts_with("acceptance ratio  1.000 (200 of 200)\n")
    );
}

#[test]
fn faults_go_to_standard_error_with_their_cause() {
    for (words, cause) in [
        (
            "fptas butterfly --epsilon -1",
            "ε must be a number from 0.001 to 0.9, not -1",
        ),
        (
            "fptas butterfly --omega 0",
            "ω must be a number from 0.00301 to 999, not 0",
        ),
        ("fptas butterfly --gap NaN", "the gap in percent must be"),
        ("online butterfly --phi 0", "φ must be"),
        (
            "online butterfly --requests 0",
            "the number of requests must be",
        ),
        ("online butterfly --size inf", "the request size must be"),
        ("optimum missing.json", "missing.json"),
        (
            "optimum butterfly --session y:s:1",
            "no path leads from the source \"y\"",
        ),
    ] {
        let output = run(words);
        assert!(
            !output.status.success()
                && output.stdout.is_empty()
                && String::from_utf8_lossy(&output.stderr).contains(cause),
            "{output:?}"
        );
    }
}

#[test]
fn figures_writes_each_chart_and_its_data() {
    // The folder outlives a test run, and old files would pass for new ones.
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("figures");
    if folder.exists() {
        std::fs::remove_dir_all(&folder).unwrap();
    }
    assert_eq!(
        printed("figures butterfly --out figures").lines().count(),
        16
    );
    assert_eq!(folder.read_dir().unwrap().count(), 16);
    let read = |name: &str| std::fs::read_to_string(folder.join(name)).unwrap();
    assert_eq!(
        read("routing.csv"),
        "method,best λ\ncoding,2\nrouting,1.5\n"
    );
    assert!(read("violation.svg").contains("Violation against φ"));
}
