//! The proof: a split of the prices at which no receiver has a cheaper way.

use super::call::{ShownCall, captioned, code};
use super::story::MethodStory;
use crate::player::{Facts, Question, Scene};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::cheapest::Proof;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// The steps before the first receiver's.
const OPENING: usize = 2;

pub(super) struct ProofStory<'a> {
    pub call: ShownCall<'a>,
    pub proof: &'a Proof,
}

impl ProofStory<'_> {
    /// The receiver that `step` is about, with its paths within the cheapest flow.
    fn receiver(&self, step: usize) -> Option<(usize, UnitFlow)> {
        let solution = self.call.solution;
        let receiver = step.checked_sub(OPENING).filter(|_| step < self.last())?;
        let mut flows = solution
            .best
            .conceptual(self.call.network, solution.job.session);
        Some((receiver, flows.swap_remove(receiver)))
    }

    fn explain_split(&self) -> Scene<'static> {
        let Self { call, proof } = *self;
        let link = call.focus(&|link| call.prices[link.0] * call.solution.best.share(link));
        Scene {
            title: say!(cheapest_dual_title),
            sentence: say!(cheapest_dual),
            formulas: vec![say!(cheapest_formula_split)],
            ..call.show_parts(link, &proof.split, None)
        }
    }

    fn explain_receiver(&self, receiver: usize, flow: &UnitFlow) -> Scene<'static> {
        let Self { call, proof } = *self;
        let (name, parts) = (call.name(receiver), proof.split.parts(receiver));
        let bill = call.write(proof.bills[receiver]);
        let sentence = say!(cheapest_content, receiver = name, bill = bill);
        Scene {
            picture: call.receiver_flow(receiver, parts, flow),
            working: call.bill(parts, flow, say!(cheapest_term_bill, receiver = name)),
            formulas: vec![say!(cheapest_formula_shop)],
            ..captioned(say!(cheapest_content_title, receiver = name), sentence)
        }
    }

    fn explain_sum(&self) -> Scene<'static> {
        let Self { call, proof } = *self;
        let sentence = say!(cheapest_proved, cost = call.write(call.solution.least()));
        Scene {
            picture: call.billed(&proof.split, &proof.bills),
            working: call.total(&proof.bills),
            formulas: vec![say!(cheapest_formula_lower)],
            ..captioned(say!(cheapest_proved_title), sentence)
        }
    }
}

impl MethodStory for ProofStory<'_> {
    fn last(&self) -> usize {
        OPENING + self.call.receivers()
    }

    fn explain(&self, step: usize) -> Scene<'static> {
        let call = self.call;
        let least = call.solution.least();
        let (line, scene) = match (step, self.receiver(step)) {
            (_, Some((receiver, flow))) => (2, self.explain_receiver(receiver, &flow)),
            (0, None) => {
                let sentence = say!(cheapest_claim, cost = call.write(least));
                (
                    0,
                    call.show_best(captioned(say!(cheapest_claim_title), sentence)),
                )
            }
            (1, None) => (1, self.explain_split()),
            (_, None) => (3, self.explain_sum()),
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
            headline: call.interval(checked.sum(), Some(least)),
            code: code(lines, Some(line)),
            ..scene
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        let (receiver, flow) = self.receiver(step)?;
        let parts = self.proof.split.parts(receiver);
        Some(self.call.ask_bill(self.place(step), receiver, parts, &flow))
    }

    fn add_facts(&self, _: usize, facts: &mut Facts) {
        let Self { call, proof } = *self;
        call.add_split_facts(&proof.split, &proof.bills, facts);
        facts.add("lower", proof.lower_bound(), |bound| {
            call.write_lower(bound)
        });
    }
}
