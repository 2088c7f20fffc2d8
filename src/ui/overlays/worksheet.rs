//! A printable sheet of the current run's questions, and its answer key.

use crate::app::quiz::Question;
use crate::app::{Action, Key, View};
use crate::figures::drawing::{Geometry, Picture};
use crate::network::Point;
use crate::numbers::short;
use crate::phrase;
use crate::text::Phrase;
use crate::ui::browser::window;
use crate::ui::network::Drawing;
use crate::ui::page::{Page, PageProps};
use crate::ui::widgets::{
    Icon, button, choices, data_table, icon_button, labelled_field, segmented, words,
};
use yew::prelude::*;

const PICTURE: Point = Point::new(640.0, 400.0);

#[function_component]
pub fn Worksheet(PageProps { page }: &PageProps) -> Html {
    let (app, side) = (&page.app, use_state(|| String::from("questions")));
    let questions = use_memo((page.revision(), app.settings.seed), |&(_, seed)| {
        page.story(|story, _| story.worksheet(seed))
            .unwrap_or_default()
    });
    let (is_key, turn) = (*side == "key", side.setter());
    html! {
        <main class="worksheet">
            <div class="row fields worksheet-tools">
                { button("", phrase!("worksheet.back"), page.on(Action::Show(None))) }
                { segmented("segmented", phrase!("share.worksheet"), &choices("worksheet", &["questions", "key"]), &side, &Callback::from(move |word| turn.set(word))) }
                { labelled_field(page, Key::Seed, "seed", None) }
                { icon_button(Icon::SHUFFLE, phrase!("worksheet.other"), Some(page.on_reseed(Key::Seed))) }
                { button("primary end", phrase!("worksheet.print"), Callback::from(|_| drop(window().print()))) }
            </div>
            <h1>{ phrase!(if is_key { "worksheet.title.key" } else { "worksheet.title" }, name = app.network.name).to_string() }</h1>
            <p>{ words(&setting(page)) }</p>
            if !is_key { { picture(page) } }
            <ol>{ for questions.iter().map(|question| item(question, is_key)) }</ol>
        </main>
    }
}

/// What it takes to make the same sheet again.
fn setting(page: &Page) -> Phrase {
    let settings = &page.app.settings;
    match settings.view {
        View::Online => phrase!(
            "worksheet.online",
            algorithm = phrase!(if settings.shift {
                "online.algorithm-3"
            } else {
                "online.algorithm-2"
            }),
            phi = short(settings.phi),
            seed = settings.seed
        ),
        View::Packets => phrase!("worksheet.packets", seed = settings.seed),
        _ => phrase!(
            "worksheet.fptas",
            epsilon = short(settings.epsilon),
            seed = settings.seed
        ),
    }
}

fn picture(page: &Page) -> Html {
    let (network, positions) = (&page.app.network, &page.positions);
    let geometry = Geometry::new(
        network,
        positions,
        &Geometry::camera(positions, PICTURE),
        PICTURE,
        false,
    );
    Drawing {
        network,
        geometry: &geometry,
        picture: &Picture::new(network),
        lit: &[],
    }
    .svg(Html::default())
}

fn item(question: &Question, is_key: bool) -> Html {
    let lines = if is_key {
        &question.solution
    } else {
        &question.prompt
    };
    // Side by side, the table takes a third of the paper.
    let rows = &question.given.rows;
    let table = |rows: &[Vec<String>]| {
        data_table(
            &crate::figures::charts::Table {
                header: question.given.header.clone(),
                rows: rows.into(),
            },
            &|_, text| text.into(),
        )
    };
    html! {
        <li>
            <p><strong>{ question.place.to_string() }{ ". " }</strong>{ for lines.iter().map(|line| html! { <>{ words(line) }{ " " }</> }) }</p>
            if !is_key {
                <div class="given">{ for rows.chunks(rows.len().div_ceil(3).max(6)).map(table) }</div>
                <p class="answer-line">{ phrase!("worksheet.answer").to_string() }</p>
            }
        </li>
    }
}
