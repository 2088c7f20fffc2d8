//! Would this mix keep every frontier a basis?

use super::ConstructionStory;
use crate::player::Question;
use crate::player::common::SEED;
use butterfly_lab::coding::{Decision, PathId};
use butterfly_lab::figures::charts::Table;
use butterfly_lab::figures::names::link_name;
use butterfly_lab::random::Random;
use butterfly_lab::say;

impl ConstructionStory<'_> {
    pub(super) fn ask(&self, step: usize) -> Option<Question> {
        let decision = self
            .decision(step)
            .filter(|decision| decision.dependants() > 0)?;
        let mut random = Random::stream(self.sent.state.get(&SEED).into(), step as u64);
        let mut candidates = decision.candidates();
        random.shuffle(&mut candidates);
        // In a large field nearly every mix is safe, so the answer is drawn before the mix.
        let wants_safe = random.below(2) == 0;
        let candidate = candidates
            .iter()
            .min_by_key(|candidate| candidate.breaks.is_empty() != wants_safe)?;
        let packet = self.written(&candidate.vector);
        let is_safe = candidate.breaks.is_empty();
        let why = if is_safe {
            say!(building_quiz_yes, packet = packet)
        } else {
            let broken = self.names(decision.session, &candidate.breaks);
            say!(building_quiz_no, packet = packet, broken = broken)
        };
        let prompt = say!(
            building_quiz,
            node = self.sender(decision.link),
            packet = packet,
            link = link_name(self.sent.network, decision.link),
            field = self.code.field,
        );
        let mut question = Question::yes_or_no(self.place(step), prompt, is_safe, why);
        question.given = self.rest_of_frontiers(decision, step - 1);
        question.picture = Some(self.picture(step, step - 1));
        Some(question)
    }

    /// What the new packet must be independent of, for each receiver that depends on it.
    fn rest_of_frontiers(&self, decision: &Decision, made: usize) -> Table {
        let session = decision.session;
        let broken = self.broken(made);
        let is_whole = |id: &&PathId| !broken.contains(&(session, id.receiver));
        let row = |id: &PathId| {
            let mut frontier = self.frontier(session, id.receiver, made);
            frontier.remove(id.path);
            vec![self.name(session, id.receiver).into(), frontier.join(", ")]
        };
        Table {
            header: vec![
                say!(building_receiver).to_string(),
                say!(building_rest).to_string(),
            ],
            rows: decision.paths.iter().filter(is_whole).map(row).collect(),
        }
    }
}
