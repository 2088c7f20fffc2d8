//! Decoding probability against field size.

use super::{Axis, Chart, Ink, Mark, Scale, Series, Style};
use crate::coding::Tally;
use crate::phrase;

/// The measured probability with its 95% interval, beside the bound where it applies.
pub fn probability(tallies: &[Tally]) -> Chart {
    let fields = || tallies.iter().zip((1..).map(f64::from));
    let measured = fields().filter_map(|(tally, x)| {
        Some(Mark {
            x,
            y: tally.probability()?,
            spread: Some(tally.interval()),
        })
    });
    let bound = fields().filter_map(|(tally, x)| Some((x, tally.bound?).into()));
    Chart {
        name: "decoding",
        title: phrase!("chart.decoding").to_string(),
        x: Axis::new(
            phrase!("chart.decoding.field"),
            Scale::Names(
                tallies
                    .iter()
                    .map(|tally| tally.field.to_string())
                    .collect(),
            ),
            &[],
        ),
        y: Axis::new(phrase!("chart.decoding.axis"), Scale::Linear, &[0.0, 1.0]),
        series: vec![
            Series::new(
                phrase!("chart.decoding.measured"),
                Style::Dots,
                Ink::Main,
                measured,
            ),
            Series::new(
                phrase!("chart.decoding.bound"),
                Style::Squares,
                Ink::Second,
                bound,
            ),
        ],
    }
}
