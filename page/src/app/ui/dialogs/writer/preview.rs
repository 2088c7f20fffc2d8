//! One page of the lesson that is being written: its picture and its text.

use crate::app::lessons::Reading;
use crate::app::ui::lesson::Points;
use crate::app::ui::lesson_text::LessonText;
use crate::app::ui::{Lab, side_scene};
use crate::player::ui::{Shared, use_page};
use crate::player::{Facts, State};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct PreviewProps {
    pub lab: Lab,
    pub reading: Reading,
    pub facts: Option<Shared<Facts>>,
}

#[function_component]
pub fn Preview(
    PreviewProps {
        lab,
        reading,
        facts,
    }: &PreviewProps,
) -> Html {
    let state = use_memo(reading.page().scene(), |_| {
        let state = reading.page().state().ok()?;
        Some(State {
            regions: Some(Vec::new()),
            ..state
        })
    });
    let page = use_page(
        Option::clone(&state).unwrap_or_else(side_scene::idle),
        Callback::noop(),
    );
    let facts = facts
        .clone()
        .unwrap_or_else(|| Shared::new(Facts::default()));
    let place = reading.place();
    html! {
        <>
            if state.is_some() {
                <div class="moment" inert=true data-view={page.state.settings.view.name()}>
                    { side_scene::screen(lab, &page) }
                    <Points {page} reading={reading.clone()} within=".moment" />
                </div>
            }
            <div class="lesson">
                <div class="lesson-head">
                    <p><strong>{ &reading.lesson.title }</strong>{ " " }<span>{ place }</span></p>
                </div>
                <div class="lesson-text">
                    <LessonText reading={reading.clone()} {facts} dispatch={Callback::noop()} />
                </div>
            </div>
        </>
    }
}
