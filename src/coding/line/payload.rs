//! The bytes that a line's packets carry, and what its receiver makes of them.

use super::{Line, Packet};
use crate::coding::{Elimination, Row};

/// The receiver's reduced rows, after `message` is cut into the generation's source packets and
/// these `packets` arrive. The last source packet is filled up with zeros.
///
/// A combination of combinations is one of the source packets. So a payload is coded here in one
/// go, and has the very bytes that recoding it hop by hop would give.
pub fn decode(line: &Line, message: &[u8], packets: &[&Packet]) -> Vec<Row> {
    let length = message.len().div_ceil(line.generation).max(1);
    let encode = |packet: &&Packet| {
        let coefficients = packet.coefficients(line.generation);
        let mut payload = vec![0; length];
        for (&factor, source) in coefficients.iter().zip(message.chunks(length)) {
            line.field.add_multiple(&mut payload, factor, source);
        }
        Row {
            coefficients,
            payload,
        }
    };
    let received = packets.iter().map(encode).collect();
    Elimination::new(line.field, received).reduced().to_vec()
}
