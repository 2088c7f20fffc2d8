//! What stands above the picture in every view: notices, progress and the numbers to watch.

use super::page::Page;
use super::widgets::{Icon, button, icon_button, rich, scroller};
use crate::app::story::Tile;
use crate::app::{Action, Key, Overlay, View};
use crate::figures::drawing::Tone;
use crate::numbers::percent;
use crate::phrase;
use crate::text::Phrase;
use crate::worker::Status;
use yew::prelude::*;

fn banner(is_error: bool, title: &Phrase, lines: &[String], action: Html) -> Html {
    let list = html! { <ul>{ for lines.iter().map(|line| html! { <li>{ line }</li> }) }</ul> };
    html! {
        <div class={classes!("notice", is_error.then_some("error"))} role={if is_error { "alert" } else { "status" }}>
            <div><p>{ title.to_string() }</p>if !lines.is_empty() { { scroller(title.clone(), list) } }</div>
            { action }
        </div>
    }
}

fn retry(page: &Page) -> Callback<MouseEvent> {
    let crashed = [&page.main, &page.reference]
        .into_iter()
        .filter(|lane| matches!(lane.status, Status::Crashed(_)));
    let restarts: Vec<_> = crashed.map(|lane| lane.on_restart()).collect();
    Callback::from(move |event: MouseEvent| {
        restarts
            .iter()
            .for_each(|restart| restart.emit(event.clone()))
    })
}

/// Everything that the user should know about right now.
pub fn notices(page: &Page) -> Html {
    let (app, settings) = (&page.app, &page.app.settings);
    let close = |action| icon_button(Icon::CLOSE, phrase!("dismiss"), Some(page.on(action)));
    let notice = app.notice.as_ref().map(|notice| {
        banner(
            notice.is_error,
            &notice.title,
            &notice.lines,
            close(Action::Dismiss),
        )
    });
    let unfinished = app
        .scenario
        .as_ref()
        .err()
        .filter(|_| settings.view != View::Edit)
        .map(|error| {
            banner(
                true,
                &phrase!("notice.unfinished", cause = error),
                &[],
                button(
                    "small",
                    phrase!("notice.edit"),
                    page.on_set(&[(Key::View, "edit")]),
                ),
            )
        });
    let unsent = page
        .packets
        .as_ref()
        .and_then(|sent| sent.as_ref().err())
        .map(|error| {
            banner(
                true,
                &phrase!("notice.unsent", cause = error),
                &[],
                Html::default(),
            )
        });
    let failure = [&page.main, &page.reference]
        .into_iter()
        .find_map(|lane| match &lane.status {
            // Trials fail for a session without packets, which the view explains better.
            Status::Refused(_)
                if settings.view == View::Packets && page.main.status == Status::Done =>
            {
                None
            }
            Status::Refused(cause) => Some(banner(
                true,
                &phrase!("notice.refused", cause = cause),
                &[],
                Html::default(),
            )),
            Status::Crashed(cause) => Some(banner(
                true,
                &phrase!("notice.crashed"),
                std::slice::from_ref(cause),
                button("small", phrase!("notice.retry"), retry(page)),
            )),
            _ => None,
        });
    let welcome = (!app.welcomed && !settings.embed && !settings.presenter && settings.lesson.is_none() && app.notice.is_none()).then(|| {
        banner(false, &phrase!("welcome"), &[], html! { <>{ button("small primary", phrase!("welcome.take"), page.on(Action::Show(Some(Overlay::Lessons)))) }{ close(Action::Welcomed) }</> })
    });
    html! { <div class="notices">{ notice }{ unfinished }{ unsent }{ failure }{ welcome }</div> }
}

/// How far a long run has come, and the button that stops it.
pub fn progress(page: &Page) -> Html {
    let lane = &page.main;
    match lane.status {
        Status::Running(done) => html! {
            <div class="progress running">
                <progress value={format!("{done:.3}")} aria-label={phrase!("progress.label").to_string()} />
                <span>{ phrase!("progress.running", done = percent(done)).to_string() }</span>
                { button("small", phrase!("progress.stop"), lane.on_stop()) }
            </div>
        },
        Status::Stopped => {
            html! { <div class="progress"><span>{ phrase!("progress.stopped").to_string() }</span>{ button("small", phrase!("progress.again"), lane.on_restart()) }</div> }
        }
        _ => Html::default(),
    }
}

pub fn tone_class(tone: Tone) -> Option<&'static str> {
    match tone {
        Tone::Plain => None,
        Tone::Good => Some("good"),
        Tone::Bad => Some("bad"),
    }
}

pub fn tiles(tiles: &[Tile]) -> Html {
    let tile = |tile: &Tile| {
        html! {
            <div class={classes!("tile", tone_class(tile.tone))} data-part={tile.part}>
                <span class="tile-label">{ rich(&tile.label) }</span>
                <strong>{ &tile.value }</strong>
                <span class="tile-detail">{ rich(&tile.detail) }</span>
            </div>
        }
    };
    html! { <div class="tiles result">{ for tiles.iter().map(tile) }</div> }
}
