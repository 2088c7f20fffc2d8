//! Charts of one run, thinned so that their cost does not grow with its length.

use super::{Axis, Chart, Ink, Mark, Scale, Series, Style};
use crate::network::{Draft, LinkId};
use crate::phrase;
use crate::solve::State;
use crate::solve::fptas_run::PhaseEnd;
use crate::solve::fptas_trace::FptasTrace;
use crate::solve::online::Tally;
use crate::solve::online_trace::OnlineTrace;
use std::f64::consts::LN_10;

const SAMPLES: usize = 150;
/// Each sample of prices is a seek, and each link a line.
const PRICE_SAMPLES: usize = 48;
const PRICE_LINES: usize = 24;

/// Up to `most` + 1 of the numbers `0..=last`, closer together at the start,
/// where most happens.
fn samples(last: usize, most: usize) -> Vec<usize> {
    if last <= most {
        return (0..=last).collect();
    }
    let at = |index: usize| {
        index + ((last - most) as f64 * (index as f64 / most as f64).powi(2)).round() as usize
    };
    (0..=most).map(at).collect()
}

fn over_phases<'a>(
    trace: &'a FptasTrace,
    value: &'a dyn Fn(&PhaseEnd) -> f64,
) -> impl Iterator<Item = Mark> {
    samples(trace.completed(), SAMPLES)
        .into_iter()
        .map(move |phase| (phase as f64, value(&trace.phases[phase])).into())
}

/// The certified interval closing on λ*.
pub fn interval(trace: &FptasTrace, optimum: Option<f64>) -> Chart {
    // The first phases are far off, and would leave the rest a flat line.
    let early = trace.phases[(trace.completed() / 25).max(1).min(trace.completed())].interval;
    let margin = 0.02 * early.upper;
    Chart {
        name: "interval",
        title: phrase!("chart.interval").to_string(),
        x: Axis::new(phrase!("chart.phase"), Scale::Count, &[0.0]),
        y: Axis {
            fixed: Some(((early.lower - margin).max(0.0), early.upper + margin)),
            ..Axis::new(phrase!("chart.lambda.axis"), Scale::Linear, &[])
        },
        series: vec![
            Series::new(
                phrase!("chart.interval.upper"),
                Style::Line,
                Ink::Main,
                over_phases(trace, &|phase| phase.interval.upper),
            ),
            Series::new(
                phrase!("chart.interval.lower"),
                Style::Line,
                Ink::Second,
                over_phases(trace, &|phase| phase.interval.lower),
            ),
            Series::level(phrase!("chart.optimum"), optimum),
        ],
    }
}

/// D(p) climbing to 1.
pub fn volume(trace: &FptasTrace) -> Chart {
    Chart {
        name: "volume",
        title: phrase!("chart.volume").to_string(),
        x: Axis::new(phrase!("chart.phase"), Scale::Count, &[0.0]),
        y: Axis::new(phrase!("chart.volume.axis"), Scale::Exponent, &[]),
        series: vec![
            Series::new(
                phrase!("chart.volume.axis"),
                Style::Line,
                Ink::Main,
                over_phases(trace, &|phase| phase.ln_volume / LN_10),
            ),
            Series::level(phrase!("chart.volume.stop"), Some(0.0)),
        ],
    }
}

/// The links' prices over the phases. The selected link stands out, or else the dearest.
pub fn fptas_prices(trace: &FptasTrace, selected: Option<LinkId>) -> Chart {
    let state = |phase: usize| trace.replay.state(phase * trace.scenario.sessions.len());
    let series = price_lines(&trace.scenario, trace.completed(), &state, selected, |ln| {
        ln / LN_10
    });
    prices(
        Axis::new(phrase!("chart.phase"), Scale::Count, &[0.0]),
        Axis::new(phrase!("chart.prices.axis"), Scale::Exponent, &[]),
        series,
    )
}

