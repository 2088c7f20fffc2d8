//! A run's trace as a file: a row for each iteration or request.

use crate::network::LinkId;
use crate::oracle::UnitFlow;
use crate::solve::Replay;
use crate::solve::fptas_trace::FptasTrace;
use crate::solve::online_trace::OnlineTrace;
use crate::worker::Results;
use serde_json::Value;
use std::f64::consts::LN_10;

/// A file with more rows than this would not fit a browser's memory.
const MOST_ROWS: usize = 300_000;

/// Named columns, and a way to visit the rows without holding them all.
pub struct Rows<'a> {
    columns: &'static [&'static str],
    visit: Box<dyn Fn(Emit) + 'a>,
}

type Emit<'a> = &'a mut dyn FnMut(&[Cell]);

enum Cell<'a> {
    Number(f64),
    Word(&'static str),
    Flow(&'a UnitFlow),
    Empty,
}

impl Cell<'_> {
    fn write(&self, json: bool) -> String {
        let number = |number: f64| {
            if number.fract() == 0.0 && number.abs() < 1e15 {
                number.to_string()
            } else {
                Value::from(number).to_string()
            }
        };
        let share = |&(link, share): &(LinkId, f64)| {
            if json {
                format!("\"{}\":{}", link.number(), number(share))
            } else {
                format!("{}:{}", link.number(), number(share))
            }
        };
        match (self, json) {
            (Self::Number(value), _) if value.is_finite() => number(*value),
            (Self::Word(word), false) => (*word).into(),
            (Self::Word(word), true) => format!("\"{word}\""),
            (Self::Flow(flow), false) => flow
                .shares()
                .iter()
                .map(share)
                .collect::<Vec<_>>()
                .join(" "),
            (Self::Flow(flow), true) => format!(
                "{{{}}}",
                flow.shares()
                    .iter()
                    .map(share)
                    .collect::<Vec<_>>()
                    .join(",")
            ),
            (_, false) => String::new(),
            (_, true) => "null".into(),
        }
    }
}

impl<'a> Rows<'a> {
    /// The rows of the trace in `results`, if there is one of a size that can be saved.
    pub fn new(results: &'a Results) -> Option<Self> {
        let fits = |replay: &Replay| replay.moves() <= MOST_ROWS;
        let fptas = results
            .fptas
            .as_ref()
            .filter(|trace| fits(&trace.replay))
            .map(fptas);
        fptas.or_else(|| {
            results
                .online
                .as_ref()
                .filter(|trace| fits(&trace.replay))
                .map(online)
        })
    }

    /// The rows as CSV. A flow is `link:share` pairs.
    pub fn csv(&self) -> String {
        let mut text = self.columns.join(",") + "\n";
        (self.visit)(&mut |row| {
            text += &(row
                .iter()
                .map(|cell| cell.write(false))
                .collect::<Vec<_>>()
                .join(",")
                + "\n")
        });
        text
    }

    /// The rows as JSON objects, after the `scenario` file that they belong to.
    pub fn json(&self, scenario: &str) -> String {
        let (mut text, mut separator) = (
            format!("{{\"version\":1,\"scenario\":{scenario},\"steps\":["),
            "",
        );
        (self.visit)(&mut |row| {
            let fields: Vec<_> = self
                .columns
                .iter()
                .zip(row)
                .map(|(name, cell)| format!("\"{name}\":{}", cell.write(true)))
                .collect();
            text += &format!(
                "{}\n{{{}}}",
                std::mem::replace(&mut separator, ","),
                fields.join(",")
            );
        });
        text + "\n]}\n"
    }
}

fn fptas(trace: &FptasTrace) -> Rows<'_> {
    let visit = move |emit: Emit| {
        let (replay, sessions) = (&trace.replay, trace.scenario.sessions.len());
        let mut state = replay.state(0);
        for index in 0..replay.moves() {
            let (session, Some(flow)) = replay.move_at(index) else {
                continue;
            };
            let (flow, phase) = (replay.flow(flow), index / sessions + 1);
            let (end, demand) = (
                trace.phases[phase],
                trace.parameters.demand(&trace.scenario, session),
            );
            let numbers = [
                trace.parameters.epsilon,
                phase as f64,
                session.number() as f64,
                demand,
                flow.ln_cost(&state.ln_prices) / LN_10,
                end.ln_volume / LN_10,
                end.interval.lower,
                end.interval.upper,
            ];
            emit(
                &numbers
                    .into_iter()
                    .map(Cell::Number)
                    .chain([Cell::Flow(flow)])
                    .collect::<Vec<_>>(),
            );
            replay.apply(&mut state, index);
        }
    };
    Rows {
        columns: &[
            "epsilon",
            "phase",
            "session",
            "demand",
            "log10_cost",
            "log10_volume",
            "tight_lambda",
            "upper_bound",
            "flow",
        ],
        visit: Box::new(visit),
    }
}

fn online(trace: &OnlineTrace) -> Rows<'_> {
    let visit = move |emit: Emit| {
        for arrival in &trace.arrivals {
            let (tally, size) = (
                arrival.tally,
                trace
                    .admission
                    .requests
                    .size(&trace.scenario, arrival.session),
            );
            let verdict = match arrival.offer {
                None => "no_flow",
                Some(_) if arrival.accepted() => "accepted",
                Some(_) => "rejected",
            };
            let [cost, z] = [
                arrival.offer.map(|offer| offer.cost),
                arrival.offer.and_then(|offer| offer.surplus),
            ]
            .map(|value| value.unwrap_or(f64::NAN));
            let numbers = [
                trace.admission.phi,
                tally.arrived as f64,
                arrival.session.number() as f64,
                size,
                cost,
                z,
                tally.primal,
                tally.dual,
                tally.violation,
            ];
            let flow = arrival.offer.map_or(Cell::Empty, |offer| {
                Cell::Flow(trace.replay.flow(offer.flow))
            });
            emit(
                &numbers
                    .into_iter()
                    .map(Cell::Number)
                    .chain([Cell::Word(verdict), flow])
                    .collect::<Vec<_>>(),
            );
        }
    };
    Rows {
        columns: &[
            "phi",
            "request",
            "session",
            "size",
            "cost",
            "z",
            "primal",
            "dual",
            "violation_ratio",
            "verdict",
            "flow",
        ],
        visit: Box::new(visit),
    }
}
