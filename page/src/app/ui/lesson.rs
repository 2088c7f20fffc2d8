//! The panel that reads a lesson's current page.

use super::lesson_facts::use_facts;
use super::lesson_text::LessonText;
use super::{Lab, side_scene};
use crate::app::address::Address;
use crate::app::lessons::{Reading, is_done};
use crate::app::{Action, Overlay};
use crate::player::common::PUZZLE;
use crate::player::ui::browser::{find, reveal, reveal_in_page, scroll_to_top};
use crate::player::ui::widgets::{Icon, button, icon_button, tick};
use crate::player::ui::{Page, Shared};
use crate::player::{Pointer, Role, Settings, State};
use butterfly_lab::figures::names::link_name;
use butterfly_lab::say;
use std::cell::RefCell;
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
    // A link or a node is lit only on the network that the text speaks of.
    let is_same_network = scene.is_some_and(|scene| {
        scene.network == *state.network && scene.settings.get(&PUZZLE) == state.get(&PUZZLE)
    });
    // A task is there to change the scene, and is judged by the numbers as they are now.
    let is_at_task = is_same_network && !state.task.is_empty();
    let latest = use_memo(reading.clone(), |_| RefCell::new(None));
    // A run that is under way would be judged by half of its numbers.
    if is_at_task && !lab.page.main.is_running() {
        latest.replace(Some(Shared::new(side_scene::facts(&lab.page))));
    }
    let live = latest.borrow().clone().filter(|_| is_at_task);
    let is_waiting = live
        .as_ref()
        .is_some_and(|live| !is_done(reading.page(), live));
    use_effect_with(is_waiting, |_| {
        find("main .task-note.done").inspect(|note| reveal_in_page(note, ".lesson-text"));
    });
    use_effect_with(reading.clone(), |_| scroll_to_top());
    let is_away = !is_at_task
        && same_run.is_none_or(|scene| {
            let looks = |settings: &Settings| (settings.step, settings.changes_in(&[Role::Tab]));
            looks(&scene.settings) != looks(&state.settings)
        });
    let turn = |by| reading.turned(by).map(|next| lab.on(Action::Read(next)));
    let record = reading.lesson.record().map(Action::Finish);
    let leave = [Action::LeaveLesson, Action::Show(Some(Overlay::Lessons))];
    let finish = Action::All(record.into_iter().chain(leave).collect());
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
                        Some(next) => button(if is_waiting { "" } else { "primary" }, say!(lesson_next), next),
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
                <LessonText reading={reading.clone()} {facts} {live} dispatch={&lab.dispatch} />
                if is_at_task && state.is_choosing() { { link_list(&lab.page) } }
            </div>
            if is_away {
                <p class="lesson-return" translate="no">
                    { button("link", say!(lesson_return), lab.on(Action::Read(reading.clone()))) }
                </p>
            }
        </section>
    }
}

/// The links to choose from, for those who do not use the picture.
fn link_list(page: &Page) -> Html {
    let (state, chosen) = (&page.state, page.state.chosen());
    let offer = |link| {
        tick(
            &link_name(&state.network, link),
            chosen.contains(&link),
            page.on(state.choosing(link)),
        )
    };
    html! {
        <details class="link-list" translate="no">
            <summary>{ say!(lesson_link_list) }</summary>
            <div class="row">{ for state.network.link_ids().map(offer) }</div>
        </details>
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
    let (targets, tabs): (Vec<_>, Vec<_>) = points
        .filter_map(|point| Some(Pointer::read(&point.it, &page.drawn)?.selector()))
        .map(|it| {
            (
                format!("{within} {it}"),
                format!("{within} .panel:has(.tabs{it}, .tabs {it})"),
            )
        })
        .unzip();
    use_effect_with(
        (targets.first().cloned(), reading.number, page.main.state()),
        |(target, ..)| {
            let element = target.as_deref().and_then(find);
            element.inspect(|element| reveal(element, ".panel, .sheet"));
        },
    );
    let targets = targets.join(",");
    // On a phone, a tab that the text points at comes before the picture.
    let leads = tabs.join(",");
    html! { <style translate="no">{ format!("{targets}{{--pointed:1}}{leads}{{--leads:1}}") }</style> }
}
