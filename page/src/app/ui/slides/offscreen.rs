//! One slide, laid out off the screen by the page's own parts until its picture is taken.

use crate::app::lessons::Reading;
use crate::app::slides::{Drawn, Slide};
use crate::app::ui::lesson::Points;
use crate::app::ui::lesson_text::LessonText;
use crate::app::ui::{Lab, side_scene};
use crate::player::ui::widgets::words;
use crate::player::ui::{Page, Shared, host, use_page};
use crate::player::{Scene, Story};
use butterfly_lab::say;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct OffscreenSlideProps {
    pub lab: Lab,
    pub slide: Shared<Slide>,
    pub take: Callback<Drawn>,
}

#[function_component]
pub fn OffscreenSlide(OffscreenSlideProps { lab, slide, take }: &OffscreenSlideProps) -> Html {
    let node = use_node_ref();
    let page = use_page(slide.state.clone(), Callback::noop());
    let (element, take) = (node.clone(), take.clone());
    use_effect_with(
        (slide.clone(), page.is_settled()),
        move |&(_, is_settled)| {
            let is_wanted = Rc::new(Cell::new(true));
            if let Some(element) = element.cast().filter(|_| is_settled) {
                yew::platform::spawn_local(photograph(element, is_wanted.clone(), take));
            }
            move || is_wanted.set(false)
        },
    );
    let class = classes!(slide.reading.is_some().then_some("in-lesson"));
    let footer = match &slide.reading {
        Some(reading) => lesson_footer(reading),
        None => step_footer(lab, &page),
    };
    // A slide starts from nothing, or it would keep the camera and the fit of the one before.
    let key = format!("{:p}", slide.0);
    let content = html! {
        <main {key} {class} data-view={page.state.settings.view.name()}>
            <div class="guide">{ slide.reading.as_ref().map(|reading| lesson(&page, reading)) }</div>
            { side_scene::screen(lab, &page) }
        </main>
    };
    html! {
        <div class="slide posing" ref={node} inert=true>
            <>{ for [content] }</>
            <footer>{ footer }</footer>
        </div>
    }
}

async fn photograph(element: Element, is_wanted: Rc<Cell<bool>>, take: Callback<Drawn>) {
    // It only waits, and cannot fail.
    let stillness = async || drop(JsFuture::from(host::stillness(&element)).await);
    stillness().await;
    if is_wanted.get() {
        let tally =
            |shown: usize, rows: usize| say!(table_tally, shown = shown, rows = rows).to_string();
        host::fit_slide(&element, &tally);
        stillness().await;
    }
    if is_wanted.get() {
        let texts = [".lesson-text h2", ".explanation h2", ".sentence"].map(|selector| {
            let found = element.query_selector(selector).ok()??;
            Some(found.dyn_ref::<HtmlElement>()?.inner_text())
        });
        let words: Vec<_> = texts.into_iter().flatten().collect();
        take.emit(Drawn::new(&host::snapshot(&element), words.join(". ")));
    }
}

fn lesson(page: &Page, reading: &Reading) -> Html {
    let facts = Shared::new(side_scene::facts(page));
    html! {
        <div class="lesson">
            <Points page={page.clone()} reading={reading.clone()} within=".slide" />
            <div class="lesson-text">
                <LessonText reading={reading.clone()} {facts} dispatch={Callback::noop()} />
            </div>
        </div>
    }
}

fn lesson_footer(reading: &Reading) -> Html {
    let place = reading.place();
    html! { <p class="end">{ format!("{place} · {}", reading.lesson.words().title) }</p> }
}

/// The step's formula, and where in the run it is.
fn step_footer(lab: &Lab, page: &Page) -> Html {
    let subject = page.state.subject();
    let footer = |story: &dyn Story, step| {
        let scene = story.scene(step);
        html! {
            <>
                <p class="formulas">{ formulas(&scene, lab.page.state.has_details()) }</p>
                <p class="end">{ format!("{subject} · {}", scene.place) }</p>
            </>
        }
    };
    page.story(footer).unwrap_or_default()
}

/// The algorithm's current line, or else the paper's symbols, which Details puts first.
fn formulas(scene: &Scene, has_details: bool) -> Html {
    let mut lit = scene.code.iter().filter(|line| line.is_lit);
    let line = lit.find(|line| !line.formula.to_string().is_empty());
    match line.filter(|_| !has_details || scene.formulas.is_empty()) {
        Some(line) => html! { <span>{ words(&line.words) }{ ": " }{ words(&line.formula) }</span> },
        None => {
            let formulas = scene.formulas.iter();
            formulas
                .map(|formula| html! { <span>{ words(formula) }</span> })
                .collect()
        }
    }
}
