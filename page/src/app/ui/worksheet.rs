//! A printable sheet of the current run's questions, and its answer key.

use super::LabProps;
use crate::app::Action;
use crate::player::Question;
use crate::player::common::SEED;
use crate::player::ui::browser::window;
use crate::player::ui::widgets::{button, led_table, seed_field, segmented, words};
use crate::player::ui::{Drawing, Page, Shared};
use butterfly_lab::figures::drawing::{Geometry, Picture};
use butterfly_lab::network::Point;
use butterfly_lab::say;
use yew::prelude::*;

const PICTURE: Point = Point::new(640.0, 400.0);
/// A question's table is cut into this many, side by side, unless they would be very short.
const COLUMNS: usize = 3;
const LEAST_ROWS: usize = 6;

#[function_component]
pub fn Worksheet(LabProps { lab }: &LabProps) -> Html {
    let page = &lab.page;
    let is_key = use_state(|| false);
    let sheet = use_memo((page.revision(), page.state.get(&SEED)), |&(_, seed)| {
        page.story(|story, _| (story.worksheet_caption(seed), story.worksheet(seed)))
            .unwrap_or_default()
    });
    let (caption, questions) = &*sheet;
    let has_network = page.state.settings.view.input_kind().is_network();
    let name = page.state.subject();
    let title = if *is_key {
        say!(worksheet_key_title, name = name)
    } else {
        say!(worksheet_title, name = name)
    };
    let sides = [
        (false, say!(worksheet_questions)),
        (true, say!(worksheet_key)),
    ];
    let setter = is_key.setter();
    let turn = Callback::from(move |key| setter.set(key));
    let print = Callback::from(|_| drop(window().print()));
    html! {
        <main class="worksheet" translate="no">
            <div class="row fields worksheet-tools">
                { button("", say!(worksheet_back), lab.on(Action::Show(None))) }
                { segmented("segmented", say!(share_worksheet), &sides, &*is_key, &turn) }
                { seed_field(page, &SEED, say!(worksheet_other)) }
                { button("primary end", say!(worksheet_print), print) }
            </div>
            <h1>{ title }</h1>
            <p>{ words(caption) }</p>
            if has_network && !*is_key {
                { picture(page) }
            }
            <ol>{ for questions.iter().map(|question| item(question, *is_key)) }</ol>
        </main>
    }
}

fn picture(page: &Page) -> Html {
    let network = &page.drawn;
    // Who has and who wants what, where no session says so.
    let roles = page
        .story(|story, _| story.scene(0).picture.roles)
        .unwrap_or_default();
    let camera = Geometry::camera(&page.positions, PICTURE, false);
    let drawing = Drawing {
        network,
        geometry: &Shared::new(Geometry::new(
            network,
            &page.positions,
            &camera,
            PICTURE,
            false,
            &roles,
        )),
        picture: &Picture {
            roles: roles.clone(),
            ..Picture::new(network)
        },
        lit: &[],
        is_calm: true,
        changes_rapidly: false,
    };
    drawing.svg(Html::default())
}

fn item(question: &Question, is_key: bool) -> Html {
    // An answer's equations need a line each.
    let (lines, gap) = if is_key {
        (&question.solution, html! { <br /> })
    } else {
        (&question.prompt, html! { { " " } })
    };
    let lines = lines
        .iter()
        .map(|line| html! { <>{ words(line) }{ gap.clone() }</> });
    let rows = question.given.rows.len();
    let each = rows.div_ceil(COLUMNS).max(LEAST_ROWS);
    let table = |start: usize| {
        led_table(
            &question.given,
            start..rows.min(start + each),
            &|_, name| name.into(),
        )
    };
    html! {
        <li>
            <p><strong>{ format!("{}. ", question.place) }</strong>{ for lines }</p>
            if !is_key {
                <div class="given">{ for (0..rows).step_by(each).map(table) }</div>
                <p class="answer-line">{ say!(worksheet_answer) }</p>
            }
        </li>
    }
}
