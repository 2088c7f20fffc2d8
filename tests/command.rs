//! The command as a user runs it.

use serde_json::{Value, json};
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
            "lambda routing_lower routing_upper flows prices",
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
fn first_fit_reports_all_but_what_only_prices_have() {
    let mut by_prices = json("online long-and-short --order grouped");
    let first_fit = json("online long-and-short --order grouped --policy first-fit --shift");
    let fields = by_prices.as_object_mut().unwrap();
    fields.retain(|name, _| !["dual", "violation_bound"].contains(&name.as_str()));
    assert!(fields.keys().eq(first_fit.as_object().unwrap().keys()));
    assert_eq!(first_fit["accepted"], 100);
    let table = printed("online butterfly --policy first-fit");
    assert!(
        !table.contains("dual") && !table.contains("bound"),
        "{table}"
    );
}

#[test]
fn the_table_of_the_optimum_marks_only_the_links_worth_widening() {
    let table = printed("optimum extended-butterfly");
    let marked: Vec<_> = table
        .lines()
        .filter(|line| line.contains("limits λ*"))
        .collect();
    assert!(marked.len() == 1 && marked[0].starts_with("10 "), "{table}");
    let table = printed("optimum butterfly");
    assert!(table.contains("no link alone") && !table.contains("limits"));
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
        "\u{FEFF}method,best λ\ncoding,2\nrouting,1.5\n"
    );
    assert!(read("lambda.svg").contains("(1 − ε)³λ*"));
    let chart = read("violation.svg");
    assert!(chart.contains("violation ratio") && !chart.contains("Violation against φ"));
}

/// Saves a path from `s` through each of the `names`, the last of which receives.
fn save_path(file: &str, names: &[&str]) {
    let nodes = [&["s"], names].concat();
    let link = |ends: &[&str]| json!({ "from": ends[0], "to": ends[1], "capacity": 1 });
    let scenario = json!({
        "version": 1,
        "nodes": Vec::from_iter(nodes.iter().map(|id| json!({ "id": id }))),
        "links": Vec::from_iter(nodes.windows(2).map(link)),
        "sessions": [{ "source": "s", "receivers": [names.last()], "demand": 1 }],
    });
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(file);
    std::fs::write(path, scenario.to_string()).unwrap();
}

const TABLES: [&str; 5] = ["fptas", "optimum", "online", "cheapest", "packets"];

#[test]
fn no_control_code_of_a_name_reaches_the_terminal() {
    let name = "a\x1b[2J\x07\x7f\u{9b}\u{202e}\u{2066}\u{2028}\r\nz";
    let shown = r"a\u001b[2J\u0007\u007f\u009b\u202e\u2066\u2028\u000d\u000az";
    save_path("controls.json", &[name]);
    for command in TABLES {
        let table = printed(&format!("{command} controls.json"));
        assert!(table.contains(shown), "{table:?}");
    }
    let report = printed("packets controls.json --json");
    assert!(
        report
            .trim_end()
            .chars()
            .all(|c| c.is_ascii_graphic() || c == ' ')
    );
    let receiver = &json("packets controls.json")["sessions"][0]["receivers"][0];
    assert_eq!(receiver["node"], name);
    for words in [
        "optimum controls.json --session q:s:1",
        "optimum \u{9b}\u{202e}",
        "optimum butterfly \u{9b}\u{202e}",
        "relay --has \u{9b}\u{202e}/1",
    ] {
        let said = String::from_utf8(run(words).stderr).unwrap();
        assert!(said.contains(r"\u009b\u202e"), "{said:?}");
        assert!(!said.contains(['\x1b', '\u{9b}', '\u{202e}']), "{said:?}");
    }
}

#[test]
fn a_long_name_widens_only_its_own_row() {
    save_path("long.json", &["a", "b", &"x".repeat(70_000)]);
    save_path("short.json", &["a", "b", "x"]);
    for command in TABLES {
        let [long, short] = ["long", "short"].map(|it| printed(&format!("{command} {it}.json")));
        let changed = long.lines().zip(short.lines()).filter(|(a, b)| a != b);
        assert_eq!(changed.count(), 1, "{long}");
        assert!(long.len() < short.len() + 100);
    }
}

