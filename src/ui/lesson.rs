//! The side panel that reads a lesson's current step.

use super::browser::document;
use super::page::{Page, PageProps};
use super::widgets::{Icon, button, icon_button, rich};
use crate::app::facts::{self, Fact};
use crate::app::{Action, Key, Overlay, lessons};
use crate::network::NodeId;
use crate::phrase;
use crate::text::Phrase;
use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

#[function_component]
pub fn LessonPanel(PageProps { page }: &PageProps) -> Html {
    let (settings, number) = (&page.app.settings, page.app.settings.page);
    let name = settings.lesson.clone().unwrap_or_default();
    let scene = use_memo((name.clone(), number), |(name, number)| {
        lessons::page(name, *number).and_then(|step| step.address().ok())
    });
    let in_scene = scene.as_ref().as_ref().is_some_and(|scene| {
        scene.network == *page.app.network
            && Key::ALL
                .iter()
                .all(|&key| key.is_gaze() || scene.settings.get(key) == settings.get(key))
    });
    let looks_away = scene.iter().any(|scene| {
        [Key::Step, Key::Tab]
            .iter()
            .any(|&key| scene.settings.get(key) != settings.get(key))
    });
    // The text speaks of its own scene, so its numbers stay when the reader plays with the controls.
    let known = use_memo((name.clone(), number), |_| {
        std::cell::RefCell::new(Vec::<Fact>::new())
    });
    let settled = in_scene && !page.main.stale;
    use_memo(
        (
            page.revision(),
            page.packets.clone(),
            settled,
            name.clone(),
            number,
        ),
        |_| settled.then(|| known.replace(page.known(facts::all))),
    );
    let target = lessons::page(&name, number)
        .map(|step| selector(page, step.point))
        .unwrap_or_default();
    use_effect_with(
        (target.clone(), number, page.main.state()),
        |(target, ..)| reveal(target, false),
    );
    let Some((lesson, step)) = lessons::named(&name).zip(lessons::page(&name, number)) else {
        return Html::default();
    };
    let go = |number: usize| {
        lessons::page(&name, number).map(|_| page.on(Action::Lesson(name.clone(), number)))
    };
    let filled = |text: &'static str| {
        rich(
            &known
                .borrow()
                .iter()
                .fold(Phrase::markdown(text), |phrase, (name, _, value)| {
                    phrase.with(name, value)
                }),
        )
    };
    let block = |group: &'static [String]| match group[0].starts_with("- ") {
        true => {
            html! { <ul>{ for group.iter().map(|item| html! { <li>{ filled(&item[2..]) }</li> }) }</ul> }
        }
        false => html! { <p>{ filled(&group[0]) }</p> },
    };
    html! {
        <section class="lesson" aria-label={phrase!("lesson.label").to_string()}>
            <style>{ format!("{target}{{--pointed:1}}") }</style>
            <div class="lesson-head"><span>{ lesson.title }</span>{ icon_button(Icon::CLOSE, phrase!("lesson.leave"), Some(page.on(leave()))) }</div>
            <div class="lesson-text" tabindex="0" role="group" aria-label={step.title} aria-live="polite">
                <h2>{ step.title }</h2>
                { for step.blocks.chunk_by(|a, b| a.starts_with("- ") && b.starts_with("- ")).map(block) }
            </div>
            if !in_scene || looks_away { { button("small", phrase!("lesson.return"), page.on(Action::Lesson(name.clone(), number))) } }
            <div class="lesson-foot">
                { icon_button(Icon::BACK[0], phrase!("lesson.back"), go(number - 1)) }
                <span>{ phrase!("lesson.place", page = number, pages = lesson.pages.len()).to_string() }</span>
                { button("small show-me", phrase!("lesson.show"), Callback::from(move |_| reveal(&target, true))) }
                { button("primary", phrase!(if go(number + 1).is_some() { "lesson.next" } else { "lesson.finish" }), go(number + 1).unwrap_or_else(|| page.on_each(vec![leave(), Action::Show(Some(Overlay::Lessons))]))) }
            </div>
        </section>
    }
}

/// Scrolls to what a step points at. Where the page itself scrolls, that would
/// take the text away, so there it waits to be `asked`.
fn reveal(selector: &str, asked: bool) {
    let stacked = document()
        .document_element()
        .is_some_and(|root| root.scroll_height() > root.client_height());
    if let Some(element) = document()
        .query_selector(selector)
        .ok()
        .flatten()
        .filter(|_| asked || !stacked)
    {
        let options = ScrollIntoViewOptions::new();
        options.set_block(if stacked {
            ScrollLogicalPosition::Center
        } else {
            ScrollLogicalPosition::Nearest
        });
        element.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

fn leave() -> Action {
    Action::Set(vec![(Key::Lesson, String::new()), (Key::Page, "1".into())])
}

/// The CSS selector for `link 6`, `node y` or a part's name.
fn selector(page: &Page, point: &str) -> String {
    match point.split_once(' ') {
        Some(("link", number)) => format!(".link[data-link=\"{number}\"]"),
        Some(("node", name)) => format!(
            "[data-node=\"{}\"]",
            page.app.network.node_named(name).map_or(0, NodeId::number)
        ),
        _ => format!("[data-part=\"{point}\"]"),
    }
}
