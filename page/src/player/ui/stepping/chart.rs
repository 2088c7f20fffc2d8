//! A chart of the current run. It is drawn again when results arrive, not when the step changes.

use crate::player::Results;
use crate::player::ui::widgets::ChartView;
use crate::player::ui::{Page, Shared};
use butterfly_lab::figures::charts::Chart;
use yew::prelude::*;

/// The chart that `make` makes, with a `cursor` on its horizontal axis.
pub fn run_chart(
    page: &Page,
    cursor: Option<f64>,
    make: impl Fn(Results) -> Option<Chart> + 'static,
) -> Html {
    let make = Callback::from(move |page: Page| page.results(&make));
    html! { <RunChart page={page.clone()} {cursor} {make} /> }
}

#[derive(Properties, PartialEq)]
struct RunChartProps {
    page: Page,
    cursor: Option<f64>,
    make: Callback<Page, Option<Chart>>,
}

#[function_component]
fn RunChart(RunChartProps { page, cursor, make }: &RunChartProps) -> Html {
    let state = &page.state;
    let inputs = (page.revision(), state.has_details(), state.chosen_link());
    let chart = use_memo(inputs, |_| make.emit(page.clone()).map(Shared::new));
    html! {
        if let Some(chart) = Option::clone(&chart) {
            <div class="result">
                <ChartView {chart} dispatch={&page.dispatch} subject={page.file_stem()} cursor={*cursor} />
            </div>
        }
    }
}
