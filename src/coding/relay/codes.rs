//! Three ways to serve all stations, and how a station decodes.

use super::{Holdings, Packets};
use std::cmp::Reverse;

/// Each packet on its own.
pub fn forwarding(holdings: &Holdings) -> Vec<Packets> {
    (0..holdings.stations()).map(Packets::only).collect()
}

/// The fewest XORs of which each station needs only one, with what it held from the start.
/// That is a least cover by cliques: groups in which all hold each other's packets.
pub fn instant(holdings: &Holdings) -> Vec<Packets> {
    cover(holdings.lists(), Packets::first(holdings.stations()))
}

fn cover(held: &[Packets], waiting: Packets) -> Vec<Packets> {
    let Some(first) = waiting.iter().next() else {
        return Vec::new();
    };
    let is_clique = |group: &Packets| {
        let knows_rest = |station| (*group ^ Packets::only(station)).is_within(held[station]);
        group.contains(first) && group.iter().all(knows_rest)
    };
    let cliques = waiting.subsets().filter(is_clique);
    let covers = cliques.map(|clique| [vec![clique], cover(held, waiting ^ clique)].concat());
    covers.min_by_key(Vec::len).unwrap_or_default()
}

/// A shortest list of XORs from which every station can decode. Its length is the minrank over
/// GF(2). Where cliques do as well, they are the answer, as they are easier to follow.
///
/// ```
/// use butterfly_lab::coding::relay::{Holdings, fewest, instant};
///
/// let ring = Holdings::read("2/3/1").unwrap();
/// assert_eq!((instant(&ring).len(), fewest(&ring).len()), (3, 2));
/// ```
pub fn fewest(holdings: &Holdings) -> Vec<Packets> {
    let useful = |(station, held): (usize, &Packets)| {
        let xors = held.subsets().map(|known| known | Packets::only(station));
        Xors(xors.fold(0, |set, xor| set | 1 << xor.0))
    };
    let needs: Vec<_> = holdings.lists().iter().enumerate().map(useful).collect();
    let cliques = instant(holdings);
    let shorter = (1..cliques.len()).find_map(|length| complete(&needs, Xors::ZERO, length));
    shorter.unwrap_or(cliques)
}

/// A set of XORs: bit `x` stands for `Packets(x)`.
#[derive(Clone, Copy)]
struct Xors(u64);

impl Xors {
    /// What can be made from no broadcast.
    const ZERO: Self = Self(1);

    fn iter(self) -> impl Iterator<Item = Packets> {
        let all = (0..u64::BITS as u8).filter(move |xor| self.0 >> xor & 1 == 1);
        all.map(Packets)
    }

    /// What can be made from these and `xor`.
    fn with(self, xor: Packets) -> Self {
        Self(
            self.iter()
                .fold(self.0, |set, old| set | 1 << (old ^ xor).0),
        )
    }
}

/// At most `room` more XORs, with which the `span` of the broadcasts meets all the `needs`.
///
/// A station decodes just if the span holds an XOR of its packet with some that it holds. So it
/// loses nothing to try only those, for the waiting station that has the fewest.
fn complete(needs: &[Xors], span: Xors, room: usize) -> Option<Vec<Packets>> {
    let waiting = needs.iter().filter(|need| need.0 & span.0 == 0);
    let Some(need) = waiting.min_by_key(|need| need.0.count_ones()) else {
        return Some(Vec::new());
    };
    let room = room.checked_sub(1)?;
    need.iter().find_map(|xor| {
        let rest = complete(needs, span.with(xor), room)?;
        Some([vec![xor], rest].concat())
    })
}

/// A longest list of stations in which none holds a later one's packet. No code is shorter than
/// it: whoever lacks only their packets can decode as each of them does, in turn.
pub fn chain(holdings: &Holdings) -> Vec<usize> {
    chain_among(holdings.lists(), Packets::first(holdings.stations()))
}

fn chain_among(held: &[Packets], open: Packets) -> Vec<usize> {
    let starting = |first: usize| {
        let closed = open & (held[first] | Packets::only(first));
        [vec![first], chain_among(held, open ^ closed)].concat()
    };
    let chains = open.iter().map(starting);
    chains
        .min_by_key(|chain| Reverse(chain.len()))
        .unwrap_or_default()
}

/// What a station XORs to get its packet.
#[derive(Clone, Debug, PartialEq)]
pub struct Decoding {
    /// Places in the list of broadcasts.
    pub broadcasts: Vec<usize>,
    /// Packets that it holds.
    pub held: Packets,
}

/// How `station` decodes from the fewest of the `broadcasts`, if it can.
/// There may be as many broadcasts as there may be stations.
pub fn decoding(holdings: &Holdings, station: usize, broadcasts: &[Packets]) -> Option<Decoding> {
    let attempt = |chosen: Packets| {
        let heard = chosen.iter().map(|index| broadcasts[index]);
        let held = heard.fold(Packets::only(station), |sum, xor| sum ^ xor);
        held.is_within(holdings.lists()[station]).then(|| Decoding {
            broadcasts: chosen.iter().collect(),
            held,
        })
    };
    let choices = Packets::first(broadcasts.len()).subsets();
    let decodings = choices.filter_map(attempt);
    decodings.min_by_key(|decoding| (decoding.broadcasts.len(), decoding.held.len()))
}
