//! The run's question, its data, and gauges of what is known.

use crate::player::ui::Page;
use crate::player::ui::widgets::rich;
use crate::player::{Comparison, Gauge, Headline, Standing, Tile, Zone};
use butterfly_lab::figures::drawing::Tone;
use butterfly_lab::text::{Phrase, columns};
use yew::prelude::*;

/// The share of a bar that one character of a caption needs.
const CHARACTER: f64 = 0.019;

pub fn headline(page: &Page, headline: &Headline) -> Html {
    html! {
        <div class="headline result" data-part="headline">
            <Problem question={headline.question.clone()} data={headline.data.clone()} />
            { for headline.comparison.iter().map(|it| comparison(page, it)) }
            { for headline.gauges.iter().map(gauge) }
            if !headline.tiles.is_empty() {
                { tiles(&headline.tiles) }
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ProblemProps {
    question: Phrase,
    data: Vec<Phrase>,
}

#[function_component]
fn Problem(props: &ProblemProps) -> Html {
    let data = props
        .data
        .iter()
        .map(|datum| html! { <p>{ rich(datum) }</p> });
    html! {
        <div data-part="question">
            <h2>{ rich(&props.question) }</h2>
            <div class="data">{ for data }</div>
        </div>
    }
}

fn percent(share: f64) -> String {
    format!("{:.2}%", 100.0 * share.clamp(0.0, 1.0))
}

fn comparison(page: &Page, comparison: &Comparison) -> Html {
    let row = |row: &Standing| {
        let style = format!("width:{}", percent(row.share));
        let class = if row.is_over { "over" } else { "sure" };
        let content = html! {
            <>
                <span>{ row.label.clone() }</span>
                <span class="bar" aria-hidden="true"><span {class} {style} /></span>
                <b>{ &row.value }</b>
            </>
        };
        match row.choice.clone().filter(|_| page.state.regions.is_none()) {
            Some((change, is_shown)) => html! {
                <button type="button" class="contender" aria-pressed={is_shown.to_string()} onclick={page.on(change)}>
                    { content }
                </button>
            },
            None => html! { <p class="contender">{ content }</p> },
        }
    };
    html! {
        <div class="comparison" data-part={comparison.part}>
            <p>{ rich(&comparison.text) }{ " " }{ for comparison.verdict.iter().map(rich) }</p>
            { for comparison.rows.iter().map(row) }
        </div>
    }
}

/// A bar under its words.
pub fn gauge(gauge: &Gauge) -> Html {
    let mut start = 0.0;
    let zone = |(zone, end, caption): &(Zone, f64, Option<Phrase>)| {
        let width = (end - start).max(0.0);
        start += width;
        let class = match zone {
            Zone::Sure => "sure",
            Zone::Open => "open",
            Zone::Empty => "empty",
            Zone::Over => "over",
        };
        let fits = |caption: &String| CHARACTER * columns(caption) as f64 <= width;
        let caption = caption
            .as_ref()
            .map(Phrase::to_string)
            .filter(fits)
            .unwrap_or_default();
        let style = format!("width:{}", percent(width));
        html! { <span {class} {style}><span>{ caption }</span></span> }
    };
    let zones: Html = gauge.zones.iter().map(zone).collect();
    html! {
        <div class="gauge" data-part={gauge.part}>
            <p>{ rich(&gauge.text) }</p>
            <div class="bar" aria-hidden="true">{ zones }</div>
            if let Some((at, name)) = &gauge.mark {
                <p class="tick-mark">
                    <span style={format!("left:{}", percent(*at))}>{ name.clone() }</span>
                </p>
            }
        </div>
    }
}

/// Numbers side by side.
pub fn tiles(tiles: &[Tile]) -> Html {
    let tile = |tile: &Tile| {
        let tone = match tile.tone {
            Tone::Plain => None,
            Tone::Good => Some("good"),
            Tone::Bad => Some("bad"),
        };
        html! {
            <div class={classes!("tile", tone)} data-part={tile.part}>
                <span class="tile-label">{ rich(&tile.label) }</span>
                <strong>{ &tile.value }</strong>
                <span class="tile-detail">{ rich(&tile.detail) }</span>
            </div>
        }
    };
    html! { <div class="tiles">{ for tiles.iter().map(tile) }</div> }
}
