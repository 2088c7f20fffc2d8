//! The paper's figures, and coding against routing.

use super::{Axis, Chart, Ink, Mark, Scale, Series, Style};
use crate::numbers::short;
use crate::phrase;
use crate::solve::Packing;
use crate::solve::fptas::guarantee;
use crate::solve::sweeps::{
    EpsilonPoint, PhiPoint, Points, REFERENCE_EPSILON, REFERENCE_PHI, Spread,
};

/// Every figure, from what is computed so far.
pub fn all(points: &Points, coded: Option<&Packing>, trees: Option<&Packing>) -> [Chart; 6] {
    [
        lambda(points, coded.map(|coded| coded.lambda)),
        time(points),
        acceptance(points),
        violation(points),
        utilization(points),
        routing(coded, trees),
    ]
}

fn over_epsilon<'a>(
    points: &'a Points,
    value: &'a dyn Fn(&EpsilonPoint) -> f64,
) -> impl Iterator<Item = Mark> {
    points
        .epsilon
        .iter()
        .map(move |point| (point.epsilon, value(point)).into())
}

fn reference(points: &Points) -> Option<&EpsilonPoint> {
    points
        .epsilon
        .iter()
        .find(|point| point.epsilon == REFERENCE_EPSILON)
}

fn lambda(points: &Points, optimum: Option<f64>) -> Chart {
    Chart {
        name: "lambda",
        title: phrase!("chart.lambda").to_string(),
        x: Axis::new(phrase!("chart.epsilon"), Scale::Linear, &[0.0, 0.4]),
        y: Axis::new(phrase!("chart.lambda.axis"), Scale::Linear, &[0.0]),
        series: vec![
            Series::new(
                phrase!("chart.lambda.paper"),
                Style::Dots,
                Ink::Main,
                over_epsilon(points, &|point| point.lambda),
            ),
            Series::new(
                phrase!("chart.lambda.tight"),
                Style::Squares,
                Ink::Second,
                over_epsilon(points, &|point| point.tight_lambda),
            ),
            Series::new(
                phrase!("chart.lambda.guarantee"),
                Style::Line,
                Ink::Faint,
                over_epsilon(points, &|point| {
                    optimum.map_or(f64::NAN, |best| best * guarantee(point.epsilon))
                }),
            ),
            Series::level(phrase!("chart.optimum"), optimum),
        ],
    }
}

