use crate::session::{run, visited};
use butterfly_lab::figures::charts::{Axis, Chart, Ink, Scale, Series, Size, Style, experiments};
use butterfly_lab::text::Phrase;
use butterfly_lab::worker::Job;

fn chart(name: &'static str, scale: Scale, values: &[f64]) -> Chart {
    let axis = |scale| Axis::new(Phrase::markdown(name), scale, &[]);
    let series = Series::new(
        Phrase::markdown(name),
        Style::Dots,
        Ink::Main,
        values
            .iter()
            .zip(1..)
            .map(|(&y, x)| (f64::from(x), y).into()),
    );
    Chart {
        name: "test",
        title: name.into(),
        x: axis(Scale::Count),
        y: axis(scale),
        series: vec![series],
    }
}

fn labels(svg: &str) -> Vec<String> {
    roxmltree::Document::parse(svg)
        .unwrap()
        .descendants()
        .filter(|node| node.has_tag_name("text"))
        .map(|node| node.text().unwrap().trim().into())
        .collect()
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
            let svg = chart("values", scale, values).figure(Size::EXPORT);
            assert!(
                !svg.contains("NaN") && labels(&svg).len() >= 6,
                "{values:?}"
            );
        }
    }
    assert!(
        labels(&chart("prices", Scale::Exponent, &[-1200.0, 0.0]).figure(Size::EXPORT))
            .contains(&"10⁻¹⁰⁰⁰".into())
    );
}

#[test]
fn names_stay_text_in_svg_and_csv() {
    let name = "=1+1<img onerror=x>";
    let chart = chart(name, Scale::Linear, &[-1.5]);
    assert!(labels(&chart.figure(Size::EXPORT)).contains(&name.into()));
    assert_eq!(chart.table().csv(), format!("'{name},'{name}\n1,-1.5\n"));
}

#[test]
fn the_sweeps_give_the_papers_figures() {
    let app = visited("");
    let (points, optimum) = (
        run(&app, Some(Job::Sweep)).points,
        run(&app, Some(Job::Optimum { routing: true })),
    );
    assert_eq!(
        [false, true].map(|shift| points.safe_phi(shift).unwrap().phi),
        [5.0, 24.0]
    );
    let [lambda, time, acceptance, _, utilization, routing] =
        experiments::all(&points, optimum.coded.as_ref(), optimum.trees.as_ref())
            .map(|chart| chart.readable_table().rows);
    assert_eq!(lambda[2], ["0.1", "0.9373", "0.9906", "0.729", "1"]);
    assert_eq!(
        (&time[2][..3], &time[2][4..]),
        (
            &["0.1", "1", "1"].map(String::from)[..],
            &["580", "290"].map(String::from)[..]
        )
    );
    assert_eq!((acceptance.len(), utilization.len()), (14, 17));
    assert_eq!(routing, [["coding", "1"], ["routing", "1"]]);
}
