//! A [`Picture`] on a [`Geometry`], as SVG.

use super::Part;
use super::marks::placed_marks;
use super::node::{Node, NodeFace};
use super::pipes::Pipes;
use super::svg::length;
use crate::player::Param;
use crate::player::ui::Shared;
use crate::player::ui::widgets::session_class;
use butterfly_lab::figures::drawing::{Geometry, Membership, Picture, memberships};
use butterfly_lab::figures::names::network_name;
use butterfly_lab::network::{Draft, LinkId, NodeId, SessionId};
use butterfly_lab::say;
use yew::prelude::*;

pub struct Drawing<'a> {
    pub network: &'a Draft,
    pub geometry: &'a Shared<Geometry>,
    pub picture: &'a Picture,
    /// The parts that are selected or pointed at.
    pub lit: &'a [Part],
    /// Whether nothing moves.
    pub is_calm: bool,
    /// Whether changes come too quickly to be eased in, as under a dragged slider.
    pub changes_rapidly: bool,
}

impl Drawing<'_> {
    /// The picture, with `extra` on top.
    pub fn svg(&self, extra: Html) -> Html {
        let Self {
            network,
            geometry,
            picture,
            ..
        } = *self;
        let label = say!(
            network_picture,
            name = network_name(network),
            nodes = network.nodes.len(),
            links = network.links.len(),
        );
        let lit: Vec<_> = self.lit.iter().filter_map(|part| part.link()).collect();
        let pipes = Pipes::new(geometry, picture, &lit);
        let is_lively = pipes.are_separate && !self.is_calm;
        let class = classes!(
            "network",
            is_lively.then_some("lively"),
            (is_lively && !self.changes_rapidly).then_some("eased"),
            geometry.sizes.most_numbers.map(|_| "crowded"),
            (!picture.roles.is_empty()).then_some("symbols"),
            picture.ink().map(session_class)
        );
        let frame = format!(
            "0 0 {} {}",
            length(geometry.size.x),
            length(geometry.size.y)
        );
        let [pipe, font] = [geometry.sizes.pipe, geometry.sizes.font].map(length);
        let style = format!("--pipe:{pipe}px;--font:{font}px");
        let marks = geometry.place_marks(picture, &lit);
        // Where names would bury a step, only those of its session and its numbers' links show.
        let has_subject = picture
            .links
            .iter()
            .any(|look| look.price.is_some() || look.fill.is_some());
        let ends = marks.iter().map(|marks| network.link(marks.link));
        let named: Vec<_> = ends.flat_map(|link| [link.from, link.to]).collect();
        let node = |id: NodeId| {
            let recedes = geometry.sizes.names_recede && has_subject && !named.contains(&id);
            let label = geometry.nodes[id.0].label;
            let is_covered = marks
                .iter()
                .any(|marks| label.is_some_and(|label| label.overlaps(&marks.area)));
            self.node(id, recedes, is_covered)
        };
        html! {
            <svg {class} viewBox={frame} role="img" aria-label={label} {style}>
                <Targets geometry={geometry.clone()} />
                { pipes.layers() }
                <g>{ for (0..network.nodes.len()).map(NodeId).map(node) }</g>
                <g>{ for marks.iter().map(|marks| placed_marks(geometry, marks)) }</g>
                { extra }
            </svg>
        }
    }

    fn node(&self, id: NodeId, recedes: bool, is_covered: bool) -> Html {
        let role = self.picture.roles.get(id.0);
        let mut memberships = memberships(self.network, id, self.picture.session);
        if let Some(role) = role {
            memberships.extend(role.is_source.then_some(Membership::Source(SessionId(0))));
            memberships.extend(
                role.is_receiver
                    .then_some(Membership::Receiver(SessionId(0))),
            );
        }
        let face = NodeFace {
            id,
            name: self.network.node_name(id).to_owned(),
            geometry: self.geometry.clone(),
            look: self.picture.nodes[id.0].clone(),
            has_label: !is_covered
                && (!recedes || !memberships.is_empty() || self.picture.nodes[id.0].is_asked),
            memberships,
            is_disk: role.is_some_and(|role| role.is_disk),
            has_tray: self.picture.has_trays && role.is_none(),
            is_lit: self.lit.contains(&Part::Node(id)) || self.picture.nodes[id.0].is_asked,
        };
        html! { <Node ..face /> }
    }
}

#[derive(Properties, PartialEq)]
struct TargetsProps {
    geometry: Shared<Geometry>,
}

/// What the links are clicked by, and what a lesson lights.
#[function_component]
fn Targets(props: &TargetsProps) -> Html {
    let links = props.geometry.links.iter().zip((0..).map(LinkId));
    let pipes = links.filter(|(shape, link)| shape.is_first(*link));
    let targets = pipes.map(|(shape, link)| {
        html! { <path class="link" data-link={link.to_param()} d={shape.line.clone()} /> }
    });
    html! { <g>{ for targets }</g> }
}
