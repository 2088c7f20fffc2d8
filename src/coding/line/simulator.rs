//! One scheme on a line, slot by slot.

use super::span::{Span, unit};
use super::{Line, Scheme};
use crate::random::Random;

/// What a hop carries.
#[derive(Clone, Debug, PartialEq)]
pub enum Packet {
    /// The source packet at this index.
    Original(usize),
    /// A combination with these coefficients.
    Mix(Vec<u8>),
}

impl Packet {
    /// Its coefficients in a generation of this `size`.
    pub fn coefficients(&self, size: usize) -> Vec<u8> {
        match self {
            Self::Original(index) => unit(size, *index),
            Self::Mix(coefficients) => coefficients.clone(),
        }
    }
}

/// What one hop did in one slot.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sent {
    /// None if its sender had nothing to send.
    pub packet: Option<Packet>,
    /// Whether the hop failed in this slot, with or without a packet on it.
    pub is_lost: bool,
    /// Whether the packet raised the rank of the node after the hop.
    pub is_new: bool,
    /// That node's rank afterwards. A relay that does not recode keeps nothing.
    pub rank: usize,
}

impl Sent {
    /// The packet, if it got through.
    pub fn arrived(&self) -> Option<&Packet> {
        self.packet.as_ref().filter(|_| !self.is_lost)
    }
}

/// The nodes of a line, and what they have just sent.
pub(super) struct Simulator<'a> {
    line: &'a Line,
    scheme: Scheme,
    /// What each node holds, from the source to the receiver.
    spans: Vec<Span>,
    /// The losses have a stream of their own, so that every scheme meets the same ones.
    channel: Random,
    code: Random,
    pub slots: usize,
    pub hops: Vec<Sent>,
    /// How many source packets the receiver can read.
    pub readable: usize,
}

impl<'a> Simulator<'a> {
    /// The start of the trial with this number.
    pub fn new(line: &'a Line, scheme: Scheme, seed: u64, trial: u32) -> Self {
        let mut spans = vec![Span::empty(line.field, line.generation); line.hops() + 1];
        spans[0] = Span::full(line.field, line.generation);
        let stream = 2 * u64::from(trial);
        Self {
            line,
            scheme,
            spans,
            code: Random::stream(seed, stream),
            channel: Random::stream(seed, stream + 1),
            slots: 0,
            hops: vec![Sent::default(); line.hops()],
            readable: 0,
        }
    }

    pub fn is_done(&self) -> bool {
        self.readable == self.line.generation
    }

    /// Runs one slot. The last hop goes first, so that no packet crosses two hops in it.
    pub fn advance(&mut self) {
        for hop in (0..self.line.hops()).rev() {
            let mut sent = Sent {
                packet: self.packet_from(hop),
                is_lost: self.channel.unit() < self.line.losses[hop],
                ..Sent::default()
            };
            let is_last = hop + 1 == self.line.hops();
            let span = &mut self.spans[hop + 1];
            if let Some(packet) = sent.arrived()
                && (is_last || self.scheme == Scheme::Recode)
            {
                sent.is_new = span.insert(&packet.coefficients(self.line.generation));
            }
            if is_last && sent.is_new {
                self.readable = span.readable();
            }
            sent.rank = span.rank();
            self.hops[hop] = sent;
        }
        self.slots += 1;
    }

    fn packet_from(&mut self, node: usize) -> Option<Packet> {
        let size = self.line.generation;
        let at_hand = match node.checked_sub(1) {
            Some(hop) => self.hops[hop].arrived().cloned(),
            None => {
                let is_first_turn = self.line.originals_first && self.slots < size;
                let is_plain = self.scheme == Scheme::Repeat || is_first_turn;
                is_plain.then(|| Packet::Original(self.slots % size))
            }
        };
        let mixes = node == 0 || self.scheme == Scheme::Recode;
        match at_hand {
            // An original is on its first way down the line, so it is as new as any mix.
            Some(Packet::Original(_)) => at_hand,
            _ if mixes => self.spans[node].mix(&mut self.code).map(Packet::Mix),
            _ => at_hand,
        }
    }
}
