//! The problem (MNC) as textbooks write it, built from scratch on every call:
//! the reference for tests and the baseline for benchmarks.

use butterfly_lab::network::{NodeId, Scenario, SessionId};
use butterfly_lab::oracle::SolveError;
use butterfly_lab::oracle::lp::{Program, Relation};

/// The actual flow, one share per link, of a cheapest unit multicast for
/// requests of `size`. The prices reach the LP solver as they are.
pub fn cheapest(
    scenario: &Scenario,
    session: SessionId,
    size: f64,
    prices: &[f64],
) -> Result<Vec<f64>, SolveError> {
    let session = &scenario.sessions[session.0];
    let mut program = Program::default();
    for (link, &price) in scenario.links.iter().zip(prices) {
        program.variable(price, link.capacity / size);
    }
    for (index, link) in scenario.links.iter().enumerate() {
        if let Some(other) = link.shares_with {
            program.row(
                &[(index, 1.0), (other.0, 1.0)],
                Relation::AtMost,
                link.capacity / size,
            );
        }
    }
    for &receiver in &session.receivers {
        let conceptual: Vec<_> = prices
            .iter()
            .map(|_| program.variable(0.0, f64::INFINITY))
            .collect();
        for (actual, &part) in conceptual.iter().enumerate() {
            program.row(&[(actual, -1.0), (part, 1.0)], Relation::AtMost, 0.0);
        }
        for node in (0..scenario.nodes.len())
            .map(NodeId)
            .filter(|&node| node != session.source)
        {
            let entering = scenario
                .entering(node)
                .iter()
                .map(|link| (conceptual[link.0], 1.0));
            let leaving = scenario
                .leaving(node)
                .iter()
                .map(|link| (conceptual[link.0], -1.0));
            program.row(
                &entering.chain(leaving).collect::<Vec<_>>(),
                Relation::Equal,
                f64::from(node == receiver),
            );
        }
    }
    let vertex = program.solve()?;
    Ok((0..prices.len()).map(|link| vertex.value(link)).collect())
}
