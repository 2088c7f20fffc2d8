//! The Flows tab, and the receivers' paths beside a chosen flow.

use super::Fptas;
use super::settings::{FLOW, Tab};
use super::sum::{Chosen, chosen};
use crate::player::common::{LENS, NODE};
use crate::player::ui::widgets::{Pager, rich, scroller, session_class};
use crate::player::ui::{Gallery, Page, PageProps, Shared, thumbnail, use_thumbnails};
use crate::player::{Action, Choice, LAST};
use butterfly_lab::figures::drawing::Geometry;
use butterfly_lab::figures::names::path_name;
use butterfly_lab::network::NodeId;
use butterfly_lab::numbers::fraction;
use butterfly_lab::oracle::Route;
use butterfly_lab::say;
use std::ops::Range;
use yew::prelude::*;

/// The receivers on a page of the list.
const RECEIVERS: usize = 6;

#[function_component]
pub fn ExtremeFlows(PageProps { page }: &PageProps) -> Html {
    let parts = Shared(use_memo(page.main.revision, |_| {
        page.results(|results| {
            let trace = results.main::<Fptas>();
            trace.map(|trace| trace.decomposition()).unwrap_or_default()
        })
    }));
    let note = if parts.is_empty() {
        say!(sum_waiting)
    } else {
        say!(sum_hint)
    };
    let is_shown = page.results(|results| chosen(results).is_some());
    let chosen = page
        .state
        .get(&FLOW)
        .filter(|_| is_shown)
        .map(|number| number - 1);
    let choose = page.dispatch.reform(move |index: usize| {
        let flow = (chosen != Some(index)).then_some(index + 1);
        let changes = [FLOW.to(flow), NODE.reset(), LENS.reset()];
        Action::All(vec![changes.into(), Action::Seek(LAST)])
    });
    let content = html! {
        <div class="result">
            <p class="hint">{ rich(&note) }</p>
            <Gallery
                network={page.network()}
                positions={page.positions.clone()}
                {parts}
                {chosen}
                {choose}
            />
        </div>
    };
    scroller(Tab::Flows.label(), content)
}

/// The list beside the network, while a flow is chosen.
pub fn split(page: &Page) -> Html {
    let receivers = page.results(|results| chosen(results).map(|it| it.receivers.len()));
    html! {
        if let Some(receivers @ 1..) = receivers {
            <Split page={page.clone()} {receivers} />
        }
    }
}

#[derive(Properties, PartialEq)]
struct SplitProps {
    page: Page,
    receivers: usize,
}

#[function_component]
fn Split(SplitProps { page, receivers }: &SplitProps) -> Html {
    let geometry = use_thumbnails(page.network(), page.positions.clone());
    let page = page.clone();
    let render = move |shown: Range<usize>| {
        page.results(|results| {
            let chosen = chosen(results)?;
            let rows = chosen.receivers.get(shown)?.iter();
            let row = |(node, routes): &(NodeId, Vec<Route>)| {
                receiver(&page, &geometry, &chosen, *node, routes)
            };
            Some(
                html! { <ul class={session_class(chosen.part.session)}>{ for rows.map(row) }</ul> },
            )
        })
        .unwrap_or_default()
    };
    let content = html! {
        <>
            <h3>{ say!(sum_split) }</h3>
            <Pager rows={*receivers} per_page={RECEIVERS} per_picture={RECEIVERS} {render} />
        </>
    };
    html! { <div class="beside paths" data-part="paths">{ scroller(say!(sum_split), content) }</div> }
}

fn receiver(
    page: &Page,
    geometry: &Geometry,
    chosen: &Chosen,
    node: NodeId,
    routes: &[Route],
) -> Html {
    let is_pressed = page.state.get(&NODE) == Some(node);
    let onclick = page.on(NODE.to((!is_pressed).then_some(node)));
    let path = |route: &Route| {
        let name = path_name(chosen.network, &route.links);
        html! { <span><b>{ fraction(route.share) }</b>{ " " }{ name }</span> }
    };
    html! {
        <li>
            <button type="button" aria-pressed={is_pressed.to_string()} {onclick}>
                { thumbnail(geometry, &chosen.along(routes), None) }
                <span class="path-list">
                    <strong>{ say!(receivers_one, name = chosen.network.node_name(node)) }</strong>
                    { for routes.iter().map(path) }
                </span>
            </button>
        </li>
    }
}