#[test]
fn each_help_states_its_limits() {
    let network = "1,000 nodes, 5,000 links and 10,000 sessions";
    for (command, limits) in [
        (
            "fptas",
            &[network, "0.001 to 0.9", "0.00301 to 999", "0.001 to 100"][..],
        ),
        ("optimum", &[network, "10 receivers"]),
        ("online", &[network, "0.001 to 1000", "1 to 10,000"]),
        ("cheapest", &[network, "1 to 1,000,000", "steps a session"]),
        ("figures", &[network]),
        (
            "packets",
            &[network, "120 bytes", "0 to 16", "1 to 64", "50,000"],
        ),
        ("line", &["1 to 10 hops", "1 to 256", "3×10¹¹ steps"]),
        ("relay", &["6 stations"]),
        ("convert", &[network, "10,000,000 bytes"]),
    ] {
        let help = printed(&format!("{command} --help"));
        assert!(limits.iter().all(|limit| help.contains(limit)), "{help}");
    }
}

/// The ε here is refused as soon as the flow is sought, so its message shows that it was.
#[test]
fn packets_refuses_its_flags_before_it_seeks_a_flow() {
    let long = format!("--message {}", "x".repeat(121));
    for flag in [
        &long,
        "--extra 17",
        "--max-generation 65",
        "--loss 2",
        "--cut 99",
    ] {
        let output = run(&format!("packets butterfly --epsilon 5 {flag}"));
        let said = String::from_utf8(output.stderr).unwrap();
        assert!(said.starts_with("error") && !said.contains('ε'), "{said}");
    }
}

#[test]
fn the_cheapest_table_says_what_is_proved() {
    assert!(printed("cheapest triangle --method tree").contains("proved cheapest   yes"));
    assert!(printed("cheapest triangle --method greedy").contains("proved cheapest   no"));
}

#[test]
fn random_sessions_follow_the_seed_and_many_costs_have_a_mean() {
    let drawn = |seed| {
        run(&format!(
            "convert backbone --random-sessions 12:3 --seed {seed}"
        ))
        .stdout
    };
    assert!(drawn(5) == drawn(5) && drawn(5) != drawn(6));
    let file: Value = serde_json::from_slice(&drawn(5)).unwrap();
    let sessions = file["sessions"].as_array().unwrap();
    assert_eq!(sessions.len(), 12);
    assert!(
        sessions
            .iter()
            .all(|it| it["receivers"].as_array().unwrap().len() == 3)
    );

    let study = "cheapest backbone --random-sessions 12:3 --seed 5";
    let report: Value = serde_json::from_slice(&run(&format!("{study} --json")).stdout).unwrap();
    let costs = report["sessions"].as_array().unwrap().iter();
    let mean = costs.map(|it| it["cost"].as_f64().unwrap()).sum::<f64>() / 12.0;
    let table = String::from_utf8(run(study).stdout).unwrap();
    assert!(
        table.starts_with(&format!("mean cost of one unit  {mean:.6}")),
        "{table}"
    );
}

#[test]
fn a_table_of_demands_is_solved_and_summed_or_refused_at_once() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let ring = (0..16).map(|node| format!("n{node},n{},120\n", (node + 1) % 16));
    let pairs = (0..16).flat_map(|from| (1..16).map(move |hops| (from, (from + hops) % 16)));
    let demands = pairs.map(|(from, to)| format!("n{from},n{to},1\n"));
    std::fs::write(folder.join("ring.csv"), String::from_iter(ring)).unwrap();
    std::fs::write(folder.join("ring-demands.csv"), String::from_iter(demands)).unwrap();
    let output = |command| run(&format!("{command} ring.csv --demands ring-demands.csv"));
    // Each link of a one-way ring carries 1 + 2 + … + 15 = 120 demands.
    let report: Value = serde_json::from_slice(&output("optimum --json").stdout).unwrap();
    assert!((report["lambda"].as_f64().unwrap() - 1.0).abs() < 1e-9);
    assert_eq!(report["flows"].as_array().unwrap().len(), 240);
    for command in ["optimum", "fptas"] {
        let table = String::from_utf8(output(command).stdout).unwrap();
        assert!(table.contains("240 sessions"), "{table}");
        assert!(table.lines().all(|line| line.chars().count() <= 100));
    }
    for command in ["online", "packets", "figures --out ring"] {
        let error = String::from_utf8(output(command).stderr).unwrap();
        assert!(
            error.contains("at most 200 sessions, and this network has 240"),
            "{error}"
        );
    }
}
