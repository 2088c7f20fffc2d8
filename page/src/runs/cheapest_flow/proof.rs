//! The proof: a split of the prices at which no receiver has a cheaper way.

use super::stage::{Stage, code, told};
use super::story::Tale;
use crate::player::{Facts, Question, Scene};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::cheapest::Proof;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// The steps before the first receiver's.
const OPENING: usize = 2;

pub(super) struct ProofTale<'a> {
    pub stage: Stage<'a>,
    pub proof: &'a Proof,
}

impl ProofTale<'_> {
    /// The receiver that `step` is about, with its paths within the cheapest flow.
    fn receiver(&self, step: usize) -> Option<(usize, UnitFlow)> {
        let found = self.stage.found;
        let receiver = step.checked_sub(OPENING).filter(|_| step < self.last())?;
        let mut flows = found
            .best
            .conceptual(self.stage.network, found.search.session);
        Some((receiver, flows.swap_remove(receiver)))
    }

    fn tell_split(&self) -> Scene<'static> {
        let Self { stage, proof } = *self;
        let link = stage.focus(&|link| stage.prices[link.0] * stage.found.best.share(link));
        Scene {
            title: say!(cheapest_dual_title),
            sentence: say!(cheapest_dual),
            formulas: vec![say!(cheapest_formula_split)],
            ..stage.show_parts(link, &proof.split, None)
        }
    }

    fn tell_receiver(&self, receiver: usize, flow: &UnitFlow) -> Scene<'static> {
        let Self { stage, proof } = *self;
        let (name, parts) = (stage.name(receiver), proof.split.parts(receiver));
        let bill = stage.write(proof.bills[receiver]);
        let sentence = say!(cheapest_content, receiver = name, bill = bill);
        Scene {
            picture: stage.errand(receiver, parts, flow),
            working: stage.bill(parts, flow, say!(cheapest_term_bill, receiver = name)),
            formulas: vec![say!(cheapest_formula_shop)],
            ..told(say!(cheapest_content_title, receiver = name), sentence)
        }
    }

    fn tell_sum(&self) -> Scene<'static> {
        let Self { stage, proof } = *self;
        let sentence = say!(cheapest_proved, cost = stage.write(stage.found.least()));
        Scene {
            picture: stage.billed(&proof.split, &proof.bills),
            working: stage.total(&proof.bills),
            formulas: vec![say!(cheapest_formula_lower)],
            ..told(say!(cheapest_proved_title), sentence)
        }
    }
}

impl Tale for ProofTale<'_> {
    fn last(&self) -> usize {
        OPENING + self.stage.receivers()
    }

    fn tell(&self, step: usize) -> Scene<'static> {
        let stage = self.stage;
        let least = stage.found.least();
        let (line, scene) = match (step, self.receiver(step)) {
            (_, Some((receiver, flow))) => (2, self.tell_receiver(receiver, &flow)),
            (0, None) => {
                let sentence = say!(cheapest_claim, cost = stage.write(least));
                (
                    0,
                    stage.show_best(told(say!(cheapest_claim_title), sentence)),
                )
            }
            (1, None) => (1, self.tell_split()),
            (_, None) => (3, self.tell_sum()),
        };
        let lines = vec![
            (0, say!(cheapest_code_claim), Phrase::default()),
            (0, say!(cheapest_code_split), say!(cheapest_rule_dual)),
            (0, say!(cheapest_code_check), say!(cheapest_rule_shop)),
            (0, say!(cheapest_code_sum), say!(cheapest_rule_lower)),
        ];
        let checked = self
            .proof
            .bills
            .iter()
            .take(step.saturating_sub(OPENING - 1));
        Scene {
            headline: stage.interval(checked.sum(), Some(least)),
            code: code(lines, Some(line)),
            ..scene
        }
    }

    fn ask(&self, step: usize) -> Option<Question> {
        let (receiver, flow) = self.receiver(step)?;
        let parts = self.proof.split.parts(receiver);
        Some(
            self.stage
                .ask_bill(self.place(step), receiver, parts, &flow),
        )
    }

    fn add_facts(&self, _: usize, facts: &mut Facts) {
        let Self { stage, proof } = *self;
        stage.add_split_facts(&proof.split, &proof.bills, facts);
        facts.add("lower", proof.lower_bound(), |bound| {
            stage.write_lower(bound)
        });
    }
}
