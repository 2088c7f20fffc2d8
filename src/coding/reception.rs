//! What a receiver makes of its packets.

use super::framing::Framing;
use super::{Elimination, Field, Packet, PacketId};
use crate::network::NodeId;
use crate::say;
use crate::text::Phrase;

/// One receiver of one session.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reception {
    /// The receiver.
    pub node: NodeId,
    /// Its min cut in planned packets, without the cut links. Its rank cannot be higher.
    pub min_cut: usize,
    /// Its packets in order of arrival, which is the order of the matrix's rows.
    pub arrivals: Vec<Arrival>,
    /// Its matrix, and how it is solved.
    pub elimination: Elimination,
    /// The text of each message that it can read: of the one message, or of a
    /// and b in the classic lesson.
    pub messages: Vec<Option<String>>,
    /// Why it cannot read everything.
    pub failure: Option<Failure>,
}

/// A packet reaches a receiver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arrival {
    /// The packet.
    pub packet: PacketId,
    /// The slot in which it came.
    pub slot: usize,
    /// The receiver's rank with it.
    pub rank: usize,
    /// Whether it told the receiver something new.
    pub innovative: bool,
}

/// Why a receiver falls short of full rank. The first reason that holds is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.phrase())]
pub enum Failure {
    /// Rounding left the session nothing to send.
    NoWholePacket,
    /// No code could have served it over the links that are left.
    MinCut,
    /// No code could have served it with the packets that were not lost.
    Lost,
    /// Other coefficients would have served it.
    Dependent,
}

impl Failure {
    fn phrase(&self) -> Phrase {
        match self {
            Self::NoWholePacket => say!(error_receiver_no_packet),
            Self::MinCut => say!(error_receiver_min_cut),
            Self::Lost => say!(error_receiver_lost),
            Self::Dependent => say!(error_receiver_dependent),
        }
    }
}

impl Reception {
    /// Decodes `received` from its coefficients and bytes alone. The verdict on
    /// `min_cut` and `failure` is left to the caller, who knows the network.
    pub(super) fn decode(
        node: NodeId,
        received: &[PacketId],
        packets: &[Packet],
        field: Field,
        size: usize,
        framing: Framing,
    ) -> Self {
        let rows = received.iter().map(|id| packets[id.0].row.clone());
        let elimination = Elimination::new(field, rows.collect());
        let arrival = |(row, &packet): (usize, &PacketId)| Arrival {
            packet,
            slot: packets[packet.0].slot,
            rank: elimination.rank_of_first(row + 1),
            innovative: elimination.rank_of_first(row + 1) > elimination.rank_of_first(row),
        };
        let mut known = vec![None; size];
        for row in elimination.reduced() {
            if let Some(source) = row.solves() {
                known[source] = Some(row.payload.clone());
            }
        }
        Self {
            node,
            min_cut: 0,
            arrivals: received.iter().enumerate().map(arrival).collect(),
            messages: framing.read(known),
            elimination,
            failure: None,
        }
    }

    /// The rank in the end.
    pub fn rank(&self) -> usize {
        self.rank_after(usize::MAX)
    }

    /// The rank once `slot` is over.
    pub fn rank_after(&self, slot: usize) -> usize {
        let arrived = self.arrivals.iter().rfind(|arrival| arrival.slot <= slot);
        arrived.map_or(0, |arrival| arrival.rank)
    }

    /// The first, and outside the classic lesson the only, message.
    pub fn text(&self) -> Option<&str> {
        self.messages.first()?.as_deref()
    }
}
