//! The experiments' figures, from whatever is computed so far.

pub mod oracles;

use crate::figures::charts::{Axis, Chart, Ink, Mark, Scale, Series, Style};
use crate::numbers::short;
use crate::say;
use crate::solve::Packing;
use crate::solve::fptas::guarantee;
use crate::solve::sweeps::{
    EpsilonPoint, PhiPoint, Points, REFERENCE_EPSILON, REFERENCE_PHI, Spread,
};

/// One of the figures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Figure {
    Lambda,
    Time,
    Acceptance,
    Violation,
    Utilization,
    Routing,
    OracleAnswers,
    OracleTimes,
}

impl Figure {
    /// The paper's own figures, and then those that go beyond it.
    pub const GROUPS: [&[Self]; 2] = [
        &[
            Self::Lambda,
            Self::Time,
            Self::Acceptance,
            Self::Violation,
            Self::Utilization,
        ],
        &[Self::Routing, Self::OracleAnswers, Self::OracleTimes],
    ];

    /// Its chart, from the sweeps' `points` and the best packings.
    pub fn chart(self, points: &Points, coded: Option<&Packing>, trees: Option<&Packing>) -> Chart {
        match self {
            Self::Lambda => lambda(points, coded.map(|coded| coded.lambda)),
            Self::Time => time(points),
            Self::Acceptance => acceptance(points),
            Self::Violation => violation(points),
            Self::Utilization => utilization(points),
            Self::Routing => routing(coded, trees),
            Self::OracleAnswers => oracles::answers(points, coded.map(|coded| coded.lambda)),
            Self::OracleTimes => oracles::times(points),
        }
    }
}

fn over_epsilon(
    points: &Points,
    value: impl Fn(&EpsilonPoint) -> Option<f64>,
) -> impl Iterator<Item = Mark> {
    let mark = move |point: &EpsilonPoint| Some((point.epsilon, value(point)?).into());
    points.epsilon.iter().filter_map(mark)
}

fn reference(points: &Points) -> Option<&EpsilonPoint> {
    points
        .epsilon
        .iter()
        .find(|point| point.epsilon == REFERENCE_EPSILON)
}

fn epsilon_axis() -> Axis {
    Axis::new(say!(experiments_epsilon), Scale::Linear, &[0.0, 0.4])
}

fn phi_axis() -> Axis {
    Axis::new(say!(experiments_phi), Scale::Log, &[0.1, 32.0])
}

fn lambda(points: &Points, optimum: Option<f64>) -> Chart {
    let cautious = over_epsilon(points, |point| Some(point.lambda));
    let tight = over_epsilon(points, |point| Some(point.tight_lambda));
    let promised = over_epsilon(points, |point| Some(optimum? * guarantee(point.epsilon)));
    Chart {
        name: "lambda",
        title: say!(experiments_lambda).to_string(),
        x: epsilon_axis(),
        y: Axis::new(say!(chart_lambda), Scale::Linear, &[0.0]),
        series: vec![
            Series::new(say!(experiments_cautious), Style::Dots, Ink::Main, cautious),
            Series::new(say!(chart_tight), Style::Squares, Ink::Second, tight),
            Series::new(
                say!(experiments_guarantee),
                Style::Line,
                Ink::Faint,
                promised,
            ),
            Series::level(say!(experiments_optimum), optimum),
        ],
    }
}

fn time(points: &Points) -> Chart {
    let relative = |value: fn(&EpsilonPoint) -> f64| {
        over_epsilon(points, move |point| {
            Some(value(point) / value(reference(points)?))
        })
    };
    let hidden = |name, value: fn(&EpsilonPoint) -> f64| {
        let marks = over_epsilon(points, move |point| Some(value(point)));
        Series::new(name, Style::Hidden, Ink::Faint, marks)
    };
    let seconds = |point: &EpsilonPoint| point.seconds;
    let calls = |point: &EpsilonPoint| point.oracle_calls as f64;
    Chart {
        name: "time",
        title: say!(experiments_time).to_string(),
        x: epsilon_axis(),
        y: Axis::new(
            say!(experiments_relative, epsilon = REFERENCE_EPSILON),
            Scale::Log,
            &[1.0],
        ),
        series: vec![
            Series::new(
                say!(experiments_duration),
                Style::Dots,
                Ink::Main,
                relative(seconds),
            ),
            Series::new(
                say!(experiments_calls),
                Style::Squares,
                Ink::Second,
                relative(calls),
            ),
            hidden(say!(experiments_seconds), seconds),
            hidden(say!(experiments_call_count), calls),
            hidden(say!(experiments_phases), |point| point.phases as f64),
        ],
    }
}

