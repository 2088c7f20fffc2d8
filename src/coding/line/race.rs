//! The three schemes side by side, under the same losses.

use super::simulator::Simulator;
use super::{Line, LineError, Packet, Scheme, Sent};

/// One slot of one scheme.
#[derive(Clone, Debug, PartialEq)]
pub struct Slot {
    pub hops: Vec<Sent>,
    /// How many source packets the receiver can read afterwards.
    pub readable: usize,
}

impl Slot {
    /// What the hop to the receiver did.
    pub fn last_hop(&self) -> &Sent {
        &self.hops[self.hops.len() - 1]
    }
}

/// All that one scheme did. Slots count from 1, and slot 0 is the start.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    pub scheme: Scheme,
    slots: Vec<Slot>,
    /// The slot in which the receiver reached full rank, unless the race was called off before.
    pub finish: Option<usize>,
}

impl Record {
    /// The slot with this number, if the scheme was still sending.
    pub fn slot(&self, slot: usize) -> Option<&Slot> {
        self.slots.get(slot)
    }

    /// How things stand after `slot`.
    pub fn after(&self, slot: usize) -> &Slot {
        &self.slots[slot.min(self.slots.len() - 1)]
    }

    /// The receiver's rank after `slot`.
    pub fn rank(&self, slot: usize) -> usize {
        self.after(slot).last_hop().rank
    }

    /// The packets that had raised that rank by then.
    pub fn useful(&self, slot: usize) -> impl Iterator<Item = &Packet> {
        let arrivals = self.slots.iter().take(slot.saturating_add(1));
        let new = arrivals.map(Slot::last_hop).filter(|sent| sent.is_new);
        new.filter_map(Sent::arrived)
    }
}

/// The first trial of a seed, for each scheme.
#[derive(Clone, Debug, PartialEq)]
pub struct Race {
    pub line: Line,
    pub seed: u64,
    /// In the order of [`Scheme::ALL`].
    pub records: [Record; 3],
}

impl Race {
    /// Runs each scheme until its receiver has decoded, or for `most_slots`.
    pub fn new(line: &Line, seed: u64, most_slots: usize) -> Result<Self, LineError> {
        line.check()?;
        let record = |scheme| {
            let mut simulator = Simulator::new(line, scheme, seed, 0);
            let mut slots = Vec::new();
            loop {
                slots.push(Slot {
                    hops: simulator.hops.clone(),
                    readable: simulator.readable,
                });
                if simulator.is_done() || simulator.slots == most_slots {
                    break;
                }
                simulator.advance();
            }
            Record {
                scheme,
                slots,
                finish: simulator.is_done().then_some(simulator.slots),
            }
        };
        Ok(Self {
            records: Scheme::ALL.map(record),
            line: line.clone(),
            seed,
        })
    }

    /// What `scheme` did.
    pub fn record(&self, scheme: Scheme) -> &Record {
        &self.records[scheme as usize]
    }

    /// The last slot in which any scheme sent.
    pub fn slots(&self) -> usize {
        let lengths = self.records.iter().map(|record| record.slots.len() - 1);
        lengths.max().unwrap_or(0)
    }
}
