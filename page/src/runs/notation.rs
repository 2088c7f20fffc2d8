//! How packets and their combinations are written. Field elements are written
//! as decimal numbers, since hexadecimal digits would look like packets' letters.

use butterfly_lab::coding::Field;

/// Source packets have letters up to this many, and numbers beyond.
const LETTERS: usize = 26;

/// The name of the source packet at `index`.
pub fn source(index: usize) -> String {
    if index < LETTERS {
        char::from(b'a' + index as u8).into()
    } else {
        format!("x{}", index + 1)
    }
}

/// A sum of named things with coefficients: `a ⊕ b`, or `7a + 201b`.
pub fn sum(field: Field, terms: impl Iterator<Item = (u8, String)>) -> String {
    let term = |(coefficient, name)| match coefficient {
        0 => None,
        1 => Some(name),
        _ => Some(format!("{coefficient}{name}")),
    };
    let terms: Vec<_> = terms.filter_map(term).collect();
    if terms.is_empty() {
        return "0".into();
    }
    terms.join(if field == Field::Gf2 { " ⊕ " } else { " + " })
}

/// What a packet is, in terms of the source packets.
pub fn combination(field: Field, coefficients: &[u8]) -> String {
    sum(field, coefficients.iter().copied().zip((0..).map(source)))
}

/// A packet as one among others: `(a ⊕ b)`, or `a`.
pub fn bracketed(packet: String) -> String {
    match packet.contains('⊕') {
        true => format!("({packet})"),
        false => packet,
    }
}

/// The XOR of packets that may be XORs themselves: `(a ⊕ b) ⊕ b`.
pub fn xor_of(packets: impl IntoIterator<Item = String>) -> String {
    let terms = packets.into_iter().map(|packet| (1, bracketed(packet)));
    sum(Field::Gf2, terms)
}

/// The first `most` bytes, each as `write` writes it.
pub fn bytes(bytes: &[u8], most: usize, write: fn(&u8) -> String) -> String {
    let mut shown: Vec<_> = bytes.iter().take(most).map(write).collect();
    shown.extend((bytes.len() > most).then(|| "…".into()));
    shown.join(" ")
}
