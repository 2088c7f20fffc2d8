//! One generation of every session, from text to text.

use super::framing::{self, Framing};
use super::min_cut::Unrolled;
use super::transmission::{Delivery, LocalCoefficients, Transmission};
use super::wiring::Wiring;
use super::{
    Channel, CodingError, Failure, Fate, Field, Generation, Packet, PacketId, Plan, Reception, Row,
    Settings, Trace, limits,
};
use crate::network::{Scenario, SessionId};

/// Sends the message through every session by random linear coding.
///
/// ```
/// use butterfly_lab::coding::{Settings, plan, simulate};
/// let butterfly = butterfly_lab::network::presets::preset("butterfly").unwrap();
/// let plan = plan(&butterfly, 2.0, &[vec![1.0; 9]], 12).unwrap();
/// let settings = Settings { message: "Hello".into(), ..Settings::default() };
/// let trace = simulate(&butterfly, &plan, &settings).unwrap();
/// assert_eq!(trace.generations[0].receivers[0].text(), Some("Hello"));
/// ```
pub fn simulate(
    scenario: &Scenario,
    plan: &Plan,
    settings: &Settings,
) -> Result<Trace, CodingError> {
    let mut simulation = Simulation::new(scenario, plan, settings.field, &settings.channel)?;
    for id in scenario.session_ids() {
        let wiring = simulation.wiring(id);
        let chosen = match &settings.hand_picked {
            None => LocalCoefficients::new(),
            Some(vectors) if plan.sessions.len() == 1 => {
                at_source(&wiring, vectors, settings.field)?
            }
            Some(_) => return Err(CodingError::HandPicked),
        };
        let payloads = framing::split(&settings.message, wiring.size)?;
        simulation.send(id, &wiring, payloads, &chosen, Framing::Split)?;
    }
    Ok(simulation.finish())
}

/// Hands `vectors` to the wires that leave the source.
fn at_source(
    wiring: &Wiring,
    vectors: &[Vec<u8>],
    field: Field,
) -> Result<LocalCoefficients, CodingError> {
    let leaves_source = |wire| wiring.inputs(wire).is_none();
    let fits = |vector: &Vec<u8>| {
        vector.len() == wiring.size
            && vector
                .iter()
                .all(|&factor| usize::from(factor) < field.order())
    };
    let wanted = wiring
        .wires
        .iter()
        .filter(|&wire| leaves_source(wire))
        .count();
    if vectors.len() != wanted || !vectors.iter().all(fits) {
        return Err(CodingError::HandPicked);
    }
    let mut vectors = vectors.iter().cloned();
    let choose = |wire| leaves_source(wire).then(|| vectors.next()).flatten();
    Ok(wiring.wires.iter().map(choose).collect())
}

/// A trace in the making, one session at a time.
pub(super) struct Simulation<'a> {
    scenario: &'a Scenario,
    plan: &'a Plan,
    field: Field,
    channel: &'a Channel,
    cut: Vec<bool>,
    steps: u64,
    packets: Vec<Packet>,
    generations: Vec<Generation>,
}

impl<'a> Simulation<'a> {
    pub(super) fn new(
        scenario: &'a Scenario,
        plan: &'a Plan,
        field: Field,
        channel: &'a Channel,
    ) -> Result<Self, CodingError> {
        plan.check(scenario)?;
        let cut = channel.cut_links(scenario)?;
        Ok(Self {
            scenario,
            plan,
            field,
            channel,
            cut,
            steps: 0,
            packets: Vec::new(),
            generations: Vec::new(),
        })
    }

    pub(super) fn wiring(&self, id: SessionId) -> Wiring {
        Wiring::new(
            self.scenario,
            &self.scenario.sessions[id.0],
            &self.plan.sessions[id.0],
        )
    }

