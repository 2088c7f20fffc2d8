//! The Online view's controls and tabs.

use super::run_chart::run_chart;
use crate::app::needs::Known;
use crate::app::story::{OnlineStory, Scene, fraction};
use crate::app::{Action, Key, Word};
use crate::network::{Draft, NodeId};
use crate::numbers::{short, significant};
use crate::oracle::{Path, ReceiverShift};
use crate::phrase;
use crate::solve::requests::{ORDERS, RequestOrder, Requests};
use crate::ui::page::Page;
use crate::ui::player::links_table;
use crate::ui::widgets::{
    Icon, Stops, button, choices, icon_button, labelled, labelled_field, rich, scroller, segmented,
    select, slider, tabs,
};
use yew::prelude::*;

pub fn controls(page: &Page) -> Html {
    let (network, settings) = (&page.app.network, &page.app.settings);
    let sizes: Vec<_> = network
        .session_ids()
        .map(|session| {
            Requests {
                size: None,
                ..settings.requests()
            }
            .size(network, session)
        })
        .collect();
    let natural = sizes
        .first()
        .filter(|first| sizes.iter().all(|size| size == *first))
        .map_or(phrase!("online.size.natural").to_string(), |&size| {
            short(size)
        });
    let algorithms = [
        (false.word(), phrase!("online.exact")),
        (true.word(), phrase!("online.shifting")),
    ];
    let shuffled = settings.order == RequestOrder::Shuffled;
    html! {
        <div class="controls">
            { slider(page, Key::Phi, Stops::Logarithmic(0.1, 32.0)) }
            <div data-part="shift">{ segmented("segmented small fill", phrase!("online.algorithm"), &algorithms, &settings.get(Key::Shift), &page.setter(Key::Shift)) }</div>
            <div class="row fields secondary" data-part="requests">
                { labelled_field(page, Key::Requests, "online.requests", None) }
                { labelled_field(page, Key::Size, "online.size", Some(natural)) }
                { labelled(phrase!("online.order"), select(phrase!("online.order"), &choices("order", &ORDERS.map(|order| order.1)), &settings.get(Key::Order), &page.setter(Key::Order))) }
                if shuffled { { labelled_field(page, Key::Seed, "seed", None) }{ icon_button(Icon::SHUFFLE, phrase!("online.reshuffle"), Some(page.on_reseed(Key::Seed))) } }
            </div>
        </div>
    }
}

pub fn details(page: &Page, known: Known, scene: &Scene, step: usize) -> Html {
    let names = ["shifting", "ratios", "objectives", "prices", "links"];
    tabs(
        page,
        &names[usize::from(!page.app.settings.shift)..],
        0,
        &|tab| match tab {
            "links" => links_table(page),
            "shifting" => scroller(phrase!("tab.shifting"), shifting(page, known, step)),
            chart => run_chart(page, chart, Some(scene.cursor)),
        },
    )
}

/// The current request's paths, before and after.
fn shifting(page: &Page, known: Known, step: usize) -> Html {
    let network = &page.app.network;
    let Some((session, shift, [before, after])) =
        OnlineStory::new(known).and_then(|story| story.shift(step))
    else {
        return html! { <p class="hint">{ phrase!("shift.waiting").to_string() }</p> };
    };
    let summary = match shift.dropped() {
        0 => phrase!("shift.none"),
        dropped => phrase!(
            "shift.summary",
            dropped = dropped,
            before = significant(before, 3),
            after = significant(after, 3)
        ),
    };
    let example = (shift.dropped() == 0 && page.app.preset != Some("thin-path")).then(|| {
        button(
            "link",
            phrase!("shift.example"),
            page.on(Action::Preset("thin-path".into())),
        )
    });
    let names = [
        "shift.path",
        "shift.threshold",
        "shift.before",
        "shift.after",
    ]
    .map(|key| html! { <th scope="col">{ rich(&phrase!(key)) }</th> });
    let ends = &network.sessions[session.0];
    html! {
        <div class="result">
            <p class="hint">{ rich(&summary) }{ " " }{ example }</p>
            <table class="paths"><thead><tr>{ for names }</tr></thead>{ for shift.receivers.iter().map(|receiver| paths(network, ends.source, receiver)) }</table>
        </div>
    }
}

fn paths(network: &Draft, source: NodeId, receiver: &ReceiverShift) -> Html {
    let row = |path: &Path| {
        let nodes: Vec<_> = [source]
            .into_iter()
            .chain(path.links.iter().map(|link| network.links[link.0].to))
            .map(|node| network.node_name(node))
            .collect();
        let after = if path.after > 0.0 {
            fraction(path.after)
        } else {
            phrase!("shift.dropped").to_string()
        };
        html! { <tr class={classes!((path.after == 0.0).then_some("bad"))}><th scope="row">{ nodes.join(" → ") }</th><td>{ short(receiver.threshold) }</td><td>{ fraction(path.before) }</td><td>{ after }</td></tr> }
    };
    html! { <tbody>{ for receiver.paths.iter().map(row) }</tbody> }
}
