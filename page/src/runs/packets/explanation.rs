//! Each step in words.

use super::story::{PacketStory, receptions};
use crate::player::{Scene, Story, Term};
use crate::runs::notation::{combination, source};
use butterfly_lab::coding::{Failure, Fate, Middle, Origin, Packet, Reception, RowOperation};
use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::SessionId;
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// The packets of a link that are spelt out when it is pointed at.
const MOST_SPELT: usize = 2;

impl PacketStory<'_> {
    /// A scene with only its words.
    pub fn explain(&self, step: usize, sent: &[Vec<&Packet>]) -> Scene<'static> {
        let receiver = self.network.node_name(self.reception().node);
        let size = self.size(self.session);
        let (title, sentence) = match self.operation(step) {
            _ if step == self.last() => self.outcome(),
            _ if step == 0 && self.classic.is_some() => {
                (say!(packets_classic_title), say!(packets_classic_start))
            }
            _ if step == 0 => (
                say!(packets_start_title, size = size),
                say!(packets_start, own = u8::from(self.has_own_code())),
            ),
            _ if step <= self.trace.slots => self.explain_slot(step, sent),
            Some(operation) => (
                say!(packets_solve_title, receiver = receiver),
                explain(operation),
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
        let Some(link) = self.state.chosen_link() else {
            return Vec::new();
        };
        let name = say!(packets_term_packet, link = link_name(self.network, link));
        let latest = sent[link.0].iter().rev().take(MOST_SPELT);
        let spelt = latest.map(|packet| combination(self.trace.field, &packet.row.coefficients));
        Term::joined(spelt.map(|formula| Term::number(&name, formula)), ",")
    }

    fn explain_slot(&self, slot: usize, sent: &[Vec<&Packet>]) -> (Phrase, Phrase) {
        let packets: Vec<_> = self.trace.in_slot(slot).map(|(_, packet)| packet).collect();
        let lost = packets
            .iter()
            .filter(|packet| packet.fate != Fate::Arrived)
            .count();
        let is_copy = |packet: &&Packet| matches!(packet.inputs[..], [only] if matches!(only.origin, Origin::Packet(_)));
        let number = count(packets.len());
        if lost > 0 {
            let sentence = say!(packets_slot_lost, packets = number, lost = count(lost));
            (say!(packets_lost_title), sentence)
        } else if packets.iter().all(|packet| packet.extra) {
            (
                say!(packets_repair_title),
                say!(packets_repair, packets = number),
            )
        } else if let Some(explained) = packets.iter().find_map(|it| self.explain_middle(it, sent))
        {
            explained
        } else if packets.iter().all(is_copy) {
            (say!(packets_pass_title), say!(packets_pass))
        } else if self.classic.is_some() {
            (say!(packets_pass_title), say!(packets_split))
        } else if self.has_own_code() && slot == 1 {
            (
                say!(packets_slot_title),
                say!(packets_slot_own, packets = number),
            )
        } else {
            (
                say!(packets_slot_title),
                say!(packets_slot, packets = number),
            )
        }
    }

    /// The classic lesson's choice, if the sender of `packet` has received both messages.
    fn explain_middle(&self, packet: &Packet, sent: &[Vec<&Packet>]) -> Option<(Phrase, Phrase)> {
        let middle = self.classic?;
        let sender = self.network.link(packet.link).from;
        let entering = self.planned.scenario.entering(sender).iter();
        let inputs = entering.flat_map(|link| &sent[link.0]);
        let held = inputs.filter(|input| input.fate == Fate::Arrived).count();
        let node = self.network.node_name(sender);
        let packet = combination(self.trace.field, &packet.row.coefficients);
        (held > 1).then(|| match middle {
            Middle::Xor => (
                say!(packets_xor_title),
                say!(packets_middle_xor, node = node, packet = packet),
            ),
            Middle::ForwardA | Middle::ForwardB => (
                say!(packets_choice_title),
                say!(packets_middle_forward, node = node, packet = packet),
            ),
        })
    }

    fn outcome(&self) -> (Phrase, Phrase) {
        let receiver = self.network.node_name(self.reception().node);
        match (self.failure(self.session, self.reception()), self.classic) {
            (Some(reason), _) => (
                say!(packets_failed_title, receiver = receiver),
                say!(packets_cannot, reason = reason),
            ),
            (None, Some(_)) => self.classic_outcome(receiver),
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

    /// The followed `receiver` has both messages, but the other may not.
    fn classic_outcome(&self, receiver: &str) -> (Phrase, Phrase) {
        match receptions(&self.trace).find(|(_, reception)| reception.failure.is_some()) {
            None => (say!(packets_classic_done_title), say!(packets_classic_done)),
            Some((_, short)) => (
                say!(packets_classic_half_title, receiver = receiver),
                say!(
                    packets_classic_half,
                    other = self.network.node_name(short.node)
                ),
            ),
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
            // A node whose coefficients are fixed sends nothing if it lacks the inputs that they name.
            Failure::Dependent => match (self.classic, reception.arrivals.len() < size) {
                (Some(_), true) => say!(packets_failure_empty),
                (Some(_), false) => say!(packets_failure_duplicate),
                (None, true) => say!(packets_failure_silent, rank = rank, size = size),
                (None, false) => say!(packets_failure_dependent, rank = rank, size = size),
            },
        })
    }
}

fn explain(operation: RowOperation) -> Phrase {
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
