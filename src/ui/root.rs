//! The whole page: its one reducer, its workers, and which view is on.

use super::browser::lane::use_lane;
use super::browser::{display, history, inbox, storage};
use super::header::Header;
use super::lesson::LessonPanel;
use super::overlays::{self, Worksheet};
use super::page::{Shared, Snapshot};
use super::player::Player;
use super::views::{Editor, Experiments};
use super::widgets::Glossary;
use crate::app::needs::{self, Sending};
use crate::app::{Action, App, Overlay, View, Word};
use crate::figures::layout;
use std::rc::Rc;
use yew::prelude::*;

struct State(Rc<App>);

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut app = App::clone(&self.0);
        app.apply(action);
        Rc::new(Self(Rc::new(app)))
    }
}

fn first_state() -> State {
    let mut app = App::default();
    storage::restore(&mut app);
    history::restore(&mut app);
    State(Rc::new(app))
}

#[function_component]
pub fn Root() -> Html {
    let state = use_reducer(first_state);
    let (app, dispatcher) = (state.0.clone(), state.dispatcher());
    let scenario = app.scenario.clone().ok();
    let main = use_lane(scenario.clone().zip(needs::main_job(&app)), true);
    let (reference_job, sending) = (
        needs::reference_job(&app, &main.results()),
        Sending::new(&app, &main.results()),
    );
    let page = Shared(Rc::new(Snapshot {
        dispatch: use_callback((), move |action, ()| dispatcher.dispatch(action)),
        positions: Shared(use_memo(Shared(app.network.clone()), |network| {
            layout::positions(network)
        })),
        reference: use_lane(scenario.zip(reference_job), false),
        packets: Shared(use_memo(sending, |sending| {
            sending.as_ref().map(Sending::run)
        })),
        main,
        app,
    }));
    storage::use_storage(&page);
    history::use_history(&page);
    inbox::use_inbox(&page);
    display::use_display(&page);
    let (settings, of) = (&page.app.settings, || page.clone());
    if page.app.overlay == Some(Overlay::Worksheet) {
        return html! { <Worksheet page={of()} /> };
    }
    let view = match settings.view {
        View::Experiments => html! { <Experiments page={of()} /> },
        View::Edit => html! { <Editor page={of()} /> },
        View::Packets | View::Fptas | View::Online => html! { <Player page={of()} /> },
    };
    html! {
        <>
            <Header page={of()} />
            <main data-view={settings.view.word()} data-state={page.main.state()} class={classes!(settings.lesson.is_some().then_some("in-lesson"))}>
                if settings.lesson.is_some() { <LessonPanel page={of()} /> }
                { view }
            </main>
            { overlays::dialog(&page) }
            <Glossary />
        </>
    }
}
