//! The `optimum` command.

use super::input::Input;
use super::progress::with_bar;
use super::{Outcome, table, terminal};
use crate::numbers::{short, significant};
use crate::solve::utilization;
use crate::{OptimumOptions, Scenario};

const ADVICE: &str = "on a large network, fptas --oracle greedy --gap 5 is far quicker, and \
                      proves λ* to within 5%.";
const TABLE_ADVICE: &str = "the table tries widening each link that has a price; --json does not.";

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
        let options = OptimumOptions::default().routing(self.routing);
        let (report, search) = with_bar(Some(ADVICE), |watch| options.run(&scenario, watch))?;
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
        let network = &scenario.0;
        let limiting = with_bar(Some(TABLE_ADVICE), |watch| search.worth_widening(watch))?;
        let remark = match limiting.len() {
            0 => "no link alone; only several together raise λ*".into(),
            1 => "1 link, marked below".into(),
            links => format!("{links} links, marked below"),
        };
        facts.push(("worth widening", remark));
        let mut rows =
            table::link_rows(network, &report.flows, &utilization(network, &report.flows));
        rows[0].extend(["price".into(), String::new()]);
        for (link, row) in network.link_ids().zip(&mut rows[1..]) {
            let mark = if limiting.contains(&network.edge(link)) {
                "← limits λ*"
            } else {
                ""
            };
            row.extend([short(report.prices[link.0]), mark.into()]);
        }
        Ok(format!("{}\n{}", table::facts(&facts), table::align(rows)))
    }
}
