//! The `online` command.

use super::input::Input;
use super::progress::with_bar;
use super::{Outcome, table, terminal};
use crate::numbers::{short, significant};
use crate::solve::requests::order_named;
use crate::{AdmissionPolicy, OnlineOptions, OracleKind, RequestOrder, Scenario};

const ADVICE: &str = "on a large network --oracle greedy is far quicker, but promises no ratio.";

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// prices, or first-fit: accepts whatever fits, and has no use for --phi and --shift
    #[arg(long, default_value = "prices", value_parser = AdmissionPolicy::named)]
    policy: AdmissionPolicy,
    /// φ: the higher, the fewer requests and the less overload
    #[arg(long, default_value_t = 1.0)]
    phi: f64,
    /// Requests per session
    #[arg(long, default_value_t = 100)]
    requests: usize,
    /// The size of every request [default: its session's demand / requests]
    #[arg(long)]
    size: Option<f64>,
    /// shuffled, alternating or grouped (one session after another)
    #[arg(long, default_value = "shuffled", value_parser = order_named)]
    order: RequestOrder,
    /// Use Algorithm 3, with flow shifting
    #[arg(long)]
    shift: bool,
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
        let seed = u32::try_from(self.input.seed.unwrap_or(1))
            .map_err(|_| format!("--seed must be at most {}", u32::MAX))?;
        let options = OnlineOptions::phi(self.phi)
            .policy(self.policy)
            .shift(self.shift)
            .requests(self.requests)
            .order(self.order)
            .seed(seed)
            .oracle(self.oracle);
        let options = self.size.map_or(options, |size| options.size(size));
        let advice = (self.oracle == OracleKind::Exact).then_some(ADVICE);
        let report = with_bar(advice, |watch| options.run(&scenario, watch))?;
        if self.json {
            return terminal::json(&report);
        }
        let acceptance = format!(
            "{:.3} ({} of {})",
            report.acceptance_ratio, report.accepted, report.requests
        );
        let has_prices = self.policy == AdmissionPolicy::Prices;
        let mut violation = significant(report.violation_ratio, 4);
        if has_prices {
            violation += &format!(" (bound {})", short(report.violation_bound));
        }
        let mut facts = vec![
            ("acceptance ratio", acceptance),
            ("violation ratio", violation),
            ("primal", short(report.primal)),
        ];
        facts.extend(has_prices.then(|| ("dual", short(report.dual))));
        facts.push(("offline optimum", short(report.offline_optimum)));
        facts.push(("granularity", short(report.granularity)));
        let facts = table::facts(&facts);
        Ok(format!(
            "{facts}\n{}",
            table::links(&scenario.0, &[], &report.utilization)
        ))
    }
}
