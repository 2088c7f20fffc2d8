//! The buttons that save the network, its drawing and the run's trace.

use crate::player::ui::Page;
use crate::player::ui::browser::find;
use crate::player::ui::host::{self, Image};
use crate::player::ui::widgets::button;
use crate::player::{Action, Fallible, PuzzleSource, Results, Rows};
use butterfly_lab::formats::{Export, lp, puzzle};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use js_sys::Promise;
use wasm_bindgen_futures::JsFuture;
use web_sys::Element;
use yew::prelude::*;

const DRAWING: &str = "main .picture";
/// The network with its legend.
const STAGE: &str = "main .stage:has(.drawing)";
/// The chart, matrix or gallery that is open beside it.
const TAB: &str = "main .pane";

pub fn downloads(page: &Page) -> Html {
    let has_trace = !page.main.is_stale && page.results(|results| rows(results).is_some());
    let traces = [
        trace(page, say!(format_csv), ("csv", "text/csv"), |rows, _| {
            rows.csv()
        }),
        trace(
            page,
            say!(format_json),
            ("json", "application/json"),
            |rows, page| rows.json(&page.state.network),
        ),
    ];
    html! {
        <>
            if let Some(source) = page.state.puzzle() {
                { group(say!(puzzles_download), [puzzle_file(page, source)]) }
            } else if page.state.settings.view.input_kind().is_network() {
                { group(say!(share_network), Export::ALL.map(|export| network(page, export)).into_iter().chain(model(page))) }
            }
            { pictures(page, say!(share_drawing), DRAWING, "", host::whole_snapshot) }
            { pictures(page, say!(share_paper), STAGE, "-figure", host::paper_snapshot) }
            { pictures(page, say!(share_tab), TAB, "-panel", host::whole_snapshot) }
            if has_trace {
                { group(say!(share_trace), traces) }
            } else {
                <p class="hint">{ say!(share_trace_none) }</p>
            }
        </>
    }
}

fn group(label: Phrase, buttons: impl IntoIterator<Item = Html>) -> Html {
    html! {
        <div class="row downloads" role="group" aria-label={label.clone()}>
            <span>{ label }</span>
            { for buttons }
        </div>
    }
}

/// A button that saves something of the page under its file stem.
fn saver(page: &Page, label: Phrase, save: impl Fn(&Page, &str) + 'static) -> Html {
    let page = page.clone();
    button(
        "small",
        label,
        Callback::from(move |_| save(&page, &page.file_stem())),
    )
}

fn network(page: &Page, export: Export) -> Html {
    let label = match export {
        Export::Scenario => say!(format_json),
        Export::Dot => say!(format_dot),
        Export::GraphMl => say!(format_graphml),
        Export::Csv => say!(format_csv),
    };
    saver(page, label, move |page, stem| {
        let name = format!("{stem}.{}", export.extension());
        host::save(
            &page.dispatch,
            &name,
            export.mime(),
            export.write(&page.state.network),
        );
    })
}

/// The model for an LP solver, once the network has one.
fn model(page: &Page) -> Option<Html> {
    let scenario = page.state.problem()?.0;
    Some(saver(
        page,
        say!(format_lp),
        move |page, stem| match lp::write(&scenario) {
            Ok(text) => host::save(&page.dispatch, &format!("{stem}.lp"), "text/plain", text),
            Err(cause) => page.act(Action::Warn(say!(save_failed, cause = cause))),
        },
    ))
}

fn puzzle_file(page: &Page, source: PuzzleSource) -> Html {
    saver(page, say!(format_json), move |page, stem| {
        let name = format!("{stem}-puzzle.json");
        host::save(
            &page.dispatch,
            &name,
            "application/json",
            puzzle::write(&source.puzzle),
        );
    })
}

/// Saves the element that matches `selector`, if there is one, with a `suffix` to its name.
fn pictures(
    page: &Page,
    label: Phrase,
    selector: &'static str,
    suffix: &'static str,
    take: fn(&Element) -> Promise,
) -> Html {
    let picture = |image: Image| {
        saver(page, image.label(), move |page, stem| {
            let Some(element) = find(selector) else {
                return;
            };
            let (dispatch, stem) = (page.dispatch.clone(), format!("{stem}{suffix}"));
            yew::platform::spawn_local(async move {
                let taken = JsFuture::from(take(&element)).await;
                match taken.ok().and_then(|svg| svg.as_string()) {
                    Some(svg) => image.save(&dispatch, &stem, &svg),
                    None => {
                        let cause = say!(picture_not_drawn);
                        dispatch.emit(Action::Warn(say!(save_failed, cause = cause)));
                    }
                }
            });
        })
    };
    html! {
        if find(selector).is_some() {
            { group(label, Image::ALL.map(picture)) }
        }
    }
}

fn rows(results: Results) -> Option<Rows> {
    results.state.settings.view.export(results)
}

fn trace(
    page: &Page,
    label: Phrase,
    (extension, mime): (&'static str, &'static str),
    write: fn(Rows, &Page) -> Fallible<String>,
) -> Html {
    saver(page, label, move |page, stem| {
        match page.results(|results| rows(results).map(|rows| write(rows, page))) {
            Some(Ok(text)) => host::save(
                &page.dispatch,
                &format!("{stem}-trace.{extension}"),
                mime,
                &text,
            ),
            Some(Err(cause)) => page.act(Action::Warn(say!(save_failed, cause = cause))),
            None => page.act(Action::Warn(say!(share_trace_none))),
        }
    })
}
