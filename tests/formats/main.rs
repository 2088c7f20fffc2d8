//! Opening and saving network files.

mod capacities;
mod choices;
mod command;
mod costs;
mod demands;
mod dot;
mod edge_lists;
mod encodings;
mod generators;
mod graph_files;
mod limits;
mod matrices;
mod properties;
mod questions;
mod scenario_file;
mod sessions;
mod shared;
mod sndlib;
mod stp;
#[path = "../support/mod.rs"]
mod support;
mod unread;
mod workbooks;

use butterfly_lab::formats::{Choices, Filler, Opened, Question, open, open_with};
use butterfly_lab::network::Draft;

const FIXTURES: [&str; 8] = [
    "scenario-v1.json",
    "links.csv",
    "zoo.graphml",
    "yed.graphml",
    "drawn.gml",
    "written.dot",
    "node-link.json",
    "flow.max",
];

fn fixture(name: &str) -> String {
    std::fs::read_to_string(format!(
        "{}/tests/fixtures/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

#[track_caller]
fn opened(file: impl AsRef<[u8]>) -> Opened {
    match open(file.as_ref(), "fallback") {
        Ok(opened) => opened,
        Err(error) => panic!("{error}\n{}", String::from_utf8_lossy(file.as_ref())),
    }
}

/// The choices that `choose` makes.
fn choices(choose: impl FnOnce(&mut Choices)) -> Choices {
    let mut choices = Choices::default();
    choose(&mut choices);
    choices
}

#[track_caller]
fn answered(file: impl AsRef<[u8]>, choose: impl FnOnce(&mut Choices)) -> Opened {
    open_with(file.as_ref(), "fallback", &choices(choose)).unwrap()
}

/// For `zoo.graphml`, which lacks a capacity.
#[track_caller]
fn with_median(file: impl AsRef<[u8]>) -> Opened {
    answered(file, |it| it.missing_capacity = Some(Filler::Median))
}

#[track_caller]
fn question(file: impl AsRef<[u8]>) -> Question {
    let error = open(file.as_ref(), "fallback").unwrap_err();
    error.question.clone().unwrap_or_else(|| panic!("{error}"))
}

/// The links as `a>b:1 b>c:2`.
#[track_caller]
fn links(file: impl AsRef<[u8]>) -> String {
    links_of(&opened(file).draft)
}

fn links_of(draft: &Draft) -> String {
    let name = |node| draft.node_name(node);
    let links = draft
        .links
        .iter()
        .map(|link| format!("{}>{}:{}", name(link.from), name(link.to), link.capacity));
    links.collect::<Vec<_>>().join(" ")
}

fn places(file: &str) -> Vec<Option<(f64, f64)>> {
    with_median(file)
        .draft
        .nodes
        .iter()
        .map(|node| node.position.map(|at| (at.x, at.y)))
        .collect()
}

fn notices(file: impl AsRef<[u8]>) -> Vec<String> {
    opened(file)
        .notices
        .iter()
        .map(ToString::to_string)
        .collect()
}

#[track_caller]
fn assert_notice(file: impl AsRef<[u8]>, part: &str) {
    let notices = notices(file);
    assert!(
        notices.iter().any(|notice| notice.contains(part)),
        "no {part:?} in {notices:#?}"
    );
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, part: &str) {
    let message = match open(file.as_ref(), "fallback") {
        Ok(opened) => panic!(
            "opened as {}, not refused with {part:?}",
            links_of(&opened.draft)
        ),
        Err(error) => error.to_string(),
    };
    assert!(message.contains(part), "no {part:?} in {message:?}");
}

/// `text` with `good` replaced, which it must hold for the test to mean anything.
#[track_caller]
fn replaced(text: &str, good: &str, bad: &str) -> String {
    assert!(text.contains(good), "no {good:?} in {text}");
    text.replace(good, bad)
}
