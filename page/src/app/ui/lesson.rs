//! The panel that reads a lesson's current page.

use super::Lab;
use super::lesson_facts::use_facts;
use super::lesson_text::LessonText;
use crate::app::address::Address;
use crate::app::lessons::Reading;
use crate::app::{Action, Overlay};
use crate::player::ui::Page;
use crate::player::ui::browser::{find, reveal};
use crate::player::ui::widgets::{Icon, button, icon_button};
use crate::player::{Pointer, Role, Settings, State};
use butterfly_lab::say;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct LessonProps {
    pub lab: Lab,
    pub reading: Reading,
}

#[function_component]
pub fn LessonPanel(LessonProps { lab, reading }: &LessonProps) -> Html {
    let state = &lab.page.state;
    let scene = use_memo(reading.clone(), |reading| reading.page().address().ok());
    let scene = Option::as_ref(&scene);
    let same_run = scene.filter(|scene| has_results_of(state, scene));
    let (facts, solver) = use_facts(&lab.page, reading, same_run);
    let is_away = same_run.is_none_or(|scene| {
        let looks = |settings: &Settings| (settings.step, settings.changes_in(&[Role::Tab]));
        looks(&scene.settings) != looks(&state.settings)
    });
    // A link or a node is lit only on the network that the text speaks of.
    let is_same_network = scene.is_some_and(|scene| scene.network == *state.network);
    let turn = |by| reading.turned(by).map(|next| lab.on(Action::Read(next)));
    let finish = Action::All(vec![
        Action::LeaveLesson,
        Action::Show(Some(Overlay::Lessons)),
    ]);
    let place = reading.place();
    html! {
        <section class="lesson" aria-label={say!(lesson_label)}>
            { solver }
            if is_same_network {
                <Points page={lab.page.clone()} reading={reading.clone()} within="main" />
            }
            <div class="lesson-head" translate="no">
                <p><strong>{ &reading.lesson.words().title }</strong>{ " " }<span>{ place }</span></p>
                { icon_button(Icon::BACK, say!(lesson_back), turn(-1)) }
                {
                    match turn(1) {
                        Some(next) => button("primary", say!(lesson_next), next),
                        None => button("primary", say!(lesson_finish), lab.on(finish)),
                    }
                }
                { icon_button(Icon::CLOSE, say!(lesson_leave), Some(lab.on(Action::LeaveLesson))) }
            </div>
            <div
                class="lesson-text"
                tabindex="0"
                role="group"
                aria-label={reading.words().title.clone()}
                aria-live="polite"
            >
                <LessonText reading={reading.clone()} {facts} dispatch={&lab.dispatch} />
            </div>
            if is_away {
                <p class="lesson-return" translate="no">
                    { button("link", say!(lesson_return), lab.on(Action::Read(reading.clone()))) }
                </p>
            }
        </section>
    }
}

/// Whether the reader has changed nothing that the scene's numbers depend on.
fn has_results_of(state: &State, scene: &Address) -> bool {
    let inputs = |settings: &Settings| {
        (
            settings.view,
            settings.changes_in(&[Role::Input, Role::NetworkInput]),
        )
    };
    scene.network == *state.network && inputs(&scene.settings) == inputs(&state.settings)
}

#[derive(Properties, PartialEq)]
pub struct PointsProps {
    pub page: Page,
    pub reading: Reading,
    /// The selector of the box that shows `page`.
    pub within: &'static str,
}

/// Lights what a lesson's page points at, and scrolls to the first of them.
#[function_component]
pub fn Points(
    PointsProps {
        page,
        reading,
        within,
    }: &PointsProps,
) -> Html {
    let points = reading.page().points.iter();
    let targets: Vec<_> = points
        .filter_map(|point| Pointer::read(&point.it, &page.state.network))
        .map(|pointer| format!("{within} {}", pointer.selector()))
        .collect();
    use_effect_with(
        (targets.first().cloned(), reading.number, page.main.state()),
        |(target, ..)| {
            let element = target.as_deref().and_then(find);
            element.inspect(|element| reveal(element, ".panel, .sheet"));
        },
    );
    html! { <style translate="no">{ format!("{}{{--pointed:1}}", targets.join(",")) }</style> }
}
