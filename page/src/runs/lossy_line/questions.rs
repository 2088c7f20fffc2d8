//! What a race asks: the two limits, whether a relay can fill a gap, and what a receiver lacks.

use super::story::LineStory;
use crate::player::{Expected, Question};
use butterfly_lab::coding::line::Scheme;
use butterfly_lab::figures::charts::Table;
use butterfly_lab::numbers::{count, percent};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// A percentage is right within this many points.
const POINTS: f64 = 1.0;

fn in_percent(place: Phrase, prompt: Phrase, share: f64, why: Phrase) -> Question {
    let expected = Expected::Number {
        value: 100.0 * share,
        slack: POINTS,
    };
    Question::new(place, prompt, expected, vec![why])
}

fn place(slot: usize) -> Phrase {
    say!(line_quiz_place, slot = count(slot))
}

impl LineStory<'_> {
    /// Each question with the step that answers it, in the order of the race.
    pub fn questions(&self) -> Vec<(usize, Question)> {
        let mut asked = vec![(1, self.survival()), (2, self.min_cut())];
        let lead = self.race.records.iter().filter_map(|it| it.finish).min();
        let mut answers = Vec::new();
        for slot in 3..=lead.unwrap_or(self.race.slots()) {
            let mut gaps = self
                .gaps(slot)
                .map(|relay| (relay, self.ranks(relay, slot)));
            if let Some((relay, (own, next))) = gaps.find(|(_, (a, b))| !answers.contains(&(a > b)))
            {
                answers.push(own > next);
                asked.push((slot, Self::gap_question(slot, relay, own, next)));
            }
        }
        if let Some(lead) = lead {
            let late = [Self::lacking, Self::chance].into_iter().zip(lead + 1..);
            asked.extend(late.filter_map(|(ask, slot)| Some((slot, ask(self, slot)?))));
        }
        asked
    }

    fn with_losses(&self, question: Question) -> Question {
        let hops = (1..).zip(&self.line().losses);
        let row = |(hop, &loss): (usize, &f64)| vec![count(hop), percent(loss)];
        let given = Table {
            header: vec![
                say!(line_quiz_hop).to_string(),
                say!(line_quiz_loses).to_string(),
            ],
            rows: hops.map(row).collect(),
        };
        Question { given, ..question }
    }

    fn survival(&self) -> Question {
        let share = self.line().survival();
        let factors = self.line().losses.iter().map(|loss| percent(1.0 - loss));
        let factors = factors.collect::<Vec<_>>().join(" × ");
        let why = say!(
            line_quiz_survival_why,
            share = percent(share),
            factors = factors
        );
        let place = say!(line_end_to_end);
        self.with_losses(in_percent(place, say!(line_quiz_survival), share, why))
    }

    fn min_cut(&self) -> Question {
        let share = self.line().min_cut();
        let why = say!(line_quiz_min_cut_why, share = percent(share));
        self.with_losses(in_percent(
            say!(line_recode),
            say!(line_quiz_min_cut),
            share,
            why,
        ))
    }

    /// The ranks of a recoding `relay` and of the node after it, as `slot` begins.
    fn ranks(&self, relay: usize, slot: usize) -> (usize, usize) {
        let before = self.hops(Scheme::Recode, slot - 1);
        (before[relay - 1].rank, before[relay].rank)
    }

    fn gap_question(slot: usize, relay: usize, own: usize, next: usize) -> Question {
        let why = if own > next {
            say!(line_quiz_gap_yes)
        } else {
            say!(line_quiz_gap_no)
        };
        let prompt = say!(line_quiz_gap, relay = relay, own = own, next = next);
        Question::yes_or_no(place(slot), prompt, own > next, why)
    }

    /// The rank of a scheme's receiver as `slot` begins, if it is still waiting.
    fn waiting(&self, scheme: Scheme, slot: usize) -> Option<usize> {
        let record = self.race.record(scheme);
        record.slot(slot).map(|_| record.rank(slot - 1))
    }

    fn lacking(&self, slot: usize) -> Option<Question> {
        let rank = self.waiting(Scheme::EndToEnd, slot)?;
        let strips = self.line().generation;
        let lacking = strips - rank;
        let expected = Expected::Number {
            value: lacking as f64,
            slack: 0.0,
        };
        let prompt = say!(line_quiz_lacking, rank = rank, strips = strips);
        let why = say!(
            line_quiz_lacking_why,
            lacking = lacking,
            rank = rank,
            strips = strips
        );
        Some(Question::new(place(slot), prompt, expected, vec![why]))
    }

    fn chance(&self, slot: usize) -> Option<Question> {
        let held = self.waiting(Scheme::Repeat, slot)?;
        let strips = self.line().generation;
        let lacking = strips - held;
        let share = lacking as f64 / strips as f64;
        let prompt = say!(line_quiz_chance, held = held, strips = strips);
        let why = say!(
            line_quiz_chance_why,
            share = percent(share),
            lacking = lacking,
            strips = strips
        );
        Some(in_percent(place(slot), prompt, share, why))
    }
}