fn time(points: &Points) -> Chart {
    let (seconds, calls) = reference(points).map_or((f64::NAN, f64::NAN), |point| {
        (point.seconds, point.oracle_calls as f64)
    });
    Chart {
        name: "time",
        title: phrase!("chart.time").to_string(),
        x: Axis::new(phrase!("chart.epsilon"), Scale::Linear, &[0.0, 0.4]),
        y: Axis::new(
            phrase!("chart.time.axis", epsilon = REFERENCE_EPSILON),
            Scale::Log,
            &[1.0],
        ),
        series: vec![
            Series::new(
                phrase!("chart.time.time"),
                Style::Dots,
                Ink::Main,
                over_epsilon(points, &|point| point.seconds / seconds),
            ),
            Series::new(
                phrase!("chart.time.calls"),
                Style::Squares,
                Ink::Second,
                over_epsilon(points, &|point| point.oracle_calls as f64 / calls),
            ),
            Series::new(
                phrase!("chart.time.seconds"),
                Style::Hidden,
                Ink::Faint,
                over_epsilon(points, &|point| point.seconds),
            ),
            Series::new(
                phrase!("chart.time.count"),
                Style::Hidden,
                Ink::Faint,
                over_epsilon(points, &|point| point.oracle_calls as f64),
            ),
            Series::new(
                phrase!("chart.time.phases"),
                Style::Hidden,
                Ink::Faint,
                over_epsilon(points, &|point| point.phases as f64),
            ),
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
    let of = |shift: bool| {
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
        Series::new(
            phrase!("online.algorithm-2"),
            Style::Dots,
            Ink::Main,
            of(false),
        ),
        Series::new(
            phrase!("online.algorithm-3"),
            Style::Squares,
            Ink::Second,
            of(true),
        ),
        Series::new(phrase!("chart.safe"), Style::Ring, Ink::Strong, safe),
    ]
}

fn acceptance(points: &Points) -> Chart {
    Chart {
        name: "acceptance",
        title: phrase!("chart.acceptance").to_string(),
        x: Axis::new(phrase!("chart.phi"), Scale::Log, &[0.1, 32.0]),
        y: Axis::new(phrase!("chart.acceptance.axis"), Scale::Linear, &[0.0, 1.0]),
        series: over_phi(points, |point| point.acceptance),
    }
}

fn violation(points: &Points) -> Chart {
    let mut series = over_phi(points, |point| point.violation);
    series.push(Series::level(phrase!("chart.capacity"), Some(1.0)));
    Chart {
        name: "violation",
        title: phrase!("chart.violation").to_string(),
        x: Axis::new(phrase!("chart.phi"), Scale::Log, &[0.1, 32.0]),
        y: Axis::new(phrase!("chart.violation.axis"), Scale::Linear, &[0.0]),
        series,
    }
}

fn utilization(points: &Points) -> Chart {
    let offline = reference(points).map_or(&[][..], |point| &point.utilization);
    let online = points
        .phi
        .iter()
        .find(|point| point.phi == REFERENCE_PHI && !point.shift)
        .map_or(&[][..], |point| &point.utilization);
    let bars = |name, ink, values: &[f64]| {
        Series::new(
            name,
            Style::Bars,
            ink,
            values
                .iter()
                .zip(1..)
                .map(|(&value, link)| (f64::from(link), value).into()),
        )
    };
    Chart {
        name: "utilization",
        title: phrase!("chart.utilization").to_string(),
        x: Axis::new(
            phrase!("chart.link"),
            Scale::Names(
                (1..=offline.len().max(online.len()))
                    .map(|link| link.to_string())
                    .collect(),
            ),
            &[],
        ),
        y: Axis::new(phrase!("chart.utilization.axis"), Scale::Linear, &[0.0]),
        series: vec![
            bars(
                phrase!("chart.utilization.fptas", epsilon = REFERENCE_EPSILON),
                Ink::Main,
                offline,
            ),
            bars(
                phrase!("chart.utilization.online", phi = short(REFERENCE_PHI)),
                Ink::Second,
                online,
            ),
            Series::level(phrase!("chart.capacity"), Some(1.0)),
        ],
    }
}

fn routing(coded: Option<&Packing>, trees: Option<&Packing>) -> Chart {
    let mut bars: Vec<_> = coded
        .iter()
        .map(|coded| (phrase!("chart.routing.coding"), coded.lambda))
        .collect();
    match trees {
        Some(trees) if trees.is_exact() => {
            bars.push((phrase!("chart.routing.trees"), trees.lambda))
        }
        Some(trees) => bars.extend([
            (phrase!("chart.routing.lower"), trees.lambda),
            (phrase!("chart.routing.upper"), trees.upper_bound),
        ]),
        None => {}
    }
    Chart {
        name: "routing",
        title: phrase!("chart.routing").to_string(),
        x: Axis::new(
            phrase!("chart.routing.axis"),
            Scale::Names(bars.iter().map(|bar| bar.0.to_string()).collect()),
            &[],
        ),
        y: Axis::new(phrase!("chart.lambda.axis"), Scale::Linear, &[0.0]),
        series: vec![Series::new(
            phrase!("chart.routing.best"),
            Style::Bars,
            Ink::Main,
            bars.iter()
                .zip(1..)
                .map(|(bar, place)| (f64::from(place), bar.1).into()),
        )],
    }
}
