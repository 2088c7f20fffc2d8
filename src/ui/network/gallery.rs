//! Small pictures of weighted flows: a run's extreme flows, or packed trees.

use crate::app::notation::link_list;
use crate::figures::drawing::Geometry;
use crate::network::{Draft, Point};
use crate::numbers::{count, short};
use crate::phrase;
use crate::solve::WeightedFlow;
use crate::ui::page::Shared;
use crate::ui::widgets::{Pager, session_class, session_tag, words};
use std::ops::Range;
use yew::prelude::*;

const SIZE: Point = Point::new(104.0, 80.0);

#[derive(Properties, PartialEq, Clone)]
pub struct GalleryProps {
    pub network: Shared<Draft>,
    pub positions: Shared<Vec<Point>>,
    /// By session.
    pub parts: Shared<Vec<WeightedFlow>>,
}

#[function_component]
pub fn Gallery(props: &GalleryProps) -> Html {
    let geometry = use_memo(
        (props.network.clone(), props.positions.clone()),
        |(network, positions)| Geometry::thumbnail(network, positions, SIZE),
    );
    let parts = props.parts.clone();
    let render = move |shown: Range<usize>| {
        let group = |group: &[WeightedFlow]| {
            let all = || parts.iter().filter(|part| part.session == group[0].session);
            let total = phrase!(
                "gallery.total",
                flows = count(all().count()),
                rate = short(all().map(|part| part.rate).sum())
            );
            html! { <><p>{ session_tag(group[0].session) }{ words(&total) }</p><ul class="gallery">{ for group.iter().map(|part| thumbnail(&geometry, part)) }</ul></> }
        };
        parts[shown]
            .chunk_by(|a, b| a.session == b.session)
            .map(group)
            .collect::<Html>()
    };
    html! { <Pager rows={props.parts.len()} follow={None} {render} /> }
}

fn thumbnail(geometry: &Geometry, part: &WeightedFlow) -> Html {
    let all: String = geometry.links.iter().map(|link| &*link.line).collect();
    let nodes: String = geometry
        .nodes
        .iter()
        .map(|node| format!("M{:.0} {:.0}h0", node.at.x, node.at.y))
        .collect();
    let used = part.flow.shares().iter().map(|&(link, share)| html! { <path class="used" d={geometry.links[link.0].line.clone()} stroke-width={format!("{:.1}", 0.4 + 3.6 * share)} /> });
    let label = phrase!(
        "gallery.picture",
        links = link_list(part.flow.shares().iter().map(|share| share.0))
    );
    html! {
        <li class={session_class(part.session)}>
            <svg viewBox={format!("0 0 {} {}", SIZE.x, SIZE.y)} role="img" aria-label={label.to_string()}>
                <path class="idle" d={all} />
                { for used }
                <path class="spots" d={nodes} stroke-width={format!("{:.1}", 1.4 * geometry.sizes.radius)} />
            </svg>
            { phrase!("gallery.weight", weight = short(part.rate)).to_string() }
        </li>
    }
}
