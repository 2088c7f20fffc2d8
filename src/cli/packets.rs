//! The `packets` command.

use super::input::Input;
use super::progress::with_bar;
use super::terminal::{self, printable};
use super::{Outcome, table};
use crate::api::Sent;
use crate::coding::{Decision, Field, Reception, limits};
use crate::figures::names::{link_name, listed};
use crate::network::SessionId;
use crate::numbers::{percent, short};
use crate::{PacketsOptions, Scenario};
use std::num::NonZeroUsize;

const ADVICE: &str = "the time grows as 1/ε², so a larger --epsilon is far quicker.";

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The text that every session sends
    #[arg(long, value_name = "TEXT", default_value = "Hello, butterfly!")]
    message: String,
    /// The size of the field: 2, 4, 16 or 256
    #[arg(long, value_name = "Q", default_value = "256", value_parser = field)]
    field: Field,
    /// Construct a code that is sure to work in a large enough field, instead of drawing one
    #[arg(long)]
    construct: bool,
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
    /// The most source packets in a generation
    #[arg(long, value_name = "H", default_value_t = limits::DEFAULT_GENERATION)]
    max_generation: usize,
    /// Use the FPTAS's flow at this accuracy instead of the optimum's
    #[arg(long, value_name = "E", allow_negative_numbers = true)]
    epsilon: Option<f64>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn field(order: &str) -> Result<Field, &'static str> {
    let field = order.parse().ok().and_then(Field::binary);
    field.ok_or("choose 2, 4, 16 or 256")
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let seed = self.input.seed.unwrap_or(0);
        let options = PacketsOptions {
            message: self.message,
            field: self.field.order(),
            construct: self.construct,
            seed,
            cut: self.cut.iter().map(|link| link.get()).collect(),
            loss: self.loss,
            extra: self.extra,
            max_generation: self.max_generation,
            epsilon: self.epsilon,
        };
        let scenario = Scenario(self.input.scenario()?);
        let sent = with_bar(self.epsilon.and(Some(ADVICE)), |watch| {
            options.run(&scenario, watch)
        })?;
        if self.json {
            return terminal::json(&sent.report());
        }
        Ok(sent.text(seed))
    }
}

impl Sent {
    fn text(&self, seed: u64) -> String {
        let (plan, trace) = (&self.plan, &self.trace);
        let code = if self.construction.is_some() {
            "constructed code, "
        } else {
            ""
        };
        let mut lines = vec![
            format!(
                "λ = {}, {}, {code}seed {seed}",
                short(self.lambda),
                trace.field
            ),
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
        let row = |receiver: &Reception| {
            let outcome = match receiver.failure {
                Some(failure) => format!("failed: {failure}"),
                None => format!("\"{}\"", printable(receiver.text().unwrap_or_default())),
            };
            vec![
                terminal::name(self.scenario.node_name(receiver.node)),
                format!("rank {} of {size}", receiver.rank()),
                format!("plan allows {}", receiver.min_cut),
                outcome,
            ]
        };
        for line in table::align(receivers.iter().map(row).collect()).lines() {
            text += &format!("\n  {line}");
        }
        for packet in self.construction.iter().flat_map(|code| code.stuck(id)) {
            text += &format!("\n  {}", printable(&self.stuck_text(packet)));
        }
        text
    }

    fn stuck_text(&self, packet: &Decision) -> String {
        let receivers = &self.scenario.session(packet.session).receivers;
        let broken = packet.sent.breaks.iter();
        format!(
            "stuck at link {} ({}): found no mix over {} that suits its {} receivers, and gave up {}",
            packet.link.number(),
            link_name(&self.scenario, packet.link),
            self.trace.field,
            packet.dependants(),
            listed(broken.map(|&place| self.scenario.node_name(receivers[place]))),
        )
    }
}
