//! The FPTAS's trace, with a row for each iteration.

use crate::player::{Cell, Rows};
use butterfly_lab::solve::State;
use butterfly_lab::solve::fptas_trace::FptasTrace;
use std::f64::consts::LN_10;

const COLUMNS: &[&str] = &[
    "epsilon",
    "phase",
    "session",
    "demand",
    "log10_cost",
    "log10_volume",
    "tight_lambda",
    "upper_bound",
    "flow",
];

pub fn rows(trace: &FptasTrace) -> Option<Rows<'_>> {
    let moves = trace.replay.moves();
    Rows::new(COLUMNS, moves, move || {
        let mut state = trace.replay.state(0);
        (0..moves).filter_map(move |index| {
            let row = row(trace, index, &state);
            trace.replay.apply(&mut state, index);
            row
        })
    })
}

fn row<'a>(trace: &'a FptasTrace, index: usize, before: &State) -> Option<Vec<Cell<'a>>> {
    let (turn, flow) = trace.replay.move_at(index);
    let commodity = &trace.commodities[turn];
    let flow = trace.replay.flow(flow?);
    let phase = index / trace.commodities.len() + 1;
    let end = trace.phases[phase];
    Some(vec![
        Cell::Number(trace.parameters.epsilon),
        Cell::Number(phase as f64),
        Cell::Number(commodity.session().number() as f64),
        Cell::Number(trace.parameters.demand(commodity)),
        Cell::Number(flow.ln_cost(&before.ln_prices) / LN_10),
        Cell::Number(end.ln_volume / LN_10),
        Cell::Number(end.interval.lower),
        Cell::Number(end.interval.upper),
        Cell::Flow(flow),
    ])
}