/// The links' prices over the requests.
pub fn online_prices(trace: &OnlineTrace, selected: Option<LinkId>) -> Chart {
    let series = price_lines(
        &trace.scenario,
        trace.arrivals.len(),
        &|requests| trace.replay.state(requests),
        selected,
        f64::exp,
    );
    prices(
        request_axis(trace),
        Axis::new(phrase!("chart.prices.axis"), Scale::Linear, &[0.0]),
        series,
    )
}

fn prices(x: Axis, y: Axis, series: Vec<Series>) -> Chart {
    Chart {
        name: "prices",
        title: phrase!("chart.prices").to_string(),
        x,
        y,
        series,
    }
}

fn price_lines(
    network: &Draft,
    last: usize,
    state: &dyn Fn(usize) -> State,
    selected: Option<LinkId>,
    height: fn(f64) -> f64,
) -> Vec<Series> {
    let columns: Vec<_> = samples(last, PRICE_SAMPLES)
        .into_iter()
        .map(|x| (x as f64, state(x).ln_prices))
        .collect();
    let final_prices = &columns[columns.len() - 1].1;
    let mut dearest: Vec<_> = network.link_ids().collect();
    dearest.sort_by(|a, b| final_prices[b.0].total_cmp(&final_prices[a.0]));
    let line = |link: LinkId, style, ink| {
        Series::new(
            phrase!("link.name", link = link.number()),
            style,
            ink,
            columns
                .iter()
                .map(|(x, prices)| (*x, height(prices[link.0])).into()),
        )
    };
    let links = dearest.into_iter();
    let selected = selected.or(links.clone().next()).unwrap_or(LinkId(0));
    let others = links
        .filter(|&link| link != selected)
        .take(PRICE_LINES)
        .map(|link| line(link, Style::Backdrop, Ink::Faint));
    others
        .chain([line(selected, Style::Line, Ink::Main)])
        .collect()
}

fn request_axis(trace: &OnlineTrace) -> Axis {
    Axis::new(
        phrase!("chart.request"),
        Scale::Count,
        &[0.0, trace.requests() as f64],
    )
}

fn over_requests<'a>(
    trace: &'a OnlineTrace,
    value: &'a dyn Fn(&Tally) -> f64,
) -> impl Iterator<Item = Mark> {
    samples(trace.arrivals.len(), SAMPLES)
        .into_iter()
        .skip(1)
        .map(move |count| (count as f64, value(&trace.tally(count))).into())
}

/// The acceptance and violation ratios.
pub fn ratios(trace: &OnlineTrace) -> Chart {
    Chart {
        name: "ratios",
        title: phrase!("chart.ratios").to_string(),
        x: request_axis(trace),
        y: Axis::new(phrase!("chart.ratios.axis"), Scale::Linear, &[0.0]),
        series: vec![
            Series::new(
                phrase!("chart.acceptance.axis"),
                Style::Line,
                Ink::Main,
                over_requests(trace, &Tally::acceptance),
            ),
            Series::new(
                phrase!("chart.violation.axis"),
                Style::Line,
                Ink::Second,
                over_requests(trace, &|tally| tally.violation),
            ),
            Series::level(phrase!("chart.capacity"), Some(1.0)),
        ],
    }
}

/// The primal and dual objectives, and the `offline` optimum of each prefix.
pub fn objectives(trace: &OnlineTrace, offline: &dyn Fn(usize) -> Option<f64>) -> Chart {
    Chart {
        name: "objectives",
        title: phrase!("chart.objectives").to_string(),
        x: request_axis(trace),
        y: Axis::new(phrase!("chart.objectives.axis"), Scale::Linear, &[0.0]),
        series: vec![
            Series::new(
                phrase!("chart.objectives.primal"),
                Style::Line,
                Ink::Main,
                over_requests(trace, &|tally| tally.primal),
            ),
            Series::new(
                phrase!("chart.objectives.dual"),
                Style::Line,
                Ink::Second,
                over_requests(trace, &|tally| tally.dual),
            ),
            Series::new(
                phrase!("chart.objectives.offline"),
                Style::Dashed,
                Ink::Strong,
                over_requests(trace, &|tally| offline(tally.arrived).unwrap_or(f64::NAN)),
            ),
        ],
    }
}
