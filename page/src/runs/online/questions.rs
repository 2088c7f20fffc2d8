//! What the online run asks before it shows a flow, a verdict or a new price.

use super::story::{Line, OnlineStory, Place};
use crate::player::Question;
use crate::player::priced::{Moment, Subject};
use butterfly_lab::numbers::{amount, short};
use butterfly_lab::say;
use butterfly_lab::solve::OracleKind;

/// The cheapest flow's cost gives the verdict away, so a request gets one
/// question or the other: the flow for one in so many.
const FLOW_EVERY: usize = 3;

impl OnlineStory<'_> {
    pub fn ask(&self, place: Place) -> Option<Question> {
        let mut moment = self.moment(Some(place));
        moment.is_repriced = false;
        let position = self.position(Some(place));
        let mut prices = self.picture(&moment, Subject::Prices);
        let mut question = match (place.line, &moment.current) {
            // Nobody can foresee the order in which the greedy oracle takes the receivers.
            (Line::Find, _) if self.trace.admission.oracle == OracleKind::Greedy => return None,
            (Line::Find, Some(current)) if (place.index + 1).is_multiple_of(FLOW_EVERY) => {
                moment.ask_links(position, current)
            }
            (Line::Find, _) | (Line::Verdict, None) => self.ask_verdict(place, &moment),
            (Line::Raise, Some(current)) => {
                let link = moment.asked_link(current, place.index)?;
                let rule = say!(
                    online_quiz_rule,
                    used = self.used(&moment, link),
                    phi = short(self.trace.admission.phi),
                    links = moment.scenario.edges().count(),
                );
                prices = Moment::light(prices, link);
                moment.ask_price(position, link, rule, &self.price_working(&moment, link))
            }
            (Line::Shift, _) | (Line::Verdict, Some(_)) | (Line::Raise, None) => return None,
        };
        question.picture = Some(prices);
        Some(question)
    }

    fn ask_verdict(&self, place: Place, moment: &Moment) -> Question {
        let size = self.size(place.arrival.session);
        let (source, receivers) = moment.ends(place.arrival.session);
        let prompt = say!(
            online_quiz_accept,
            size = amount(size),
            source = source,
            receivers = receivers,
            threshold = short(self.trace.admission.sigma()),
        );
        let why = self.verdict(place, moment);
        let position = self.position(Some(place));
        let mut question = Question::yes_or_no(position, prompt, place.arrival.accepted(), why);
        // The verdict is on the flow after shifting.
        let judged = self.moment(Some(Place {
            line: Line::Verdict,
            ..place
        }));
        let bill = judged.current.is_some().then(|| judged.bill_in_words());
        question.solution.extend(bill);
        moment.with_prices(question, size)
    }
}
