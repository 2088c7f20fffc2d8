//! The online run's charts.

use super::Online;
use super::job::Rivals;
use super::settings::Tab;
use crate::player::Results;
use crate::player::priced::{SAMPLES, price_lines, samples};
use butterfly_lab::figures::charts::{Axis, Chart, Ink, Mark, Scale, Series, Style};
use butterfly_lab::network::LinkId;
use butterfly_lab::say;
use butterfly_lab::solve::online::Tally;
use butterfly_lab::solve::online_trace::OnlineTrace;

/// The chart of `tab`, if its pane is one.
pub fn chart(results: Results, tab: Tab) -> Option<Chart> {
    let trace = results.main::<Online>()?;
    let state = results.state;
    match tab {
        Tab::Ratios => Some(ratios(trace)),
        Tab::Objectives => Some(objectives(trace, results.reference::<Online>())),
        Tab::Prices => Some(prices(trace, state.chosen_link())),
        _ => None,
    }
}

pub(super) fn request_axis(trace: &OnlineTrace) -> Axis {
    Axis::new(
        say!(online_chart_request),
        Scale::Count,
        &[0.0, trace.requests.max(1) as f64],
    )
}

pub(super) fn over_requests(
    trace: &OnlineTrace,
    value: impl Fn(Tally) -> Option<f64>,
) -> impl Iterator<Item = Mark> {
    let counts = samples(trace.arrivals.len(), SAMPLES).into_iter().skip(1);
    counts.filter_map(move |count| Some((count as f64, value(trace.tally(count))?).into()))
}

fn ratios(trace: &OnlineTrace) -> Chart {
    let accepted = over_requests(trace, |tally| Some(tally.acceptance()));
    let busiest = over_requests(trace, |tally| Some(tally.violation));
    Chart {
        name: "ratios",
        title: say!(online_chart_ratios).to_string(),
        x: request_axis(trace),
        y: Axis::new(say!(online_chart_share), Scale::Percent, &[0.0]),
        series: vec![
            Series::new(
                say!(online_chart_accepted),
                Style::Line,
                Ink::Main,
                accepted,
            ),
            Series::new(
                say!(online_chart_busiest),
                Style::Line,
                Ink::Second,
                busiest,
            ),
            Series::level(say!(term_capacity), Some(1.0)),
        ],
    }
}

/// The rate that each policy accepts of each prefix.
fn objectives(trace: &OnlineTrace, rivals: Option<&Rivals>) -> Chart {
    let by_prices = over_requests(trace, |tally| match trace.admission.has_prices() {
        true => Some(tally.primal),
        false => Some(rivals?.prices(tally.arrived)?.rate),
    });
    let first_fit = over_requests(trace, |tally| Some(rivals?.first_fit(tally.arrived)?.rate));
    let hindsight = over_requests(trace, |tally| rivals?.hindsight(tally.arrived));
    Chart {
        name: "objectives",
        title: say!(online_chart_objectives).to_string(),
        x: request_axis(trace),
        y: Axis::new(say!(online_chart_rate), Scale::Linear, &[0.0]),
        series: vec![
            Series::new(say!(policy_prices), Style::Line, Ink::Main, by_prices),
            Series::new(say!(policy_first_fit), Style::Line, Ink::Second, first_fit),
            Series::new(
                say!(policy_hindsight),
                Style::Dashed,
                Ink::Strong,
                hindsight,
            ),
        ],
    }
}

fn prices(trace: &OnlineTrace, selected: Option<LinkId>) -> Chart {
    let heights = |requests| {
        let ln_prices = trace.replay.state(requests).ln_prices;
        ln_prices.into_iter().map(f64::exp).collect()
    };
    Chart {
        name: "prices",
        title: say!(chart_prices).to_string(),
        x: request_axis(trace),
        y: Axis::new(say!(chart_price), Scale::Linear, &[0.0]),
        series: price_lines(&trace.scenario, trace.arrivals.len(), heights, selected),
    }
}
