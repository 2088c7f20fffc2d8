//! The FPTAS's charts. With details they show the paper's raw values.

use super::Fptas;
use super::settings::Tab;
use super::story::ln_unit;
use crate::player::Results;
use crate::player::priced::{SAMPLES, price_lines, samples};
use butterfly_lab::figures::charts::{Axis, Chart, Ink, Mark, Scale, Series, Style};
use butterfly_lab::network::LinkId;
use butterfly_lab::say;
use butterfly_lab::solve::fptas_trace::FptasTrace;
use std::f64::consts::LN_10;

/// A link that has fallen further behind than this is drawn at this price.
const LEAST_PRICE: f64 = 0.01;

/// The chart of `tab`, if its pane is one.
pub fn chart(results: Results, tab: Tab) -> Option<Chart> {
    let trace = results.main::<Fptas>()?;
    let state = results.state;
    let is_raw = state.has_details();
    match tab {
        Tab::Interval => {
            let optimum = results
                .reference::<Fptas>()
                .map(|optima| optima.coded.lambda);
            Some(interval(trace, optimum, is_raw))
        }
        Tab::Prices => Some(prices(trace, state.chosen_link(), is_raw)),
        _ => None,
    }
}

pub(super) fn over_phases(
    trace: &FptasTrace,
    value: impl Fn(usize) -> f64,
) -> impl Iterator<Item = Mark> {
    let phases = samples(trace.completed(), SAMPLES).into_iter();
    phases.map(move |phase| (phase as f64, value(phase)).into())
}

pub(super) fn phase_axis() -> Axis {
    Axis::new(say!(fptas_chart_phase), Scale::Count, &[0.0])
}

/// The two bounds closing on λ*.
fn interval(trace: &FptasTrace, optimum: Option<f64>, is_raw: bool) -> Chart {
    // The first phases are far off, and would leave the rest a flat line.
    let early = trace.phases[(trace.completed() / 25).max(1).min(trace.completed())].interval;
    let margin = 0.02 * early.upper;
    let (mut y, above, below) = if is_raw {
        let axis = Axis::new(say!(chart_lambda), Scale::Linear, &[]);
        let by_cut = trace.phases.iter().any(|end| end.by_cut);
        let above = if by_cut {
            say!(fptas_chart_upper)
        } else {
            say!(fptas_chart_dual)
        };
        (axis, above, say!(chart_tight))
    } else {
        let axis = Axis::new(say!(chart_share), Scale::Percent, &[]);
        (axis, say!(fptas_chart_upper), say!(fptas_chart_lower))
    };
    y.fixed = Some(((early.lower - margin).max(0.0), early.upper + margin));
    let upper = over_phases(trace, |phase| trace.phases[phase].interval.upper);
    let lower = over_phases(trace, |phase| trace.phases[phase].interval.lower);
    Chart {
        name: "interval",
        title: say!(fptas_chart_interval).to_string(),
        x: phase_axis(),
        y,
        series: vec![
            Series::new(above, Style::Line, Ink::Main, upper),
            Series::new(below, Style::Line, Ink::Second, lower),
            Series::level(say!(chart_optimum), optimum),
        ],
    }
}

fn prices(trace: &FptasTrace, selected: Option<LinkId>, is_raw: bool) -> Chart {
    let heights = |phase: usize| {
        let prices = trace.state_after(phase).ln_prices;
        let unit = ln_unit(&prices);
        let height = |ln_price: f64| {
            if is_raw {
                ln_price / LN_10
            } else {
                (ln_price - unit).exp().max(LEAST_PRICE)
            }
        };
        prices.into_iter().map(height).collect()
    };
    let scale = if is_raw { Scale::Exponent } else { Scale::Log };
    Chart {
        name: "prices",
        title: say!(chart_prices).to_string(),
        x: phase_axis(),
        y: Axis::new(say!(chart_price), scale, &[]),
        series: price_lines(&trace.scenario, trace.completed(), heights, selected),
    }
}
