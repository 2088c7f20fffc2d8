//! Sending one session's packets, slot by slot.

use super::wiring::Wiring;
use super::{Channel, CodingError, Fate, Field, Input, Origin, Packet, PacketId, Row, limits};
use crate::network::SessionId;
use crate::random::Random;

/// Chosen local coefficients by wire. The wires without any are random.
pub(super) type LocalCoefficients = Vec<Option<Vec<u8>>>;

/// All that decides what one session sends.
pub(super) struct Transmission<'a> {
    pub session: SessionId,
    pub wiring: &'a Wiring,
    pub sources: &'a [Row],
    pub chosen: &'a LocalCoefficients,
    pub field: Field,
    pub channel: &'a Channel,
    pub cut: &'a [bool],
}

/// How a wire ends up.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Delivery {
    Arrived(PacketId),
    /// Its packet and every replacement were lost by chance.
    Lost,
    /// Its link is cut, or its node had nothing to send.
    Nothing,
}

impl Delivery {
    pub(super) fn packet(self) -> Option<PacketId> {
        match self {
            Self::Arrived(id) => Some(id),
            Self::Lost | Self::Nothing => None,
        }
    }
}

impl Transmission<'_> {
    /// Appends the session's packets to `packets`, and returns what each wire delivered.
    ///
    /// Lost packets are replaced in slots of their own, and the plan waits for them.
    pub(super) fn run(&self, packets: &mut Vec<Packet>) -> Result<Vec<Delivery>, CodingError> {
        let wires = &self.wiring.wires;
        let mut delivered = vec![Delivery::Nothing; wires.len()];
        let mut extra_left = vec![self.channel.extra; self.cut.len()];
        let (mut first, mut slot) = (0, 0);
        for together in wires.chunk_by(|a, b| a.slot == b.slot) {
            let mut due: Vec<_> = (first..first + together.len()).collect();
            first += together.len();
            let mut attempt = 0;
            while !due.is_empty() {
                slot += 1;
                for wire in std::mem::take(&mut due) {
                    let Some(packet) = self.packet(wire, attempt, slot, &delivered, packets) else {
                        continue;
                    };
                    let extra_left = &mut extra_left[packet.link.0];
                    delivered[wire] = match packet.fate {
                        Fate::Arrived => Delivery::Arrived(PacketId(packets.len())),
                        Fate::Lost => Delivery::Lost,
                        Fate::Cut => Delivery::Nothing,
                    };
                    if packet.fate == Fate::Lost && *extra_left > 0 {
                        *extra_left -= 1;
                        due.push(wire);
                    }
                    packets.push(packet);
                }
                if packets.len() > limits::PACKETS {
                    return Err(CodingError::TooLarge);
                }
                attempt += 1;
            }
        }
        Ok(delivered)
    }

    /// What `wire` sends, unless its node has nothing to send.
    fn packet(
        &self,
        wire: usize,
        attempt: usize,
        slot: usize,
        delivered: &[Delivery],
        packets: &[Packet],
    ) -> Option<Packet> {
        // With a stream for each packet, damage in one place changes no draw elsewhere.
        let stream = (self.session.0 as u64) << 40 | (attempt as u64) << 32 | wire as u64;
        let mut random = Random::stream(self.channel.seed, stream);
        let link = self.wiring.wires[wire].link;
        let fate = match (self.cut[link.0], random.unit() < self.channel.loss) {
            (true, _) => Fate::Cut,
            (false, true) => Fate::Lost,
            (false, false) => Fate::Arrived,
        };
        let inputs = self.inputs(wire, delivered, &mut random);
        let row = self.mix(&inputs, packets)?;
        Some(Packet {
            session: self.session,
            link,
            slot,
            inputs,
            row,
            fate,
            extra: attempt > 0,
        })
    }

    /// Random coefficients are uniform over the whole field, zero included, as the bound
    /// on success assumes. A node with one packet forwards it. A chosen code draws nothing
    /// anew, so there an extra packet repeats the lost one.
    fn inputs(&self, wire: usize, delivered: &[Delivery], random: &mut Random) -> Vec<Input> {
        let chosen = self.chosen.get(wire).and_then(Option::as_ref);
        let wire = &self.wiring.wires[wire];
        let mut inputs = Vec::new();
        for place in 0..self.wiring.fan_in(wire) {
            // Drawn for a missing input too, so that the others keep theirs.
            let drawn = random.below(self.field.order()) as u8;
            let coefficient = chosen.map_or(drawn, |chosen| chosen[place]);
            let origin = match self.wiring.inputs(wire) {
                None => Some(Origin::Source(place)),
                // A relay that is told to ignore a packet does not send zeros for it.
                Some(_) if chosen.is_some() && coefficient == 0 => None,
                Some(wires) => delivered[wires[place]].packet().map(Origin::Packet),
            };
            if let Some(origin) = origin {
                inputs.push(Input {
                    origin,
                    coefficient,
                });
            }
        }
        if let ([only], None) = (inputs.as_mut_slice(), chosen) {
            only.coefficient = 1;
        }
        inputs
    }

    fn mix(&self, inputs: &[Input], packets: &[Packet]) -> Option<Row> {
        let row = |input: &Input| match input.origin {
            Origin::Source(place) => &self.sources[place],
            Origin::Packet(id) => &packets[id.0].row,
        };
        let length = row(inputs.first()?).payload.len();
        let mut sum = Row {
            coefficients: vec![0; self.sources.len()],
            payload: vec![0; length],
        };
        for input in inputs {
            sum.add_multiple(self.field, input.coefficient, row(input));
        }
        Some(sum)
    }
}
