//! What every chart does, whatever its data: labels, patterns, tables and CSV.

use butterfly_lab::figures::charts::{Axis, Chart, Ink, Mark, Scale, Series, Size, Style, Table};
use butterfly_lab::network::Point;
use butterfly_lab::text::Phrase;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use roxmltree::{Document, Node};

const PANEL: Size = Size {
    width: 400.0,
    height: 230.0,
    font: 12.5,
};

fn series(name: &str, style: Style, ink: Ink, values: &[f64]) -> Series {
    let marks = values
        .iter()
        .zip(1..)
        .map(|(&y, x)| (f64::from(x), y).into());
    Series::new(Phrase::verbatim(name), style, ink, marks)
}

fn chart(scale: Scale, values: &[f64]) -> Chart {
    Chart {
        name: "test",
        title: "title".into(),
        x: Axis::new(Phrase::verbatim("across"), Scale::Count, &[0.0]),
        y: Axis::new(Phrase::verbatim("up"), scale, &[]),
        series: vec![series("values", Style::Dots, Ink::Main, values)],
    }
}

/// A text of the picture, with its anchor and its size in pixels.
#[derive(Debug)]
struct Label {
    text: String,
    anchor: String,
    x: f64,
    y: f64,
    font: f64,
    is_turned: bool,
}

fn texts(chart: &Chart, size: Size) -> Vec<Label> {
    let svg = chart.svg(size).0;
    let document = Document::parse(&svg).unwrap();
    let view_box = document.root_element().attribute("viewBox").unwrap();
    let zoom = view_box.split(' ').nth(2).unwrap().parse::<f64>().unwrap() / size.width;
    let pixels = |node: Node, name| node.attribute(name).unwrap().parse::<f64>().unwrap() / zoom;
    let label = |node: Node| Label {
        text: node.text().unwrap().trim().into(),
        anchor: node.attribute("text-anchor").unwrap().into(),
        x: pixels(node, "x"),
        y: pixels(node, "y"),
        font: pixels(node, "font-size"),
        is_turned: node.has_attribute("transform"),
    };
    document
        .descendants()
        .filter(|node| node.has_tag_name("text"))
        .map(label)
        .collect()
}

/// The labels of the vertical axis, from the bottom.
fn heights(chart: &Chart) -> Vec<Label> {
    let labels = texts(chart, PANEL).into_iter();
    labels.filter(|label| label.anchor == "end").collect()
}

fn ticks(scale: Scale, values: &[f64]) -> String {
    let labels = heights(&chart(scale, values)).into_iter();
    labels.map(|label| label.text).collect::<Vec<_>>().join(" ")
}

#[test]
fn labels_are_plain_wherever_the_values_allow() {
    assert_eq!(
        ticks(Scale::Percent, &[0.0, 1.0]),
        "0% 20% 40% 60% 80% 100%"
    );
    assert_eq!(ticks(Scale::Linear, &[-1.0, 1.0]), "−1 −0.5 0 0.5 1");
    assert_eq!(
        ticks(Scale::Linear, &[0.0, 2e6]),
        "0 500,000 1,000,000 1,500,000 2,000,000"
    );
    assert_eq!(ticks(Scale::Log, &[1.0, 20.0]), "1 2 5 10 20");
    assert_eq!(ticks(Scale::Log, &[1e-4, 1.0]), "0.0001 0.001 0.01 0.1 1");
    assert_eq!(ticks(Scale::Exponent, &[0.0, 4.0]), "1 10 100 1,000 10,000");
}

#[test]
fn labels_reach_past_what_can_be_written_out() {
    assert_eq!(
        ticks(Scale::Exponent, &[-1200.0, 0.0]),
        "10⁻¹²⁰⁰ 10⁻¹⁰⁰⁰ 10⁻⁸⁰⁰ 10⁻⁶⁰⁰ 10⁻⁴⁰⁰ 10⁻²⁰⁰ 1"
    );
    assert_eq!(
        ticks(Scale::Linear, &[0.0, 2e-50]),
        "0 5×10⁻⁵¹ 10⁻⁵⁰ 1.5×10⁻⁵⁰ 2×10⁻⁵⁰"
    );
}

