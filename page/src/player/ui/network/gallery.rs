//! Small pictures of weighted flows: a run's extreme flows, or packed trees.

use super::svg::{length, segment};
use crate::player::ui::Shared;
use crate::player::ui::widgets::{Pager, session_class, session_tag, words};
use butterfly_lab::figures::drawing::Geometry;
use butterfly_lab::figures::names::{bundle_name, link_name, listed};
use butterfly_lab::network::{Draft, LinkId, Point};
use butterfly_lab::numbers::amount;
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::tolerance::FLAT;
use butterfly_lab::say;
use butterfly_lab::solve::{Commodity, WeightedFlow};
use std::ops::Range;
use std::rc::Rc;
use yew::prelude::*;

const SIZE: Point = Point::new(104.0, 80.0);
/// Each thumbnail draws every link, so a saved picture has no more of them than this.
const MOST_SAVED: usize = 300;

#[derive(Properties, PartialEq, Clone)]
pub struct GalleryProps {
    pub network: Shared<Draft>,
    pub positions: Shared<Vec<Point>>,
    /// By session, the heaviest first.
    pub parts: Shared<Vec<WeightedFlow>>,
    #[prop_or_default]
    pub chosen: Option<usize>,
    /// With it each flow is a button, and is drawn as it differs from its session's first.
    #[prop_or_default]
    pub choose: Option<Callback<usize>>,
}

/// Where a thumbnail has its nodes and links.
#[hook]
pub fn use_thumbnails(network: Shared<Draft>, positions: Shared<Vec<Point>>) -> Rc<Geometry> {
    use_memo((network, positions), |(network, positions)| {
        Geometry::thumbnail(network, positions, SIZE)
    })
}

#[function_component]
pub fn Gallery(props: &GalleryProps) -> Html {
    let geometry = use_thumbnails(props.network.clone(), props.positions.clone());
    let gallery = props.clone();
    let render = move |shown: Range<usize>| {
        let parts = &gallery.parts;
        let sum = |indices: &[usize]| {
            let session = parts[indices[0]].session;
            let own = parts.iter().filter(|part| part.session == session);
            let total = say!(
                gallery_total,
                rate = amount(own.map(|part| part.rate).sum())
            );
            let terms = indices
                .iter()
                .map(|&index| term(&gallery, &geometry, index));
            let tag = match Commodity::is_bundled(&gallery.network, session) {
                true => html! { <b>{ bundle_name(&gallery.network, session) }{ " " }</b> },
                false => session_tag(&gallery.network, session),
            };
            html! {
                <>
                    <p>{ tag }{ words(&total) }</p>
                    <ul class={classes!("gallery", session_class(session))}>{ for terms }</ul>
                </>
            }
        };
        Vec::from_iter(shown)
            .chunk_by(|&a, &b| parts[a].session == parts[b].session)
            .map(sum)
            .collect::<Html>()
    };
    html! { <Pager rows={props.parts.len()} per_picture={MOST_SAVED} follow={props.chosen} {render} /> }
}

/// A weight times a flow.
fn term(gallery: &GalleryProps, geometry: &Geometry, index: usize) -> Html {
    let part = &gallery.parts[index];
    let first = gallery
        .parts
        .partition_point(|it| it.session < part.session);
    let sign = if index == first { "" } else { "+ " };
    let compared =
        (index != first && gallery.choose.is_some()).then(|| &*gallery.parts[first].flow);
    let names = part.flow.shares().iter();
    let names = names.map(|&(link, _)| link_name(&gallery.network, link));
    let content = html! {
        <>
            { format!("{sign}{} ×", amount(part.rate)) }
            <span role="img" aria-label={say!(gallery_picture, links = listed(names))}>
                { thumbnail(geometry, &part.flow, compared) }
            </span>
        </>
    };
    html! {
        <li>
            if let Some(choose) = &gallery.choose {
                <button
                    type="button"
                    aria-pressed={(gallery.chosen == Some(index)).to_string()}
                    onclick={choose.reform(move |_| index)}
                >
                    { content }
                </button>
            } else {
                <div>{ content }</div>
            }
        </li>
    }
}

/// A small network's links and nodes, with what is `drawn` between the two.
pub fn outline(geometry: &Geometry, drawn: Html) -> Html {
    let links: String = geometry.links.iter().map(|link| &*link.line).collect();
    let nodes: String = geometry
        .nodes
        .iter()
        .map(|node| segment(node.at, node.at))
        .collect();
    html! {
        <g class="outline">
            <path class="idle" d={links} />
            { drawn }
            <path class="spots" d={nodes} stroke-width={length(1.4 * geometry.sizes.radius)} />
        </g>
    }
}

/// `flow`, in which a thicker line carries more. Against a `compared` flow, the links that
/// carry no more than there are faint, and those that it drops are dashed.
pub fn thumbnail(geometry: &Geometry, flow: &UnitFlow, compared: Option<&UnitFlow>) -> Html {
    let line = |class: &'static str, link: LinkId, share: f64| {
        let d = geometry.links[link.0].line.clone();
        html! { <path {class} {d} stroke-width={length(0.4 + 3.6 * share)} /> }
    };
    let theirs = |link| compared.map_or(0.0, |other| other.share(link));
    let taken = flow.shares().iter().map(|&(link, share)| {
        let is_more = share > theirs(link) + FLAT;
        line(if is_more { "used" } else { "faint" }, link, share)
    });
    let others = compared.iter().flat_map(|other| other.shares());
    let dropped = others
        .filter(|&&(link, _)| flow.share(link) == 0.0)
        .map(|&(link, _)| line("dropped", link, 0.25));
    html! {
        <svg class="thumbnail" viewBox={format!("0 0 {} {}", SIZE.x, SIZE.y)} aria-hidden="true">
            { outline(geometry, taken.chain(dropped).collect()) }
        </svg>
    }
}
