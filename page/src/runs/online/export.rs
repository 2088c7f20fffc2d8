//! The online run's trace, with a row for each request.

use crate::player::{Cell, Rows};
use butterfly_lab::solve::online_trace::{Arrival, OnlineTrace};

const COLUMNS: &[&str] = &[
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
];

pub fn rows(trace: &OnlineTrace) -> Option<Rows<'_>> {
    let decided = trace.decided();
    Rows::new(COLUMNS, decided.len(), move || {
        decided.iter().map(move |arrival| row(trace, arrival))
    })
}

fn row<'a>(trace: &'a OnlineTrace, arrival: &Arrival) -> Vec<Cell<'a>> {
    let Arrival {
        session,
        offer,
        tally,
    } = *arrival;
    let verdict = match offer {
        None => "no_flow",
        Some(_) if arrival.accepted() => "accepted",
        Some(_) => "rejected",
    };
    let by_prices = |value: Option<f64>| {
        let value = value.filter(|_| trace.admission.has_prices());
        value.map_or(Cell::Empty, Cell::Number)
    };
    vec![
        by_prices(Some(trace.admission.phi)),
        Cell::Number(tally.arrived as f64),
        Cell::Number(session.number() as f64),
        Cell::Number(trace.admission.requests.size(&trace.scenario, session)),
        by_prices(offer.map(|offer| offer.cost)),
        by_prices(offer.and_then(|offer| offer.surplus)),
        Cell::Number(tally.primal),
        by_prices(Some(tally.dual)),
        Cell::Number(tally.violation),
        Cell::Word(verdict),
        offer.map_or(Cell::Empty, |offer| {
            Cell::Flow(trace.replay.flow(offer.flow))
        }),
    ]
}
