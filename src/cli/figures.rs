//! The `figures` command.

use super::input::Input;
use super::progress::with_bar;
use super::{Outcome, terminal};
use crate::api::stage;
use crate::figures::experiments::Figure;
use crate::solve::routing::tree_search;
use crate::solve::sweeps::Sweep;
use crate::solve::{SolveError, optimum};
use std::path::PathBuf;
use std::rc::Rc;
use std::time::Instant;

/// The sweeps' part of the progress. The optima have the rest.
const SWEEPS: f64 = 0.95;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The folder to write to; it is made if need be
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let scenario = Rc::new(self.input.scenario()?);
        std::fs::create_dir_all(&self.out)
            .map_err(|error| format!("cannot make {}: {error}", self.out.display()))?;
        let start = Instant::now();
        let mut sweep = Sweep::new(&scenario, Box::new(move || start.elapsed().as_secs_f64()))?;
        let (coded, trees) = with_bar(None, |watch| -> Result<_, SolveError> {
            while !sweep.is_done() {
                sweep.advance()?;
                watch(SWEEPS * sweep.progress());
            }
            let coded = optimum(&scenario)?;
            let trees = tree_search(&scenario, &coded).finish(&mut stage(watch, SWEEPS..1.0))?;
            Ok((coded, trees))
        })?;
        let mut written = Vec::new();
        for figure in Figure::GROUPS.concat() {
            let chart = figure.chart(&sweep.points, Some(&coded), Some(&trees));
            for (extension, content) in [("svg", chart.figure()), ("csv", chart.table().csv_file())]
            {
                let path = self.out.join(chart.name).with_extension(extension);
                std::fs::write(&path, content)
                    .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
                written.push(terminal::printable(&path.to_string_lossy()));
            }
        }
        Ok(written.join("\n"))
    }
}
