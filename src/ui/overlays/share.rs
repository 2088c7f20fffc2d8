//! The dialog with the link to this moment, and everything that can be saved.

use crate::app::trace_export::Rows;
use crate::app::{Action, Overlay, Settings, View, address};
use crate::formats::{Export, xml_text};
use crate::phrase;
use crate::text::Phrase;
use crate::ui::browser::{document, host, window};
use crate::ui::page::{Page, PageProps};
use crate::ui::widgets::button;
use yew::prelude::*;

#[function_component]
pub fn Share(PageProps { page }: &PageProps) -> Html {
    let app = &page.app;
    let network = address::network_part(&app.network);
    let fragment = address::write(&network, &app.settings, false);
    let embedded = address::write(
        &network,
        &Settings {
            embed: true,
            theme: Settings::default().theme,
            presenter: false,
            ..app.settings.clone()
        },
        true,
    );
    let location = window().location();
    let base = location
        .href()
        .unwrap_or_default()
        .split(['#', '?'])
        .next()
        .unwrap_or_default()
        .to_owned();
    let is_file = location
        .protocol()
        .is_ok_and(|protocol| protocol == "file:");
    let frame = phrase!("share.frame", url = xml_text(&format!("{base}#{embedded}")));
    let (stem, link) = (file_stem(&app.network.name), format!("{base}#{fragment}"));
    let hand_out = Callback::from(move |_| {
        host::save(
            &format!("{stem}.html"),
            "text/html",
            &host::hand_out(&fragment),
        )
    });
    html! {
        <>
            <CopyField label={phrase!("share.link")} text={link} />
            <p class="hint">{ phrase!(if is_file { "share.link.file" } else { "share.link.hint" }).to_string() }</p>
            if !is_file { <CopyField label={phrase!("share.embed")} text={frame.to_string()} /> }
            <h3>{ phrase!("share.class").to_string() }</h3>
            <div class="row">
                { button("", phrase!("share.hand-out"), hand_out) }
                if page.story(|_, _| ()).is_some() { { button("", phrase!("share.worksheet"), page.on(Action::Show(Some(Overlay::Worksheet)))) } }
            </div>
            <p class="hint">{ phrase!("share.hand-out.hint").to_string() }</p>
            <h3>{ phrase!("share.save").to_string() }</h3>
            { downloads(page) }
        </>
    }
}

/// A name that every file system takes.
fn file_stem(name: &str) -> String {
    let words: Vec<_> = name
        .split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(8)
        .collect();
    if words.is_empty() {
        "network".into()
    } else {
        words.join("-").to_ascii_lowercase()
    }
}

/// Saves something of the page under a file stem.
type Saver = Box<dyn Fn(&Page, &str)>;

fn downloads(page: &Page) -> Html {
    let saver = |label: &str, save: Saver| {
        let page = page.clone();
        button(
            "small",
            phrase!(&format!("format.{label}")),
            Callback::from(move |_| save(&page, &file_stem(&page.app.network.name))),
        )
    };
    let network = |export: Export| {
        saver(
            export.extension(),
            Box::new(move |page, stem| {
                host::save(
                    &format!("{stem}.{}", export.extension()),
                    export.mime(),
                    &export.write(&page.app.network),
                )
            }),
        )
    };
    let drawing = |format: &'static str| {
        saver(
            format,
            Box::new(move |page, stem| {
                if let Ok(Some(svg)) = document().query_selector("svg.network") {
                    host::save_picture(
                        &page.dispatch,
                        stem,
                        &host::standalone(&svg),
                        format == "png",
                    );
                }
            }),
        )
    };
    let trace = |format: &'static str| {
        saver(
            format,
            Box::new(move |page, stem| {
                if let Some(rows) = Rows::new(&page.main.results()) {
                    let (mime, text) = if format == "csv" {
                        ("text/csv", rows.csv())
                    } else {
                        ("application/json", rows.json(&page.app.network.to_json()))
                    };
                    host::save(&format!("{stem}-trace.{format}"), mime, &text);
                }
            }),
        )
    };
    let group = |label: Phrase, buttons: Html| html! { <div class="row downloads" role="group" aria-label={label.to_string()}><span>{ label.to_string() }</span>{ buttons }</div> };
    let view = page.app.settings.view;
    let traces = if Rows::new(&page.main.results()).is_some() && !page.main.stale {
        ["csv", "json"].into_iter().map(trace).collect()
    } else {
        html! { <span class="hint">{ phrase!("share.trace.none").to_string() }</span> }
    };
    html! {
        <>
            { group(phrase!("share.network"), Export::ALL.into_iter().map(network).collect()) }
            if view != View::Experiments { { group(phrase!("share.drawing"), ["svg", "png"].into_iter().map(drawing).collect()) } }
            if matches!(view, View::Fptas | View::Online) { { group(phrase!("share.trace"), traces) } }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct CopyProps {
    label: Phrase,
    text: String,
}

#[function_component]
fn CopyField(CopyProps { label, text }: &CopyProps) -> Html {
    let (node, outcome) = (use_node_ref(), use_state(|| "share.copy"));
    let (field, set) = (node.clone(), outcome.setter());
    let copy = Callback::from(move |_| {
        set.set(if field.cast().is_some_and(|field| host::copy(&field)) {
            "share.copied"
        } else {
            "share.not-copied"
        })
    });
    html! {
        <>
            <h3>{ label.to_string() }</h3>
            <div class="row copy" aria-live="polite"><input ref={node} type="text" readonly=true value={text.clone()} aria-label={label.to_string()} />{ button("primary", phrase!(*outcome), copy) }</div>
        </>
    }
}
