//! A receiver's frontier, kept so that a new packet is tested in h products.

use crate::coding::Field;

/// The latest packet on each of a receiver's paths.
pub(super) struct Frontier {
    /// Per path, its latest wire. Before any, the path holds its own source packet.
    pub wires: Vec<Option<usize>>,
    /// The inverse of the frontier's matrix, while it has one. Row i times a packet
    /// is how much of path i's packet it takes to write that packet in the frontier.
    inverse: Option<Vec<Vec<u8>>>,
}

impl Frontier {
    /// The `size` source packets.
    pub(super) fn new(size: usize) -> Self {
        Self {
            wires: vec![None; size],
            inverse: Some((0..size).map(|path| unit_vector(size, path)).collect()),
        }
    }

    /// A vector whose product with a packet is 0 exactly if that packet, in
    /// `path`'s place, would break the basis. None if it is broken already.
    pub(super) fn test(&self, path: usize) -> Option<&[u8]> {
        Some(&self.inverse.as_ref()?[path])
    }

    /// Puts `vector` in `path`'s place.
    pub(super) fn replace(&mut self, field: Field, path: usize, vector: &[u8]) {
        self.inverse = self.inverse.take().and_then(|mut rows| {
            let mut pivot = std::mem::take(&mut rows[path]);
            let scale = field.inverse(field.dot(&pivot, vector))?;
            field.scale(&mut pivot, scale);
            for row in &mut rows {
                let factor = field.dot(row, vector);
                field.add_multiple(row, factor, &pivot);
            }
            rows[path] = pivot;
            Some(rows)
        });
    }
}

pub(super) fn unit_vector(size: usize, place: usize) -> Vec<u8> {
    (0..size).map(|other| u8::from(other == place)).collect()
}
