//! Packets in the picture, as small mixes of their source packets' colours.

use super::Packets;
use super::settings::{CUTS, LOSS};
use super::story::{PacketStory, receptions};
use crate::player::common::Lens;
use crate::player::{Run, Story};
use crate::runs::notation::{combination, source};
use butterfly_lab::coding::{Fate, Field, Packet, Reception};
use butterfly_lab::figures::drawing::{Emphasis, Key, Mark, Mix, NodeLook, Picture, Tone};
use butterfly_lab::network::{LinkId, NodeId, SessionId};
use butterfly_lab::say;

/// Beyond this many links, packets go on into a tray at their receiver. If as many links
/// lead elsewhere, packets leave those too once they have arrived.
const MOST_LINGERING: usize = 24;
/// Beyond this many sessions, only the one that is followed is drawn.
const MOST_SESSIONS: usize = 4;
/// More packets than this on a link or at a node are counted.
const MOST_IN_A_ROW: usize = 4;
/// The source packets that the legend names.
const MOST_NAMED: usize = 6;
/// Any source packet that is in a mix gets this much of a stripe, and its coefficient up to 1 more.
const LEAST_STRIPE: f64 = 0.35;

/// A packet with these `coefficients`, at rest.
pub(super) fn chip(field: Field, session: SessionId, sender: NodeId, coefficients: &[u8]) -> Mix {
    let largest = (field.order() - 1) as f64;
    let stripe = |&coefficient: &u8| match coefficient {
        0 => 0.0,
        _ => LEAST_STRIPE + f64::from(coefficient) / largest,
    };
    Mix {
        session,
        sender,
        parts: coefficients.iter().map(stripe).collect(),
        formula: combination(field, coefficients).replace(" + ", "+"),
        is_spelt: false,
        is_moving: false,
        is_lost: false,
    }
}

impl PacketStory<'_> {
    pub fn picture(&self, step: usize, sent: &[Vec<&Packet>]) -> Picture {
        let mut picture = Picture::new(self.network);
        picture.session = Some(self.session);
        picture.has_trays = self.has_trays();
        let ends_in_tray = |link: LinkId, session: SessionId| {
            self.has_trays()
                && self
                    .network
                    .session(session)
                    .receivers
                    .contains(&self.network.link(link).to)
        };
        let others = self
            .network
            .link_ids()
            .filter(|&link| !ends_in_tray(link, self.session));
        let lingers = others.count() <= MOST_LINGERING;
        let cuts = Packets::cuts(self.state);
        for (link, look) in self.network.link_ids().zip(&mut picture.links) {
            let mut packets = sent[link.0].clone();
            packets.retain(|packet| self.is_drawn(packet.session));
            look.is_cut = cuts.contains(&link);
            let is_used = packets.iter().any(|packet| packet.fate == Fate::Arrived);
            if is_used && self.network.sessions.len() > MOST_SESSIONS {
                look.flow = 1.0;
            }
            packets.retain(|packet| !look.is_cut && (lingers || packet.slot == step));
            packets.retain(|packet| {
                packet.fate != Fate::Arrived || !ends_in_tray(link, packet.session)
            });
            look.marks = self.marks(&packets, step);
        }
        for (session, reception) in receptions(&self.trace) {
            if self.is_drawn(session) {
                self.describe(
                    session,
                    reception,
                    step,
                    &mut picture.nodes[reception.node.0],
                );
            }
        }
        if self.classic.is_some() {
            let source = self.network.session(self.session).source;
            picture.nodes[source.0].note = Some(say!(packets_has_messages).to_string());
        }
        let size = self.size(self.session);
        let key = |index| Key::Source(index, say!(packets_legend_source, name = source(index)));
        picture.legend = (0..size.min(MOST_NAMED)).map(key).collect();
        picture.legend.push(Key::Remark(say!(packets_legend_mix)));
        if self.classic.is_none() && (step > 0 || self.has_trays()) {
            picture
                .legend
                .push(Key::Remark(say!(packets_legend_rank, size = size)));
        }
        picture.legend.push(if self.state.get(&CUTS).is_empty() {
            Key::Hint(say!(packets_legend_click))
        } else {
            Key::Cut(say!(legend_cut))
        });
        if self.state.get(&LOSS) > 0.0 {
            picture
                .legend
                .push(Key::Overloaded(say!(packets_legend_lost)));
        }
        picture
    }

    fn has_trays(&self) -> bool {
        self.network.links.len() > MOST_LINGERING && self.network.sessions.len() <= MOST_SESSIONS
    }

    fn is_drawn(&self, session: SessionId) -> bool {
        self.network.sessions.len() <= MOST_SESSIONS || session == self.session
    }

    fn mix(&self, packet: &Packet, step: usize) -> Mix {
        let sender = self.network.link(packet.link).from;
        Mix {
            is_spelt: self.classic.is_some()
                || self.has_own_code()
                || self.state.lens() == Lens::Coefficients,
            is_moving: packet.slot == step,
            is_lost: packet.fate != Fate::Arrived,
            ..chip(
                self.trace.field,
                packet.session,
                sender,
                &packet.row.coefficients,
            )
        }
    }

    /// The latest of a link's `packets`, and how many more there are.
    fn marks(&self, packets: &[&Packet], step: usize) -> Vec<Mark> {
        let room = if self.state.lens() == Lens::Coefficients {
            1
        } else {
            MOST_IN_A_ROW
        };
        let shown = if packets.len() > room {
            (room - 1).max(1)
        } else {
            packets.len()
        };
        let mut latest = packets.to_vec();
        latest.sort_by_key(|packet| packet.slot);
        let hidden = packets.len() - shown;
        let mixes = latest[hidden..]
            .iter()
            .map(|packet| Mark::Packet(self.mix(packet, step)));
        let more = (hidden > 0).then(|| Mark::Number(format!("+{hidden}"), Emphasis::Plain));
        mixes.chain(more).collect()
    }

    /// Adds what a receiver has to its `look`.
    fn describe(
        &self,
        session: SessionId,
        reception: &Reception,
        step: usize,
        look: &mut NodeLook,
    ) {
        let arrived = reception
            .arrivals
            .iter()
            .filter(|arrival| arrival.slot <= step);
        look.tray.extend(arrived.map(|arrival| Mix {
            is_spelt: false,
            ..self.mix(self.trace.packet(arrival.packet), step)
        }));
        if self.classic.is_some() && step < self.last() {
            look.note = Some(say!(packets_wants_both).to_string());
            return;
        }
        let is_counted = step > 0 || self.has_trays();
        let Some(rank) = self.rank(reception, step).filter(|_| is_counted) else {
            return;
        };
        let size = self.size(session);
        let is_over = step > self.trace.slots;
        let note = match (self.classic, reception.elimination.received().first()) {
            (Some(_), _) if rank == size => say!(packets_has_both),
            (Some(_), Some(row)) => say!(
                packets_has_one,
                name = combination(self.trace.field, &row.coefficients)
            ),
            (Some(_), None) => say!(packets_has_none),
            (None, _) if is_over && rank < size => {
                say!(packets_note_short, rank = rank, size = size)
            }
            (None, _) if is_over => say!(packets_note_full, rank = rank, size = size),
            (None, _) => say!(packets_note, rank = rank, size = size),
        };
        look.note = Some(match look.note.take() {
            Some(earlier) => format!("{earlier}  {note}"),
            None => note.to_string(),
        });
        if is_over && look.tone != Tone::Bad {
            look.tone = if reception.failure.is_some() {
                Tone::Bad
            } else {
                Tone::Good
            };
        }
    }
}
