//! Sharing out each link's whole packets among the sessions, for one unit.

use super::budget::Budget;
use super::model::NOISE;
use super::pruning::{Allocation, Pruner};
use crate::coding::{CodingError, limits};
use crate::network::Scenario;

/// Each session's allocation, and the packets that each edge still has room for.
///
/// Every session is sure of its flow rounded down. In turn, the smallest first,
/// each rounds up where there is room and gives back what it does not need. One
/// that is still short then tries all the room left on the links of its flow.
pub(super) fn round(
    scenario: &Scenario,
    flows: &[Vec<f64>],
    rates: &[f64],
    unit: f64,
    max_size: usize,
    budget: &mut Budget,
) -> Result<(Vec<Allocation>, Vec<usize>), CodingError> {
    let whole = |rate: f64, most: usize| ((rate / unit + NOISE) as usize).min(most);
    let mut spare: Vec<_> = scenario
        .links
        .iter()
        .map(|link| whole(link.capacity, limits::PACKETS))
        .collect();
    let mut allocations = Vec::new();
    for (flow, &rate) in flows.iter().zip(rates) {
        let mut allocation = Allocation::default();
        for (link, &load) in scenario.link_ids().zip(flow) {
            let spare = &mut spare[scenario.edge(link).0];
            let packets = whole(load, whole(rate, max_size)).min(*spare);
            *spare -= packets;
            allocation.packets.push(packets);
        }
        allocations.push(allocation);
    }
    let mut pruner = Pruner::new(scenario, budget);
    let mut slowest_first: Vec<_> = (0..rates.len()).collect();
    slowest_first.sort_by(|&a, &b| rates[a].total_cmp(&rates[b]));
    for first_turn in [true, false] {
        for &session in &slowest_first {
            let (allocation, target) = (&mut allocations[session], whole(rates[session], max_size));
            if allocation.size < target {
                let exact: Vec<_> = flows[session].iter().map(|load| load / unit).collect();
                borrow(scenario, allocation, &exact, &mut spare, target, first_turn);
                let borrowed = allocation.packets.clone();
                pruner.prune(&scenario.sessions[session], allocation, &exact, target)?;
                for link in scenario.link_ids() {
                    spare[scenario.edge(link).0] += borrowed[link.0] - allocation.packets[link.0];
                }
            }
        }
    }
    Ok((allocations, spare))
}

/// Raises `allocation` out of `spare` on the links that the `exact` flow uses.
fn borrow(
    scenario: &Scenario,
    allocation: &mut Allocation,
    exact: &[f64],
    spare: &mut [usize],
    target: usize,
    only_round_up: bool,
) {
    for (link, packets) in scenario.link_ids().zip(&mut allocation.packets) {
        let spare = &mut spare[scenario.edge(link).0];
        let rounded_up = (exact[link.0] - NOISE).ceil() as usize;
        let wanted = if only_round_up || rounded_up == 0 {
            rounded_up.min(target)
        } else {
            target
        };
        let more = wanted.saturating_sub(*packets).min(*spare);
        *packets += more;
        *spare -= more;
    }
}
