//! Who holds which packets, and how that is written: `2,3/1/1`.

use crate::coding::Field;
use crate::say;
use crate::text::Phrase;
use std::ops::{BitAnd, BitOr, BitXor};

/// Finding the shortest code is NP-hard. Up to here, all XORs fit the bits of one word.
pub const MOST_STATIONS: usize = 6;

/// A set of packets, or their XOR: bit `i` stands for packet `i`, counted from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Packets(pub u8);

impl Packets {
    /// This packet alone.
    pub fn only(packet: usize) -> Self {
        Self(1 << packet)
    }

    /// The first so many packets.
    pub fn first(count: usize) -> Self {
        Self((1 << count) - 1)
    }

    pub fn contains(self, packet: usize) -> bool {
        self.0 >> packet & 1 == 1
    }

    /// Whether `other` has all of them.
    pub fn is_within(self, other: Self) -> bool {
        self & other == self
    }

    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The packets, in order.
    pub fn iter(self) -> impl Iterator<Item = usize> {
        (0..MOST_STATIONS).filter(move |&packet| self.contains(packet))
    }

    /// Every subset, from the empty one.
    pub fn subsets(self) -> impl Iterator<Item = Self> {
        let candidates = (0..=self.0).map(Self);
        candidates.filter(move |subset| subset.is_within(self))
    }

    /// The XOR of these packets, among the `payloads` of all.
    pub fn payload(self, payloads: &[Vec<u8>]) -> Vec<u8> {
        xor(self.iter().map(|packet| &payloads[packet]))
    }
}

/// The XOR of some payloads. Shorter ones are filled up with zeros.
pub fn xor<'a>(payloads: impl IntoIterator<Item = &'a Vec<u8>>) -> Vec<u8> {
    let mut sum = Vec::new();
    for payload in payloads {
        sum.resize(sum.len().max(payload.len()), 0);
        Field::Gf2.add_multiple(&mut sum, 1, payload);
    }
    sum
}

impl BitAnd for Packets {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Packets {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitXor for Packets {
    type Output = Self;

    fn bitxor(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}

/// What each station holds. Station `i` wants packet `i`, and does not hold it.
#[derive(Clone, Debug, PartialEq)]
pub struct Holdings(Vec<Packets>);

impl Holdings {
    /// So many `stations`, within the limits, with what `held` gives each of the others' packets.
    pub fn new(stations: usize, mut held: impl FnMut(usize) -> Packets) -> Self {
        let stations = stations.clamp(1, MOST_STATIONS);
        let others = |station| Packets::first(stations) ^ Packets::only(station);
        let lists = (0..stations).map(|station| held(station) & others(station));
        Self(lists.collect())
    }

    /// Reads a list of packets for each station, such as `2,3/1/1`.
    pub fn read(text: &str) -> Result<Self, RelayError> {
        let lists = read_lists(text, text.split('/').count())?;
        match (0..lists.len()).find(|&station| lists[station].contains(station)) {
            Some(station) => Err(RelayError::OwnPacket(station + 1)),
            None => Ok(Self(lists)),
        }
    }

    pub fn stations(&self) -> usize {
        self.0.len()
    }

    /// What each station holds.
    pub fn lists(&self) -> &[Packets] {
        &self.0
    }
}

/// Reads lists such as `2,3/1/1`, of packets that are numbered from 1 to `packets`.
pub fn read_lists(text: &str, packets: usize) -> Result<Vec<Packets>, RelayError> {
    let lists: Vec<_> = text.split('/').collect();
    if lists.len().max(packets) > MOST_STATIONS {
        return Err(RelayError::TooMany(lists.len().max(packets)));
    }
    let mut sets = vec![Packets::default(); lists.len()];
    for (index, list) in lists.into_iter().enumerate() {
        for word in list
            .split(',')
            .map(str::trim)
            .filter(|word| !word.is_empty())
        {
            let number = word.parse().ok().filter(|n| (1..=packets).contains(n));
            let number = number.ok_or_else(|| RelayError::Packet {
                station: index + 1,
                word: word.into(),
                packets,
            })?;
            sets[index] = sets[index] | Packets::only(number - 1);
        }
    }
    Ok(sets)
}

/// Writes what [`read_lists`] reads.
pub fn write_lists(lists: &[Packets]) -> String {
    let list = |packets: &Packets| {
        let numbers = packets.iter().map(|packet| (packet + 1).to_string());
        numbers.collect::<Vec<_>>().join(",")
    };
    lists.iter().map(list).collect::<Vec<_>>().join("/")
}

/// Holdings that are refused. Stations are numbered from 1.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.phrase())]
pub enum RelayError {
    TooMany(usize),
    /// This station is said to hold the packet that it wants.
    OwnPacket(usize),
    /// A word in a station's list names none of the packets.
    Packet {
        station: usize,
        word: String,
        packets: usize,
    },
}

impl RelayError {
    fn phrase(&self) -> Phrase {
        match self {
            Self::TooMany(stations) => {
                say!(error_relay_size, stations = stations, limit = MOST_STATIONS)
            }
            Self::OwnPacket(station) => say!(error_relay_own, station = station),
            Self::Packet {
                station,
                word,
                packets,
            } => say!(
                error_relay_packet,
                station = station,
                word = word,
                packets = packets
            ),
        }
    }
}
