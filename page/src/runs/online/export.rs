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
    Rows::new(COLUMNS, trace.arrivals.len(), move || {
        trace
            .arrivals
            .iter()
            .map(move |arrival| row(trace, arrival))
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
    vec![
        Cell::Number(trace.admission.phi),
        Cell::Number(tally.arrived as f64),
        Cell::Number(session.number() as f64),
        Cell::Number(trace.admission.requests.size(&trace.scenario, session)),
        offer.map_or(Cell::Empty, |offer| Cell::Number(offer.cost)),
        offer
            .and_then(|offer| offer.surplus)
            .map_or(Cell::Empty, Cell::Number),
        Cell::Number(tally.primal),
        Cell::Number(tally.dual),
        Cell::Number(tally.violation),
        Cell::Word(verdict),
        offer.map_or(Cell::Empty, |offer| {
            Cell::Flow(trace.replay.flow(offer.flow))
        }),
    ]
}
