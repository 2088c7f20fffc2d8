//! One node of the picture. As a component, it is drawn again only when it changes.

use super::marks::packet;
use super::svg::{length, rounded_box, translate};
use crate::player::Param;
use crate::player::ui::Shared;
use crate::player::ui::widgets::session_class;
use butterfly_lab::figures::drawing::{
    Area, Geometry, Membership, Mix, NodeLook, TRAY, Tone, text_width,
};
use butterfly_lab::network::{NodeId, Point, SessionId};
use yew::prelude::*;

/// The height of a line of a label, in font sizes.
const LINE: f64 = 1.15;

#[derive(Properties, PartialEq)]
pub struct NodeFace {
    pub id: NodeId,
    pub name: String,
    pub geometry: Shared<Geometry>,
    pub look: NodeLook,
    pub memberships: Vec<Membership>,
    pub is_disk: bool,
    pub has_tray: bool,
    pub has_label: bool,
    pub is_lit: bool,
}

/// A source is a filled square, and a receiver has a ring for each of its sessions.
#[function_component]
pub fn Node(face: &NodeFace) -> Html {
    let shape = &face.geometry.nodes[face.id.0];
    let sizes = face.geometry.sizes;
    let mut sends = None;
    let mut wants = Vec::new();
    for &membership in &face.memberships {
        match membership {
            Membership::Source(session) => sends = sends.or(Some(session)),
            Membership::Receiver(session) => wants.push(session),
        }
    }
    let thickness = (0.2 * sizes.radius).max(2.0);
    let ring = |(index, &session): (usize, &SessionId)| {
        let radius = sizes.radius - 0.3 * thickness + index as f64 * (thickness + 0.6);
        let colour = face.look.colour.map_or(session, SessionId);
        let class = classes!("ring", session_class(colour));
        html! { <circle {class} r={length(radius)} stroke-width={length(thickness)} /> }
    };
    // A source that also receives sits inside its ring.
    let side = sizes.radius * if wants.is_empty() { 2.0 } else { 1.25 };
    let class = classes!(
        "node",
        sends.map(session_class),
        sends.map(|_| "source"),
        face.is_lit.then_some("lit"),
        face.look.is_cut_off.then_some("cut-off"),
        (face.look.tone == Tone::Good).then_some("served"),
    );
    let name_class = if shape.name.chars().count() > 2 {
        "name long"
    } else {
        "name"
    };
    let circle_class = if sends.is_none() { "body" } else { "ground" };
    html! {
        <g {class} data-node={face.id.to_param()} transform={translate(shape.at)}>
            <title>{ &face.name }</title>
            if face.is_disk {
                <path class="halo disk" d={cylinder(sizes.radius)} />
                <path class="body disk" d={cylinder(sizes.radius)} />
            } else {
                <circle class="halo" r={length((sizes.radius + 7.0).max(12.0))} />
                if sends.is_none() || !wants.is_empty() {
                    <circle class={circle_class} r={length(sizes.radius)} />
                }
                if sends.is_some() {
                    <path class="body" d={rounded_box(Point::new(side, side), 0.2 * side)} />
                }
                { for wants.iter().enumerate().map(ring) }
            }
            if sizes.names_inside {
                <text class={name_class}>{ &shape.name }</text>
            }
            if let Some(area) = shape.label.filter(|_| face.has_label) {
                <g transform={translate(area.middle - shape.at)}>{ label(face, area) }</g>
            }
        </g>
    }
}

/// Path data for a disk: its outline, and the front of its lid.
fn cylinder(radius: f64) -> String {
    let [half, width, lid, top, height] =
        [1.15, 2.3, 0.28, 0.8, 1.65].map(|it| length(it * radius));
    let arc = format!("a{half} {lid} 0 0");
    format!("M-{half}-{top}v{height}{arc} 0 {width} 0v-{height}{arc} 0-{width} 0{arc} 0 {width} 0")
}

fn label(face: &NodeFace, area: Area) -> Html {
    let shape = &face.geometry.nodes[face.id.0];
    let sizes = face.geometry.sizes;
    let receives = |membership: &Membership| matches!(membership, Membership::Receiver(_));
    let has_tray = face.has_tray && shape.role.is_some() && face.memberships.iter().any(receives);
    let mut top = -area.half.y;
    let mut take = |height: f64| {
        top += height * sizes.font;
        top - 0.5 * height * sizes.font
    };
    let tray = has_tray.then(|| tray(face, area, take(TRAY)));
    let name = (!sizes.names_inside).then(|| {
        let class = if face.memberships.is_empty() {
            "caption"
        } else {
            "caption strong"
        };
        html! { <text {class} y={length(take(LINE))}>{ &shape.name }</text> }
    });
    let role = shape.role.as_ref().map(|role| {
        let class = match (&face.look.note, face.look.tone) {
            (None, Tone::Plain) => "caption",
            (Some(_), Tone::Plain) => "caption note",
            (_, Tone::Good) => "caption note good",
            (_, Tone::Bad) => "caption note bad",
        };
        let text = face.look.note.as_ref().unwrap_or(role);
        // A note may be wider than the role whose place it takes, and must stay in the picture.
        let widths = text.lines().map(|line| text_width(line, sizes.font));
        let half = 0.5 * widths.fold(0.0, f64::max);
        let inside = area.middle.x.max(half).min(face.geometry.size.x - half);
        let x = length(inside - area.middle.x);
        let line =
            |line| html! { <text {class} x={x.clone()} y={length(take(LINE))}>{ line }</text> };
        text.lines().map(line).collect::<Html>()
    });
    html! { <>{ tray }{ name }{ role }</> }
}

/// The packets that the node holds, one under another like the rows of its matrix.
fn tray(face: &NodeFace, area: Area, y: f64) -> Html {
    let font = face.geometry.sizes.font;
    let count = face.look.tray.len() as f64;
    let row = (TRAY * font / count).min(0.9 * font);
    let size = Point::new((2.0 * area.half.x).min(2.8 * font), (row - 2.0).max(4.0));
    let chip = |(mix, place): (&Mix, u32)| {
        let middle = Point::new(0.0, y + (f64::from(place) + 0.5 - 0.5 * count) * row);
        let from = face.geometry.nodes[mix.sender.0].at - area.middle - middle;
        html! { <g transform={translate(middle)}>{ packet(mix, size, from) }</g> }
    };
    html! { <g class="tray">{ for face.look.tray.iter().zip(0..).map(chip) }</g> }
}
