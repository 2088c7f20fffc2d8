//! The construction of a code as steps: the paths, then packet after packet, then the decoding.

mod explanation;
mod facts;
mod picture;
mod questions;

use super::settings::PICKS;
use super::story::{PacketStory, receptions};
use crate::player::common::{NODE, SESSION};
use crate::player::{Gauge, Headline, Question, Scene, Story, Stride, Zone};
use crate::runs::notation::combination;
use butterfly_lab::coding::{Construction, Decision, DecisionKind};
use butterfly_lab::figures::names::listed;
use butterfly_lab::network::{LinkId, NodeId, SessionId};
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;

/// With more receivers than this, a sentence counts them.
const MOST_NAMED: usize = 4;

/// Step n shows the n-th decision, so n decisions are made at step n.
pub(super) struct ConstructionStory<'a> {
    /// The packets as the finished code sends them.
    pub sent: PacketStory<'a>,
    pub code: Rc<Construction>,
}

impl<'a> ConstructionStory<'a> {
    /// The story of the construction, if `sent` has one.
    pub fn new(sent: &PacketStory<'a>) -> Option<Self> {
        Some(Self {
            code: sent.construction.clone()?,
            sent: sent.clone(),
        })
    }

    /// The step that is on the screen.
    pub fn step(&self) -> usize {
        self.settle(self.sent.state.settings.step)
    }

    pub fn decision(&self, step: usize) -> Option<&Decision> {
        self.code.decisions.get(step.checked_sub(1)?)
    }

    /// Whether the reader has picked the mix that `step` sends.
    pub fn is_picked(&self, step: usize) -> bool {
        self.sent
            .state
            .get(&PICKS)
            .iter()
            .any(|pick| pick.decision + 1 == step)
    }

    /// How many decisions show at `step`. A lesson's task may leave the last one to the reader.
    pub fn made(&self, step: usize) -> usize {
        let is_held_back = self.sent.state.is_asked_for("picked") && !self.is_picked(step);
        step.saturating_sub(is_held_back.into())
    }

    pub fn session(&self, step: usize) -> SessionId {
        match self.decision(step) {
            Some(decision) => decision.session,
            None if step == 0 && !self.has_selection() => {
                self.decision(1).map_or(SessionId(0), |first| first.session)
            }
            None => self.sent.session,
        }
    }

    fn has_selection(&self) -> bool {
        self.sent.state.get(&NODE).is_some() || self.sent.state.get(&SESSION).is_some()
    }

    pub fn receivers(&self, session: SessionId) -> &[NodeId] {
        &self.sent.network.session(session).receivers
    }

    /// The receiver whose paths are drawn: the selected one, or else one that the packet concerns.
    pub fn followed(&self, step: usize) -> usize {
        let mut receivers = self.receivers(self.session(step)).iter();
        let selected = receivers.position(|&node| Some(node) == self.sent.state.get(&NODE));
        let concerned = self.decision(step).and_then(|decision| {
            let carried = decision.paths.first().map(|id| id.receiver);
            decision.sent.breaks.first().copied().or(carried)
        });
        selected.or(concerned).unwrap_or(0)
    }

    /// A receiver's frontier after `made` decisions, written out.
    pub fn frontier(&self, session: SessionId, receiver: usize, made: usize) -> Vec<String> {
        let vectors = self
            .code
            .frontier(session, receiver, self.sent.size(session), made);
        vectors.iter().map(|vector| self.written(vector)).collect()
    }

    /// The session and place of each receiver whose frontier is no basis after `made` decisions.
    pub fn broken(&self, made: usize) -> Vec<(SessionId, usize)> {
        let mut broken = Vec::new();
        for decision in self.code.decisions.iter().take(made) {
            broken.extend(
                decision
                    .sent
                    .breaks
                    .iter()
                    .map(|&place| (decision.session, place)),
            );
        }
        broken
    }

    pub fn written(&self, vector: &[u8]) -> String {
        combination(self.code.field, vector)
    }

    pub fn name(&self, session: SessionId, receiver: usize) -> &str {
        self.sent
            .network
            .node_name(self.receivers(session)[receiver])
    }

    /// Some receivers by name, or by their number if they are many.
    pub fn names(&self, session: SessionId, receivers: &[usize]) -> String {
        if receivers.len() > MOST_NAMED {
            return say!(data_receivers, receivers = count(receivers.len())).to_string();
        }
        let names = listed(
            receivers
                .iter()
                .map(|&receiver| self.name(session, receiver)),
        );
        say!(building_receivers, count = receivers.len(), names = names).to_string()
    }

    fn sender(&self, link: LinkId) -> &str {
        self.sent
            .network
            .node_name(self.sent.network.link(link).from)
    }

    fn headline(&self, step: usize) -> Headline {
        let size = self.sent.size(self.session(step));
        let ending = self.sent.headline(self.sent.last());
        let mut headline = Headline {
            data: vec![say!(building_data, size = size, field = self.code.field)],
            ..ending
        };
        if step < self.last() {
            let trace = &self.sent.trace;
            let all = receptions(trace).count();
            let planned = receptions(trace).filter(|&(session, _)| self.sent.size(session) > 0);
            let whole = planned.count() - self.broken(step).len();
            headline.gauges = vec![Gauge {
                part: "decoded",
                text: say!(building_gauge, some = count(whole), all = count(all)),
                zones: vec![
                    (Zone::Sure, whole as f64 / all as f64, None),
                    (Zone::Over, 1.0, None),
                ],
                mark: None,
            }];
        }
        headline
    }

    fn place(&self, step: usize) -> Phrase {
        match self.decision(step) {
            Some(_) => say!(
                building_place,
                packet = count(step),
                total = count(self.last() - 1)
            ),
            None if step == 0 => say!(place_start),
            None => say!(place_end),
        }
    }
}

impl Story for ConstructionStory<'_> {
    fn last(&self) -> usize {
        self.code.decisions.len() + 1
    }

    fn stops(&self, step: usize, stride: Stride) -> bool {
        let is_choice = |decision: &Decision| decision.kind != DecisionKind::Forwarded;
        stride == Stride::Small || self.decision(step).is_some_and(is_choice)
    }

    fn leap(&self) -> (Stride, Phrase) {
        (Stride::Large, say!(building_leap))
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let mut scene = if step == self.last() {
            self.ending()
        } else {
            Scene {
                picture: self.picture(step, self.made(step)),
                ..self.explain(step)
            }
        };
        scene.headline = self.headline(step);
        scene.place = self.place(step);
        scene
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)
    }

    fn worksheet_caption(&self, seed: u32) -> Phrase {
        say!(building_worksheet, field = self.code.field, seed = seed)
    }
}
