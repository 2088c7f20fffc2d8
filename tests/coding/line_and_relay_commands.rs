//! The `line` and `relay` commands, run as a user would.

use serde_json::{Value, json};
use std::process::{Command, Output};

fn run(arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_butterfly-lab"));
    command.args(arguments.split(' ')).output().unwrap()
}

fn printed(arguments: &str) -> String {
    let output = run(arguments);
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

fn report(arguments: &str) -> Value {
    serde_json::from_str(&printed(&format!("{arguments} --json"))).unwrap()
}

#[test]
fn line_gives_the_reference_means() {
    for (scheme, slots) in [("repeat", 185.8), ("end-to-end", 64.6), ("recode", 47.4)] {
        let report = report(&format!(
            "line --loss 0.2,0.2,0.2 --scheme {scheme} --trials 400"
        ));
        let mean = report["mean_slots"].as_f64().unwrap();
        assert!((mean / slots - 1.0).abs() < 0.04, "{scheme}: {report}");
    }
}

#[test]
fn line_reports_every_field_and_follows_its_seed() {
    let clean = "line --loss 0,0,0 --generation 2 --originals-first --field 2 --trials 1";
    let expected = json!({
        "mean_slots": 4.0, "standard_error": null, "mean_delay": 3.5,
        "rate": 0.5, "limit": 1.0, "trials": 1,
    });
    assert_eq!(report(clean), expected);
    assert!(printed(clean).contains("unknown"));
    let [one, again, other] =
        [1, 1, 2].map(|seed| report(&format!("line --loss 0.5 --trials 9 --seed {seed}")));
    assert!(one == again && one != other);
}

#[test]
fn relay_lists_its_codes_and_how_each_station_decodes() {
    let expected = json!({
        "broadcasts": [[1, 2], [2, 3]],
        "instant": [[1], [2], [3]],
        "forwarding": [[1], [2], [3]],
    });
    assert_eq!(report("relay --has 2/3/1"), expected);
    assert_eq!(report("relay --has /")["broadcasts"], json!([[1], [2]]));
    let table = printed("relay --has 2/3/1");
    assert!(
        table.contains("station 3: p3 = (p1⊕p2) ⊕ (p2⊕p3) ⊕ p1"),
        "{table}"
    );
}

#[test]
fn bad_input_is_refused_with_its_cause_and_place() {
    for (arguments, reason) in [
        ("line --loss 0.2,1", "hop 2: the loss must be"),
        ("line --loss -0.1", "hop 1: the loss must be"),
        ("line --loss NaN", "not NaN"),
        ("line --loss 0.2,x", "invalid value 'x' for '--loss"),
        ("line --loss 0,0,0,0,0,0,0,0,0,0,0", "1 to 10 hops, not 11"),
        ("line --loss 0 --generation 0", "1 to 256 packets, not 0"),
        ("line --loss 0 --generation 257", "1 to 256 packets"),
        (
            "line --loss 0 --trials 0",
            "invalid value '0' for '--trials",
        ),
        ("line --loss 0 --scheme fountain", "choose repeat"),
        (
            "line --loss 0.999,0.999 --scheme repeat",
            "lower the losses",
        ),
        ("relay --has //////", "7 stations are over the limit of 6"),
        ("relay --has 2/2", "station 2 wants packet 2"),
        (
            "relay --has 2/3",
            "station 2: \"3\" is not a packet from 1 to 2",
        ),
        ("relay --has 0/1", "station 1: \"0\""),
        ("relay --has -1/b", "station 1: \"-1\""),
    ] {
        let output = run(arguments);
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(!output.status.success() && output.stdout.is_empty());
        assert!(said.contains(reason), "{arguments}: {said}");
    }
}
