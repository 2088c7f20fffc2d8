//! A chart at the size of its box, with a cursor, its table and its downloads.

use super::{Icon, button, icon, led_table, scroller};
use crate::figures::charts::{Chart, Frame, Size, Style};
use crate::network::Point;
use crate::player::Action;
use crate::player::ui::Shared;
use crate::player::ui::hooks::use_viewport;
use crate::player::ui::host::{self, Image};
use crate::say;
use crate::text::Phrase;
use yew::prelude::*;

const FONT: f64 = 12.5;
/// A click this near to a mark, in pixels, picks it.
const REACH: f64 = 28.0;

#[derive(Properties, PartialEq)]
pub struct ChartProps {
    pub chart: Shared<Chart>,
    pub dispatch: Callback<Action>,
    /// A place on the horizontal axis.
    #[prop_or_default]
    pub cursor: Option<f64>,
    /// Takes a series' index and a mark's `x`.
    #[prop_or_default]
    pub pick: Option<Callback<(usize, f64)>>,
}

#[function_component]
pub fn ChartView(props: &ChartProps) -> Html {
    let node = use_node_ref();
    let as_table = use_state(|| false);
    let viewport = use_viewport(&node);
    let drawn = use_memo((props.chart.clone(), viewport), |(chart, viewport)| {
        let viewport = viewport.as_ref()?;
        let size = viewport.size * viewport.unit;
        let (svg, frame) = chart.svg(Size {
            width: size.x.floor(),
            height: size.y.floor(),
            font: FONT * viewport.unit,
        });
        Some((Html::from_html_unchecked(svg.into()), frame))
    });
    let content = match &*drawn {
        _ if *as_table => table(props),
        Some((svg, frame)) => plot(props, svg, frame, &node),
        None => Html::default(),
    };
    let other_form = if *as_table {
        say!(chart_as_chart)
    } else {
        say!(chart_as_table)
    };
    let turn = Callback::from(move |_| as_table.set(!*as_table));
    html! {
        <div class="chart" data-chart={props.chart.name}>
            <div class="chart-box" ref={node}>{ content }</div>
            <details class="menu">
                <summary aria-label={say!(chart_tools)} title={say!(chart_tools)}>
                    { icon(Icon::MORE) }
                </summary>
                <div class="chart-tools">
                    { button("small", other_form, turn) }
                    { downloads(props) }
                </div>
            </details>
        </div>
    }
}

fn plot(props: &ChartProps, svg: &Html, frame: &Frame, node: &NodeRef) -> Html {
    let cursor = props.cursor.map(|x| {
        let left = frame.spot(&props.chart, x, 1.0).0;
        let height = frame.bottom - frame.top;
        format!(
            "transform:translate({left:.1}px);top:{:.0}px;height:{height:.0}px",
            frame.top
        )
    });
    let onclick = props.pick.clone().map(|pick| {
        let chart = props.chart.clone();
        let frame = frame.clone();
        let node = node.clone();
        Callback::from(move |event: MouseEvent| {
            let Some(element) = node.cast::<web_sys::Element>() else {
                return;
            };
            let corner = element.get_bounding_client_rect();
            let click = Point::new(event.client_x().into(), event.client_y().into());
            let picked = nearest(
                &chart,
                &frame,
                click - Point::new(corner.left(), corner.top()),
            );
            picked.into_iter().for_each(|mark| pick.emit(mark));
        })
    });
    let class = classes!("plot", onclick.is_some().then_some("pickable"));
    html! {
        <div {class} role="img" aria-label={props.chart.title.clone()} {onclick}>
            { svg.clone() }
            if let Some(style) = cursor {
                <div class="cursor" {style} />
            }
        </div>
    }
}

fn nearest(chart: &Chart, frame: &Frame, click: Point) -> Option<(usize, f64)> {
    let mut best = None;
    let mut least = REACH;
    for (index, series) in chart.series.iter().enumerate() {
        for mark in &series.marks {
            let (x, y) = match series.style {
                Style::Dots | Style::Squares => frame.spot(chart, mark.x, mark.y),
                Style::Bars => (
                    frame.spot(chart, chart.bar(index, mark.x).0, mark.y).0,
                    click.y,
                ),
                _ => continue,
            };
            let distance = (Point::new(x, y) - click).length();
            if distance < least {
                least = distance;
                best = Some((index, mark.x));
            }
        }
    }
    best
}

fn table(props: &ChartProps) -> Html {
    let chart = &props.chart;
    let lead = |_, text: &str| {
        let mut marks = chart.series.iter().take(1).flat_map(|series| &series.marks);
        let x = marks
            .find(|mark| chart.x.format(mark.x) == text)
            .map(|mark| mark.x);
        match props.pick.as_ref().zip(x) {
            Some((pick, x)) => button("link", Phrase::verbatim(text), pick.reform(move |_| (0, x))),
            None => text.into(),
        }
    };
    let table = chart.readable_table();
    scroller(
        Phrase::verbatim(&chart.title),
        led_table(&table, 0..table.rows.len(), &lead),
    )
}

type Saver = Box<dyn Fn(&Chart, &Callback<Action>)>;

fn downloads(props: &ChartProps) -> Html {
    let saver = |label, save: Saver| {
        let chart = props.chart.clone();
        let dispatch = props.dispatch.clone();
        button(
            "small",
            label,
            Callback::from(move |_| save(&chart, &dispatch)),
        )
    };
    let picture = |image: Image| {
        let save = move |chart: &Chart, dispatch: &Callback<Action>| {
            image.save(dispatch, chart.name, &chart.figure(Size::EXPORT));
        };
        saver(image.label(), Box::new(save))
    };
    let numbers = |chart: &Chart, dispatch: &Callback<Action>| {
        // Without the byte order mark, Excel misreads the Greek letters.
        let text = format!("\u{FEFF}{}", chart.table().csv());
        host::save(dispatch, &format!("{}.csv", chart.name), "text/csv", &text);
    };
    html! { <>{ for Image::ALL.map(picture) }{ saver(say!(format_csv), Box::new(numbers)) }</> }
}
