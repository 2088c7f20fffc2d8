//! The packet run's numbers that a lesson can quote.

use super::settings::LOSS;
use super::story::{PacketStory, receptions};
use crate::player::Facts;
use butterfly_lab::coding::Fate;
use butterfly_lab::numbers::{count, percent};

impl PacketStory<'_> {
    pub fn add_facts(&self, facts: &mut Facts) {
        let slot = self.step().min(self.trace.slots);
        let ranks = || {
            receptions(&self.trace)
                .map(|(session, reception)| (session, reception.rank_after(slot)))
        };
        let full = ranks().filter(|&(session, rank)| rank == self.size(session).max(1));
        let sent = self.sent(slot);
        let lost = sent
            .iter()
            .flatten()
            .filter(|packet| packet.fate == Fate::Lost);
        let carried = |link: butterfly_lab::network::LinkId| sent[link.0].len() as f64;
        facts.count("decoded", full.count());
        facts.count(
            "least-rank",
            ranks().map(|(_, rank)| rank).min().unwrap_or(0),
        );
        facts.count("lost", lost.count());
        facts.per_link("packets", self.network, carried, |packets| {
            count(packets as usize)
        });

        facts.count("generation", self.size(self.session));
        facts.count("field", self.trace.field.order());
        for (x, y) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            facts.count(&format!("{x}+{y}"), usize::from(x ^ y));
            facts.count(&format!("{x}×{y}"), self.trace.field.multiply(x, y).into());
        }
        facts.add("loss", self.state.get(&LOSS), percent);
        facts.add("pace", self.trace.pace, percent);
        self.optima.inspect(|optima| optima.add_facts(facts));
        let Some(tried) = self.tried else { return };
        if let Some(search) = tried.search {
            facts.count("codes", search.codes);
            facts.count("most-served", search.most_served);
        }
        for tally in &tried.tallies {
            if let Some(probability) = tally.probability() {
                facts.add(
                    &format!("success-{}", tally.field.order()),
                    probability,
                    percent,
                );
            }
        }
    }
}
