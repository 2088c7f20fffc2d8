//! A faultless run on coefficients alone, for trying very many codes.

use super::wiring::Wiring;
use super::{CodingError, Field, Plan, limits};
use crate::network::{NodeId, Scenario, SessionId};

/// One session's wiring, with buffers that are kept between codes.
///
/// A code is the local coefficients of all wires with several inputs, in order.
pub(super) struct Circuit {
    pub wiring: Wiring,
    pub receivers: Vec<NodeId>,
    /// The global vector of each wire, end to end.
    vectors: Vec<u8>,
    /// A square matrix whose row i is zero or has its leading 1 in column i.
    basis: Vec<u8>,
    row: Vec<u8>,
}

impl Circuit {
    pub(super) fn new(
        scenario: &Scenario,
        plan: &Plan,
        id: SessionId,
    ) -> Result<Self, CodingError> {
        plan.check(scenario)?;
        let unknown = CodingError::UnknownSession(id.0.saturating_add(1));
        let session = scenario.sessions.get(id.0).ok_or(unknown)?;
        let wiring = Wiring::new(scenario, session, &plan.sessions[id.0]);
        let size = wiring.size;
        if size == 0 {
            return Err(CodingError::NoWholePacket(id.number()));
        }
        if wiring.steps(&session.receivers, size) > limits::STEPS {
            return Err(CodingError::TooLarge);
        }
        Ok(Self {
            receivers: session.receivers.clone(),
            vectors: vec![0; wiring.wires.len() * size],
            basis: vec![0; size * size],
            row: vec![0; size],
            wiring,
        })
    }

    /// The number of inputs of each wire that mixes rather than forwards.
    pub(super) fn mixers(&self) -> impl Iterator<Item = usize> {
        let fan_ins = self
            .wiring
            .wires
            .iter()
            .map(|wire| self.wiring.fan_in(wire));
        fan_ins.filter(|&inputs| inputs > 1)
    }

    /// How many receivers reach full rank under `code`.
    pub(super) fn served(&mut self, field: Field, code: &[u8]) -> usize {
        self.propagate(field, code);
        (0..self.receivers.len())
            .filter(|&place| self.has_full_rank(field, self.receivers[place]))
            .count()
    }

    fn propagate(&mut self, field: Field, mut code: &[u8]) {
        let size = self.wiring.size;
        for (place, wire) in self.wiring.wires.iter().enumerate() {
            let local: &[u8];
            (local, code) = match self.wiring.fan_in(wire) {
                0 | 1 => (&[1][..], code),
                inputs => code.split_at(inputs),
            };
            let (earlier, rest) = self.vectors.split_at_mut(place * size);
            let vector = &mut rest[..size];
            let Some(inputs) = self.wiring.inputs(wire) else {
                vector.copy_from_slice(local);
                continue;
            };
            vector.fill(0);
            for (&input, &factor) in inputs.iter().zip(local) {
                field.add_multiple(vector, factor, &earlier[input * size..][..size]);
            }
        }
    }

    fn has_full_rank(&mut self, field: Field, receiver: NodeId) -> bool {
        let (size, mut rank) = (self.wiring.size, 0);
        self.basis.fill(0);
        for &wire in self.wiring.inbox(receiver) {
            self.row
                .copy_from_slice(&self.vectors[wire * size..][..size]);
            rank += usize::from(extend_basis(field, &mut self.basis, &mut self.row));
        }
        rank == size
    }
}

/// Adds `row` to `basis` if it is independent of it.
fn extend_basis(field: Field, basis: &mut [u8], row: &mut [u8]) -> bool {
    for (column, known) in basis.chunks_exact_mut(row.len()).enumerate() {
        let factor = row[column];
        if known[column] != 0 {
            field.add_multiple(&mut row[column..], factor, &known[column..]);
        } else if let Some(inverse) = field.inverse(factor) {
            field.add_multiple(known, inverse, row);
            return true;
        }
    }
    false
}