#[test]
fn a_narrow_axis_still_has_labels_that_differ() {
    assert_eq!(ticks(Scale::Log, &[1.1, 1.5]), "1.1 1.2 1.3 1.4 1.5");
    assert_eq!(
        ticks(Scale::Linear, &[1.0, 1.00003]),
        "1 1.000005 1.00001 1.000015 1.00002 1.000025 1.00003"
    );
    let prices = [3.0, 3.4].map(|mantissa: f64| mantissa.log10() - 1231.0);
    assert_eq!(
        ticks(Scale::Exponent, &prices),
        "3×10⁻¹²³¹ 3.1×10⁻¹²³¹ 3.2×10⁻¹²³¹ 3.3×10⁻¹²³¹ 3.4×10⁻¹²³¹"
    );
}

#[test]
fn a_label_stands_level_with_its_value() {
    for (scale, value, text) in [
        (Scale::Linear, 3.0, "3"),
        (Scale::Percent, 3.0, "300%"),
        (Scale::Log, 3.0, "3"),
        (Scale::Exponent, 3.0, "1,000"),
    ] {
        let chart = chart(scale, &[1.0, 4.5]);
        let label = heights(&chart)
            .into_iter()
            .find(|label| label.text == text)
            .unwrap();
        let (x, y) = chart.svg(PANEL).1.spot(&chart, 2.0, value);
        assert!((label.y - y).abs() < 1.0, "{label:?} against {y}");
        let below = texts(&chart, PANEL)
            .into_iter()
            .rfind(|label| label.text == "2" && label.anchor == "middle");
        assert!((below.unwrap().x - x).abs() < 1.0);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_range_has_distinct_labels_that_do_not_touch(
        scale in prop::sample::select(vec![Scale::Linear, Scale::Percent, Scale::Log, Scale::Exponent]),
        magnitude in prop_oneof![-4.0..4.0, -100.0..100.0],
        width in -12.0..6.0f64,
    ) {
        let is_exponent = scale == Scale::Exponent;
        let low = if is_exponent { 20.0 * magnitude } else { 10f64.powf(magnitude) };
        let high = low + 10f64.powf(width) * if is_exponent { 1.0 } else { low };
        let labels = heights(&chart(scale, &[low, high]));
        prop_assert!(labels.len() >= 2, "{labels:?}");
        for pair in labels.windows(2) {
            prop_assert!(pair[0].text != pair[1].text && pair[0].y - pair[1].y >= PANEL.font, "{pair:?}");
        }
    }
}

#[test]
fn awkward_values_and_sizes_still_give_a_chart() {
    let awkward = [
        &[][..],
        &[0.0],
        &[-0.0, 5e-324],
        &[5.0, 5.0],
        &[f64::NAN, 1.0, f64::INFINITY],
        &[1e-300, 1e300],
        &[f64::MIN, f64::MAX],
        &[1.0, 1.0 + 1e-15],
    ];
    for scale in [
        Scale::Linear,
        Scale::Percent,
        Scale::Count,
        Scale::Log,
        Scale::Exponent,
    ] {
        for values in awkward {
            let chart = chart(scale.clone(), values);
            for (width, height) in [(0.0, 0.0), (30.0, 500.0), (500.0, 30.0), (400.0, 230.0)] {
                let (svg, frame) = chart.svg(Size {
                    width,
                    height,
                    ..PANEL
                });
                // A NaN in a position would be drawn as 0, so the frame is asked instead.
                let (x, y) = frame.spot(&chart, 1.0, 1.0);
                assert!(x.is_finite() && y.is_finite(), "{scale:?} {values:?}");
                assert!(!svg.contains("NaN"), "{scale:?} {values:?}");
            }
            assert!(!heights(&chart).is_empty(), "{scale:?} {values:?}");
        }
    }
}

#[test]
fn a_side_panel_keeps_its_text_large_and_inside() {
    let long = "price, in units of the cheapest link";
    for (title, is_turned) in [("price", true), (long, false)] {
        let mut chart = chart(Scale::Log, &[1.0, 1e4]);
        chart.y.label = title.into();
        let labels = texts(&chart, PANEL);
        for label in &labels {
            assert!(label.font >= 12.0, "{label:?}");
            assert!(
                (0.0..PANEL.width).contains(&label.x) && (0.0..PANEL.height).contains(&label.y)
            );
        }
        let title = labels.iter().find(|label| label.text == title).unwrap();
        assert_eq!(title.is_turned, is_turned);
    }
}

#[test]
fn names_are_thinned_only_when_they_would_touch() {
    let shown = |names: Vec<String>| {
        let mut chart = chart(Scale::Linear, &[1.0]);
        chart.x.scale = Scale::Names(names.clone());
        let mut labels = texts(&chart, PANEL);
        labels.retain(|label| label.anchor == "middle" && names.contains(&label.text));
        labels
    };
    let methods = ["coding", "routing, lower", "routing, upper"];
    assert_eq!(shown(methods.map(String::from).into()).len(), 3);
    let links = shown((100..276).map(|link| link.to_string()).collect());
    // A digit is 0.556 of the font's size wide in Arial and its kin.
    let width = 3.0 * 0.556 * PANEL.font;
    assert!(links.len() >= 5 && links.windows(2).all(|pair| pair[1].x - pair[0].x > width));
}

#[test]
fn series_differ_without_their_colours() {
    let in_grey = |style, ink| {
        let mut chart = chart(Scale::Linear, &[]);
        chart.series = vec![series("values", style, ink, &[1.0, 2.0])];
        let svg = chart.svg(PANEL).0;
        let after_colours = svg.split('#').skip(1).map(|part| &part[6..]);
        after_colours.collect::<String>()
    };
    assert_eq!(
        in_grey(Style::Dots, Ink::Main),
        in_grey(Style::Dots, Ink::Strong)
    );
    let looks = [
        in_grey(Style::Line, Ink::Main),
        in_grey(Style::Line, Ink::Second),
        in_grey(Style::Line, Ink::Faint),
        in_grey(Style::Dashed, Ink::Strong),
        in_grey(Style::Dots, Ink::Main),
        in_grey(Style::Squares, Ink::Second),
        in_grey(Style::Bars, Ink::Main),
        in_grey(Style::Bars, Ink::Second),
    ];
    for (index, look) in looks.iter().enumerate() {
        assert!(!looks[..index].contains(look), "look {index}");
    }
}

#[test]
fn a_table_has_a_column_for_each_series_and_spread() {
    let mut chart = chart(Scale::Percent, &[0.25, 0.5]);
    let measured = Mark {
        x: 2.0,
        y: 0.8,
        spread: Some((0.75, 0.875)),
    };
    chart.series.extend([
        Series::new(
            Phrase::verbatim("tried"),
            Style::Squares,
            Ink::Second,
            [measured],
        ),
        Series::level(Phrase::verbatim("all"), Some(1.0)),
    ]);
    assert_eq!(
        chart.table().csv(),
        "across,values,tried,\"tried, low\",\"tried, high\",all\n1,0.25,,,,1\n2,0.5,0.8,0.75,0.875,1\n"
    );
    assert_eq!(
        chart.readable_table().rows[1],
        ["2", "50%", "80%", "75%", "87.5%", "100%"]
    );
}

#[test]
fn names_stay_text_in_svg_and_csv() {
    let name = "=1+1<img onerror=x>";
    let mut chart = chart(Scale::Linear, &[-1.5]);
    chart.series[0].name = name.into();
    assert!(texts(&chart, PANEL).iter().any(|label| label.text == name));
    assert_eq!(chart.table().csv(), format!("across,'{name}\n1,-1.5\n"));
    let csv = |cell: &str| {
        Table {
            header: vec![cell.into(), "-1".into()],
            rows: vec![],
        }
        .csv()
    };
    assert_eq!(csv("a;=1+1"), "\"a;=1+1\",-1\n");
    assert_eq!(csv("@\"a\"\nb"), "\"'@\"\"a\"\"\nb\",-1\n");
}

#[test]
fn a_click_or_a_cell_means_its_own_series_and_overlapping_marks_mean_both() {
    let mut chart = chart(Scale::Linear, &[1.0, 0.5, 0.2]);
    chart.series.push(series(
        "others",
        Style::Squares,
        Ink::Second,
        &[1.0, 0.9, 0.21],
    ));
    let (_, frame) = chart.svg(PANEL);
    let meant = |x, y| {
        let (x, y) = frame.spot(&chart, x, y);
        chart.marks_at(&frame, Point::new(x + 2.0, y))
    };
    assert_eq!(meant(2.0, 0.5), [(0, 2.0)]);
    assert_eq!(meant(2.0, 0.9), [(1, 2.0)]);
    assert_eq!(meant(1.0, 1.0), [(0, 1.0), (1, 1.0)]);
    assert_eq!(meant(3.0, 0.2), [(0, 3.0), (1, 3.0)]);
    assert_eq!(meant(1.0, 0.2), []);
    let table = chart.readable_table();
    let cells = table
        .header
        .iter()
        .map(|column| chart.mark_in(column, &table.rows[1][0]));
    assert_eq!(
        Vec::from_iter(cells),
        [None, Some((0, 2.0)), Some((1, 2.0))]
    );
}