    /// Sends and decodes the next session.
    pub(super) fn send(
        &mut self,
        session: SessionId,
        wiring: &Wiring,
        payloads: Vec<Vec<u8>>,
        chosen: &LocalCoefficients,
        framing: Framing,
    ) -> Result<(), CodingError> {
        self.charge(session, wiring, payloads.first().map_or(0, Vec::len))?;
        let sources = with_unit_vectors(payloads);
        let (field, channel, cut) = (self.field, self.channel, &self.cut);
        let transmission = Transmission {
            session,
            wiring,
            sources: &sources,
            chosen,
            field,
            channel,
            cut,
        };
        let delivered = transmission.run(&mut self.packets)?;
        let mut receivers = Vec::new();
        for &node in &self.scenario.sessions[session.0].receivers {
            let received = in_order_of_arrival(wiring.inbox(node), &delivered);
            receivers.push(Reception::decode(
                node,
                &received,
                &self.packets,
                field,
                wiring.size,
                framing,
            ));
        }
        self.judge(session, wiring, &delivered, &mut receivers);
        self.generations.push(Generation { sources, receivers });
        Ok(())
    }

    pub(super) fn finish(self) -> Trace {
        Trace {
            field: self.field,
            slots: self
                .packets
                .iter()
                .map(|packet| packet.slot)
                .max()
                .unwrap_or(0),
            pace: self.pace(),
            packets: self.packets,
            generations: self.generations,
        }
    }

    /// Refuses a session before its work is done, if the total would be too much.
    fn charge(
        &mut self,
        id: SessionId,
        wiring: &Wiring,
        payload: usize,
    ) -> Result<(), CodingError> {
        let receivers = &self.scenario.sessions[id.0].receivers;
        let unrolled = self.scenario.nodes.len() + self.plan.sessions[id.0].schedule.len();
        let min_cuts = receivers.len() as u64 * unrolled as u64 * wiring.size as u64;
        self.steps += wiring.steps(receivers, wiring.size + payload) + min_cuts;
        if self.steps > limits::STEPS {
            return Err(CodingError::TooLarge);
        }
        Ok(())
    }

    /// Gives each receiver its min cut and, if it fell short, the reason.
    fn judge(
        &self,
        id: SessionId,
        wiring: &Wiring,
        delivered: &[Delivery],
        receivers: &mut [Reception],
    ) {
        let schedule = &self.plan.sessions[id.0].schedule;
        let (mut uncut, mut not_lost) = (vec![0; schedule.len()], vec![0; schedule.len()]);
        for (wire, &delivery) in wiring.wires.iter().zip(delivered) {
            if !self.cut[wire.link.0] {
                uncut[wire.burst] += 1;
                not_lost[wire.burst] += usize::from(delivery != Delivery::Lost);
            }
        }
        let mut unrolled = Unrolled::new(self.scenario, &self.scenario.sessions[id.0], schedule);
        for receiver in receivers {
            receiver.min_cut = unrolled.min_cut(&uncut, receiver.node);
            receiver.failure = match wiring.size {
                0 => Some(Failure::NoWholePacket),
                size if receiver.rank() == size => None,
                size if receiver.min_cut < size => Some(Failure::MinCut),
                size if unrolled.min_cut(&not_lost, receiver.node) < size => Some(Failure::Lost),
                _ => Some(Failure::Dependent),
            };
        }
    }

    fn pace(&self) -> f64 {
        let mut sent = vec![0.0; self.cut.len()];
        for packet in self
            .packets
            .iter()
            .filter(|packet| packet.fate != Fate::Cut)
        {
            sent[self.scenario.edge(packet.link).0] += self.plan.unit;
        }
        let extras = self.packets.iter().filter(|packet| packet.extra);
        let room = |packet: &Packet| {
            let edge = self.scenario.edge(packet.link);
            self.scenario.link(edge).capacity / sent[edge.0]
        };
        extras.map(room).fold(1.0, f64::min)
    }
}

fn with_unit_vectors(payloads: Vec<Vec<u8>>) -> Vec<Row> {
    let size = payloads.len();
    let row = |(place, payload)| {
        let mut coefficients = vec![0; size];
        coefficients[place] = 1;
        Row {
            coefficients,
            payload,
        }
    };
    payloads.into_iter().enumerate().map(row).collect()
}

/// Only replacements come out of turn, so insertion is all the sorting needed.
fn in_order_of_arrival(inbox: &[usize], delivered: &[Delivery]) -> Vec<PacketId> {
    let mut received = Vec::new();
    for id in inbox.iter().filter_map(|&wire| delivered[wire].packet()) {
        received.insert(received.partition_point(|&earlier| earlier < id), id);
    }
    received
}
