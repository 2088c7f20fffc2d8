//! The FPTAS view's controls and tabs.

use super::run_chart::run_chart;
use crate::app::needs::Known;
use crate::app::story::Scene;
use crate::app::{Action, Key};
use crate::numbers::{count, from_ln, percent, significant};
use crate::phrase;
use crate::solve::fptas::{Parameters, guarantee, omega_for};
use crate::ui::network::Gallery;
use crate::ui::page::{Page, PageProps, Shared};
use crate::ui::player::links_table;
use crate::ui::widgets::{Stops, button, rich, scroller, setting_field, slider, switch, tabs};
use yew::prelude::*;

/// The gap, in percent, that the switch starts with.
const FIRST_GAP: f64 = 2.0;

pub fn controls(page: &Page, known: Known) -> Html {
    let settings = &page.app.settings;
    let (epsilon, result) = (
        settings.epsilon,
        known
            .main
            .fptas
            .as_ref()
            .and_then(|trace| trace.result.as_ref())
            .filter(|_| !page.main.stale),
    );
    let facts = [
        phrase!("fptas.guarantee", share = percent(guarantee(epsilon))),
        phrase!("fptas.omega", omega = significant(omega_for(epsilon), 3)),
        phrase!(
            "fptas.delta",
            delta = from_ln(
                Parameters {
                    epsilon,
                    scale: 1.0
                }
                .ln_delta(&page.app.network),
                2
            )
        ),
        phrase!(
            "fptas.phases",
            phases = result.map_or("…".into(), |result| count(result.phases))
        ),
    ];
    html! {
        <div class="controls">
            { slider(page, Key::Epsilon, Stops::Hundredths(0.01, 0.5)) }
            <p class="facts" data-part="facts">{ for facts.iter().map(|fact| html! { <span>{ rich(fact) }</span> }) }</p>
            <div class="row secondary">
                <span class="row" data-part="gap">
                    { switch(phrase!(if settings.gap.is_some() { "fptas.gap.on" } else { "fptas.gap" }), settings.gap.is_some(), page.on(Action::set(Key::Gap, &settings.gap.xor(Some(FIRST_GAP))))) }
                    if settings.gap.is_some() { { setting_field(page, Key::Gap, phrase!("fptas.gap.field"), None) }{ "%" } }
                </span>
                { button("small end", phrase!("fptas.send"), page.on_set(&[(Key::View, "packets"), (Key::Mode, "random"), (Key::Approximate, "1")])) }
            </div>
        </div>
    }
}

pub fn details(page: &Page, scene: &Scene) -> Html {
    tabs(
        page,
        &["interval", "volume", "prices", "links", "flows"],
        0,
        &|tab| match tab {
            "links" => links_table(page),
            "flows" => html! { <ExtremeFlows page={page.clone()} /> },
            chart => run_chart(page, chart, Some(scene.cursor)),
        },
    )
}

#[function_component]
fn ExtremeFlows(PageProps { page }: &PageProps) -> Html {
    let parts = Shared(use_memo(page.main.revision, |_| {
        page.main
            .results()
            .fptas
            .as_ref()
            .map(|trace| trace.decomposition())
            .unwrap_or_default()
    }));
    let note = rich(&phrase!(if parts.is_empty() {
        "gallery.waiting"
    } else {
        "gallery.flows"
    }));
    scroller(
        phrase!("tab.flows"),
        html! { <div class="result"><Gallery network={Shared(page.app.network.clone())} positions={page.positions.clone()} {parts} /><p class="hint">{ note }</p></div> },
    )
}
