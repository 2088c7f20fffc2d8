//! The one list of runs.

use super::editor::Editor;
use crate::player::View;
use crate::runs::{experiments, fptas, online, packets};

/// Every run, in the order of the top bar.
pub static RUNS: &[View] = &[
    &packets::Packets,
    &fptas::Fptas,
    &online::Online,
    &experiments::Experiments,
    &Editor,
];

/// The run of a link that names none.
pub static FIRST_VIEW: View = &fptas::Fptas;

/// The run with this `name` in links.
pub fn run_named(name: &str) -> Option<View> {
    RUNS.iter().copied().find(|run| run.name() == name)
}
