//! How links, packets and their combinations are written.

use crate::coding::Field;
use crate::network::{Draft, LinkId};

/// Source packets have letters up to this many, and numbers beyond.
const LETTERS: usize = 26;

/// A link's ends: `4 → 10`.
pub fn ends(network: &Draft, link: LinkId) -> String {
    let link = network.links[link.0];
    format!(
        "{} → {}",
        network.node_name(link.from),
        network.node_name(link.to)
    )
}

/// Links by their numbers: `1, 5, 9`.
pub fn link_list(links: impl IntoIterator<Item = LinkId>) -> String {
    links
        .into_iter()
        .map(|link| link.number().to_string())
        .collect::<Vec<_>>()
        .join(", ")
}

/// The name of the source packet at `index`.
pub fn source(index: usize) -> String {
    if index < LETTERS {
        char::from(b'a' + index as u8).into()
    } else {
        format!("x{}", index + 1)
    }
}

/// A field element, as a number: hexadecimal digits would look like the packets' letters.
pub fn element(element: u8) -> String {
    element.to_string()
}

/// A sum of named things with coefficients: `a ⊕ b`, or `7a + 201b`.
pub fn sum(field: Field, terms: &mut dyn Iterator<Item = (u8, String)>) -> String {
    let term = |(coefficient, name): (u8, String)| {
        if coefficient == 1 {
            name
        } else {
            element(coefficient) + &name
        }
    };
    let terms: Vec<_> = terms.filter(|term| term.0 != 0).map(term).collect();
    if terms.is_empty() {
        "0".into()
    } else {
        terms.join(if field == Field::Gf2 { " ⊕ " } else { " + " })
    }
}

/// What a packet is, in terms of the source packets.
pub fn combination(field: Field, coefficients: &[u8]) -> String {
    sum(
        field,
        &mut coefficients
            .iter()
            .enumerate()
            .map(|(index, &coefficient)| (coefficient, source(index))),
    )
}

/// The first `most` bytes, in hexadecimal or as bits.
pub fn bytes(bytes: &[u8], most: usize, bits: bool) -> String {
    let shown = bytes.iter().take(most).map(|byte| {
        if bits {
            format!("{byte:08b}")
        } else {
            format!("{byte:02x}")
        }
    });
    shown
        .chain((bytes.len() > most).then(|| "…".into()))
        .collect::<Vec<_>>()
        .join(" ")
}
