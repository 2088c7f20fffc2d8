//! Each receiver's paths through the planned packets.

use super::PathId;
use crate::coding::min_cut::Unrolled;
use crate::coding::wiring::Wiring;
use crate::coding::{CodingError, SessionPlan};
use crate::network::{Scenario, Session};
use std::collections::VecDeque;

/// Per wire, the paths that cross it. Each receiver has h, which share no wire
/// and run forward in time.
pub(super) fn by_wire(
    scenario: &Scenario,
    session: &Session,
    plan: &SessionPlan,
    wiring: &Wiring,
) -> Result<Vec<Vec<PathId>>, CodingError> {
    let mut unrolled = Unrolled::new(scenario, session, &plan.schedule);
    let planned: Vec<_> = plan.schedule.iter().map(|burst| burst.packets).collect();
    let mut paths = vec![Vec::new(); wiring.wires.len()];
    for (receiver, &node) in session.receivers.iter().enumerate() {
        let route = unrolled.route(&planned, node, plan.size);
        let mut left = route.ok_or(CodingError::ForeignPlan)?;
        // The path that has waited longest goes on, so none leaves before it has arrived.
        let mut waiting = vec![VecDeque::new(); scenario.nodes.len()];
        waiting[session.source.0].extend(0..plan.size);
        for (wire, carried) in wiring.wires.iter().zip(&mut paths) {
            let link = scenario.link(wire.link);
            if left[wire.burst] > 0
                && let Some(path) = waiting[link.from.0].pop_front()
            {
                left[wire.burst] -= 1;
                waiting[link.to.0].push_back(path);
                carried.push(PathId { receiver, path });
            }
        }
    }
    Ok(paths)
}
