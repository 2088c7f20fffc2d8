//! A step's oracle call: opened in a run of its own, or drawn in the flow polytope.

use super::story::{FptasStory, Line, Place};
use crate::player::priced::PolytopeScene;
use crate::player::{Action, Results};
use crate::runs::cheapest_flow;
use butterfly_lab::network::SessionId;
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::say;

impl FptasStory<'_> {
    /// The step on the screen, and the session whose turn it is or comes next.
    fn turn(&self) -> (Place, SessionId) {
        let place = self.shown_place();
        let sessions = self.trace.scenario.sessions.len();
        (place, SessionId(place.moves % sessions))
    }
}

/// Opens the call of the current step, or between turns the call that comes next.
pub fn look_inside(results: Results) -> Option<Action> {
    let story = FptasStory::new(results)?;
    let (place, session) = story.turn();
    let moment = story.moment(place);
    let size = story.trace.parameters.demand(moment.scenario, session);
    Some(cheapest_flow::look_inside(&moment, session, size))
}

/// The prices, the flow and the average so far of the session whose turn it is.
/// While steps fly by, that is always the first.
pub fn polytope_scene(results: Results) -> Option<PolytopeScene> {
    let story = FptasStory::new(results)?;
    let (place, session) = story.turn();
    let is_calm = story.state.is_calm();
    let session = if is_calm { SessionId(0) } else { session };
    let moment = story.moment(place);
    let scenario = moment.scenario;
    let size = story.trace.parameters.demand(scenario, session);
    let moves = place.moves + usize::from(matches!(place.line, Line::Send | Line::Raise));
    let turns = moves
        .saturating_sub(session.0)
        .div_ceil(scenario.sessions.len()) as f64;
    let loads = &story.trace.replay.state(moves).loads[session.0];
    let average = Vec::from_iter(loads.iter().map(|load| load / (turns * size)));
    // Once the prices have risen, the flow that raised them may be cheapest no more.
    let current = moment
        .current
        .as_ref()
        .filter(|_| !is_calm && !moment.is_repriced);
    Some(PolytopeScene {
        session,
        size,
        prices: scenario.link_ids().map(|link| moment.price(link)).collect(),
        best: current.map(|current| UnitFlow::clone(&current.flow)),
        best_name: say!(polytope_bought),
        point: (turns > 0.0).then(|| (UnitFlow::new(&average), say!(polytope_average))),
        focus: None,
    })
}
