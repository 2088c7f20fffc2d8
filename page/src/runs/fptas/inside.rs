//! A step's oracle call: opened in a run of its own, or drawn in the flow polytope.

use super::story::{FptasStory, Line, Place};
use crate::player::priced::PolytopeScene;
use crate::player::{Action, Results};
use crate::runs::cheapest_flow;
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::say;
use butterfly_lab::solve::Commodity;

impl FptasStory<'_> {
    /// The step on the screen, and the commodity whose turn it is or comes next.
    fn turn(&self) -> (Place, &Commodity) {
        let place = self.shown_place();
        (place, &self.trace.commodities[place.moves % self.turns()])
    }
}

/// Opens the call of the current step, or between turns the call that comes next.
pub fn look_inside(results: Results) -> Option<Action> {
    let story = FptasStory::new(results)?;
    let (place, commodity) = story.turn();
    let moment = story.moment(place);
    let size = story.trace.parameters.demand(commodity);
    Some(cheapest_flow::look_inside(
        &moment,
        commodity.session(),
        size,
    ))
}

/// The prices, the flow and the average so far of the session whose turn it is.
/// While steps fly by, that is always the first.
pub fn polytope_scene(results: Results) -> Option<PolytopeScene> {
    let story = FptasStory::new(results)?;
    let (place, commodity) = story.turn();
    let is_calm = story.state.is_calm();
    let commodity = if is_calm {
        &story.trace.commodities[0]
    } else {
        commodity
    };
    let moment = story.moment(place);
    let scenario = moment.scenario;
    let size = story.trace.parameters.demand(commodity);
    let moves = place.moves + usize::from(matches!(place.line, Line::Send | Line::Raise));
    let turns = moves
        .saturating_sub(commodity.place)
        .div_ceil(story.turns()) as f64;
    let loads = &story.trace.replay.state(moves).loads[commodity.place];
    let average = Vec::from_iter(loads.iter().map(|load| load / (turns * size)));
    // Once the prices have risen, the flow that raised them may be cheapest no more.
    let current = moment
        .current
        .as_ref()
        .filter(|_| !is_calm && !moment.is_repriced);
    Some(PolytopeScene {
        session: commodity.session(),
        size,
        prices: scenario.link_ids().map(|link| moment.price(link)).collect(),
        best: current.map(|current| UnitFlow::clone(&current.flow)),
        best_name: say!(polytope_bought),
        point: (turns > 0.0).then(|| (UnitFlow::new(&average), say!(polytope_average))),
        focus: None,
    })
}
