//! The FPTAS's numbers that a lesson can quote.

use super::explanation::written_overload;
use super::story::{FptasStory, Line, Place, progress};
use crate::player::Facts;
use butterfly_lab::network::SessionId;
use butterfly_lab::numbers::{amount, from_ln, percent, percent_at_least, percent_at_most, short};
use butterfly_lab::solve::fptas::guarantee;

impl FptasStory<'_> {
    pub fn add_facts(&self, facts: &mut Facts) {
        let Some(result) = &self.trace.result else {
            return;
        };
        let network = &*self.trace.scenario;
        let parameters = result.parameters;
        let place = self.shown_place();
        self.moment(place).add_facts(facts);
        if place.line == Line::Find {
            let raised = self.moment(Place {
                line: Line::Raise,
                ..place
            });
            let write = |price| raised.unit.write(price);
            facts.per_link("new-price", network, |link| raised.price(link), write);
        }
        facts.count("phases-done", place.phases);
        facts.add("progress", progress(self.trace, place.phases), percent);
        let known = self.trace.phases[place.phases].interval;
        facts.add("tight", known.lower, percent_at_least);
        facts.add("upper", known.upper, percent_at_most);

        facts.add("epsilon", parameters.epsilon, short);
        if result.has_guarantee() {
            facts.add("guarantee", guarantee(parameters.epsilon), percent_at_least);
        }
        facts.add("delta", parameters.ln_delta(network), |ln| from_ln(ln, 3));
        self.add_claims(facts);
        facts.add("divisor", Self::divisor(result), |value| {
            written_overload(result, value)
        });
        facts.add("lambda", result.lambda, percent_at_least);
        facts.count("phases", result.phases);
        facts.count("phases-used", result.phases_used);
        facts.count("oracle-calls", self.trace.replay.moves());
        let parts = self.trace.decomposition();
        let first = parts.iter().filter(|part| part.session == SessionId(0));
        facts.count("extreme-flows", parts.len());
        facts.add("weights", first.map(|part| part.rate).sum(), amount);
        facts.add(
            "rate",
            result.lambda * self.trace.commodities[0].demand,
            amount,
        );
    }
}
