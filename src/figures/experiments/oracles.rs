//! The exact oracle against the greedy one: their answers, and their work.

use super::epsilon_axis;
use crate::figures::charts::{Axis, Chart, Ink, Mark, Scale, Series, Style};
use crate::numbers::{count, percent_at_most, significant};
use crate::say;
use crate::solve::Interval;
use crate::solve::sweeps::{EpsilonPoint, Points, REFERENCE_EPSILON};
use crate::text::Phrase;

/// A `value` of the exact runs and of the greedy ones, at the values of ε that both have.
fn pair(points: &Points, value: fn(&EpsilonPoint) -> f64) -> [Vec<Mark>; 2] {
    [&points.epsilon, &points.greedy].map(|runs| {
        let shared = runs.iter().filter(|run| run.epsilon >= REFERENCE_EPSILON);
        shared.map(|run| (run.epsilon, value(run)).into()).collect()
    })
}

fn plotted([exact, greedy]: [Vec<Mark>; 2]) -> Vec<Series> {
    vec![
        Series::new(say!(oracle_exact), Style::Dots, Ink::Main, exact),
        Series::new(say!(oracle_greedy), Style::Squares, Ink::Second, greedy),
    ]
}

pub fn answers(points: &Points, optimum: Option<f64>) -> Chart {
    let [exact, greedy] = pair(points, |run| run.upper_bound);
    let mut series = plotted(pair(points, |run| run.tight_lambda));
    series.extend([
        Series::new(
            say!(experiments_upper_exact),
            Style::Hidden,
            Ink::Faint,
            exact,
        ),
        Series::new(
            say!(experiments_upper_greedy),
            Style::Hidden,
            Ink::Faint,
            greedy,
        ),
        Series::level(say!(experiments_optimum), optimum),
    ]);
    Chart {
        name: "oracle-answers",
        title: say!(experiments_oracle_answers).to_string(),
        x: epsilon_axis(),
        y: Axis::new(say!(chart_tight), Scale::Linear, &[]),
        series,
    }
}

pub fn times(points: &Points) -> Chart {
    Chart {
        name: "oracle-times",
        title: say!(experiments_oracle_times).to_string(),
        x: epsilon_axis(),
        y: Axis::new(say!(experiments_milliseconds), Scale::Log, &[]),
        series: plotted(pair(points, |run| 1000.0 * run.seconds)),
    }
}

/// The exact and the greedy run at the reference ε.
fn reference_runs(points: &Points) -> Option<[&EpsilonPoint; 2]> {
    let [exact, greedy] = [&points.epsilon, &points.greedy]
        .map(|runs| runs.iter().find(|run| run.epsilon == REFERENCE_EPSILON));
    Some([exact?, greedy?])
}

pub fn answers_caption(points: &Points) -> Option<Phrase> {
    let [exact, greedy] = reference_runs(points)?.map(|run| {
        let (lower, upper) = (run.tight_lambda, run.upper_bound);
        percent_at_most(Interval { lower, upper }.gap())
    });
    Some(say!(
        experiments_oracle_answers_caption,
        epsilon = REFERENCE_EPSILON,
        exact = exact,
        greedy = greedy
    ))
}

pub fn times_caption(points: &Points) -> Option<Phrase> {
    let [exact, greedy] = reference_runs(points)?;
    Some(say!(
        experiments_oracle_times_caption,
        epsilon = REFERENCE_EPSILON,
        ratio = significant(exact.seconds / greedy.seconds, 2),
        exact = count(exact.oracle_calls),
        greedy = count(greedy.oracle_calls),
    ))
}
