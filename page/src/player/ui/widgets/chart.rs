//! A chart at the size of its box, with a cursor, its table and its downloads.

use super::{Icon, button, header_row, icon, icon_button, scroller};
use crate::player::Action;
use crate::player::ui::Shared;
use crate::player::ui::hooks::use_viewport;
use crate::player::ui::host::{self, Image};
use butterfly_lab::figures::charts::{Chart, Frame, Size};
use butterfly_lab::network::Point;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

const FONT: f64 = 12.5;

#[derive(Properties, PartialEq)]
pub struct ChartProps {
    pub chart: Shared<Chart>,
    pub dispatch: Callback<Action>,
    /// What the names of its files start with.
    pub subject: AttrValue,
    /// A place on the horizontal axis.
    #[prop_or_default]
    pub cursor: Option<f64>,
    /// Takes a series' index and a mark's `x`.
    #[prop_or_default]
    pub pick: Option<Callback<(usize, f64)>>,
    /// Whether it matters to `pick` which series is meant.
    #[prop_or_default]
    pub series_differ: bool,
}

/// A click, and the overlapping marks that it may mean.
type AmbiguousClick = (Point, Vec<(usize, f64)>);

#[function_component]
pub fn ChartView(props: &ChartProps) -> Html {
    let node = use_node_ref();
    let as_table = use_state(|| false);
    let ambiguous = use_state(|| None);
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
        Some((svg, frame)) => html! {
            <>
                { plot(props, svg, frame, &node, ambiguous.setter()) }
                { for ambiguous.iter().map(|ambiguous| which(props, frame, ambiguous)) }
            </>
        },
        None => Html::default(),
    };
    let (picture, other_form) = if *as_table {
        (Icon::CHART, say!(chart_as_chart))
    } else {
        (Icon::TABLE, say!(chart_as_table))
    };
    let turn = Callback::from(move |_| as_table.set(!*as_table));
    html! {
        <div class="chart" data-chart={props.chart.name}>
            <div class="chart-box" ref={node}>{ content }</div>
            <div class="chart-corner">
                { icon_button(picture, other_form, Some(turn)) }
                <details class="menu">
                    <summary aria-label={say!(chart_tools)} title={say!(chart_tools)}>
                        { icon(Icon::SAVE) }
                    </summary>
                    <div class="chart-tools">{ downloads(props) }</div>
                </details>
            </div>
        </div>
    }
}

fn plot(
    props: &ChartProps,
    svg: &Html,
    frame: &Frame,
    node: &NodeRef,
    ambiguous: UseStateSetter<Option<AmbiguousClick>>,
) -> Html {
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
        let (node, series_differ) = (node.clone(), props.series_differ);
        Callback::from(move |event: MouseEvent| {
            let Some(element) = node.cast::<web_sys::Element>() else {
                return;
            };
            let corner = element.get_bounding_client_rect();
            let click = Point::new(event.client_x().into(), event.client_y().into());
            let click = click - Point::new(corner.left(), corner.top());
            let marks = chart.marks_at(&frame, click);
            match marks[..] {
                [] => ambiguous.set(None),
                [_, _, ..] if series_differ => ambiguous.set(Some((click, marks))),
                [mark, ..] => pick.emit(mark),
            }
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

/// A button for each of the marks that a click may mean, on its side toward the chart's middle.
fn which(props: &ChartProps, frame: &Frame, (click, marks): &AmbiguousClick) -> Html {
    let shift = |at: f64, middle: f64| {
        if at < middle {
            "0.5rem"
        } else {
            "calc(-100% - 0.5rem)"
        }
    };
    let style = format!(
        "left:{:.0}px;top:{:.0}px;translate:{} {}",
        click.x,
        click.y,
        shift(click.x, frame.left.midpoint(frame.right)),
        shift(click.y, frame.top.midpoint(frame.bottom)),
    );
    let offer = |&mark: &(usize, f64)| {
        let name = Phrase::verbatim(&props.chart.series[mark.0].name);
        Some(button(
            "small",
            name,
            props.pick.as_ref()?.reform(move |_| mark),
        ))
    };
    html! { <div class="chart-choice" {style}>{ for marks.iter().filter_map(offer) }</div> }
}

/// Where the series differ, each value opens its own mark. Otherwise the head of its row does.
fn table(props: &ChartProps) -> Html {
    let chart = &props.chart;
    let table = chart.readable_table();
    let cell = |text: &str, mark: Option<(usize, f64)>| match props.pick.as_ref().zip(mark) {
        Some((pick, mark)) => button("link", Phrase::verbatim(text), pick.reform(move |_| mark)),
        None => text.into(),
    };
    let row = |row: &Vec<String>| {
        let mark = |column: &String| {
            props
                .pick
                .as_ref()
                .and_then(|_| chart.mark_in(column, &row[0]))
        };
        let first = table
            .header
            .iter()
            .find_map(mark)
            .filter(|_| !props.series_differ);
        let values = table.header.iter().zip(row).skip(1).map(|(column, text)| {
            html! { <td>{ cell(text, mark(column).filter(|_| props.series_differ)) }</td> }
        });
        html! { <tr><th scope="row">{ cell(&row[0], first) }</th>{ for values }</tr> }
    };
    let content = html! {
        <table>
            { header_row(table.header.iter().map(Phrase::verbatim)) }
            <tbody>{ for table.rows.iter().map(row) }</tbody>
        </table>
    };
    scroller(Phrase::verbatim(&chart.title), content)
}

fn downloads(props: &ChartProps) -> Html {
    let saver = |label, image: Option<Image>| {
        let (chart, dispatch) = (props.chart.clone(), props.dispatch.clone());
        let stem = format!("{}-{}", props.subject, chart.name);
        let save = move |_| match image {
            Some(image) => image.save(&dispatch, &stem, &chart.figure()),
            None => host::save(
                &dispatch,
                &format!("{stem}.csv"),
                "text/csv",
                chart.table().csv_file(),
            ),
        };
        button("small", label, Callback::from(save))
    };
    let picture = |image: Image| saver(image.label(), Some(image));
    html! { <>{ for Image::ALL.map(picture) }{ saver(say!(format_csv), None) }</> }
}
