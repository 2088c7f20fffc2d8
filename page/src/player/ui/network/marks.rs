//! What is written on the links: numbers in pills, and packets as mixes of colours.

use super::svg::{length, rounded_box, translate};
use crate::player::Param;
use crate::player::ui::widgets::session_class;
use butterfly_lab::figures::drawing::{Emphasis, Geometry, Mark, Mix, PlacedMarks, SOURCE_COLOURS};
use butterfly_lab::network::Point;
use yew::prelude::*;

/// One link's marks, side by side.
pub fn placed_marks(geometry: &Geometry, placed: &PlacedMarks) -> Html {
    let font = geometry.sizes.font;
    let start = geometry.links[placed.link.0].at(0.0).0 - placed.area.middle;
    let mut left = -placed.area.half.x;
    let mark = |(index, mark): (usize, &Mark)| {
        let mut size = mark.size(font);
        let heading = placed.heading.filter(|_| index == 0);
        size.x += heading.map_or(0.0, |_| 0.8 * font);
        let middle = Point::new(left + 0.5 * size.x, 0.0);
        left += size.x;
        let (key, content) = match mark {
            Mark::Number(text, emphasis) => {
                (index.to_string(), pill(text, *emphasis, size, heading))
            }
            // A new key starts the journey from the sender again.
            Mark::Packet(mix) => (
                format!("{index} {} {}", mix.is_moving, mix.formula),
                packet(mix, size, start - middle),
            ),
        };
        html! { <g {key} transform={translate(middle)}>{ content }</g> }
    };
    let transform = translate(placed.area.middle);
    html! {
        <g key={placed.link.0} class="marks" data-link={placed.link.to_param()} {transform}>
            { for placed.marks.iter().enumerate().map(mark) }
        </g>
    }
}

fn pill(text: &str, emphasis: Emphasis, size: Point, heading: Option<Point>) -> Html {
    let class = match emphasis {
        Emphasis::Quiet => "pill quiet",
        Emphasis::Plain => "pill",
        Emphasis::Paid => "pill paid",
        Emphasis::Sent => "pill sent",
        Emphasis::Mixed => "pill mixed",
        Emphasis::Raised => "pill raised",
        Emphasis::Alarm => "pill alarm",
    };
    // On a split pipe, a small arrow says which direction the number belongs to.
    let arrow = heading.map(|heading| {
        let place = translate(Point::new(0.48 * size.y - 0.5 * size.x, 0.0));
        let degrees = heading.y.atan2(heading.x).to_degrees();
        let transform = format!("{place} rotate({})", length(degrees));
        html! { <path class="heading" {transform} d="M-4 0H4M1-3L4 0 1 3" /> }
    });
    html! {
        <g {class}>
            <path class="box" d={rounded_box(size, 0.5 * size.y)} />
            <text x={heading.map(|_| length(0.26 * size.y))}>{ text }</text>
            { arrow }
        </g>
    }
}

/// A packet of this `size`. One that is moving comes `from` there.
pub fn packet(mix: &Mix, size: Point, from: Point) -> Html {
    let inner = size - Point::new(2.0, 0.0);
    // Under its formula, a packet's colours are a band along the bottom.
    let height = if mix.is_spelt { 0.3 * inner.y } else { inner.y };
    let total: f64 = mix.parts.iter().sum();
    let mut left = -0.5 * inner.x;
    let stripe = |(source, &part): (usize, &f64)| {
        let width = inner.x * part / total;
        left += width;
        let class = format!("source-{}", source % SOURCE_COLOURS);
        let [x, y, width, height] =
            [left - width, 0.5 * inner.y - height, width, height].map(length);
        html! { <rect {class} {x} {y} {width} {height} /> }
    };
    let class = classes!(
        "chip",
        session_class(mix.session),
        mix.is_moving.then_some("moving"),
        mix.is_lost.then_some("lost"),
        mix.parts.is_empty().then_some("blank"),
    );
    let outline = AttrValue::from(rounded_box(inner, 2.0));
    html! {
        <g {class} style={format!("--from:translate({}px,{}px)", length(from.x), length(from.y))}>
            <title>{ &mix.formula }</title>
            <path class="ground" d={&outline} />
            { for mix.parts.iter().enumerate().filter(|part| *part.1 > 0.0).map(stripe) }
            <path class="rim" d={outline} />
            if mix.is_spelt {
                <text y={(total > 0.0).then(|| length(-0.14 * size.y))}>{ &mix.formula }</text>
            }
        </g>
    }
}
