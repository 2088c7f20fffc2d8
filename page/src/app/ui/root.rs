//! The whole page: its one reducer, and the run that is on.

use super::banners::banners;
use super::dialogs::dialog;
use super::header::Header;
use super::homework::HomeworkPage;
use super::lab::{Lab, Snapshot};
use super::lesson::LessonPanel;
use super::slides::Slides;
use super::worksheet::Worksheet;
use super::{display, file_input, language, location, opening, side_scene, storage};
use crate::app::{Action, App, Overlay, address};
use crate::player::ui::hooks::use_media;
use crate::player::ui::widgets::Glossary;
use crate::player::ui::{Shared, use_page};
use butterfly_lab::text::Language;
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

fn restored() -> App {
    let mut app = App::default();
    storage::restore(&mut app);
    location::restore(&mut app);
    app
}

fn first_store() -> Store {
    let mut app = restored();
    let language = language::wanted(&app);
    if language != Language::current() {
        // The address names the language, and what is said about the address must be in it.
        language.activate();
        app = restored();
    }
    Store(Rc::new(app))
}

#[function_component]
pub fn Root() -> Html {
    let store = use_reducer(first_store);
    let app = store.0.clone();
    language::wanted(&app).activate();
    let dispatcher = store.dispatcher();
    let dispatch = use_callback((), move |action, ()| dispatcher.dispatch(action));
    let player_dispatch = use_memo((), |()| dispatch.reform(Action::Player));
    let mut state = app.state.clone();
    state.reduced_motion = use_media(location::REDUCED_MOTION);
    let page = use_page(state, Callback::clone(&player_dispatch));
    let lab = Shared::new(Snapshot {
        app,
        page,
        dispatch,
    });
    storage::use_storage(&lab);
    location::use_location(&lab);
    file_input::use_file_input(&lab);
    display::use_display(&lab);
    opening::use_takeover(&lab);
    use_solved(&lab);
    match (lab.app.homework.clone(), lab.app.overlay) {
        (Some(homework), _) => {
            let key = address::write_homework(&homework);
            html! { <HomeworkPage {key} {lab} {homework} /> }
        }
        (None, Some(Overlay::Worksheet)) => html! { <Worksheet {lab} /> },
        (None, Some(Overlay::Slides)) => html! { <Slides {lab} /> },
        (None, _) => laboratory(&lab),
    }
}

/// Marks the puzzle on the screen as finished once it is solved.
#[hook]
fn use_solved(lab: &Lab) {
    let is_solved = || {
        side_scene::facts(&lab.page)
            .get("solved")
            .is_some_and(|it| it.value > 0.0)
    };
    let record = lab
        .page
        .state
        .puzzle()
        .filter(|_| lab.app.has_moved && is_solved())
        .map(|it| it.record());
    let finish = lab.dispatch.reform(Action::Finish);
    use_effect_with(record, move |record| {
        record.clone().into_iter().for_each(|it| finish.emit(it))
    });
}

fn laboratory(lab: &Lab) -> Html {
    let view = lab.page.state.settings.view;
    let class = classes!(
        lab.app.reading.is_some().then_some("in-lesson"),
        lab.page.state.is_opening.then_some("opening"),
        lab.page.state.playing.then_some("playing"),
    );
    // Many parts remember their text, so in another language all are made anew.
    let screen = html! {
        <key={Language::current().code()}>
            <Header lab={lab.clone()} />
            <main {class} data-view={view.name()} data-state={lab.page.main.state()}>
                <div class="guide">
                    { banners(lab) }
                    if let Some(reading) = lab.app.reading.clone() {
                        <LessonPanel lab={lab.clone()} {reading} />
                    }
                </div>
                { view.screen(&lab.page) }
                if lab.app.offers_ways {
                    { opening::ways_on(lab) }
                }
            </main>
            <Glossary />
        </>
    };
    html! {
        <ContextProvider<Lab> context={lab.clone()}>
            <>{ for [screen] }</>
            { dialog(lab) }
        </ContextProvider<Lab>>
    }
}
