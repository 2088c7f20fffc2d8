//! Each step in words.

use super::notation::{combination, source};
use super::story::PacketStory;
use crate::coding::{Failure, Fate, Middle, Packet, Reception, RowOperation};
use crate::figures::names::link_name;
use crate::network::SessionId;
use crate::numbers::count;
use crate::player::common::LINK;
use crate::player::{Scene, Story, Term};
use crate::say;
use crate::text::Phrase;

/// The packets of a link that are spelt out when it is pointed at.
const MOST_SPELT: usize = 2;

impl PacketStory<'_> {
    /// A scene with only its words.
    pub fn tell(&self, step: usize, sent: &[Vec<&Packet>]) -> Scene<'static> {
        let receiver = self.network.node_name(self.reception().node);
        let size = self.size(self.session);
        let (title, sentence) = match self.operation(step) {
            _ if step == self.last() => self.outcome(),
            _ if step == 0 && self.classic.is_some() => {
                (say!(packets_classic_title), say!(packets_classic_start))
            }
            _ if step == 0 => (say!(packets_start_title, size = size), say!(packets_start)),
            _ if step <= self.trace.slots => self.tell_slot(step),
            Some(operation) => (
                say!(packets_solve_title, receiver = receiver),
                tell(operation),
            ),
            None => {
                let rows = self.reception().arrivals.len();
                let sentence = say!(
                    packets_matrix,
                    receiver = receiver,
                    rows = rows,
                    size = size
                );
                (say!(packets_matrix_title), sentence)
            }
        };
        Scene {
            title,
            sentence,
            working: self.coefficients(sent),
            ..Scene::default()
        }
    }

    /// What the link that the reader points at has carried.
    fn coefficients(&self, sent: &[Vec<&Packet>]) -> Vec<Term> {
        let Some(link) = self.state.hover.or(self.state.get(&LINK)) else {
            return Vec::new();
        };
        let name = say!(packets_term_packet, link = link_name(self.network, link));
        let latest = sent[link.0].iter().rev().take(MOST_SPELT);
        let spelt = latest.map(|packet| combination(self.trace.field, &packet.row.coefficients));
        Term::joined(spelt.map(|formula| Term::number(&name, formula)), ",")
    }

    fn tell_slot(&self, slot: usize) -> (Phrase, Phrase) {
        let packets: Vec<_> = self.trace.in_slot(slot).map(|(_, packet)| packet).collect();
        let lost = packets
            .iter()
            .filter(|packet| packet.fate != Fate::Arrived)
            .count();
        let merged = packets
            .iter()
            .find(|packet| packet.inputs.len() > 1 && slot > 1);
        let sent = count(packets.len());
        match (self.classic, merged) {
            _ if lost > 0 => (
                say!(packets_lost_title),
                say!(packets_slot_lost, packets = sent, lost = count(lost)),
            ),
            (Some(middle), Some(packet)) => {
                let node = self.network.node_name(self.network.link(packet.link).from);
                let packet = combination(self.trace.field, &packet.row.coefficients);
                if middle == Middle::Xor {
                    (
                        say!(packets_xor_title),
                        say!(packets_middle_xor, node = node, packet = packet),
                    )
                } else {
                    let sentence = say!(packets_middle_forward, node = node, packet = packet);
                    (say!(packets_choice_title), sentence)
                }
            }
            (Some(_), None) => (say!(packets_pass_title), say!(packets_pass)),
            (None, _) => (say!(packets_slot_title), say!(packets_slot, packets = sent)),
        }
    }

    fn outcome(&self) -> (Phrase, Phrase) {
        let receiver = self.network.node_name(self.reception().node);
        match (self.failure(self.session, self.reception()), self.classic) {
            (Some(reason), _) => (
                say!(packets_failed_title, receiver = receiver),
                say!(packets_cannot, reason = reason),
            ),
            (None, Some(_)) => (say!(packets_classic_done_title), say!(packets_classic_done)),
            (None, None) => {
                let text: String = self
                    .reception()
                    .messages
                    .iter()
                    .flatten()
                    .cloned()
                    .collect();
                let sentence = say!(packets_done, size = self.size(self.session), text = text);
                (say!(packets_done_title, receiver = receiver), sentence)
            }
        }
    }

    /// Why a receiver cannot read everything.
    pub fn failure(&self, session: SessionId, reception: &Reception) -> Option<Phrase> {
        let size = self.size(session);
        let rank = reception.rank();
        Some(match reception.failure? {
            Failure::NoWholePacket => say!(packets_failure_no_packet),
            Failure::MinCut => say!(packets_failure_cut, cut = reception.min_cut, size = size),
            Failure::Lost => say!(packets_failure_lost, rank = rank, size = size),
            Failure::Dependent if self.classic.is_some() => say!(packets_failure_duplicate),
            Failure::Dependent => say!(packets_failure_dependent, rank = rank, size = size),
        })
    }
}

fn tell(operation: RowOperation) -> Phrase {
    match operation {
        RowOperation::Scale { row, factor } => say!(packets_scale, row = row + 1, factor = factor),
        RowOperation::Add {
            row,
            factor,
            from,
            column,
        } => {
            say!(
                packets_add,
                row = row + 1,
                factor = factor,
                from = from + 1,
                name = source(column)
            )
        }
        RowOperation::Swap { row, with } => say!(packets_swap, row = row + 1, with = with + 1),
    }
}
