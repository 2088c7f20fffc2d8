//! A chart at the size of its box, with a cursor, its table and its downloads.

use super::{Icon, button, data_table, icon, scroller};
use crate::app::Action;
use crate::figures::charts::{Chart, Size, Style};
use crate::network::Point;
use crate::phrase;
use crate::ui::browser::hooks::use_viewport;
use crate::ui::browser::host;
use crate::ui::page::Shared;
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
    /// Whether the buttons fold into a menu.
    #[prop_or_default]
    pub compact: bool,
}

#[function_component]
pub fn ChartView(props: &ChartProps) -> Html {
    let (node, as_table, chart) = (use_node_ref(), use_state(|| false), &props.chart);
    let viewport = use_viewport(&node);
    let drawn = use_memo((chart.clone(), viewport), |(chart, viewport)| {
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
        None => Html::default(),
        Some((svg, frame)) => {
            let cursor = props.cursor.map(|x| {
                format!(
                    "translate:{:.1}px;top:{:.0}px;height:{:.0}px",
                    frame.spot(chart, x, 1.0).0,
                    frame.top,
                    frame.bottom - frame.top
                )
            });
            let onclick = props.pick.as_ref().map(|pick| {
                let (chart, frame, node) = (chart.clone(), frame.clone(), node.clone());
                pick.filter_reform(move |event: MouseEvent| {
                    let corner = node.cast::<web_sys::Element>()?.get_bounding_client_rect();
                    nearest(
                        &chart,
                        &frame,
                        Point::new(
                            f64::from(event.client_x()) - corner.left(),
                            f64::from(event.client_y()) - corner.top(),
                        ),
                    )
                })
            });
            let onclick = onclick
                .map(|pick| Callback::from(move |event| pick.emit(event).unwrap_or_default()));
            html! {
                <div class={classes!("plot", onclick.is_some().then_some("pickable"))} role="img" aria-label={chart.title.clone()} {onclick}>
                    { svg.clone() }
                    if let Some(style) = cursor { <div class="cursor" {style} /> }
                </div>
            }
        }
    };
    let toggle = as_table.clone();
    let tools = html! { <div class="chart-tools">{ button("small", phrase!(if *as_table { "chart.as-chart" } else { "chart.as-table" }), Callback::from(move |_| toggle.set(!*toggle))) }{ downloads(props) }</div> };
    html! {
        <div class="chart" data-chart={chart.name}>
            <div class="chart-box" ref={node}>{ content }</div>
            if props.compact {
                <details class="menu"><summary aria-label={phrase!("chart.tools").to_string()} title={phrase!("chart.tools").to_string()}>{ icon(Icon::MORE) }</summary>{ tools }</details>
            } else { { tools } }
        </div>
    }
}

fn nearest(
    chart: &Chart,
    frame: &crate::figures::charts::Frame,
    click: Point,
) -> Option<(usize, f64)> {
    let mut best = (REACH, None);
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
            if distance < best.0 {
                best = (distance, Some((index, mark.x)));
            }
        }
    }
    best.1
}

fn table(props: &ChartProps) -> Html {
    let marks = props
        .chart
        .series
        .first()
        .map_or(&[][..], |series| &series.marks);
    let lead = |_, text: &str| match props.pick.as_ref().zip(
        marks
            .iter()
            .find(|mark| props.chart.x.format(mark.x) == text)
            .map(|mark| mark.x),
    ) {
        Some((pick, x)) => button(
            "link",
            phrase!("chart.open", value = text),
            pick.reform(move |_| (0, x)),
        ),
        None => text.into(),
    };
    scroller(
        phrase!("verbatim", text = props.chart.title),
        data_table(&props.chart.readable_table(), &lead),
    )
}

fn downloads(props: &ChartProps) -> Html {
    let download = |format: &'static str| {
        let (chart, dispatch) = (props.chart.clone(), props.dispatch.clone());
        let onclick = move |_| match format {
            "csv" => host::save(
                &format!("{}.csv", chart.name),
                "text/csv",
                &format!("\u{FEFF}{}", chart.table().csv()),
            ),
            _ => host::save_picture(
                &dispatch,
                chart.name,
                &chart.figure(Size::EXPORT),
                format == "png",
            ),
        };
        button(
            "small",
            phrase!(&format!("format.{format}")),
            onclick.into(),
        )
    };
    ["svg", "png", "csv"].into_iter().map(download).collect()
}
