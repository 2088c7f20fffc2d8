//! The `packets` command.

use super::Outcome;
use super::input::Input;
use crate::coding::{self, Channel, Failure, Field, Plan, Reception, Settings, Trace, limits};
use crate::network::{LinkId, Scenario, SessionId};
use crate::numbers::{percent, short};
use crate::solve;
use serde_json::{Value, json};
use std::num::NonZeroUsize;
use std::rc::Rc;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The text that every session sends, at most 120 bytes
    #[arg(long, value_name = "TEXT", default_value = "Hello, butterfly!")]
    message: String,
    /// The size of the field: 2, 16 or 256
    #[arg(long, value_name = "Q", default_value = "256", value_parser = field)]
    field: Field,
    /// Decides the coefficients and the losses
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Cut these links, numbered from 1
    #[arg(long, value_name = "LINK", value_delimiter = ',')]
    cut: Vec<NonZeroUsize>,
    /// The probability that a link loses a packet
    #[arg(
        long,
        value_name = "P",
        default_value_t = 0.0,
        allow_negative_numbers = true
    )]
    loss: f64,
    /// How many lost packets each link may replace, per session
    #[arg(long, value_name = "N", default_value_t = 0)]
    extra: usize,
    /// The most source packets in a generation, up to 64
    #[arg(long, value_name = "H", default_value_t = limits::DEFAULT_GENERATION)]
    max_generation: usize,
    /// Use the FPTAS's flow at this accuracy instead of the optimum's
    #[arg(long, value_name = "E", allow_negative_numbers = true)]
    epsilon: Option<f64>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

fn field(order: &str) -> Result<Field, &'static str> {
    let field = order.parse().ok().and_then(Field::with_order);
    field.ok_or("choose 2, 16 or 256")
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let scenario = Rc::new(self.input.scenario()?);
        let (lambda, flows) = self.flow(&scenario)?;
        let plan = coding::plan(&scenario, lambda, &flows, self.max_generation)?;
        let trace = coding::simulate(&scenario, &plan, &self.settings())?;
        let report = Report {
            scenario,
            lambda,
            plan,
            trace,
        };
        Ok(if self.json {
            report.json().to_string()
        } else {
            report.text(self.seed)
        })
    }

    fn flow(&self, scenario: &Rc<Scenario>) -> Outcome<(f64, Vec<Vec<f64>>)> {
        Ok(match self.epsilon {
            Some(epsilon) => solve::fptas(scenario, epsilon).map(|run| (run.lambda, run.flows))?,
            None => solve::optimum(scenario).map(|best| (best.lambda, best.flows))?,
        })
    }

    fn settings(&self) -> Settings {
        Settings {
            message: self.message.clone(),
            field: self.field,
            hand_picked: None,
            channel: Channel {
                seed: self.seed,
                cuts: self.cut.iter().map(|link| LinkId(link.get() - 1)).collect(),
                loss: self.loss,
                extra: self.extra,
            },
        }
    }
}

struct Report {
    scenario: Rc<Scenario>,
    lambda: f64,
    plan: Plan,
    trace: Trace,
}

impl Report {
    fn json(&self) -> Value {
        let sessions = self.scenario.session_ids().map(|id| self.session_json(id));
        json!({
            "lambda": self.lambda,
            "rate_lost": self.plan.lost_share(),
            "pace": self.trace.pace,
            "slots": self.trace.slots,
            "sessions": Value::from_iter(sessions),
        })
    }

    fn session_json(&self, id: SessionId) -> Value {
        let part = &self.plan.sessions[id.0];
        let packets = self.scenario.link_ids().map(|link| part.packets_on(link));
        let receivers = self.trace.generations[id.0]
            .receivers
            .iter()
            .map(|receiver| {
                json!({
                    "node": self.scenario.node_name(receiver.node),
                    "rank": receiver.rank(),
                    "min_cut": receiver.min_cut,
                    "text": receiver.text(),
                    "failure": receiver.failure.map(failure_key),
                })
            });
        json!({
            "generation": part.size,
            "rate": self.plan.rate(id),
            "packets": Value::from_iter(packets),
            "receivers": Value::from_iter(receivers),
        })
    }

    fn text(&self, seed: u64) -> String {
        let (plan, trace) = (&self.plan, &self.trace);
        let mut lines = vec![
            format!("λ = {}, {}, seed {seed}", short(self.lambda), trace.field),
            format!("rate of one packet: {}", short(plan.unit)),
            format!("rate lost to rounding: {}", percent(plan.lost_share())),
            format!(
                "packets sent: {}, slots: {}",
                trace.packets.len(),
                trace.slots
            ),
        ];
        if trace.pace < 1.0 {
            lines.push(format!(
                "extra packets slow the rates to {}",
                percent(trace.pace)
            ));
        }
        for id in self.scenario.session_ids() {
            lines.push(self.session_text(id));
        }
        lines.join("\n")
    }

    fn session_text(&self, id: SessionId) -> String {
        let (part, receivers) = (
            &self.plan.sessions[id.0],
            &self.trace.generations[id.0].receivers,
        );
        let (number, size, flow_rate) = (id.number(), part.size, short(part.flow_rate));
        if size == 0 {
            return format!(
                "\nsession {number}: its rate of {flow_rate} gets no whole packet; \
                 try a larger --max-generation"
            );
        }
        let rate = short(self.plan.rate(id));
        let mut text =
            format!("\nsession {number}: generation of {size}, rate {rate} of {flow_rate}");
        let name = |receiver: &Reception| printable(self.scenario.node_name(receiver.node));
        let width = receivers
            .iter()
            .map(|receiver| name(receiver).chars().count())
            .max();
        // Formatting panics on a huge width, and a name can be any length.
        let width = width.unwrap_or(0).min(NAME_COLUMN);
        for receiver in receivers {
            let outcome = match receiver.failure {
                Some(failure) => format!("failed: {failure}"),
                None => format!("\"{}\"", printable(receiver.text().unwrap_or_default())),
            };
            let (name, rank, min_cut) = (name(receiver), receiver.rank(), receiver.min_cut);
            text +=
                &format!("\n  {name:width$}  rank {rank} of {size}  min cut {min_cut}  {outcome}");
        }
        text
    }
}

/// The most characters that a name is padded to.
const NAME_COLUMN: usize = 40;

fn failure_key(failure: Failure) -> &'static str {
    match failure {
        Failure::NoWholePacket => "no_whole_packet",
        Failure::MinCut => "min_cut",
        Failure::Lost => "lost",
        Failure::Dependent => "dependent",
    }
}

/// `text` with its control characters escaped, so that a terminal does not obey them.
fn printable(text: &str) -> String {
    let show = |c: char| {
        if c.is_control() {
            c.escape_default().to_string()
        } else {
            c.to_string()
        }
    };
    text.chars().map(show).collect()
}
