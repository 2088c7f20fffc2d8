//! The `fptas` command.

use super::input::Input;
use super::progress::with_bar;
use super::{Outcome, table, terminal};
use crate::numbers::{count, percent, percent_at_most, short, significant};
use crate::solve::Interval;
use crate::solve::fptas::guarantee;
use crate::{FptasOptions, OracleKind, Scenario};

const ADVICE: &str = "on a large network --oracle greedy is far quicker, and its bounds are \
                      proved too; --gap 5 stops once they are within 5%.";

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// ε: with the exact oracle, λ is at least (1 − ε)³ of the optimum
    #[arg(long, default_value_t = 0.1)]
    epsilon: f64,
    /// ω in place of ε: the optimum is at most (1 + ω) λ
    #[arg(long, conflicts_with = "epsilon")]
    omega: Option<f64>,
    /// Stop once the optimum is certified to be within this many percent
    #[arg(long, value_name = "PERCENT", value_parser = percentage)]
    gap: Option<f64>,
    /// exact, or greedy: far quicker on well-connected networks, with no promised ratio
    #[arg(long, default_value = "exact", value_parser = OracleKind::named)]
    oracle: OracleKind,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let scenario = Scenario(self.input.scenario()?);
        let options = self
            .omega
            .map_or(FptasOptions::epsilon(self.epsilon), FptasOptions::omega)
            .oracle(self.oracle);
        let options = self.gap.map_or(options, |gap| options.gap(gap));
        let advice = (self.oracle == OracleKind::Exact).then_some(ADVICE);
        let report = with_bar(advice, |watch| options.run(&scenario, watch))?;
        if self.json {
            return terminal::json(&report);
        }
        let ending = if report.stopped_early {
            "the interval was within the gap"
        } else {
            "D(p) reached 1"
        };
        let promise = match self.oracle {
            OracleKind::Exact => format!(
                "a full run gives λ ≥ {} of λ*",
                percent(guarantee(report.epsilon))
            ),
            OracleKind::Greedy => {
                let (lower, upper) = (report.tight_lambda, report.upper_bound);
                let gap = percent_at_most(Interval { lower, upper }.gap());
                format!("greedy flows have no guarantee; the proved gap is {gap}")
            }
        };
        let facts = table::facts(&[
            ("λ", significant(report.lambda, 6)),
            (
                "certified",
                format!(
                    "{} ≤ λ* ≤ {}",
                    significant(report.tight_lambda, 6),
                    significant(report.upper_bound, 6)
                ),
            ),
            ("ε", format!("{} ({promise})", short(report.epsilon))),
            (
                "phases",
                format!("{}, until {ending}", count(report.phases)),
            ),
            ("demand scale", short(report.demand_scale)),
        ]);
        Ok(format!(
            "{facts}\n{}",
            table::flows(&scenario.0, &report.flows)
        ))
    }
}

/// A number, with or without its percent sign.
fn percentage(text: &str) -> Result<f64, std::num::ParseFloatError> {
    text.trim_end_matches('%').parse()
}
