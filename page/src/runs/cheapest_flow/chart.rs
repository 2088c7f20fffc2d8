//! The subgradient method's two bounds, closing on the exact cost.

use super::CheapestFlow;
use crate::player::Results;
use crate::player::priced::{SAMPLES, samples};
use butterfly_lab::figures::charts::{Axis, Chart, Ink, Scale, Series, Style};
use butterfly_lab::oracle::cheapest::Round;
use butterfly_lab::say;

/// The chart, once there are rounds. Most happens in the first few, so their axis is logarithmic.
pub fn chart(results: Results) -> Option<Chart> {
    let solution = results.main::<CheapestFlow>()?;
    let rounds = solution.rounds();
    let shown = samples(rounds.len().checked_sub(1)?, SAMPLES);
    let line = |name, ink, bound: fn(&Round) -> f64| {
        let mark = |&index: &usize| (index as f64 + 1.0, bound(&rounds[index])).into();
        Series::new(name, Style::Line, ink, shown.iter().map(mark))
    };
    Some(Chart {
        name: "bounds",
        title: say!(cheapest_chart).to_string(),
        x: Axis::new(say!(cheapest_chart_round), Scale::Log, &[1.0, 10.0]),
        y: Axis::new(say!(term_cost), Scale::Linear, &[]),
        series: vec![
            line(say!(cheapest_chart_upper), Ink::Main, |round| round.upper),
            line(say!(cheapest_chart_lower), Ink::Second, |round| round.lower),
            Series::level(say!(cheapest_chart_exact), Some(solution.least())),
        ],
    })
}
