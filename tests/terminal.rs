//! What the command draws in a terminal while it works.
#![cfg(target_os = "linux")]

use butterfly_lab::network::generators::{Shape, Traffic, generate};
use std::collections::BTreeSet;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

const FOLDER: &str = env!("CARGO_TARGET_TMPDIR");

/// Reads what a long command draws in a terminal, which `script` provides, until it `suffices`.
fn draws(words: &str, suffices: fn(&BTreeSet<String>) -> bool) -> bool {
    // Closing the terminal must end the command, also where the tests run under `nohup`.
    let program = env!("CARGO_BIN_EXE_butterfly-lab");
    let command = format!("env --default-signal=HUP '{program}' {words}");
    let mut terminal = Command::new("script")
        .args(["--quiet", "--flush", "--command", &command, "/dev/null"])
        .current_dir(FOLDER)
        .env("TERM", "xterm")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut frames = BTreeSet::new();
    let screen = BufReader::new(terminal.stdout.take().unwrap());
    let is_seen = screen.split(b'\r').any(|frame| {
        frames.insert(String::from_utf8_lossy(&frame.unwrap()).into_owned());
        suffices(&frames)
    });
    terminal.kill().and_then(|()| terminal.wait()).unwrap();
    is_seen
}

#[test]
fn a_long_run_shows_a_bar_that_moves_and_names_the_quicker_oracle() {
    let shape = Shape::Torus {
        rows: 12,
        columns: 12,
    };
    let traffic = Traffic {
        sessions: 50,
        receivers: 5,
        seed: 1,
    };
    let torus = generate(shape, traffic).unwrap().to_json();
    std::fs::write(format!("{FOLDER}/torus.json"), torus).unwrap();
    let moves = |frames: &BTreeSet<String>| frames.iter().filter(|it| it.contains('░')).count() > 2;
    assert!(draws("packets backbone --epsilon 0.001", moves));
    assert!(draws(
        "line --loss 0.9999,0.9999 --generation 256 --trials 1",
        moves
    ));
    let advises =
        |frames: &BTreeSet<String>| frames.iter().any(|it| it.contains("--oracle greedy"));
    assert!(draws("fptas torus.json --epsilon 0.001", advises));
}
