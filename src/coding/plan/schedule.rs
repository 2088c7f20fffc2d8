//! Giving each packet a slot in which it is not wasted.
//!
//! Each receiver has h tokens, which start at the source and follow its route. A
//! packet carries one token of every receiver that has one waiting for its link.
//! When all tokens are home, each receiver has h paths that share no packet and
//! run forward in time, which is what a random code needs to reach rank h.
//!
//! Packets that circle one by one give a random code more chances to fail: on a full
//! ring of four links with h = 12, about one code in ten over GF(2⁸) does.

use super::Burst;
use super::budget::Budget;
use super::pruning::Allocation;
use crate::coding::CodingError;
use crate::network::{LinkId, Scenario, SessionId};

/// When one session's packets are sent.
pub(super) struct Schedule {
    pub bursts: Vec<Burst>,
    pub acyclic: bool,
    pub starters: usize,
}

/// Schedules `allocation`. Nodes that have all their inputs send first. If there are
/// none, links send the packets whose tokens are ready. If none are, routes wait
/// for each other in a circle, and one link sends a starter beyond its allocation.
pub(super) fn schedule(
    scenario: &Scenario,
    session: SessionId,
    allocation: Allocation,
    spare: &mut [usize],
    budget: &mut Budget,
) -> Result<Schedule, CodingError> {
    let mut tokens = Tokens::new(scenario, session, allocation);
    let mut schedule = Schedule {
        bursts: Vec::new(),
        acyclic: true,
        starters: 0,
    };
    for slot in 1.. {
        let mut open = tokens.open_links();
        budget.spend(scenario.links.len())?;
        let mut bursts = tokens.send_ready(&tokens.with_all_inputs(&open), slot);
        if bursts.is_empty() && !open.is_empty() {
            schedule.acyclic = false;
            budget.spend(open.len() * tokens.receivers.len())?;
            // What only leads out of the cycles can wait and go in one burst, which
            // is less often singular than the same packets sent one by one.
            let urgent = tokens.leading_to_cycles(&open, budget)?;
            if tokens.best_starter(&urgent, spare).is_some() {
                open = urgent;
            }
            bursts = tokens.send_ready(&open, slot);
        }
        if bursts.is_empty() {
            let Some(link) = tokens.best_starter(&open, spare) else {
                break;
            };
            tokens.send(link);
            let room = &mut spare[scenario.edge(link).0];
            *room = room.saturating_sub(1);
            schedule.starters += 1;
            bursts.push(Burst {
                slot,
                link,
                packets: 1,
            });
        }
        tokens.land();
        schedule.bursts.append(&mut bursts);
    }
    Ok(schedule)
}

/// One receiver's tokens.
struct ReceiverTokens {
    /// Per link, those that have yet to cross it.
    to_cross: Vec<u8>,
    /// Per node, those that are there.
    held: Vec<u8>,
}

struct Tokens<'a> {
    scenario: &'a Scenario,
    receivers: Vec<ReceiverTokens>,
    /// Per link, the most tokens that any one receiver has yet to send over it.
    left: Vec<u8>,
    /// The (receiver, node) of each token that is under way in this slot.
    flying: Vec<(usize, usize)>,
}

impl<'a> Tokens<'a> {
    fn new(scenario: &'a Scenario, session: SessionId, allocation: Allocation) -> Self {
        let mut held = vec![0; scenario.nodes.len()];
        held[scenario.sessions[session.0].source.0] = allocation.size as u8;
        let tokens = |to_cross| ReceiverTokens {
            to_cross,
            held: held.clone(),
        };
        Self {
            scenario,
            left: allocation
                .packets
                .iter()
                .map(|&packets| packets as u8)
                .collect(),
            receivers: allocation.routes.into_iter().map(tokens).collect(),
            flying: Vec::new(),
        }
    }

    fn open_links(&self) -> Vec<LinkId> {
        self.scenario
            .link_ids()
            .filter(|link| self.left[link.0] > 0)
            .collect()
    }

    fn with_all_inputs(&self, open: &[LinkId]) -> Vec<LinkId> {
        let links = &self.scenario.links;
        let mut waits = vec![false; self.scenario.nodes.len()];
        for link in open {
            waits[links[link.0].to.0] = true;
        }
        open.iter()
            .copied()
            .filter(|link| !waits[links[link.0].from.0])
            .collect()
    }

    fn leading_to_cycles(
        &self,
        open: &[LinkId],
        budget: &mut Budget,
    ) -> Result<Vec<LinkId>, CodingError> {
        let (links, mut kept) = (&self.scenario.links, open.to_vec());
        loop {
            budget.spend(kept.len())?;
            let mut sends = vec![false; self.scenario.nodes.len()];
            for link in &kept {
                sends[links[link.0].from.0] = true;
            }
            let before = kept.len();
            kept.retain(|link| sends[links[link.0].to.0]);
            if kept.len() == before {
                return Ok(kept);
            }
        }
    }

    fn send_ready(&mut self, links: &[LinkId], slot: usize) -> Vec<Burst> {
        let mut bursts = Vec::new();
        for &link in links {
            let mut packets = 0;
            while self.is_ready(link) {
                self.send(link);
                packets += 1;
            }
            if packets > 0 {
                bursts.push(Burst {
                    slot,
                    link,
                    packets,
                });
            }
        }
        bursts
    }

    /// Whether every receiver that needs all of the link's remaining packets can use one now.
    fn is_ready(&self, link: LinkId) -> bool {
        let (left, from) = (self.left[link.0], self.scenario.links[link.0].from.0);
        let can_go =
            |tokens: &ReceiverTokens| tokens.to_cross[link.0] < left || tokens.held[from] > 0;
        left > 0 && self.receivers.iter().all(can_go)
    }

    /// A link with room if possible, and then the one that moves the most tokens.
    fn best_starter(&self, open: &[LinkId], spare: &[usize]) -> Option<LinkId> {
        let moved = |link: LinkId| {
            let from = self.scenario.links[link.0].from.0;
            let moves =
                |tokens: &&ReceiverTokens| tokens.to_cross[link.0] > 0 && tokens.held[from] > 0;
            self.receivers.iter().filter(moves).count()
        };
        let useful = open.iter().copied().filter(|&link| moved(link) > 0);
        useful.max_by_key(|&link| (spare[self.scenario.edge(link).0] > 0, moved(link)))
    }

    fn send(&mut self, link: LinkId) {
        let (ends, mut left) = (self.scenario.links[link.0], 0);
        for (receiver, tokens) in self.receivers.iter_mut().enumerate() {
            if tokens.to_cross[link.0] > 0 && tokens.held[ends.from.0] > 0 {
                tokens.to_cross[link.0] -= 1;
                tokens.held[ends.from.0] -= 1;
                self.flying.push((receiver, ends.to.0));
            }
            left = left.max(tokens.to_cross[link.0]);
        }
        self.left[link.0] = left;
    }

    fn land(&mut self) {
        for (receiver, node) in self.flying.drain(..) {
            self.receivers[receiver].held[node] += 1;
        }
    }
}
