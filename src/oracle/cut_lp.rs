//! The problem (MNC) in cut form: one variable per link, and a row f(cut) ≥ 1
//! for each cut that turns out to matter.

use super::lp::{Program, Relation, Vertex};
use super::polytope::{Cut, Polytope, cut_of};
use super::receiver_flows::{ReceiverFlow, trim};
use super::tolerance::{BINDING, CREEP_FLOW, CUT, LP_COST, LP_UNIT};

/// The cheapest shares under `prices`, starting from the rows `cuts`. Leaves in
/// `cuts` the rows that bind at the optimum. Gives up if the rows pass `most`, or if
/// minilp fails or breaks one.
pub fn solve(
    polytope: &Polytope,
    prices: &[f64],
    cuts: &mut Vec<Cut>,
    most: usize,
) -> Option<Vec<f64>> {
    if cuts.len() > most {
        return None;
    }
    let mut program = Program::default();
    for (&price, &bound) in prices.iter().zip(&polytope.bounds) {
        program.variable(price * LP_COST, bound * LP_UNIT);
    }
    for cut in cuts.iter() {
        program.row(&terms(cut), Relation::AtLeast, LP_UNIT);
    }
    for edge in polytope.thin_edges() {
        program.row(&terms(&edge.links), Relation::AtMost, edge.most * LP_UNIT);
    }
    let mut vertex = program.solve().ok()?;
    let mut flows = vec![ReceiverFlow::new(polytope); polytope.receivers.len()];
    let mut shares = read(&vertex, polytope);
    // Receivers take turns until all of them are served by the same vertex.
    let (mut turn, mut served) = (0, 0);
    while served < flows.len() {
        match violated_cut(
            polytope,
            &shares,
            &mut flows[turn],
            polytope.receivers[turn],
        ) {
            Some(cut) if cuts.len() == most || cuts.contains(&cut) => return None,
            Some(cut) => {
                vertex = vertex.with_row(&terms(&cut), LP_UNIT).ok()?;
                cuts.push(cut);
                shares = read(&vertex, polytope);
                served = 0;
            }
            None => served += 1,
        }
        turn = (turn + 1) % flows.len();
    }
    trim(polytope, &mut flows, &mut shares, &polytope.usable);
    cuts.retain(|cut| cut.iter().map(|&link| shares[link]).sum::<f64>() < 1.0 + BINDING);
    polytope.overfull(&shares).is_empty().then_some(shares)
}

/// A cut that `shares` leaves short. If there is none, `flow` is the receiver's.
fn violated_cut(
    polytope: &Polytope,
    shares: &[f64],
    flow: &mut ReceiverFlow,
    receiver: usize,
) -> Option<Cut> {
    let mut min_cut = |shares: &[f64]| {
        flow.clear();
        flow.aim_at(receiver);
        let served = flow.fill(polytope, shares, receiver) || flow.value >= 1.0 - CUT;
        (!served).then(|| cut_of(&flow.cut))
    };
    let nearest = min_cut(shares)?;
    // A wide cut is easily dodged, and hundreds of rounds would follow. A creep flow
    // on every link makes max flow find a cut with few links instead.
    Some(
        min_cut(
            &shares
                .iter()
                .map(|share| share + CREEP_FLOW)
                .collect::<Vec<_>>(),
        )
        .unwrap_or(nearest),
    )
}

/// A cut as the terms of a row.
pub fn terms(cut: &[usize]) -> Vec<(usize, f64)> {
    cut.iter().map(|&link| (link, 1.0)).collect()
}

fn read(vertex: &Vertex, polytope: &Polytope) -> Vec<f64> {
    (0..polytope.ends.len())
        .map(|link| vertex.value(link) / LP_UNIT)
        .collect()
}
