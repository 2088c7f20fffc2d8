//! The `figures` command.

use super::Outcome;
use super::input::Input;
use super::progress::with_bar;
use crate::figures::charts::Size;
use crate::runs::experiments::Figure;
use crate::solve::routing::tree_packer;
use crate::solve::sweeps::Sweep;
use crate::solve::{SolveError, optimum};
use std::path::PathBuf;
use std::rc::Rc;
use std::time::Instant;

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
        let mut sweep = Sweep::new(&scenario, Box::new(move || start.elapsed().as_secs_f64()));
        let (coded, trees) = with_bar(|watch| -> Result<_, SolveError> {
            while !sweep.is_done() {
                sweep.advance()?;
                watch(sweep.progress());
            }
            let coded = optimum(&scenario)?;
            let trees = tree_packer(&scenario, &coded).finish(&mut |_| ())?;
            Ok((coded, trees))
        })?;
        let mut written = Vec::new();
        for figure in Figure::ALL {
            let chart = figure.chart(&sweep.points, Some(&coded), Some(&trees));
            for (extension, content) in [
                ("svg", chart.figure(Size::EXPORT)),
                ("csv", chart.table().csv()),
            ] {
                let path = self.out.join(chart.name).with_extension(extension);
                std::fs::write(&path, content)
                    .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
                written.push(path.display().to_string());
            }
        }
        Ok(written.join("\n"))
    }
}
