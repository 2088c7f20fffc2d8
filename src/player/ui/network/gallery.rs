//! Small pictures of weighted flows: a run's extreme flows, or packed trees.

use super::svg::{length, segment};
use crate::figures::drawing::Geometry;
use crate::figures::names::{link_name, listed};
use crate::network::{Draft, LinkId, Point};
use crate::numbers::{count, short};
use crate::player::ui::Shared;
use crate::player::ui::widgets::{Pager, session_class, session_tag, words};
use crate::say;
use crate::solve::WeightedFlow;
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
    let inputs = (props.network.clone(), props.positions.clone());
    let geometry = use_memo(inputs, |(network, positions)| {
        Geometry::thumbnail(network, positions, SIZE)
    });
    let GalleryProps { network, parts, .. } = props.clone();
    let render = move |shown: Range<usize>| {
        let group = |group: &[WeightedFlow]| {
            let session = group[0].session;
            let all = || parts.iter().filter(|part| part.session == session);
            let rate = short(all().map(|part| part.rate).sum());
            let total = say!(gallery_total, flows = count(all().count()), rate = rate);
            let pictures = group
                .iter()
                .map(|part| thumbnail(&network, &geometry, part));
            html! {
                <>
                    <p>{ session_tag(&network, session) }{ words(&total) }</p>
                    <ul class="gallery">{ for pictures }</ul>
                </>
            }
        };
        parts[shown]
            .chunk_by(|a, b| a.session == b.session)
            .map(group)
            .collect::<Html>()
    };
    html! { <Pager rows={props.parts.len()} {render} /> }
}

fn thumbnail(network: &Draft, geometry: &Geometry, part: &WeightedFlow) -> Html {
    let links: String = geometry.links.iter().map(|link| &*link.line).collect();
    let nodes: String = geometry
        .nodes
        .iter()
        .map(|node| segment(node.at, node.at))
        .collect();
    let shares = part.flow.shares();
    let used = |&(link, share): &(LinkId, f64)| {
        let d = geometry.links[link.0].line.clone();
        html! { <path class="used" {d} stroke-width={length(0.4 + 3.6 * share)} /> }
    };
    let names = shares.iter().map(|&(link, _)| link_name(network, link));
    let label = say!(gallery_picture, links = listed(names));
    html! {
        <li class={session_class(part.session)}>
            <svg viewBox={format!("0 0 {} {}", SIZE.x, SIZE.y)} role="img" aria-label={label}>
                <path class="idle" d={links} />
                { for shares.iter().map(used) }
                <path class="spots" d={nodes} stroke-width={length(1.4 * geometry.sizes.radius)} />
            </svg>
            { say!(gallery_weight, weight = short(part.rate)) }
        </li>
    }
}
