//! How packets, their XORs and their bits are written.

use crate::runs::notation::{bracketed, source};
use butterfly_lab::coding::relay::Packets;
use butterfly_lab::figures::names::listed;
use butterfly_lab::say;

/// A station has room for this many characters of a message.
const CHARACTERS: usize = 24;

/// `a ⊕ b`.
pub fn xor(packets: Packets) -> String {
    packets.iter().map(source).collect::<Vec<_>>().join(" ⊕ ")
}

/// `(a ⊕ b), c and d`.
pub fn xors(code: &[Packets]) -> String {
    listed(code.iter().copied().map(xor).map(bracketed))
}

/// `a, b and c`.
pub fn list(packets: Packets) -> String {
    if packets.is_empty() {
        return say!(relay_nothing).to_string();
    }
    listed(packets.iter().map(source))
}

/// The bits of the first byte.
pub fn first_bits(payload: &[u8]) -> String {
    format!("{:08b}", payload.first().unwrap_or(&0))
}

/// The start of the message in `payload`, without the zeros that fill it up.
pub fn text(payload: &[u8]) -> String {
    let text = String::from_utf8_lossy(payload);
    let mut characters = text.trim_end_matches('\0').chars();
    let mut start: String = characters.by_ref().take(CHARACTERS).collect();
    start.extend(characters.next().map(|_| '…'));
    start
}
