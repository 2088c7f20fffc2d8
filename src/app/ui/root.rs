//! The whole page: its one reducer, and the run that is on.

use super::banners::banners;
use super::dialogs::dialog;
use super::header::Header;
use super::lab::{Lab, Snapshot};
use super::lesson::LessonPanel;
use super::worksheet::Worksheet;
use super::{display, inbox, location, storage};
use crate::app::{Action, App, Overlay};
use crate::player::ui::hooks::use_media;
use crate::player::ui::widgets::Glossary;
use crate::player::ui::{Shared, use_page};
use std::rc::Rc;
use yew::prelude::*;

struct Store(Rc<App>);

impl Reducible for Store {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut app = App::clone(&self.0);
        app.apply(action);
        Rc::new(Self(Rc::new(app)))
    }
}

fn first_store() -> Store {
    let mut app = App::default();
    storage::restore(&mut app);
    location::restore(&mut app);
    Store(Rc::new(app))
}

#[function_component]
pub fn Root() -> Html {
    let store = use_reducer(first_store);
    let app = store.0.clone();
    let dispatcher = store.dispatcher();
    let dispatch = use_callback((), move |action, ()| dispatcher.dispatch(action));
    let player_dispatch = use_memo((), |()| dispatch.reform(Action::Player));
    let mut state = app.state.clone();
    state.reduced_motion = use_media("(prefers-reduced-motion: reduce)");
    let page = use_page(state, Callback::clone(&player_dispatch));
    let lab = Shared::new(Snapshot {
        app,
        page,
        dispatch,
    });
    storage::use_storage(&lab);
    location::use_location(&lab);
    inbox::use_inbox(&lab);
    display::use_display(&lab);
    if lab.app.overlay == Some(Overlay::Worksheet) {
        return html! { <Worksheet {lab} /> };
    }
    let view = lab.page.state.settings.view;
    let class = classes!(lab.app.reading.is_some().then_some("in-lesson"));
    html! {
        <ContextProvider<Lab> context={lab.clone()}>
            <Header lab={lab.clone()} />
            <main {class} data-view={view.name()} data-state={lab.page.main.state()}>
                <div class="guide">
                    { banners(&lab) }
                    if let Some(reading) = lab.app.reading {
                        <LessonPanel lab={lab.clone()} {reading} />
                    }
                </div>
                { view.screen(&lab.page) }
            </main>
            { dialog(&lab) }
            <Glossary />
        </ContextProvider<Lab>>
    }
}
