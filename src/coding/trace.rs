//! Everything that happened to one generation of every session.

use super::{Field, Reception, Row};
use crate::network::{LinkId, SessionId};

/// A finished simulation. The moment after slot t is the packets with `slot <= t`.
#[derive(Clone, Debug, PartialEq)]
pub struct Trace {
    /// The field of the coefficients.
    pub field: Field,
    /// The last slot in which anything is sent.
    pub slots: usize,
    /// Every packet sent, by session and then by slot.
    pub packets: Vec<Packet>,
    /// Each session's source packets and receivers, in file order.
    pub generations: Vec<Generation>,
    /// The share of the plan's rates that is left once the extra packets have
    /// to fit the capacities too. It is 1 if none was sent.
    pub pace: f64,
}

impl Trace {
    /// The packet that `id` names.
    pub fn packet(&self, id: PacketId) -> &Packet {
        &self.packets[id.0]
    }

    /// The packets that are under way in `slot`.
    pub fn in_slot(&self, slot: usize) -> impl Iterator<Item = (PacketId, &Packet)> {
        let packets = (0..).map(PacketId).zip(&self.packets);
        packets.filter(move |(_, packet)| packet.slot == slot)
    }
}

/// What one session sent and what its receivers made of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Generation {
    /// The h source packets, each with its unit vector.
    pub sources: Vec<Row>,
    /// The receivers, in file order.
    pub receivers: Vec<Reception>,
}

/// A packet's place in [`Trace::packets`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PacketId(pub usize);

/// One packet on one link.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packet {
    /// The session that it belongs to.
    pub session: SessionId,
    /// The link that it crosses.
    pub link: LinkId,
    /// The slot, from 1, in which it crosses. It can be mixed from the next.
    pub slot: usize,
    /// What its sender mixed. A single input with coefficient 1 is forwarding.
    pub inputs: Vec<Input>,
    /// Its global coefficient vector and its payload.
    pub row: Row,
    /// What became of it.
    pub fate: Fate,
    /// Whether it is an extra packet, sent in place of a lost one.
    pub extra: bool,
}

/// One term of a packet's combination.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Input {
    /// What is mixed in.
    pub origin: Origin,
    /// The local coefficient.
    pub coefficient: u8,
}

/// Something that a node can mix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A place in [`Generation::sources`].
    Source(usize),
    /// A packet that has arrived.
    Packet(PacketId),
}

/// What became of a packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    /// It reached the end of its link.
    Arrived,
    /// The link lost it by chance.
    Lost,
    /// The link is cut.
    Cut,
}
