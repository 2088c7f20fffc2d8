//! The `line` command.

use super::progress::with_bar;
use super::{Outcome, table};
use crate::api::stage;
use crate::coding::Field;
use crate::coding::line::{Line, Scheme, Statistics};
use crate::numbers::{count, short};
use serde_json::json;

#[derive(clap::Args)]
pub struct Arguments {
    /// The probability that each hop loses a packet
    #[arg(
        long,
        value_name = "P1,P2,…",
        required = true,
        value_delimiter = ',',
        allow_hyphen_values = true
    )]
    loss: Vec<f64>,
    /// What is sent: repeat, end-to-end or recode
    #[arg(long, default_value = "recode", value_parser = scheme)]
    scheme: Scheme,
    /// The number of source packets
    #[arg(long, value_name = "G", default_value_t = 32)]
    generation: usize,
    /// The size of the field
    #[arg(long, value_name = "Q", default_value = "256", value_parser = field)]
    field: Field,
    /// Send each source packet once as it is, before any combination
    #[arg(long)]
    originals_first: bool,
    /// How many generations to send
    #[arg(
        long,
        value_name = "N",
        default_value_t = 1000,
        value_parser = clap::value_parser!(u32).range(1..)
    )]
    trials: u32,
    /// Decides the losses and the coefficients
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

fn field(order: &str) -> Result<Field, String> {
    let field = order.parse().ok().and_then(Field::binary);
    field.ok_or_else(|| format!("choose one of {:?}", Field::BINARY.map(Field::order)))
}

fn scheme(name: &str) -> Result<Scheme, &'static str> {
    let scheme = Scheme::ALL.into_iter().find(|scheme| scheme.name() == name);
    scheme.ok_or("choose repeat, end-to-end or recode")
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let line = Line {
            losses: self.loss,
            generation: self.generation,
            field: self.field,
            originals_first: self.originals_first,
        };
        line.check_trials(self.scheme, self.trials)?;
        let mut statistics = Statistics::default();
        with_bar(None, |watch| {
            while statistics.trials < self.trials {
                let share = |trials| f64::from(trials) / f64::from(self.trials);
                let watch = &mut stage(
                    watch,
                    share(statistics.trials)..share(statistics.trials + 1),
                );
                statistics.add_watched_trial(&line, self.scheme, self.seed, watch);
            }
        });
        if self.json {
            let report = json!({
                "mean_slots": statistics.mean_slots(),
                "standard_error": statistics.standard_error(),
                "mean_delay": statistics.mean_delay(),
                "rate": statistics.rate(&line),
                "limit": line.limit(self.scheme),
                "trials": statistics.trials,
            });
            return Ok(report.to_string());
        }
        Ok(table::facts(&[
            ("scheme", self.scheme.name().into()),
            ("trials", count(statistics.trials as usize)),
            ("mean slots", short(statistics.mean_slots())),
            (
                "standard error",
                statistics.standard_error().map_or("unknown".into(), short),
            ),
            ("mean delay in slots", short(statistics.mean_delay())),
            ("rate in packets a slot", short(statistics.rate(&line))),
            (
                "limit for a large generation",
                short(line.limit(self.scheme)),
            ),
        ]))
    }
}
