//! The one list of runs.

use super::editor::Editor;
use crate::player::View;
use crate::runs::{
    cheapest_flow, code_board, experiments, fptas, lossy_line, online, packets, program, wireless,
};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::sync::LazyLock;

/// What stands in the top bar.
pub enum Entry {
    /// A menu of runs, under its title.
    Menu(fn() -> Phrase, &'static [View]),
    Run(View),
}

/// The top bar, from left to right.
pub static BAR: &[Entry] = &[
    Entry::Menu(|| say!(views_codes), CODES),
    Entry::Run(&fptas::Fptas),
    Entry::Run(&online::Online),
    Entry::Menu(|| say!(views_more), MORE),
];

static CODES: &[View] = &[
    PUZZLE_VIEW,
    &packets::Packets,
    &lossy_line::LossyLine,
    &wireless::Wireless,
];

static MORE: &[View] = &[
    &cheapest_flow::CheapestFlow,
    &program::Program,
    &experiments::Experiments,
    &Editor,
];

/// Every run, in the order of the top bar.
pub static RUNS: LazyLock<Vec<View>> = LazyLock::new(|| {
    let runs = BAR.iter().flat_map(|entry| match entry {
        Entry::Menu(_, runs) => *runs,
        Entry::Run(run) => std::slice::from_ref(run),
    });
    runs.copied().collect()
});

/// The run of a link that names none.
pub static FIRST_VIEW: View = &fptas::Fptas;

/// The run in which puzzles open.
pub static PUZZLE_VIEW: View = &code_board::Board;

/// The run with this `name` in links.
pub fn run_named(name: &str) -> Option<View> {
    RUNS.iter().copied().find(|run| run.name() == name)
}
