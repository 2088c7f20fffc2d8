//! The `cheapest` command.

use super::input::Input;
use super::progress::with_bar;
use super::{Outcome, table, terminal};
use crate::network::{Draft, SessionId};
use crate::numbers::{count, short, significant};
use crate::{CheapestFlow, CheapestMethod, CheapestOptions, Scenario};

const ADVICE: &str = "--method greedy is far quicker, and proves a lower bound too.";

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// lp (exact), subgradient, greedy, or tree (no coding)
    #[arg(long, default_value = "lp", value_parser = CheapestMethod::named)]
    method: CheapestMethod,
    /// The most iterations of the subgradient method
    #[arg(long, default_value_t = 1000)]
    iterations: usize,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let scenario = Scenario(self.input.scenario_with_costs()?);
        let options = CheapestOptions::method(self.method).iterations(self.iterations);
        let advice = (self.method == CheapestMethod::Lp).then_some(ADVICE);
        let report = with_bar(advice, |watch| options.run(&scenario, watch))?;
        if self.json {
            return terminal::json(&report);
        }
        if report.sessions.len() > table::LISTED_SESSIONS {
            return Ok(summary(&scenario.0, &report.sessions));
        }
        let sessions = scenario.0.session_ids().zip(&report.sessions);
        let tables: Vec<_> = sessions
            .map(|(id, found)| describe(&scenario.0, id, found))
            .collect();
        Ok(tables.join("\n"))
    }
}

/// The means over all sessions, and a line for each.
fn summary(network: &Draft, found: &[CheapestFlow]) -> String {
    let mean = |of: fn(&CheapestFlow) -> f64| {
        significant(found.iter().map(of).sum::<f64>() / found.len() as f64, 7)
    };
    let proved = found.iter().filter(|it| it.proved).count();
    let facts = [
        ("mean cost of one unit", mean(|it| it.cost)),
        ("mean lower bound", mean(|it| it.lower_bound)),
        (
            "proved cheapest",
            format!("{} of {} sessions", count(proved), count(found.len())),
        ),
    ];
    let header = ["session", "source", "receivers", "cost", "lower bound"];
    let mut rows = vec![header.map(String::from).into()];
    for (id, found) in network.session_ids().zip(found) {
        let session = network.session(id);
        rows.push(vec![
            id.number().to_string(),
            terminal::name(network.node_name(session.source)),
            count(session.receivers.len()),
            significant(found.cost, 7),
            significant(found.lower_bound, 7),
        ]);
    }
    format!("{}\n{}", table::facts(&facts), table::align(rows))
}

/// The bounds, and a line for each link in use.
fn describe(network: &Draft, session: SessionId, found: &CheapestFlow) -> String {
    let proved = if found.proved {
        "yes"
    } else {
        "no: this is the best found, and the cheapest may cost as little as the lower bound"
    };
    let facts = [
        ("session", session.number().to_string()),
        ("cost of one unit", significant(found.cost, 7)),
        ("lower bound", significant(found.lower_bound, 7)),
        ("proved cheapest", proved.into()),
    ];
    let header = ["link", "from", "to", "cost", "share"];
    let mut rows = vec![header.map(String::from).into()];
    for id in network.link_ids().filter(|id| found.flow[id.0] > 0.0) {
        let link = network.link(id);
        rows.push(vec![
            id.number().to_string(),
            terminal::name(network.node_name(link.from)),
            terminal::name(network.node_name(link.to)),
            short(link.cost),
            short(found.flow[id.0]),
        ]);
    }
    format!("{}\n{}", table::facts(&facts), table::align(rows))
}
