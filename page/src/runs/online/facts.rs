//! The online run's numbers that a lesson can quote.

use super::story::OnlineStory;
use crate::player::Facts;
use butterfly_lab::network::SessionId;
use butterfly_lab::numbers::{amount, fraction, load, percent, short, significant};

impl OnlineStory<'_> {
    pub fn add_facts(&self, facts: &mut Facts) {
        if self.trace.arrivals.len() < self.trace.requests && self.awaiting().is_none() {
            return;
        }
        let admission = self.trace.admission;
        facts.add("phi", admission.phi, short);
        facts.add("size", self.size(SessionId(0)), amount);
        facts.add("threshold", admission.sigma(), short);
        if let Some(bound) = admission.competitive_bound() {
            facts.add("competitive-bound", bound, short);
        }
        facts.count("requests", self.trace.requests);

        let place = self.place(self.step());
        let moment = self.moment(place);
        let tally = self.trace.tally(self.decided(self.step()));
        moment.add_facts(facts);
        self.add_scores(tally.arrived, facts);
        if admission.has_prices() {
            self.add_claims(tally.arrived, facts);
        }
        facts.count("decided", tally.arrived);
        facts.count("accepted", tally.accepted);
        facts.add("acceptance", tally.acceptance(), percent);
        facts.add("violation", tally.violation, load);
        if let Some(offline) = self.hindsight(tally.arrived)
            && tally.accepted > 0
        {
            facts.add("competitive", offline / tally.primal, |ratio| {
                significant(ratio, 3)
            });
        }
        if let Some(current) = &moment.current {
            facts.add("granularity", current.flow.granularity(), fraction);
        }
        if let Some(shift) = place.and_then(|place| self.shift(place)) {
            facts.add("shift-threshold", shift.receivers[0].threshold, short);
        }
    }
}
