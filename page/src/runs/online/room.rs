//! The steps of a run without prices, in which a request gets in only if there is room.

use super::settings::Policy;
use super::story::{Line, OnlineStory, Place};
use crate::player::priced::{Moment, Subject};
use crate::player::{CodeLine, Scene};
use butterfly_lab::figures::drawing::{Key, Picture};
use butterfly_lab::figures::names::session_name;
use butterfly_lab::numbers::{amount, count};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

impl OnlineStory<'_> {
    /// A scene with only its words.
    pub fn explain_room(&self, place: Option<Place>, moment: &Moment) -> Scene<'static> {
        let (title, sentence) = match place.filter(|_| !self.state.is_calm()) {
            Some(place) => self.room_words(place, moment),
            None if self.trace.requests == 0 => (say!(room_start_title), say!(game_start)),
            None if self.policy() == Policy::Own => (say!(room_own_title), say!(room_own)),
            None => (say!(room_start_title), say!(room_start)),
        };
        Scene {
            title,
            sentence,
            ..Scene::default()
        }
    }

    fn room_words(&self, place: Place, moment: &Moment) -> (Phrase, Phrase) {
        let request = count(place.index + 1);
        let size = amount(self.size(place.arrival.session));
        let (source, receivers) = moment.ends(place.arrival.session);
        let asks = say!(
            room_title,
            request = request,
            source = source,
            receivers = receivers
        );
        let rejected = say!(online_reject_title, request = request);
        let Some(current) = &moment.current else {
            let title = if place.line == Line::Find {
                asks
            } else {
                rejected
            };
            return (
                title,
                say!(
                    room_none,
                    size = size,
                    source = source,
                    receivers = receivers
                ),
            );
        };
        match place.line {
            Line::Find => (
                asks,
                say!(room_found, size = size, links = current.flow.shares().len()),
            ),
            _ if place.arrival.accepted() => (
                say!(online_accept_title, request = request),
                say!(room_accept, size = size),
            ),
            _ => (rejected, say!(room_declined)),
        }
    }

    /// The loads, with the request's flow on them.
    pub fn room_picture(&self, place: Option<Place>, moment: &Moment) -> Picture {
        let mut picture = self.picture(moment, Subject::Loads);
        let Some(place) = place.filter(|_| !self.state.is_calm()) else {
            return picture;
        };
        let session = place.arrival.session;
        picture.session = Some(session);
        picture.is_refused = place.line == Line::Verdict && !place.arrival.accepted();
        if let Some(current) = &moment.current
            && moment.shown(Subject::Loads) == Subject::Loads
        {
            picture.show_flow(moment.scenario, session, &current.flow);
            let name = session_name(moment.scenario, session);
            picture
                .legend
                .insert(0, Key::Flow(say!(legend_flow, session = name)));
        }
        picture
    }

    pub fn room_code(&self, place: Option<Place>) -> Vec<CodeLine> {
        let place = place.filter(|_| !self.state.is_calm());
        let verdict = place
            .filter(|it| it.line == Line::Verdict)
            .map(|it| it.arrival.accepted());
        let is_finding = place.is_some() && verdict.is_none();
        let own = u8::from(self.policy() == Policy::Own);
        let lines = [
            (0, say!(online_code_each), Phrase::default(), false),
            (1, say!(room_code_find), say!(room_rule_find), is_finding),
            (
                1,
                say!(room_code_reject, own = own),
                Phrase::default(),
                verdict == Some(false),
            ),
            (
                1,
                say!(online_code_accept),
                say!(rule_load),
                verdict == Some(true),
            ),
        ];
        let line = |(depth, words, formula, is_lit)| CodeLine {
            depth,
            words,
            formula,
            is_lit,
        };
        lines.map(line).into()
    }
}
