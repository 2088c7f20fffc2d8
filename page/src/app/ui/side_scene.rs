//! A scene other than the page's own, solved and shown on the side: in a preview or on a slide.

use super::Lab;
use super::lab::Snapshot;
use crate::app::editor::Editor;
use crate::player::ui::{Page, Shared};
use crate::player::{Facts, Settings, State};
use yew::prelude::*;

/// A state for workers that have nothing to do at present.
pub fn idle() -> State {
    // Jobs are compared by identity, so a new state at each rendering would start one for ever.
    thread_local!(static IDLE: State = State::new(Settings::new(&Editor)));
    IDLE.with(State::clone)
}

/// The numbers that a lesson may quote of `page`.
pub fn facts(page: &Page) -> Facts {
    page.results(|results| page.routing(|routing| Facts::gather(results, routing)))
}

/// The screen of `page`, whose controls change nothing.
pub fn screen(lab: &Lab, page: &Page) -> Html {
    let context = Shared::new(Snapshot {
        app: lab.app.clone(),
        page: page.clone(),
        dispatch: Callback::noop(),
    });
    html! {
        <ContextProvider<Lab> {context}>{ page.state.settings.view.screen(page) }</ContextProvider<Lab>>
    }
}
