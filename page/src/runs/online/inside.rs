//! A request's oracle call, opened in a run of its own.

use super::story::OnlineStory;
use crate::player::{Action, Results};
use crate::runs::cheapest_flow;

/// Opens the call of the current request, or at the start that of the first.
pub fn look_inside(results: Results) -> Option<Action> {
    let story = OnlineStory::new(results)?;
    story
        .trace
        .arrivals
        .first()
        .filter(|_| story.trace.admission.has_prices())?;
    let place = story.place(story.step().max(1))?;
    let session = place.arrival.session;
    let moment = story.moment(Some(place));
    Some(cheapest_flow::look_inside(
        &moment,
        session,
        story.size(session),
    ))
}
