//! The construction's numbers that a lesson can quote.

use super::ConstructionStory;
use crate::player::Facts;
use butterfly_lab::coding::{Decision, DecisionKind};

impl ConstructionStory<'_> {
    pub fn add_facts(&self, facts: &mut Facts) {
        let decisions = &self.code.decisions;
        let choices = decisions
            .iter()
            .filter(|decision| decision.kind != DecisionKind::Forwarded);
        facts.count("choices", choices.count());
        facts.count(
            "most-sharing",
            decisions
                .iter()
                .map(Decision::dependants)
                .max()
                .unwrap_or(0),
        );
        facts.count("broken", self.broken(self.step()).len());
        facts.count("picked", self.is_picked(self.step()).into());
        if let Some(decision) = self.decision(self.step()) {
            let mixes = decision.candidates();
            facts.count("sharing", decision.paths.len());
            facts.count("mixes", mixes.len());
            facts.count(
                "safe-mixes",
                mixes.iter().filter(|mix| mix.breaks.is_empty()).count(),
            );
        }
    }
}