/// Algorithm 2, Algorithm 3, and rings where each first respects the capacities.
fn over_phi(points: &Points, value: fn(&PhiPoint) -> Spread) -> Vec<Series> {
    let mark = |point: &PhiPoint| Mark {
        x: point.phi,
        y: value(point).mean,
        spread: Some((value(point).low, value(point).high)),
    };
    let of = |shift| {
        points
            .phi
            .iter()
            .filter(move |point| point.shift == shift)
            .map(mark)
    };
    let safe = [false, true]
        .into_iter()
        .filter_map(|shift| points.safe_phi(shift))
        .map(|point| (point.phi, value(point).mean).into());
    vec![
        Series::new(say!(online_algorithm_2), Style::Dots, Ink::Main, of(false)),
        Series::new(
            say!(online_algorithm_3),
            Style::Squares,
            Ink::Second,
            of(true),
        ),
        Series::new(say!(experiments_safe), Style::Ring, Ink::Strong, safe),
    ]
}

fn acceptance(points: &Points) -> Chart {
    let mut series = over_phi(points, |point| point.acceptance);
    let first_fit = points.first_fit.as_ref().map(|point| point.acceptance.mean);
    series.push(Series::level(say!(policy_first_fit), first_fit));
    series.extend(points.hindsight.map(|share| Series {
        ink: Ink::Faint,
        ..Series::level(say!(policy_hindsight), Some(share))
    }));
    Chart {
        name: "acceptance",
        title: say!(experiments_acceptance).to_string(),
        x: phi_axis(),
        y: Axis::new(
            say!(experiments_acceptance_axis),
            Scale::Linear,
            &[0.0, 1.0],
        ),
        series,
    }
}

fn violation(points: &Points) -> Chart {
    let mut series = over_phi(points, |point| point.violation);
    series.push(Series::level(say!(term_capacity), Some(1.0)));
    Chart {
        name: "violation",
        title: say!(experiments_violation).to_string(),
        x: phi_axis(),
        y: Axis::new(say!(experiments_violation_axis), Scale::Linear, &[0.0]),
        series,
    }
}

fn bars(values: &[f64]) -> impl Iterator<Item = Mark> {
    values
        .iter()
        .zip(1..)
        .map(|(&value, place)| (f64::from(place), value).into())
}

fn utilization(points: &Points) -> Chart {
    let planned = reference(points).map_or(&[][..], |point| &point.utilization);
    let admitted = points
        .phi
        .iter()
        .find(|point| point.phi == REFERENCE_PHI && !point.shift)
        .map_or(&[][..], |point| &point.utilization);
    let links = (1..=planned.len().max(admitted.len())).map(|link| link.to_string());
    let by_fptas = say!(experiments_by_fptas, epsilon = REFERENCE_EPSILON);
    let by_admission = say!(experiments_by_admission, phi = short(REFERENCE_PHI));
    Chart {
        name: "utilization",
        title: say!(experiments_utilization).to_string(),
        x: Axis::new(say!(experiments_link), Scale::Names(links.collect()), &[]),
        y: Axis::new(say!(experiments_utilization_axis), Scale::Linear, &[0.0]),
        series: vec![
            Series::new(by_fptas, Style::Bars, Ink::Main, bars(planned)),
            Series::new(by_admission, Style::Bars, Ink::Second, bars(admitted)),
            Series::level(say!(term_capacity), Some(1.0)),
        ],
    }
}

fn routing(coded: Option<&Packing>, trees: Option<&Packing>) -> Chart {
    let mut methods = Vec::from_iter(coded.map(|coded| (say!(experiments_coding), coded.lambda)));
    match trees {
        Some(trees) if trees.is_exact() => methods.push((say!(experiments_trees), trees.lambda)),
        Some(trees) => methods.extend([
            (say!(experiments_trees_lower), trees.lambda),
            (say!(experiments_trees_upper), trees.upper_bound),
        ]),
        None => {}
    }
    let (names, values): (Vec<_>, Vec<_>) = methods
        .iter()
        .map(|(name, lambda)| (name.to_string(), *lambda))
        .unzip();
    Chart {
        name: "routing",
        title: say!(experiments_routing).to_string(),
        x: Axis::new(say!(experiments_method), Scale::Names(names), &[]),
        y: Axis::new(say!(chart_lambda), Scale::Linear, &[0.0]),
        series: vec![Series::new(
            say!(experiments_best),
            Style::Bars,
            Ink::Main,
            bars(&values),
        )],
    }
}
