//! The runs' charts.

use crate::session::{Session, clock, visited};
use butterfly_lab::figures::charts::{Axis, Chart, Ink, Scale, Series, Size, Style};
use butterfly_lab::figures::experiments::Figure;
use butterfly_lab::text::Phrase;
use butterfly_lab_page::player::{Choice, Results, Status};
use butterfly_lab_page::runs::experiments::Experiments;
use butterfly_lab_page::runs::{fptas, online};

fn chart(name: &'static str, scale: Scale, values: &[f64]) -> Chart {
    let axis = |scale| Axis::new(Phrase::verbatim(name), scale, &[]);
    let marks = values.iter().zip(1..);
    let marks = marks.map(|(&y, x)| (f64::from(x), y).into());
    let series = Series::new(Phrase::verbatim(name), Style::Dots, Ink::Main, marks);
    Chart {
        name: "test",
        title: name.into(),
        x: axis(Scale::Count),
        y: axis(scale),
        series: vec![series],
    }
}

/// All that is written on `chart`.
pub fn labels(chart: &Chart) -> Vec<String> {
    roxmltree::Document::parse(&chart.svg(Size::COLUMN).0)
        .unwrap()
        .descendants()
        .filter(|node| node.has_tag_name("text"))
        .map(|node| node.text().unwrap().trim().into())
        .collect()
}

/// The charts of the FPTAS or of the online run, whichever is on.
pub fn charts(session: &Session) -> Vec<Chart> {
    let results = session.results();
    let of_fptas = fptas::settings::Tab::ALL.iter();
    let of_fptas = of_fptas.filter_map(|&tab| fptas::chart(results, tab));
    let of_online = online::settings::Tab::ALL.iter();
    let of_online = of_online.filter_map(|&tab| online::chart(results, tab));
    of_fptas.chain(of_online).collect()
}

/// A NaN in a position is drawn as 0, so the frame is asked as well as the text.
pub fn has_nan(chart: &Chart) -> bool {
    let (svg, frame) = chart.svg(Size::COLUMN);
    let mut marks = chart.series.iter().flat_map(|series| &series.marks);
    let is_lost = marks.any(|mark| {
        let (x, y) = frame.spot(chart, mark.x, mark.y);
        x.is_nan() || y.is_nan()
    });
    is_lost || svg.contains("NaN") || chart.readable_table().csv().contains("NaN")
}

#[test]
fn awkward_values_still_give_a_chart() {
    for values in [
        &[][..],
        &[0.0],
        &[5.0, 5.0],
        &[f64::NAN, 1.0, f64::INFINITY],
        &[1e-300, 1e300],
        &[1.0, 1.0 + 1e-15],
    ] {
        for scale in [Scale::Linear, Scale::Log] {
            let chart = chart("values", scale, values);
            assert!(!has_nan(&chart) && labels(&chart).len() >= 6, "{values:?}");
        }
    }
    let deep = labels(&chart("prices", Scale::Exponent, &[-1200.0, 0.0]));
    assert!(deep.contains(&"10⁻¹⁰⁰⁰".into()), "{deep:?}");
}

#[test]
fn a_nan_in_a_chart_is_noticed() {
    let mut chart = chart("values", Scale::Linear, &[1.0, 2.0, 3.0]);
    assert!(!has_nan(&chart));
    chart.series[0].marks[1].y = f64::NAN;
    assert!(has_nan(&chart));
}

#[test]
fn names_stay_text_in_svg_and_csv() {
    let name = "=1+1<img onerror=x>";
    let chart = chart(name, Scale::Linear, &[-1.5]);
    assert!(labels(&chart).contains(&name.into()));
    assert_eq!(chart.table().csv(), format!("'{name},'{name}\n1,-1.5\n"));
}

#[test]
fn every_chart_of_a_run_has_marks_and_labels_on_both_axes() {
    for run in [
        "epsilon=0.4",
        "gap=100&epsilon=0.001",
        "view=online&requests=9",
        "view=online&requests=1&size=201",
    ] {
        for details in [0, 1] {
            let charts = charts(&Session::at(&format!("{run}&details={details}")));
            assert_eq!(charts.len(), if run.contains("online") { 3 } else { 2 });
            for chart in charts {
                let mut ticks = labels(&chart);
                ticks.retain(|label| label.starts_with(|c: char| c.is_ascii_digit()));
                assert!(ticks.len() >= 4, "{run}, {}: {ticks:?}", chart.name);
                assert!(!has_nan(&chart) && !chart.table().rows.is_empty(), "{run}");
            }
        }
    }
}

#[test]
fn the_sweeps_give_the_papers_figures() {
    let state = &visited("view=experiments").state;
    let (sweeps, status) = state.settings.view.job(state).unwrap().finish(clock);
    assert_eq!(status, Status::Done);
    let session = Session::at("view=experiments");
    let results = Results {
        main: sweeps.as_deref(),
        ..session.results()
    };
    let points = results.main::<Experiments>().unwrap();
    let optima = results.reference::<Experiments>().unwrap();
    let first_fit = points.first_fit.as_ref().unwrap();
    assert!(first_fit.acceptance.low > 0.9 && first_fit.violation.high < 1.0 + 1e-9);
    assert!((points.hindsight.unwrap() - 1.0).abs() < 1e-9);
    assert_eq!(
        [false, true].map(|shift| points.safe_phi(shift).unwrap().phi),
        [5.0, 24.0]
    );
    let [
        lambda,
        time,
        acceptance,
        _,
        utilization,
        routing,
        answers,
        times,
    ] = <[_; 8]>::try_from(Figure::GROUPS.concat())
        .unwrap()
        .map(|figure| {
            let chart = figure.chart(points, Some(&optima.coded), optima.trees.as_ref());
            assert!(!has_nan(&chart), "{figure:?}");
            chart.readable_table().rows
        });
    assert_eq!(lambda[2], ["0.1", "0.9373", "0.9906", "0.729", "1"]);
    assert_eq!(time[2][..3], ["0.1", "1", "1"]);
    assert_eq!(time[2][4..], ["580", "290"]);
    assert_eq!((acceptance.len(), utilization.len()), (14, 17));
    assert_eq!(routing, [["coding", "1"], ["routing", "1"]]);
    assert_eq!(answers[0][..3], ["0.1", "0.9906", "0.9898"]);
    assert_eq!((answers.len(), times.len()), (5, 5));
}
