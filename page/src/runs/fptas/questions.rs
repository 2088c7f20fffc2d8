//! What the FPTAS asks before it shows a cheapest flow or a new price.

use super::story::{FptasStory, Line, Place};
use crate::player::Question;
use crate::player::priced::{Moment, Subject};
use butterfly_lab::numbers::{amount, short};
use butterfly_lab::say;
use butterfly_lab::solve::OracleKind;

impl FptasStory<'_> {
    pub fn ask(&self, place: Place) -> Option<Question> {
        // Nobody can foresee the order in which the greedy oracle takes the receivers.
        let is_exact = self.trace.parameters.oracle == OracleKind::Exact;
        if !(place.line == Line::Raise || place.line == Line::Find && is_exact) {
            return None;
        }
        let mut moment = self.moment(place);
        moment.is_repriced = false;
        let current = moment
            .current
            .as_ref()
            .filter(|it| !it.is_bundle() || place.line == Line::Raise)?;
        let mut prices = self.picture(place, &moment, Subject::Prices);
        let mut question = if place.line == Line::Find {
            moment.ask_links(self.position(place), current)
        } else {
            let link = moment.asked_link(current, place.moves)?;
            let rule = say!(
                fptas_quiz_rule,
                sent = amount(moment.sent_on_edge(link)),
                capacity = amount(moment.scenario.link(link).capacity),
                epsilon = short(self.trace.parameters.epsilon),
            );
            prices = Moment::light(prices, link);
            let working = self.price_working(&moment, link);
            moment.ask_price(self.position(place), link, rule, &working)
        };
        question.picture = Some(prices);
        Some(question)
    }
}
