//! The lossy line's numbers that a lesson can quote.

use super::Measurements;
use super::story::LineStory;
use crate::player::Facts;
use butterfly_lab::numbers::{fixed, percent};

impl LineStory<'_> {
    pub fn add_facts(&self, measured: Option<&Measurements>, facts: &mut Facts) {
        let line = self.line();
        let step = self.step();
        facts.count("hops", line.hops());
        facts.count("strips", line.generation);
        facts.add("loss", line.losses[0], percent);
        facts.add("survival", line.survival(), percent);
        facts.add("worst-hop", line.min_cut(), percent);
        facts.count("filling-relay", self.filling_relay(step).unwrap_or(0));
        for record in &self.race.records {
            let name = |fact: &str| format!("{fact}-{}", record.scheme.name());
            facts.count(&name("rank"), record.rank(step));
            facts.count(&name("clear"), record.after(step).readable);
            if let Some(finish) = record.finish {
                facts.count(&name("slots"), finish);
            }
            if let Some(tally) = measured.and_then(|it| it.tally(line, record.scheme)) {
                facts.add(&name("rate"), tally.rate(line), percent);
                facts.add(&name("delay"), tally.mean_delay(), |slots| fixed(slots, 1));
            }
        }
    }
}
