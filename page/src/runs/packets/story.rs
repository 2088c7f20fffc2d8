//! A simulation as steps. Its second half follows one receiver.

use super::Packets;
use super::job::CodeTrials;
use super::sending::Planned;
use super::settings::classic;
use crate::player::common::{NODE, PREDICT, SESSION};
use crate::player::{LinkTable, Optima, Question, Results, Scene, State, Story, Stride};
use crate::runs::notation::combination;
use butterfly_lab::coding::{Construction, Fate, Middle, Packet, Reception, RowOperation, Trace};
use butterfly_lab::network::{Draft, LinkId, SessionId};
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

#[derive(Clone)]
pub(super) struct PacketStory<'a> {
    pub state: &'a State,
    pub network: &'a Draft,
    pub planned: &'a Planned,
    pub trace: Rc<Trace>,
    pub construction: Option<Rc<Construction>>,
    pub classic: Option<Middle>,
    pub optima: Option<&'a Optima>,
    pub tried: Option<&'a CodeTrials>,
    /// The session of the receiver that is followed, and its place there.
    pub session: SessionId,
    receiver: usize,
}

/// Every receiver of every session.
pub(super) fn receptions(trace: &Trace) -> impl Iterator<Item = (SessionId, &Reception)> {
    let generations = trace.generations.iter().zip((0..).map(SessionId));
    generations.flat_map(|(generation, session)| {
        generation
            .receivers
            .iter()
            .map(move |reception| (session, reception))
    })
}

impl<'a> PacketStory<'a> {
    /// The story, once the packets are sent. It follows the selected receiver,
    /// or else one that fails.
    pub fn new(results: Results<'a>) -> Option<Self> {
        let state = results.state;
        let planned = results.main::<Packets>()?;
        let (trace, construction) = planned.send(state).ok()?;
        let (session, followed) = receptions(&trace).min_by_key(|&(session, reception)| {
            let is_selected = Some(reception.node) == state.get(&NODE);
            let is_in_session = Some(session) == state.get(&SESSION);
            (!is_selected, !is_in_session, reception.failure.is_none())
        })?;
        let mut receivers = trace.generations[session.0].receivers.iter();
        let receiver = receivers.position(|reception| reception.node == followed.node)?;
        Some(Self {
            state,
            network: &planned.scenario,
            planned,
            trace,
            construction,
            classic: classic(state),
            optima: results
                .reference::<Packets>()
                .and_then(|either| either.as_ref().first()),
            tried: results
                .reference::<Packets>()
                .and_then(|either| either.as_ref().second()),
            session,
            receiver,
        })
    }

    /// The step that is on the screen. A construction has steps of its own, and shows only the end.
    pub fn step(&self) -> usize {
        if self.construction.is_some() {
            return self.last();
        }
        self.settle(self.state.settings.step)
    }

    /// The receiver that is followed.
    pub fn reception(&self) -> &Reception {
        &self.trace.generations[self.session.0].receivers[self.receiver]
    }

    /// Whether the source sends the reader's own mixes.
    pub fn has_own_code(&self) -> bool {
        self.classic.is_none()
            && self.construction.is_none()
            && self.planned.hand_picked(self.state).is_some()
    }

    /// The number of source packets, h.
    pub fn size(&self, session: SessionId) -> usize {
        self.trace.generations[session.0].sources.len()
    }

    /// How many row operations are done at `step`, once decoding has begun.
    #[cfg(target_arch = "wasm32")]
    pub fn operations(&self, step: usize) -> Option<usize> {
        let done = step.checked_sub(self.trace.slots + 1)?;
        Some(done.min(self.reception().elimination.steps().len()))
    }

    /// The row operation that `step` shows.
    pub fn operation(&self, step: usize) -> Option<RowOperation> {
        let index = step.checked_sub(self.trace.slots + 2)?;
        self.reception().elimination.steps().get(index).copied()
    }

    /// A receiver's rank at `step`, unless it would give an answer away.
    pub fn rank(&self, reception: &Reception, step: usize) -> Option<usize> {
        let is_revealed = !self.state.get(&PREDICT) || step > self.trace.slots;
        is_revealed.then(|| reception.rank_after(step.min(self.trace.slots)))
    }

    /// The packets that each link has been given by `step`.
    pub fn sent(&self, step: usize) -> Vec<Vec<&Packet>> {
        let mut sent = vec![Vec::new(); self.network.links.len()];
        for packet in self
            .trace
            .packets
            .iter()
            .filter(|packet| packet.slot <= step)
        {
            sent[packet.link.0].push(packet);
        }
        sent
    }

    fn table<'b>(&'b self, sent: Vec<Vec<&'b Packet>>) -> LinkTable<'b> {
        let cells = move |link: LinkId| {
            let packets = &sent[link.0];
            let lost = packets.iter().filter(|packet| packet.fate != Fate::Arrived);
            let latest = packets.iter().max_by_key(|packet| packet.slot);
            let written =
                |packet: &&Packet| combination(self.trace.field, &packet.row.coefficients);
            vec![
                count(packets.len()),
                count(lost.count()),
                latest.map_or("–".into(), written),
            ]
        };
        LinkTable {
            columns: vec![say!(packets_sent), say!(packets_lost), say!(packets_latest)],
            cells: Box::new(cells),
        }
    }
}

impl Story for PacketStory<'_> {
    fn last(&self) -> usize {
        self.trace.slots + self.reception().elimination.steps().len() + 2
    }

    fn stops(&self, step: usize, stride: Stride) -> bool {
        let is_mid_row = matches!(self.operation(step + 1), Some(RowOperation::Add { .. }));
        match stride {
            Stride::Small => true,
            Stride::Medium => !is_mid_row || step <= self.trace.slots + 1,
            Stride::Large => step == self.trace.slots + 1,
        }
    }

    fn leap(&self) -> (Stride, Phrase) {
        (Stride::Large, say!(packets_leap))
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let sent = self.sent(step);
        let total = self.last();
        let place = match step {
            0 => say!(place_start),
            _ if step <= self.trace.slots => {
                say!(packets_place_sending, step = step, total = total)
            }
            _ if step < total => say!(packets_place_decoding, step = step, total = total),
            _ => say!(place_end),
        };
        let explained = self.explain(step, &sent);
        Scene {
            picture: self.picture(step, &sent),
            headline: self.headline(step),
            place,
            table: Some(self.table(sent)),
            ..explained
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        (step == self.trace.slots + 1).then(|| self.can_decode(self.session, self.reception()))
    }

    fn worksheet_caption(&self, seed: u32) -> Phrase {
        say!(packets_worksheet, seed = seed)
    }

    fn worksheet(&self, seed: u32) -> Vec<Question> {
        self.sheet(seed)
    }
}
