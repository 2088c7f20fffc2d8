//! The `optimum` command.

use super::input::Input;
use super::progress::with_bar;
use super::{Outcome, table, terminal};
use crate::numbers::significant;
use crate::{OptimumOptions, Scenario};

const ADVICE: &str = "on a large network, fptas --oracle greedy --gap 5 is far quicker, and \
                      proves λ* to within 5%.";

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// Also find the best packing of multicast trees, which needs no coding
    #[arg(long)]
    routing: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let scenario = Scenario(self.input.scenario()?);
        let report = with_bar(Some(ADVICE), |watch| {
            OptimumOptions::default()
                .routing(self.routing)
                .run(&scenario, watch)
        })?;
        if self.json {
            return terminal::json(&report);
        }
        let mut facts = vec![("λ* with coding", significant(report.lambda, 7))];
        match report.routing_lower.zip(report.routing_upper) {
            Some((lower, upper)) if lower == upper => {
                facts.push(("λ* with routing", significant(lower, 7)))
            }
            Some((lower, upper)) => facts.extend([
                ("routing, lower bound", significant(lower, 7)),
                ("routing, upper bound", significant(upper, 7)),
            ]),
            None => {}
        }
        Ok(format!(
            "{}\n{}",
            table::facts(&facts),
            table::flows(&scenario.0, &report.flows)
        ))
    }
}
