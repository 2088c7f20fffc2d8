//! A chart of the current run. It is drawn again when results arrive, not when the step changes.

use crate::app::needs::Known;
use crate::figures::charts::{Chart, decoding, runs};
use crate::network::LinkId;
use crate::ui::page::{Page, Shared};
use crate::ui::widgets::ChartView;
use std::rc::Rc;
use yew::prelude::*;

pub fn run_chart(page: &Page, tab: &'static str, cursor: Option<f64>) -> Html {
    html! { <RunChart page={page.clone()} {tab} {cursor} /> }
}

#[derive(Properties, PartialEq)]
struct RunChartProps {
    page: Page,
    tab: &'static str,
    cursor: Option<f64>,
}

#[function_component]
fn RunChart(RunChartProps { page, tab, cursor }: &RunChartProps) -> Html {
    let link = page
        .app
        .hover
        .or(page.app.settings.link)
        .filter(|_| *tab == "prices");
    let chart = use_memo((page.revision(), *tab, link), |_| {
        page.known(|known| chart(known, tab, link)).map(Rc::new)
    });
    html! { if let Some(chart) = &*chart { <div class="result"><ChartView chart={Shared(chart.clone())} dispatch={&page.dispatch} cursor={*cursor} compact=true /></div> } }
}

fn chart(known: Known, tab: &str, link: Option<LinkId>) -> Option<Chart> {
    Some(match (tab, &known.main.fptas, &known.main.online) {
        ("interval", Some(trace), _) => runs::interval(trace, known.reference.optimum()),
        ("volume", Some(trace), _) => runs::volume(trace),
        ("prices", Some(trace), _) => runs::fptas_prices(trace, link),
        ("prices", _, Some(trace)) => runs::online_prices(trace, link),
        ("ratios", _, Some(trace)) => runs::ratios(trace),
        ("objectives", _, Some(trace)) => {
            runs::objectives(trace, &|requests| known.reference.offline(requests))
        }
        _ => decoding::probability(&known.reference.trials?.0),
    })
}
