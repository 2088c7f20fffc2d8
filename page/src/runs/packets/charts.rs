//! Decoding probability against field size.

use butterfly_lab::coding::SuccessCount;
use butterfly_lab::figures::charts::{Axis, Chart, Ink, Mark, Scale, Series, Style};
use butterfly_lab::say;

/// The measured probability with its 95% interval, beside the bound where it applies.
pub fn probability(tallies: &[SuccessCount]) -> Chart {
    let fields = || tallies.iter().zip((1..).map(f64::from));
    let measured = fields().filter_map(|(tally, x)| {
        Some(Mark {
            x,
            y: tally.probability()?,
            spread: Some(tally.interval()),
        })
    });
    let bound = fields().filter_map(|(tally, x)| Some((x, tally.bound?).into()));
    let names = tallies.iter().map(|tally| tally.field.to_string());
    Chart {
        name: "decoding",
        title: say!(packets_chart).to_string(),
        x: Axis::new(
            say!(packets_chart_field),
            Scale::Names(names.collect()),
            &[],
        ),
        y: Axis::new(say!(packets_chart_axis), Scale::Percent, &[0.0, 1.0]),
        series: vec![
            Series::new(
                say!(packets_chart_measured),
                Style::Dots,
                Ink::Main,
                measured,
            ),
            Series::new(
                say!(packets_chart_bound),
                Style::Squares,
                Ink::Second,
                bound,
            ),
        ],
    }
}
