//! Removing the packets that no receiver needs.

use super::budget::Budget;
use crate::coding::CodingError;
use crate::network::{MaxFlow, NodeId, Scenario, Session};

/// One session's packets, before they are given slots.
#[derive(Default)]
pub(super) struct Allocation {
    /// The source packets in a generation.
    pub size: usize,
    /// Packets per link.
    pub packets: Vec<usize>,
    /// Per receiver and link, a flow of `size` within `packets`.
    pub routes: Vec<Vec<u8>>,
}

/// Prunes the allocations of one scenario.
pub(super) struct Pruner<'a> {
    scenario: &'a Scenario,
    max_flow: MaxFlow,
    budget: &'a mut Budget,
}

impl<'a> Pruner<'a> {
    pub(super) fn new(scenario: &'a Scenario, budget: &'a mut Budget) -> Self {
        Self {
            scenario,
            max_flow: MaxFlow::new(scenario),
            budget,
        }
    }

    /// Finds the largest generation up to `target` that `allocation` carries, and
    /// lowers `allocation` until every packet is needed for it.
    pub(super) fn prune(
        &mut self,
        session: &Session,
        allocation: &mut Allocation,
        exact: &[f64],
        target: usize,
    ) -> Result<(), CodingError> {
        allocation.size = target;
        for &receiver in &session.receivers {
            allocation.size = self.carried(session, allocation, receiver)?;
        }
        allocation.routes.clear();
        for &receiver in &session.receivers {
            self.carried(session, allocation, receiver)?;
            allocation.routes.push(self.route());
        }
        // What was rounded up furthest goes first: it is room taken from others.
        let filled: Vec<_> = exact
            .iter()
            .zip(&allocation.packets)
            .map(|(exact, &packets)| exact - packets as f64)
            .collect();
        let mut order: Vec<_> = (0..filled.len()).collect();
        order.sort_by(|&a, &b| filled[a].total_cmp(&filled[b]));
        let mut needed = vec![false; exact.len()];
        for only_rounded_up in [true, false] {
            for &link in &order {
                let floor = if only_rounded_up {
                    exact[link].max(0.0)
                } else {
                    0.0
                };
                while !needed[link] && allocation.packets[link] as f64 > floor {
                    needed[link] = !self.remove(session, allocation, link)?;
                }
            }
        }
        Ok(())
    }

    /// Takes one packet off `link` if every receiver can do without it.
    fn remove(
        &mut self,
        session: &Session,
        allocation: &mut Allocation,
        link: usize,
    ) -> Result<bool, CodingError> {
        allocation.packets[link] -= 1;
        for (place, &receiver) in session.receivers.iter().enumerate() {
            if usize::from(allocation.routes[place][link]) > allocation.packets[link] {
                if self.carried(session, allocation, receiver)? < allocation.size {
                    allocation.packets[link] += 1;
                    return Ok(false);
                }
                allocation.routes[place] = self.route();
            }
        }
        Ok(true)
    }

    fn carried(
        &mut self,
        session: &Session,
        allocation: &Allocation,
        receiver: NodeId,
    ) -> Result<usize, CodingError> {
        self.budget.spend(allocation.packets.len())?;
        let capacities: Vec<_> = allocation
            .packets
            .iter()
            .map(|&packets| packets as f64)
            .collect();
        Ok(self.max_flow.run(
            &capacities,
            session.source,
            receiver,
            allocation.size as f64,
        ) as usize)
    }

    fn route(&self) -> Vec<u8> {
        self.scenario
            .link_ids()
            .map(|link| self.max_flow.flow(link) as u8)
            .collect()
    }
}
