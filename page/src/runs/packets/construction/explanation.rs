//! Each step of the construction in words.

use super::ConstructionStory;
use crate::player::{Scene, Story, Term};
use butterfly_lab::coding::{Decision, DecisionKind, Failure, Fate};
use butterfly_lab::figures::names::link_name;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// A longer frontier does not fit the row under the sentence.
const MOST_TERMS: usize = 4;

impl ConstructionStory<'_> {
    /// A scene with only its words.
    pub(super) fn explain(&self, step: usize) -> Scene<'static> {
        let session = self.session(step);
        let size = self.sent.size(session);
        let (title, sentence) = match self.decision(step) {
            Some(decision) => self.explain_decision(decision),
            None if size == 0 => (
                say!(building_nothing_title),
                say!(packets_cannot, reason = say!(packets_failure_no_packet)),
            ),
            None => (
                say!(building_start_title, size = size),
                say!(
                    building_start,
                    receiver = self.name(session, self.followed(step))
                ),
            ),
        };
        Scene {
            title,
            sentence,
            working: self.working(step),
            ..Scene::default()
        }
    }

    /// The followed receiver's frontier, with the packet that has just joined it.
    fn working(&self, step: usize) -> Vec<Term> {
        let (session, receiver) = (self.session(step), self.followed(step));
        if self.sent.size(session) > MOST_TERMS {
            return Vec::new();
        }
        let mut paths = self
            .decision(step)
            .into_iter()
            .flat_map(|decision| &decision.paths);
        let joined = paths.find(|id| id.receiver == receiver);
        let term = |(path, packet): (usize, String)| {
            let name = say!(
                building_path_to,
                path = path + 1,
                receiver = self.name(session, receiver)
            );
            if joined.is_some_and(|id| id.path == path) {
                Term::answer(name, packet)
            } else {
                Term::number(name, packet)
            }
        };
        let frontier = self.frontier(session, receiver, step);
        Term::joined(frontier.into_iter().enumerate().map(term), ",")
    }

    fn explain_decision(&self, decision: &Decision) -> (Phrase, Phrase) {
        let link = link_name(self.sent.network, decision.link);
        let node = self.sender(decision.link);
        let packet = self.written(&decision.sent.vector);
        let field = self.code.field;
        let carried: Vec<_> = decision.paths.iter().map(|id| id.receiver).collect();
        let receivers = self.names(decision.session, &carried);
        let broken = self.names(decision.session, &decision.sent.breaks);
        let sharing = decision.dependants();
        match decision.kind {
            _ if carried.is_empty() => (
                say!(building_idle_title, link = link),
                say!(building_idle, node = node, packet = packet),
            ),
            DecisionKind::Forwarded => (
                say!(building_forward_title, link = link),
                say!(
                    building_forward,
                    node = node,
                    packet = packet,
                    receivers = receivers
                ),
            ),
            DecisionKind::Safe => (
                say!(building_choice_title, link = link),
                say!(
                    building_safe,
                    node = node,
                    packet = packet,
                    receivers = receivers
                ),
            ),
            DecisionKind::Picked if decision.sent.breaks.is_empty() => (
                say!(building_picked_title, link = link),
                say!(building_picked, packet = packet, receivers = receivers),
            ),
            DecisionKind::Picked => (
                say!(building_picked_title, link = link),
                say!(building_picked_badly, packet = packet, broken = broken),
            ),
            DecisionKind::Stuck { tried_all: true } => (
                say!(building_stuck_title, link = link),
                say!(
                    building_stuck,
                    field = field,
                    packet = packet,
                    broken = broken,
                    sharing = sharing
                ),
            ),
            DecisionKind::Stuck { tried_all: false } => (
                say!(building_stuck_title, link = link),
                say!(
                    building_stuck_unproved,
                    field = field,
                    packet = packet,
                    broken = broken,
                    sharing = sharing
                ),
            ),
        }
    }

    /// The message as it is decoded, with what the construction has to do with that.
    pub(super) fn ending(&self) -> Scene<'_> {
        let mut scene = self.sent.scene(self.sent.last());
        let reception = self.sent.reception();
        let session = self.sent.session;
        let broke_it = |decision: &&Decision| {
            let mut broken = decision.sent.breaks.iter();
            decision.session == session
                && broken.any(|&place| self.receivers(session)[place] == reception.node)
        };
        let culprit = self.code.decisions.iter().find(broke_it);
        let mut packets = self.sent.trace.packets.iter();
        let is_intact = packets.all(|it| it.session != session || it.fate == Fate::Arrived);
        match (reception.text(), culprit) {
            (Some(text), None) if is_intact => {
                scene.sentence = say!(building_done, size = self.sent.size(session), text = text);
            }
            (None, Some(decision)) if reception.failure == Some(Failure::Dependent) => {
                let link = link_name(self.sent.network, decision.link);
                scene.sentence = if decision.kind == DecisionKind::Picked {
                    say!(building_failed_picked, link = link)
                } else {
                    say!(building_failed_stuck, link = link, field = self.code.field)
                };
            }
            // Damage, or luck after a broken frontier: the packets' own story says it.
            _ => {}
        }
        scene
    }
}
